import { useState } from "preact/hooks";
import { Chart } from "../../charts/Chart.jsx";
import { experimentChart, MEASURES } from "../../charts/experiment.js";
import { experiment, experimentForm, mode, visit } from "../../state/page.js";
import { hasSeed } from "../../state/presets.js";
import { downloadCsv } from "../../ui/download.js";
import { countText, percent, rounded, whole } from "../../ui/format.js";
import { LongTable } from "../../ui/LongTable.jsx";
import { Heads, JobNotice, Q } from "../../ui/parts.jsx";
import { fieldsOf, RecipeFields, whenValid } from "../fleet/RecipeFields.jsx";

/** @import {SweptFleet} from "../../python/shapes.js" */

export function Experiments() {
  const field = fieldsOf(experimentForm);
  const trials = experiment.values.value;

  function runOrStop() {
    if (experiment.isBusy) return experiment.stop();
    const { family, sizes, seeds, sigma, time_limit } = experimentForm.value;
    const count = hasSeed(family) ? +seeds : 1;
    experiment.start({ family, sizes, seeds: count, sigma: +sigma, time_limit: +time_limit });
  }
  return (
    <div class="view stack">
      <form class="fields">
        <RecipeFields form={experimentForm}>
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
              disabled={!hasSeed(experimentForm.value.family)}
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
          formNoValidate={experiment.isBusy}
          onClick={whenValid(runOrStop)}
        >
          {experiment.isBusy ? "Stop the sweep" : "Run the sweep"}
        </button>
      </form>
      <JobNotice job={experiment} />
      {trials.length > 0 ? (
        <Results trials={trials} />
      ) : (
        <p class="aside">
          A sweep solves one fleet for each size and seed, as <code>refuel sweep</code> does.
        </p>
      )}
    </div>
  );
}

/** @param {{trials: SweptFleet[]}} props */
function Results({ trials }) {
  const [measure, setMeasure] = useState(MEASURES[0]);
  /** @param {SweptFleet} trial */
  function open({ recipe }) {
    visit.open({ recipe });
    mode.send({ type: "open view", view: "flight" });
    document.getElementById("tab-0")?.focus();
  }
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
        title={`${measure.label}, family ${trials[0].recipe.family}`}
        description={`${measure.label} against the number of planes. The table below has the numbers.`}
        draw={experimentChart(trials, measure)}
        inputs={[trials, measure]}
      />
      <div class="row">
        <button
          type="button"
          onClick={() => downloadCsv("sweep", trials.map(({ csv }) => csv).join(""))}
        >
          Save the sweep as CSV
        </button>
        <span class="aside" data-testid="sweep-progress">
          {whole(trials.length)} of {whole(trials[0].total)} fleets.
          {!trials.every(measure.isFirm) && " A hollow dot was cut short by the time limit."}
        </span>
      </div>
      <LongTable
        label="The sweep’s fleets"
        kind="numbers"
        length={trials.length}
        head={
          <Heads titles={["Fleet", "Distance", <Q key="count" />, "Greedy’s loss", "Seconds"]} />
        }
        cells={(index) => {
          const { recipe, distance, is_proven, count, greedy_loss, seconds } = trials[index];
          return (
            <>
              <th scope="row">
                <button type="button" class="link" onClick={() => open(trials[index])}>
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
