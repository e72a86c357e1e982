import { useState } from "preact/hooks";
import { Chart } from "../../charts/Chart.jsx";
import { experimentChart, MEASURES } from "../../charts/experiment.js";
import { sweep, visit } from "../../state/page.js";
import { downloadCsv } from "../../ui/download.js";
import { countText, percent, rounded, scientific, whole } from "../../ui/format.js";
import { isPrinting } from "../../ui/hooks.js";
import { LongTable } from "../../ui/LongTable.jsx";
import { PrintedTable } from "../../ui/PrintedTable.jsx";
import { Heads, JobNotice, Q } from "../../ui/parts.jsx";
import { familyText } from "../fleet/family-text.js";
import { familyNamed, fieldsOf, RecipeFields, whenValid } from "../fleet/RecipeFields.jsx";

/** @import {SweptFleet} from "../../python/shapes.js" */

export function Experiments() {
  const { form, job } = sweep;
  const field = fieldsOf(form);
  const swept = sweep.rows.value;
  const hasSeed = Boolean(familyNamed(form.value.family)?.has_seed);
  const run = () => sweep.run({ hasSeed });
  const runOrStop = () => (job.isBusy ? job.stop() : run());
  return (
    <div class="view experiments">
      <form class="fields">
        <RecipeFields form={form}>
          <label class="field wide">
            Sizes
            <input required {...field("sizes")} />
          </label>
          <label class="field">
            Seeds
            <input type="number" min={1} required disabled={!hasSeed} {...field("seeds")} />
          </label>
        </RecipeFields>
        <label class="field">
          Seconds each
          <input type="number" min={0} step="any" required {...field("time_limit")} />
        </label>
        <button
          type="submit"
          class="primary wide"
          formNoValidate={job.isBusy}
          onClick={whenValid(runOrStop)}
        >
          {job.isBusy ? "Stop the sweep" : "Run the sweep"}
        </button>
      </form>
      <JobNotice job={{ phase: job.phase, failure: job.failure, restart: run }} />
      {swept.length > 0 ? (
        <Results swept={swept} />
      ) : (
        <p class="aside">
          A sweep solves one fleet for each size and seed, as <code>refuel sweep</code> does.
        </p>
      )}
    </div>
  );
}

/** @param {{swept: SweptFleet[]}} props */
function Results({ swept }) {
  const [measure, setMeasure] = useState(MEASURES[0]);
  return (
    <>
      <fieldset class="chips" aria-label="Measure">
        {MEASURES.map((one) => (
          <button
            type="button"
            key={one.label}
            aria-pressed={one === measure}
            onClick={() => setMeasure(one)}
          >
            {one.label}
          </button>
        ))}
      </fieldset>
      <Chart
        name="sweep"
        title={`${measure.label}, family ${swept[0].recipe.family}`}
        description={`${measure.label} against the number of planes. The table below has the numbers.`}
        draw={experimentChart(swept, measure)}
        inputs={[swept, measure]}
      />
      <div class="row">
        <button
          type="button"
          onClick={() => downloadCsv("sweep", swept.map(({ csv }) => csv).join(""))}
        >
          Save the sweep as CSV
        </button>
        <span class="aside" data-testid="sweep-progress">
          {whole(swept.length)} of {whole(swept[0].total)} fleets.
          {!swept.every(measure.isFirm) && " A hollow dot was cut short by the time limit."}
          {measure.hasFigure &&
            swept.some(({ is_claimed }) => is_claimed === false) &&
            " A hollow diamond marks a fleet that the paper’s claim does not cover."}
        </span>
      </div>
      <Fleets swept={swept} />
    </>
  );
}

/** @param {{swept: SweptFleet[]}} props */
function Fleets({ swept }) {
  const head = (
    <Heads
      titles={[
        "Fleet",
        "Distance",
        <Q key="count" />,
        "Paper’s figure",
        "Greedy’s loss",
        "Seconds",
      ]}
    />
  );
  const cells = (/** @type {number} */ index) => <Cells fleet={swept[index]} />;
  if (isPrinting.value) {
    const caption = `Family ${familyText(swept[0].recipe)}`;
    return <PrintedTable {...{ caption, head, cells }} length={swept.length} noun="fleets" />;
  }
  return (
    <LongTable
      label="The sweep’s fleets"
      kind="numbers"
      length={swept.length}
      {...{ head, cells }}
    />
  );
}

/** @param {{fleet: SweptFleet}} props */
function Cells({
  fleet: { recipe, distance, is_proven, count, index_bound, greedy_loss, seconds },
}) {
  const name = `n = ${whole(recipe.n)}, seed ${recipe.seed}`;
  const atLeast = is_proven ? "" : "at least ";
  return (
    <>
      <th scope="row">
        {isPrinting.value ? (
          name
        ) : (
          <button type="button" class="link" onClick={() => visit.open({ recipe })}>
            {name}
          </button>
        )}
      </th>
      <td>{atLeast + rounded(distance)}</td>
      <td>{count ? countText(count) : "not known"}</td>
      <td>{index_bound ? scientific(index_bound.text) : "–"}</td>
      <td>{greedy_loss === null ? "–" : atLeast + percent(greedy_loss)}</td>
      <td>{seconds.toFixed(3)}</td>
    </>
  );
}
