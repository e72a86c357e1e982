import { SaveSvg } from "../../charts/SaveSvg.jsx";
import { mode } from "../../state/page.js";
import { apart, labelsFor, rounded, whole } from "../../ui/format.js";
import { useJob, useSize } from "../../ui/hooks.js";
import { Plane } from "../../ui/Plane.jsx";
import { JobNotice } from "../../ui/parts.jsx";
import { CrossingsPicture } from "./CrossingsPicture.jsx";
import { GreedySlip, rowsIn } from "./GreedySlip.jsx";

/** @import {Crossings as Chart, Point} from "../../python/shapes.js" */
/** @import {Study} from "../../state/study.js" */

const MOST_REIGNS_TOLD = 4;

/**
 * The rule for neighbours on this fleet, and whether following it finds the optimum.
 * @param {{study: Study}} props
 */
export function Crossings({ study }) {
  const { search, crossings: job } = study;
  const isHidden = mode.isHidden.value;
  const best = search.isProven.value && !isHidden ? search.order.value : null;
  useJob(job, { best });
  const chart = job.value;
  if (!chart) return <JobNotice job={job} />;
  if (!chart.lines.length) return <p>Every tank is empty, so no order gets anywhere.</p>;
  // The last run's chart stays while the next is made, and may know of an answer that is hidden.
  const isJudged = best !== null && job.valueFor({ best }) !== undefined;
  const rows = chart.lines.map(([row]) => row);
  const slip = chart.greedy_slip;
  const labelOf = labelsFor([...rows, ...rowsIn(slip)], study.nameOf, 20);
  const n = study.tableOrder.length;
  const isAllAlike = study.fleet.value.is_all_alike;
  return (
    <div class="crossings">
      <Picture {...{ chart, isHidden, isJudged }} labelOf={labelsFor(rows, study.nameOf, 10)} />
      <div class="prose">
        <p>
          <b>Of two neighbours in an order, the one with the greater factor should fly farther.</b>{" "}
          A <i>factor</i> is <span class="symbol">fuel ÷ (rate × (rate + load))</span>, and the{" "}
          <i>load</i> is the summed rate of the planes that outlast both.
        </p>
        {!isHidden && !isAllAlike && <Reigns chart={chart} labelOf={labelOf} />}
        {!isHidden && isAllAlike && (
          <p>These planes are all alike, so their factors tie and every order flies equally far.</p>
        )}
        {!isHidden && (
          <p data-testid="greedy-story">
            The <i>greedy</i> fills the places from the far end, each with the greatest factor that
            is left. {!isJudged && "That can lose; the proof will tell whether it does here."}
            {isJudged && !slip && "Here that gives an optimal order, but on other fleets it loses."}
            {isJudged && slip && (
              <>
                <GreedySlip {...{ slip, labelOf }} isProven unit={study.units.value?.distance} /> No
                swap of neighbours would help it: the rule says nothing of longer moves.
              </>
            )}
          </p>
        )}
        <p class="aside">
          {!isHidden && "The shading follows the greatest factor. "}
          {chart.crossings.some(([[, load]]) => load <= chart.end) && "A ring is a crossing. "}
          {isJudged && standsText(chart, labelOf)}
          {rows.length < n && `${rows.length} of ${whole(n)} planes are drawn. `}
          {study.fleet.value.rows.some(([, fuel]) => fuel === "0") && "An empty tank has no line."}
        </p>
        {!isHidden && chart.crossings.length > 0 && <EveryCrossing {...{ chart, labelOf }} />}
        <JobNotice job={job} />
      </div>
    </div>
  );
}

/** @param {{chart: Chart, isHidden: boolean, isJudged: boolean, labelOf: (row: number) => string}} props */
function Picture({ chart, isHidden, isJudged, labelOf }) {
  const { ref, ...size } = useSize();
  const { end, total_rate } = chart;
  const isInChart = (/** @type {Point} */ [, load]) => load <= end;
  return (
    <figure class="chart">
      <div
        ref={ref}
        class="picture"
        role="img"
        aria-label="Each plane’s factor as a line that falls with the load."
      >
        {size.width > 0 && (
          <CrossingsPicture
            {...{ chart, labelOf, ...size }}
            marks={isJudged ? chart.stands.filter(isInChart) : []}
            dots={chart.crossings.map(([point]) => point).filter(isInChart)}
            showsTop={!isHidden}
            rule={total_rate < end ? { load: total_rate, label: "the whole fleet" } : undefined}
          />
        )}
      </div>
      <SaveSvg frame={ref} name="crossings" title="Which of two neighbours should fly farther" />
    </figure>
  );
}

/**
 * Which plane has the greatest factor at each load.
 * @param {{chart: Chart, labelOf: (row: number) => string}} props
 */
function Reigns({ chart: { reigns, reign_count, total_rate }, labelOf }) {
  const names = reigns.map(([row]) => <Plane key={row} row={row} labelOf={labelOf} />);
  if (reign_count === 1)
    return <p data-testid="reigns">No plane has a greater factor than {names[0]}, at any load.</p>;
  const loads = apart(
    reigns.map(([, load]) => load),
    3,
  );
  const last = reigns.length - 1;
  const between =
    reign_count > MOST_REIGNS_TOLD
      ? `, then ${whole(reign_count - 2)} others in turn`
      : names.slice(1, -1).map((name, at) => [", ", name, ` from ${loads[at + 1]}`]);
  const isReached = reigns[last][1] < total_rate;
  return (
    <p data-testid="reigns">
      {names[0]} has the greatest factor at load 0{between}, and {names[last]} from {loads[last]} on
      {isReached ? "." : `; but the whole fleet’s rates add up to only ${rounded(total_rate, 4)}.`}
    </p>
  );
}

/**
 * Says which planes have a mark, and why the others have none.
 * @param {Chart} chart
 * @param {(row: number) => string} labelOf
 */
function standsText({ stands, end }, labelOf) {
  /** @param {Point[]} points */
  const listed = (points) =>
    points.map(([row, load]) => `${labelOf(row)} at ${rounded(load, 4)}`).join(", ");
  const marked = listed(stands.filter(([, load]) => load <= end));
  const beyond = listed(stands.filter(([, load]) => load > end));
  if (!marked) return "";
  const marks = `A plane’s mark is at its load in the best order: ${marked}. `;
  return beyond ? `${marks}Beyond the chart: ${beyond}. ` : marks;
}

/** @param {{chart: Chart, labelOf: (row: number) => string}} props */
function EveryCrossing({ chart: { crossings, end }, labelOf }) {
  return (
    <details class="more">
      <summary>
        {crossings.length > 1 ? `All ${crossings.length} crossings` : "The one crossing"} of these
        lines
      </summary>
      <ol class="pairs">
        {crossings.map(([[row, load], passed], key) => (
          <li key={key}>
            <Plane {...{ row, labelOf }} /> passes <Plane row={passed} labelOf={labelOf} /> at load{" "}
            {rounded(load, 3)}
            {load > end && ", beyond the chart"}
          </li>
        ))}
      </ol>
    </details>
  );
}
