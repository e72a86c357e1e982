// The counts of orders, as bars on one log scale.

import { scientific } from "../ui/format.js";
import { bottomAxis, PAPER, powerScale } from "./style.js";

/** @import {Figure} from "../types.js" */
/** @import {Drawing} from "./Chart.jsx" */

/** @typedef {{label: string, figure: Figure, colour: string, prefix?: string}} Bar */

/**
 * @param {Bar[]} bars
 * @returns {Drawing}
 */
export function figuresChart(bars) {
  return (Plot, width, em) => {
    const label = "Number of orders (log scale)";
    const highest = Math.max(...bars.map(({ figure }) => figure.log10));
    const y = (/** @type {Bar} */ bar) => bar.label;
    return {
      height: (3.6 * bars.length + 4) * em,
      marginTop: 0.6 * em,
      marginLeft: 0.6 * em,
      marginRight: 2.4 * em,
      marginBottom: 3.8 * em,
      x: {
        ...bottomAxis(label, width, em),
        ...powerScale(label, 0, highest, Math.floor(width / (7 * em))),
      },
      y: { axis: null, domain: bars.map(y), padding: 0 },
      marks: [
        bars.map((bar) =>
          Plot.barX([bar], {
            y,
            x1: 0,
            x2: Math.max(0, bar.figure.log10),
            fill: bar.colour,
            insetTop: 1.8 * em,
            insetBottom: 0.7 * em,
            insetRight: -2,
          }),
        ),
        Plot.text(bars, {
          y,
          x: 0,
          text: (bar) => `${bar.label}: ${bar.prefix ?? ""}${scientific(bar.figure.text)}`,
          textAnchor: "start",
          dy: -0.85 * em,
          fill: "currentColor",
          stroke: PAPER,
        }),
      ],
    };
  };
}
