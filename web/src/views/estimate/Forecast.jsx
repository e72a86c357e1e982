import { useComputed } from "@preact/signals";
import { Chart } from "../../charts/Chart.jsx";
import { gapChart } from "../../charts/closing-in.js";
import { percentAtMost, roughly, seconds } from "../../ui/format.js";

// A quicker search has no story worth a chart.
const LEAST_SECONDS_CHARTED = 0.5;

/**
 * The real search on the whole fleet: the forecast that came before it, and how it closed in.
 * @param {{search: import("../../state/search.js").Search}} props
 */
export function Forecast({ search }) {
  // Twice a second is enough for the time axis to keep up.
  const moment = useComputed(() =>
    Math.floor(2 * (search.report.value?.answer.seconds ?? 0)),
  ).value;
  const forecast = search.firstForecast.value;
  const isDone = search.isDone.value;
  const now = search.report.peek()?.answer;
  if (!now || !forecast) return null;
  const isRevised = search.outlook.value?.isRevised;
  const trace = [...search.trace.value, now];
  const inWords = (/** @type {number | null} */ time) =>
    time === null ? "out of reach" : `in ${roughly(time)}`;
  return (
    <section class="stack" aria-labelledby="forecast-title">
      <h3 id="forecast-title">The forecast, and what came of it</h3>
      <p class="aside" data-testid="advice">
        From a short trial, the estimator {isRevised && "first "}forecast the proof{" "}
        {inWords(forecast.proof_seconds)} and the exact count {inWords(forecast.total_seconds)}.{" "}
        {now.seconds
          ? `The search ${isDone ? "took" : "has run for"} ${seconds(now.seconds)}.`
          : "This fleet was solved when the page was built."}
        {isRevised && " The forecast has since been revised: step 1, above, has the present one."}
      </p>
      {now.seconds >= LEAST_SECONDS_CHARTED && trace[0].gap > 0 && (
        <>
          <p class="aside">
            The search always holds a real order, and a bound that no order can beat. The order is
            proven optimal when no gap is left between them.
          </p>
          <Chart
            name="gap"
            title="The search closes in"
            description={`The gap has fallen from ${percentAtMost(trace[0].gap)} to ${percentAtMost(now.gap)}.`}
            draw={gapChart(trace)}
            inputs={[search.trace.value, moment]}
          />
        </>
      )}
    </section>
  );
}
