import { useState } from "preact/hooks";
import { Chart } from "../../charts/Chart.jsx";
import { experimentChart, MEASURES } from "../../charts/experiment.js";
import { sweep, visit } from "../../state/page.js";
import { downloadCsv } from "../../ui/download.js";
import { countText, percent, rounded, whole } from "../../ui/format.js";
import { LongTable } from "../../ui/LongTable.jsx";
import { Heads, JobNotice, Q } from "../../ui/parts.jsx";
import { familyNamed, fieldsOf, RecipeFields, whenValid } from "../fleet/RecipeFields.jsx";

/** @import {SweptFleet} from "../../python/shapes.js" */

export function Experiments() {
  const { form, job } = sweep;
  const field = fieldsOf(form);
  const swept = job.values.value;

  function runOrStop() {
    if (job.isBusy) return job.stop();
    const { family, sizes, seeds, sigma, time_limit } = form.value;
    const count = familyNamed(family)?.has_seed ? +seeds : 1;
    job.start({ family, sizes, seeds: count, sigma: +sigma, time_limit: +time_limit });
  }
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
            <input
              type="number"
              min={1}
              required
              disabled={!familyNamed(form.value.family)?.has_seed}
              {...field("seeds")}
            />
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
      <JobNotice job={job} />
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
        </span>
      </div>
      <LongTable
        label="The sweep’s fleets"
        kind="numbers"
        length={swept.length}
        head={
          <Heads titles={["Fleet", "Distance", <Q key="count" />, "Greedy’s loss", "Seconds"]} />
        }
        cells={(index) => {
          const { recipe, distance, is_proven, count, greedy_loss, seconds } = swept[index];
          return (
            <>
              <th scope="row">
                <button type="button" class="link" onClick={() => visit.open({ recipe })}>
                  n = {whole(recipe.n)}, seed {recipe.seed}
                </button>
              </th>
              <td>{(is_proven ? "" : "at least ") + rounded(distance)}</td>
              <td>{count ? countText(count) : "not known"}</td>
              <td>
                {greedy_loss === null ? "–" : (is_proven ? "" : "at least ") + percent(greedy_loss)}
              </td>
              <td>{seconds.toFixed(3)}</td>
            </>
          );
        }}
      />
    </>
  );
}
