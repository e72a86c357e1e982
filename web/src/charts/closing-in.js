// The best distance and the upper bound over the time of a search, and the gap between them.

import { rounded } from "../ui/format.js";
import { AMBER, BLUE, bottomAxis, legend, powerScale } from "./style.js";

/** @import {Progress} from "../types.js" */
/** @import {Drawing} from "./Chart.jsx" */

/**
 * @param {Progress[]} trace
 * @param {number} width
 * @param {number} em
 */
function frame(trace, width, em) {
  return {
    marginTop: 2.6 * em,
    marginLeft: 5 * em,
    marginRight: 2 * em,
    marginBottom: 3.8 * em,
    x: {
      ...bottomAxis("Seconds of search", width - 5 * em, em),
      domain: [0, trace.at(-1)?.seconds || 0.001],
    },
  };
}

/**
 * @param {Progress[]} trace
 * @returns {Drawing}
 */
export function boundsChart(trace) {
  return (Plot, width, em) => {
    const options = frame(trace, width, em);
    const key = legend(
      Plot,
      [
        ["upper bound", AMBER],
        ["best order so far", BLUE],
      ],
      { width, em, ...options },
    );
    const step = { x: "seconds", curve: /** @type {const} */ ("step-after"), strokeWidth: 2.5 };
    return {
      ...options,
      height: 12.6 * em + key.marginBottom,
      marginBottom: key.marginBottom,
      y: {
        label: "Distance",
        labelArrow: "none",
        grid: true,
        nice: true,
        ticks: 4,
        tickFormat: (value) => rounded(value),
      },
      marks: [
        key.marks,
        Plot.line(trace, { ...step, y: "upperBound", stroke: AMBER }),
        Plot.line(trace, { ...step, y: "distance", stroke: BLUE }),
        Plot.dot(trace.slice(-1), { x: "seconds", y: "distance", fill: BLUE, r: 4 }),
      ],
    };
  };
}

/**
 * @param {Progress[]} trace with a gap at one point at least
 * @returns {Drawing}
 */
export function gapChart(trace) {
  const powers = trace.filter(({ gap }) => gap > 0).map(({ gap }) => Math.log10(gap));
  // One power lower still is where a gap of nothing is drawn.
  const lowest = Math.floor(Math.min(...powers)) - 1;
  const proven = trace.filter(({ isProven }) => isProven).slice(0, 1);
  return (Plot, width, em) => ({
    ...frame(trace, width, em),
    height: 17.9 * em,
    y: {
      ...powerScale("Gap ÷ distance (log scale)", lowest, Math.max(...powers), 5),
      labelArrow: "none",
    },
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
        textAnchor: "end",
        dx: -6,
        dy: -0.6 * em,
      }),
    ],
  });
}
