// Q for the fleet's first k planes, against the paper's two figures.

import { whole } from "../ui/format.js";
import { AMBER, BLUE, bottomAxis, GREY, legend, PAPER, powerScale } from "./style.js";

/** @import {FleetSize, GrowthPoint} from "../python/shapes.js" */

// Past this many planes a linear axis would squeeze the bend into its first pixels.
const MOST_ON_LINEAR_AXIS = 120;

/**
 * @param {GrowthPoint[]} points
 * @param {number} n
 * @param {number} inflection
 * @returns {import("./Chart.jsx").Drawing}
 */
export function growthChart(points, n, inflection) {
  return (Plot, { width, em }) => {
    const marginLeft = 4.4 * em;
    const key = legend(
      Plot,
      [
        ["worth checking", BLUE],
        ["the paper’s figure for m", AMBER],
        ["its 2ⁿ⁻²", GREY],
      ],
      { width, em, marginLeft },
    );
    // 2^(n−2) soon leaves the top; following it would flatten the other two.
    const others = Math.max(
      1,
      ...points.map((point) => Math.max(point.count.log10, point.index_bound?.log10 ?? 0)),
    );
    const highest = Math.max(others, Math.min(1.4 * others, points.at(-1)?.worst_case.log10 ?? 0));
    const isLog = n > MOST_ON_LINEAR_AXIS;
    const count = { x: "k", y: (/** @type {GrowthPoint} */ point) => point.count.log10 };
    const ofKind = (/** @type {string} */ kind) => points.filter((at) => at.count.kind === kind);
    const marked = inflection <= n ? [inflection] : [];
    const isLate = isLog ? inflection ** 2 > n : inflection > n / 2;
    const bound = { x: "k", strokeWidth: 2, clip: true };
    const axis = { high: Math.max(2, n), length: width - 6.4 * em, em, isLog, isWhole: true };
    return {
      marginTop: 2.6 * em,
      marginLeft,
      marginRight: 2 * em,
      marginBottom: key.marginBottom,
      x: bottomAxis("Planes, from the top of the table", axis),
      y: powerScale("Number of orders (log scale)", 0, highest, 6),
      marks: [
        key.marks,
        Plot.ruleX(marked, { strokeDasharray: "4 4" }),
        Plot.line(points, {
          ...bound,
          y: (point) => point.worst_case.log10,
          stroke: GREY,
          strokeDasharray: "2 4",
        }),
        Plot.line(points, { ...bound, y: (point) => point.index_bound?.log10, stroke: AMBER }),
        Plot.line(points, { ...count, stroke: BLUE, strokeWidth: 2.5 }),
        Plot.dot(ofKind("exact"), { ...count, r: n > 20 ? 2 : 3.5, fill: BLUE }),
        Plot.dot(ofKind("estimate"), { ...count, r: 3.5, stroke: BLUE, fill: PAPER }),
        Plot.dot(ofKind("at least"), { ...count, symbol: "triangle", stroke: BLUE, fill: PAPER }),
        Plot.text(marked, {
          x: (k) => k,
          text: (k) => `inflection point: ${whole(k)}`,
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

/**
 * The same count against all orders, up to a chosen size.
 * @param {FleetSize[]} sizes
 * @param {FleetSize} chosen
 * @param {number | null} inflection once it has been told; the rest of the count comes with it
 * @returns {import("./Chart.jsx").Drawing}
 */
export function lessonGrowthChart(sizes, chosen, inflection) {
  return (Plot, { width, em }) => {
    const n = sizes.length;
    const highest = 2 * sizes[n - 1].count.log10;
    const reached = sizes.slice(0, chosen.k);
    const known = inflection ? sizes : reached;
    const marked = inflection ? [inflection] : [];
    const isLate = known.length > 0.6 * n;
    const count = { x: "k", y: (/** @type {FleetSize} */ size) => size.count.log10 };
    const all = { x: "k", y: (/** @type {FleetSize} */ size) => size.all_orders.log10 };
    const lastInView = sizes.filter((size) => all.y(size) <= highest).slice(-1);
    const label = { textAnchor: /** @type {const} */ ("end"), fontWeight: 600 };
    return {
      marginTop: 2.4 * em,
      marginLeft: 3.6 * em,
      marginRight: em,
      marginBottom: 3.6 * em,
      x: bottomAxis("Planes", { high: n, length: width - 4.6 * em, em, isWhole: true }),
      y: powerScale("Orders (log scale)", 0, highest, 4),
      marks: [
        Plot.ruleX(marked, { stroke: GREY, strokeDasharray: "4 4" }),
        Plot.text(marked, {
          x: (k) => k,
          text: (k) => `${k} planes`,
          frameAnchor: "bottom",
          textAnchor: "start",
          dx: 6,
          dy: -4,
        }),
        Plot.line(sizes, { ...all, stroke: GREY, strokeWidth: 2, clip: true }),
        Plot.text(lastInView, { ...all, ...label, text: () => "all orders", dx: -8, fill: GREY }),
        Plot.line(known, { ...count, stroke: BLUE, strokeOpacity: 0.3, strokeWidth: 2 }),
        Plot.line(reached, { ...count, stroke: BLUE, strokeWidth: 3 }),
        Plot.text(known.slice(-1), {
          ...count,
          ...label,
          text: () => "worth checking",
          textAnchor: isLate ? "end" : "start",
          dx: isLate ? 0 : 0.6 * em,
          dy: -1.2 * em,
          stroke: PAPER,
          fill: BLUE,
        }),
        Plot.dot([chosen], { ...count, r: 5, fill: BLUE, stroke: PAPER }),
      ],
    };
  };
}
