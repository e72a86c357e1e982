// One measure of a sweep's fleets against their size.

import { textWidth, ticksOf } from "./axis.js";
import { AMBER, axisOf, BLUE, bottomAxis, legend, PAPER, powerScale } from "./style.js";

/** @import {SweptFleet} from "../python/shapes.js" */

/** @typedef {{label: string, isLog: boolean, hasFigure?: boolean, of: (trial: SweptFleet) => number | undefined, isFirm: (trial: SweptFleet) => boolean}} Measure */

/** @type {Measure[]} */
export const MEASURES = [
  {
    label: "Orders worth checking",
    isLog: true,
    hasFigure: true,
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

/** @type {[label: string, colour: string, mark: string][]} */
const KEY = [
  ["worth checking", BLUE, "●"],
  ["the paper’s figure for m", AMBER, "◆"],
];

/** @param {SweptFleet} trial */
function figureOf({ index_bound }) {
  return index_bound?.log10 ?? 0;
}

/**
 * @param {SweptFleet[]} trials
 * @param {Measure} measure
 * @returns {import("./Chart.jsx").Drawing}
 */
export function experimentChart(trials, { label, isLog, hasFigure, of, isFirm }) {
  return (Plot, { width, em }) => {
    const known = trials.filter((trial) => of(trial) !== undefined);
    const figured = hasFigure ? trials.filter((trial) => trial.index_bound) : [];
    const values = [...known.map((trial) => of(trial) ?? 0), ...figured.map(figureOf)];
    const [lowest, highest] = [Math.min(0, ...values), Math.max(0, ...values)];
    const sizes = trials.map(({ recipe }) => recipe.n);
    const high = Math.max(...sizes);
    const ticks = ticksOf(0, highest || 1, 4);
    const widest = isLog ? 3.4 * em : Math.max(...ticks.map((tick) => textWidth(tick.label, em)));
    const at = { x: (/** @type {SweptFleet} */ { recipe }) => recipe.n, y: of, r: 4, stroke: BLUE };
    const isWide = high > 30 * Math.min(...sizes);
    const marginLeft = widest + 1.4 * em;
    const key = figured.length ? legend(Plot, KEY, { width, em, marginLeft }) : undefined;
    return {
      marginTop: 2.6 * em,
      marginLeft,
      marginRight: 2 * em,
      marginBottom: key?.marginBottom ?? 3.8 * em,
      x: bottomAxis("Planes", { high, length: width - 7 * em, em, isLog: isWide, isWhole: true }),
      y: isLog
        ? powerScale(`${label} (log scale)`, lowest, highest, 6)
        : { ...axisOf(label, ticks), domain: [0, highest || 1], grid: true },
      marks: [
        key?.marks,
        Plot.dot(figured, {
          ...at,
          y: figureOf,
          symbol: "diamond",
          stroke: AMBER,
          fill: (trial) => (trial.is_claimed ? AMBER : PAPER),
        }),
        Plot.dot(known.filter(isFirm), { ...at, fill: BLUE, fillOpacity: 0.6 }),
        Plot.dot(
          known.filter((trial) => !isFirm(trial)),
          { ...at, fill: PAPER },
        ),
      ],
    };
  };
}
