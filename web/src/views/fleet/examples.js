// The fleets that the page offers, and why each is worth a look.

import { opening } from "../../state/page.js";
import { LITRES_AND_KILOMETRES } from "../../state/sheet.js";
import { hasSamePlanes, NUMBERS } from "../../state/table.js";

/** @import {LoadedFleet, Recipe} from "../../python/shapes.js" */
/** @import {Units} from "../../state/sheet.js" */
/** @import {PlaneCells} from "../../state/table.js" */

/** @typedef {{label: string, why: string, rows?: PlaneCells[], recipe?: Recipe, units?: Units}} Example */

/** @type {Example[]} */
export const EXAMPLES = [
  {
    label: "Five planes",
    why: "The greedy order gives each place to whichever plane looks best there, and falls 2.5% short.",
    rows: opening.fleet.rows,
    units: LITRES_AND_KILOMETRES,
  },
  {
    label: "The greedy loses",
    why: "Three planes are enough to make the greedy order fall short.",
    rows: [
      ["Scout", "100", "2"],
      ["Cruiser", "600", "5"],
      ["Tanker", "1900", "10"],
    ],
    units: LITRES_AND_KILOMETRES,
  },
  {
    label: "The 1958 puzzle",
    why: "With identical planes the distance grows only like 1 + ½ + ⅓ + ….",
    recipe: { family: "identical", n: 10 },
  },
  {
    label: "Paper’s Example 1",
    why: "The number of orders worth checking explodes up to 12 planes, and then grows slowly.",
    recipe: { family: "example-1", n: 60 },
  },
  {
    label: "Paper’s Example 2",
    why: "For these 1,000 planes the paper’s figure is 10³⁴ orders, and it leaves the fleet unsolved.",
    recipe: { family: "example-2", n: 1000 },
  },
  {
    label: "Past the paper’s figure",
    why: "With m = 2 the paper expects fewer than 38 orders worth checking. These 20 planes have 43,758.",
    recipe: { family: "fixed-m", n: 20 },
  },
  {
    label: "A hard one",
    why: "Countless orders fly almost equally far. Watch the search close in, or stop it and take the gap.",
    recipe: { family: "partition", n: 120 },
  },
];

/** @param {LoadedFleet} fleet */
export function exampleOf(fleet) {
  return EXAMPLES.find(({ rows, recipe }) =>
    rows
      ? hasSamePlanes(rows, fleet.rows, NUMBERS)
      : recipe?.family === fleet.recipe?.family && recipe?.n === fleet.recipe?.n,
  );
}
