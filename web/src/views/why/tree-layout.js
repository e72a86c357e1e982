// Where a tree's trials stand side by side. Each subtree has a band of its own, in the order in
// which they are tried, so a tree that grows moves only the branch that it grows on.

/** @import {Step} from "../../python/shapes.js" */

// In pixels, before any zoom.
const KEPT_WIDTH = 26;
const CUT_WIDTH = 10;

/**
 * The middle of each step's band, its depth from 1, and the width of all the bands.
 * @param {Step[]} steps each after its parent
 */
export function laidOut(steps) {
  const widths = steps.map(() => 0);
  const childrenWidths = steps.map(() => 0);
  for (let at = steps.length - 1; at >= 0; at--) {
    const { parent, violation } = steps[at];
    widths[at] = Math.max(violation ? CUT_WIDTH : KEPT_WIDTH, childrenWidths[at]);
    if (parent !== null) childrenWidths[parent] += widths[at];
  }

  /** @type {{middle: number, depth: number}[]} */
  const places = [];
  /** @type {Map<number | null, number>} where the band of each step's next child begins */
  const nextLeft = new Map();
  steps.forEach(({ parent }, at) => {
    const left = nextLeft.get(parent) ?? 0;
    nextLeft.set(parent, left + widths[at]);
    nextLeft.set(at, left + (widths[at] - childrenWidths[at]) / 2);
    const depth = parent === null ? 1 : places[parent].depth + 1;
    places.push({ middle: left + widths[at] / 2, depth });
  });
  return { places, width: nextLeft.get(null) ?? 0 };
}
