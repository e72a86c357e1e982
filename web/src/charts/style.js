// What the charts have in common.

import { powerOfTen, rounded } from "../ui/format.js";
import { textWidth, ticksAcross } from "./axis.js";

/** @import {Charts} from "../libraries/charts.js" */

export const BLUE = "var(--blue)";
export const AMBER = "var(--amber)";
export const GREY = "var(--muted)";
export const FAINT = "var(--track)";
export const PAPER = "var(--card)";
export const SUNKEN = "var(--sunken)";
export const INK = "var(--ink)";
export const LINE = "var(--line)";
export const EDGE = "var(--edge)";
export const RED = "var(--red)";
export const GREEN = "var(--green)";

/**
 * A legend below the plot. It is drawn with marks, so that a saved chart has it too.
 * @param {Charts} Plot
 * @param {[label: string, colour: string, mark?: string][]} entries
 * @param {{width: number, em: number, marginLeft: number}} frame
 */
export function legend(Plot, entries, { width, em, marginLeft }) {
  let x = 0;
  let line = 0;
  const places = entries.map(([label]) => {
    const length = textWidth(label, em, 600) + 3 * em;
    if (x > 0 && x + length > width + em) [x, line] = [0, line + 1];
    x += length;
    return { dx: x - length - marginLeft, line };
  });
  const marginBottom = Math.round((1.5 * (line + 1) + 3.8) * em);
  const marks = entries.map(([label, fill, mark = "━"], at) =>
    Plot.text([`${mark} ${label}`], {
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
    labelArrow: /** @type {const} */ ("none"),
    tickFormat: (/** @type {number} */ power) =>
      power >= 0 && power < 4 ? rounded(10 ** power) : powerOfTen(power),
  };
}

/**
 * @param {string} label
 * @param {{value: number, label: string}[]} ticks
 */
export function axisOf(label, ticks) {
  return {
    label,
    labelArrow: /** @type {const} */ ("none"),
    ticks: ticks.map(({ value }) => value),
    tickFormat: (/** @type {number} */ tick) => ticks.find(({ value }) => value === tick)?.label,
  };
}

/**
 * An axis from 0, or a log axis from 1.
 * @param {string} label
 * @param {{high: number, length: number, em: number, isLog?: boolean, isWhole?: boolean}} axis
 */
export function bottomAxis(label, { high, length, em, isLog = false, isWhole = false }) {
  const ticks = isLog
    ? powersUpTo(high).map((value) => ({
        value,
        label: value > 999 ? powerOfTen(Math.log10(value)) : `${value}`,
      }))
    : ticksAcross(high, length, em).filter(({ value }) => !isWhole || Number.isInteger(value));
  return {
    ...axisOf(isLog ? `${label} (log scale)` : label, ticks),
    type: /** @type {"log" | "linear"} */ (isLog ? "log" : "linear"),
    domain: [isLog ? 1 : 0, high],
    labelAnchor: /** @type {const} */ ("center"),
    labelOffset: 3.2 * em,
  };
}

/** @param {number} highest */
export function powersUpTo(highest) {
  return Array.from({ length: String(highest).length }, (_, power) => 10 ** power);
}
