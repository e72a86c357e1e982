// Q for the fleet's first k planes, against the paper's figures.

import { whole } from "../ui/format.js";
import { AMBER, BLUE, bottomAxis, GREY, legend, PAPER, powerScale, powersUpTo } from "./style.js";

/** @import {GrowthPoint} from "../types.js" */
/** @import {Drawing} from "./Chart.jsx" */

// Past this many planes a linear axis would squeeze the bend into its first pixels.
const MOST_ON_LINEAR_AXIS = 120;

/**
 * @param {GrowthPoint[]} points
 * @param {number} n
 * @param {number} inflection
 * @returns {Drawing}
 */
export function growthChart(points, n, inflection) {
  return (Plot, width, em) => {
    const marginLeft = 4 * em;
    const key = legend(
      Plot,
      [
        ["true count", BLUE],
        ["the paper’s figure for m", AMBER],
        ["worst case", GREY],
      ],
      { width, em, marginLeft },
    );
    // The worst case soon leaves the top; following it would flatten the other two.
    const others = Math.max(
      1,
      ...points.map((point) => Math.max(point.count.log10, point.indexBound?.log10 ?? 0)),
    );
    const highest = Math.max(others, Math.min(1.4 * others, points.at(-1)?.worstCase.log10 ?? 0));
    const isLog = n > MOST_ON_LINEAR_AXIS;
    const axis = bottomAxis(`First k planes of the fleet${isLog ? " (log scale)" : ""}`, width, em);
    const count = {
      x: "k",
      y: (/** @type {GrowthPoint} */ point) => point.count.log10,
      stroke: BLUE,
    };
    const marked = inflection <= n ? [inflection] : [];
    const isLate = isLog ? inflection ** 2 > n : inflection > n / 2;
    return {
      height: 23 * em + key.marginBottom,
      marginTop: 2.6 * em,
      marginLeft,
      marginRight: 2 * em,
      marginBottom: key.marginBottom,
      x: {
        ...axis,
        type: isLog ? "log" : "linear",
        domain: [1, Math.max(2, n)],
        ticks: isLog ? powersUpTo(n) : Math.min(axis.ticks, Math.max(1, n - 1)),
      },
      y: { ...powerScale("Number of orders (log scale)", 0, highest, 7), labelArrow: "none" },
      marks: [
        key.marks,
        Plot.ruleX(marked, { strokeDasharray: "4 4" }),
        Plot.line(points, {
          x: "k",
          y: (point) => point.worstCase.log10,
          stroke: GREY,
          strokeDasharray: "2 4",
          strokeWidth: 2,
          clip: true,
        }),
        Plot.line(points, {
          x: "k",
          y: (point) => point.indexBound?.log10,
          stroke: AMBER,
          strokeWidth: 2,
          clip: true,
        }),
        Plot.line(points, { ...count, strokeWidth: 2.5 }),
        Plot.dot(
          points.filter((point) => point.isExact),
          { ...count, r: n > 20 ? 1.5 : 3, fill: BLUE },
        ),
        Plot.dot(
          points.filter((point) => !point.isExact),
          { ...count, r: 3.5, fill: PAPER },
        ),
        Plot.text(marked, {
          x: (k) => k,
          text: (k) => `N = ${whole(k)}`,
          frameAnchor: "top",
          textAnchor: isLate ? "end" : "start",
          dx: isLate ? -6 : 6,
          dy: 4,
          fill: "currentColor",
          stroke: PAPER,
          fontWeight: 600,
        }),
      ],
    };
  };
}
