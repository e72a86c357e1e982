// One measure of a sweep's fleets against their size.

import { textWidth, ticksOf } from "./axis.js";
import { axisOf, BLUE, bottomAxis, PAPER, powerScale } from "./style.js";

/** @import {SweptFleet} from "../python/shapes.js" */

/** @typedef {{label: string, isLog: boolean, of: (trial: SweptFleet) => number | undefined, isFirm: (trial: SweptFleet) => boolean}} Measure */

/** @type {Measure[]} */
export const MEASURES = [
  {
    label: "Orders worth checking",
    isLog: true,
    of: ({ count }) => count?.log10,
    isFirm: ({ count }) => count?.kind === "exact",
  },
  {
    label: "Seconds",
    isLog: true,
    of: ({ seconds }) => Math.log10(Math.max(seconds, 1e-4)),
    isFirm: ({ count }) => count?.kind === "exact",
  },
  {
    label: "The greedy’s loss, %",
    isLog: false,
    of: ({ greedy_loss }) => (greedy_loss === null ? undefined : 100 * greedy_loss),
    isFirm: ({ is_proven }) => is_proven,
  },
];

/**
 * @param {SweptFleet[]} trials
 * @param {Measure} measure
 * @returns {import("./Chart.jsx").Drawing}
 */
export function experimentChart(trials, { label, isLog, of, isFirm }) {
  return (Plot, { width, em }) => {
    const known = trials.filter((trial) => of(trial) !== undefined);
    const values = known.map((trial) => of(trial) ?? 0);
    const [lowest, highest] = [Math.min(0, ...values), Math.max(0, ...values)];
    const sizes = trials.map(({ recipe }) => recipe.n);
    const high = Math.max(...sizes);
    const ticks = ticksOf(0, highest || 1, 4);
    const widest = isLog ? 3.4 * em : Math.max(...ticks.map((tick) => textWidth(tick.label, em)));
    const at = { x: (/** @type {SweptFleet} */ { recipe }) => recipe.n, y: of, r: 4, stroke: BLUE };
    const isWide = high > 30 * Math.min(...sizes);
    return {
      marginTop: 2.6 * em,
      marginLeft: widest + 1.4 * em,
      marginRight: 2 * em,
      marginBottom: 3.8 * em,
      x: bottomAxis("Planes", { high, length: width - 7 * em, em, isLog: isWide, isWhole: true }),
      y: isLog
        ? powerScale(`${label} (log scale)`, lowest, highest, 6)
        : { ...axisOf(label, ticks), domain: [0, highest || 1], grid: true },
      marks: [
        Plot.dot(known.filter(isFirm), { ...at, fill: BLUE, fillOpacity: 0.6 }),
        Plot.dot(
          known.filter((trial) => !isFirm(trial)),
          { ...at, fill: PAPER },
        ),
      ],
    };
  };
}
