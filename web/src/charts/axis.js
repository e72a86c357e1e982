// Ticks and text widths, for the pictures that the page draws itself and for Plot's alike.

import { apart } from "../ui/format.js";

export const FONT_FAMILY = '"Refueling Inter", system-ui, sans-serif';
const ruler = document.createElement("canvas").getContext("2d");

/**
 * @param {string} text
 * @param {number} em the size of the type, in pixels
 */
export function textWidth(text, em, weight = 400) {
  if (!ruler) return 0.7 * em * text.length;
  ruler.font = `${weight} ${em}px ${FONT_FAMILY}`;
  return ruler.measureText(text).width;
}

/**
 * Round values from `low` to `high`, with labels that differ.
 * @param {number} low
 * @param {number} high
 * @param {number} most about how many
 */
export function ticksOf(low, high, most) {
  const rough = (high - low) / Math.max(1, most);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((times) => times * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  const length = rough > 1e-15 * high ? Math.floor(high / step + 1e-9) - first + 1 : 0;
  const values = length > 0 ? Array.from({ length }, (_, at) => (first + at) * step) : [low];
  const labels = apart(values, 3);
  return values.map((value, at) => ({ value, label: labels[at] }));
}

/**
 * As many ticks from 0 as fit side by side.
 * @param {number} high
 * @param {number} length in pixels
 * @param {number} em
 */
export function ticksAcross(high, length, em) {
  for (let most = 8; ; most--) {
    const ticks = ticksOf(0, high, most);
    const gap = (length * (ticks[1]?.value ?? high)) / high;
    if (most === 1 || ticks.every(({ label }) => textWidth(label, em) + 1.5 * em <= gap))
      return ticks;
  }
}
