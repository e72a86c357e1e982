// The fleets that the page offers, and why each is worth a look.

import { opening } from "./page.js";

/** @import {Recipe} from "../python/shapes.js" */
/** @import {PlaneCells} from "./draft.js" */

/** @typedef {{label: string, why: string, rows?: PlaneCells[], recipe?: Recipe}} Preset */

/** @type {Preset[]} */
export const PRESETS = [
  {
    label: "Five planes",
    why: "The biggest tank has the longest range alone, yet it should neither fly farthest nor drop out first.",
    rows: opening.fleet.rows,
  },
  {
    label: "The 1958 puzzle",
    why: "Identical planes: every order is as good as any other, and the distance grows only like 1 + ½ + ⅓ + ….",
    recipe: { family: "identical", n: 10 },
  },
  {
    label: "The greedy loses",
    why: "Always taking the plane that looks best for the next place falls 2% short, with only three planes.",
    rows: [
      ["Scout", "100", "2"],
      ["Cruiser", "600", "5"],
      ["Tanker", "1900", "10"],
    ],
  },
  {
    label: "Paper’s Example 1",
    why: "The number of orders worth checking explodes up to 12 planes, and then grows slowly.",
    recipe: { family: "example-1", n: 60 },
  },
  {
    label: "Paper’s Example 2",
    why: "For 1,000 of these planes the paper’s bound is 10³⁴ orders, and it leaves the fleet unsolved.",
    recipe: { family: "example-2", n: 1000 },
  },
  {
    label: "A hard one",
    why: "Countless orders fly almost equally far. Watch the search close in, or stop it and take the gap.",
    recipe: { family: "partition", n: 120 },
  },
];

/** @param {string} family */
export function hasSeed(family) {
  return FAMILIES.some((one) => one.family === family && one.isRandom);
}

export const FAMILIES = [
  { family: "lognormal", label: "Random, similar ranges (lognormal)", isRandom: true },
  { family: "uniform", label: "Random, spread out (uniform)", isRandom: true },
  { family: "reverse", label: "The paper’s hard kind (reverse)", isRandom: true },
  { family: "partition", label: "Very hard (partition)", isRandom: true },
  { family: "ladder", label: "Nearly equal planes (ladder)", isRandom: false },
  { family: "example-1", label: "The paper’s Example 1", isRandom: false },
  { family: "example-2", label: "The paper’s Example 2", isRandom: false },
  { family: "identical", label: "Identical planes", isRandom: false },
];
