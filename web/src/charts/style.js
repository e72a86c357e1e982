// What the charts have in common.

import { powerOfTen, rounded } from "../ui/format.js";

/** @import {Plot} from "./library.js" */

export const BLUE = "var(--blue)";
export const AMBER = "var(--amber)";
export const GREY = "var(--muted)";
export const FAINT = "var(--track)";
export const PAPER = "var(--card)";

/**
 * A legend below the plot. It is drawn with marks, so that a saved chart has it too.
 * @param {Plot} Plot
 * @param {[label: string, colour: string][]} entries
 * @param {{width: number, em: number, marginLeft: number}} frame
 */
export function legend(Plot, entries, { width, em, marginLeft }) {
  let x = 0;
  let line = 0;
  const places = entries.map(([label]) => {
    const length = (label.length * 0.62 + 3) * em;
    if (x > 0 && x + length > width + em) [x, line] = [0, line + 1];
    x += length;
    return { dx: x - length - marginLeft, line };
  });
  const marginBottom = Math.round((1.5 * (line + 1) + 3.8) * em);
  const marks = entries.map(([label, fill], at) =>
    Plot.text([`━ ${label}`], {
      frameAnchor: "bottom-left",
      dx: places[at].dx,
      dy: (1.5 * places[at].line + 4.9) * em,
      fill,
      fontWeight: 600,
    }),
  );
  return { marks, marginBottom };
}

/**
 * A scale for values that are base-10 logarithms, with ticks at whole powers only.
 * @param {string} label
 * @param {number} lowest
 * @param {number} highest
 * @param {number} mostTicks
 */
export function powerScale(label, lowest, highest, mostTicks) {
  const [low, high] = [Math.floor(lowest), Math.max(Math.floor(lowest) + 1, Math.ceil(highest))];
  return {
    label,
    domain: [low, high],
    ticks: Math.min(mostTicks, high - low),
    grid: true,
    tickFormat: (/** @type {number} */ power) =>
      power >= 0 && power < 4 ? rounded(10 ** power) : powerOfTen(power),
  };
}

/**
 * @param {string} label
 * @param {number} length in pixels
 * @param {number} em
 */
export function bottomAxis(label, length, em) {
  return {
    label,
    labelAnchor: /** @type {const} */ ("center"),
    labelOffset: 3.2 * em,
    labelArrow: /** @type {const} */ ("none"),
    ticks: Math.max(2, Math.floor(length / (9 * em))),
    tickFormat: (/** @type {number} */ value) => rounded(value),
  };
}

/** @param {number} highest */
export function powersUpTo(highest) {
  return Array.from({ length: String(highest).length }, (_, power) => 10 ** power);
}
