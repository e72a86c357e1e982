import { useComputed } from "@preact/signals";
import { Chart } from "../charts/Chart.jsx";
import { figuresChart } from "../charts/figures.js";
import { AMBER, BLUE, GREY } from "../charts/style.js";
import { estimate, progress } from "../state/search.js";
import { rounded, scientific, sentence, whole } from "../ui/format.js";
import { Q } from "../ui/parts.jsx";

/** @import {Bar} from "../charts/figures.js" */

const LEFT_OUT = "left out";

export function NoEstimate() {
  return (
    <p class="aside waiting">
      The search was stopped before the forecast. Press Keep going to get it.
    </p>
  );
}

export function Forecast() {
  // Redrawn when the count changes, and not with every report.
  const countKey = useComputed(
    () => `${progress.value?.atLeast.text} ${progress.value?.count}`,
  ).value;
  const found = estimate.value;
  const now = progress.peek();
  if (!found || !now) return <NoEstimate />;

  /** @type {Bar[]} */
  const bars = [
    { label: "All orders, n!", figure: found.allOrders, colour: GREY },
    { label: "Worst case, 2ⁿ⁻²", figure: found.worstCase, colour: GREY },
    { label: "The paper’s figure for m", figure: found.indexBound, colour: AMBER },
    ...(found.heuristicBound
      ? [{ label: "The paper’s figure for m̃", figure: found.heuristicBound, colour: AMBER }]
      : []),
    {
      label: "True count, Qₙ",
      figure: now.atLeast,
      colour: BLUE,
      prefix: now.count ? "" : "at least ",
    },
  ];
  const facts = [
    ["Kind of fleet", "category", found.category, sentence(found.meaning)],
    [
      "Index number",
      "m",
      whole(found.m),
      "Counted from the far end, the place at which the plane with the longest range beats all that are left.",
    ],
    [
      "Inflection point",
      "N\u00a0=\u00a02m",
      whole(found.inflection_point),
      "The fleet size past which the paper expects the count to grow slowly.",
    ],
    [
      "Heuristic index",
      "m̃",
      found.heuristic_m === null ? LEFT_OUT : whole(found.heuristic_m),
      found.heuristic_m === null
        ? "It would take too long for this fleet."
        : "How many planes fly farther than that plane in a good greedy order.",
    ],
    [
      "Rough ceiling on m",
      "m̄",
      found.m_bar === null ? LEFT_OUT : rounded(found.m_bar),
      "The load from which that plane beats every other, in smallest rates.",
    ],
    [
      "The greedy order",
      "distance",
      found.greedy_distance === null ? LEFT_OUT : rounded(found.greedy_distance, 7),
      "What always taking the best-looking plane achieves.",
    ],
  ];
  return (
    <div class="stack">
      <p class="lead" data-testid="advice">
        {found.advice}
      </p>
      <p class="aside">That forecast comes from a short trial of the real search on this device.</p>
      <dl class="facts">
        {facts.map(([title, symbol, value, meaning]) => (
          <div key={title}>
            <dt>
              {title}, <i>{symbol}</i>
            </dt>
            <dd class="big">{value}</dd>
            <dd class="aside">{meaning}</dd>
          </div>
        ))}
      </dl>
      <h3>How many orders are there to check?</h3>
      <Chart
        name="forecast"
        description={bars
          .map(({ label, figure, prefix }) => `${label}: ${prefix ?? ""}${scientific(figure.text)}`)
          .join(". ")}
        draw={figuresChart(bars)}
        inputs={[found, countKey]}
      />
      <p class="aside">
        <Q /> counts the orders that no comparison of two planes rules out: the paper’s{" "}
        <i>sequential feasible solutions</i>. The paper’s figure, (m²/n)·C(n, m), is a forecast and
        no guarantee; some fleets exceed it.
      </p>
    </div>
  );
}
