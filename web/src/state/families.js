// The families that the page can generate.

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
