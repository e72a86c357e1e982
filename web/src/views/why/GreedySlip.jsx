import { apart, ordinal, percent, rounded } from "../../ui/format.js";
import { Plane } from "../../ui/Plane.jsx";
import { withUnit } from "../watch/scene.js";

/** @import {Slip} from "../../python/shapes.js" */

/**
 * @param {number} loss which is 0 where it is too small to measure
 * @param {number} share
 * @param {string} [unit]
 */
export function shortfall(loss, share, unit) {
  return loss ? `${withUnit(rounded(loss, 3), unit)} (${percent(share)})` : "a hair";
}

/**
 * The rows that `GreedySlip` names.
 * @param {Slip | null} slip
 */
export function rowsIn(slip) {
  if (!slip) return [];
  const [, , [, taken, better]] = slip;
  return [taken, better];
}

/**
 * Where the greedy first goes wrong, and what misleads it.
 * @param {object} props
 * @param {Slip} props.slip
 * @param {boolean} props.isProven whether the order that beats it is the optimum
 * @param {(row: number) => string} props.labelOf
 * @param {string} [props.unit]
 */
export function GreedySlip({ slip, isProven, labelOf, unit }) {
  const [loss, share, first, duel] = slip;
  const [agreed, taken, better] = first;
  const [, takenFactor, betterFactor, isTie] = duel;
  const place = agreed ? `${ordinal(agreed + 1)} farthest` : "farthest";
  const [high, low] = apart([takenFactor, betterFactor], 3);
  const lead = high === low ? `a hair above ${low}` : `${high} against ${low}`;
  const reason = isTie ? `the factors tie at ${high}` : `its factor is ${lead}`;
  return (
    <>
      <b>The greedy falls {shortfall(loss, share, unit)} short.</b> For the {place} place it takes{" "}
      <Plane row={taken} labelOf={labelOf} />, as {reason}, but{" "}
      {isProven ? "the optimum" : "the best order so far"} has{" "}
      <Plane row={better} labelOf={labelOf} /> there.
    </>
  );
}
