// The gap between the best order and the upper bound, over the time of a search.

import { AMBER, bottomAxis, powerScale } from "./style.js";

/**
 * @param {import("../python/shapes.js").Answer[]} trace with a gap at one point at least
 * @returns {import("./Chart.jsx").Drawing}
 */
export function gapChart(trace) {
  const powers = trace.filter(({ gap }) => gap > 0).map(({ gap }) => Math.log10(gap));
  // One power lower still is where a gap of nothing is drawn.
  const lowest = Math.floor(Math.min(...powers)) - 1;
  const proven = trace.filter(({ is_proven }) => is_proven).slice(0, 1);
  const high = trace.at(-1)?.seconds || 0.001;
  return (Plot, { width, em }) => ({
    marginTop: 2.6 * em,
    marginLeft: 4 * em,
    marginRight: 2 * em,
    marginBottom: 3.8 * em,
    x: bottomAxis("Seconds of search", { high, length: width - 6 * em, em }),
    y: powerScale("Possible gain ÷ distance (log scale)", lowest, Math.max(...powers), 5),
    marks: [
      Plot.line(trace, {
        x: "seconds",
        y: ({ gap }) => (gap > 0 ? Math.log10(gap) : lowest),
        curve: "step-after",
        stroke: AMBER,
        strokeWidth: 2.5,
      }),
      Plot.text(proven, {
        x: "seconds",
        y: () => lowest,
        text: () => "proven",
        textAnchor: proven[0]?.seconds > high / 2 ? "end" : "start",
        dx: proven[0]?.seconds > high / 2 ? -6 : 6,
        dy: -0.7 * em,
      }),
    ],
  });
}
