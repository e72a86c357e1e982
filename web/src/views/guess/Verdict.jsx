import { Comparison } from "../../ui/Comparison.jsx";
import { apart, labelsFor, ordinal, percent, rounded } from "../../ui/format.js";
import { distanceOf } from "../watch/scene.js";

/** @import {Race} from "../../python/shapes.js" */

/** @param {{race: Race, isHidden: boolean, nameOf: (row: number) => string}} props */
export function Verdict({ race, isHidden, nameOf }) {
  const { loss, is_optimal, parting, violation, greedy_slip } = race;
  const mentioned = [parting?.slice(1), violation?.slice(0, 2), greedy_slip?.[0].slice(1)];
  const labelOf = labelsFor(
    mentioned.flatMap((rows) => rows?.map(Number) ?? []),
    nameOf,
    20,
  );
  const reached = `Your order reaches ${rounded(distanceOf(race.guess))}.`;
  if (isHidden)
    return (
      <p>
        <b>{reached}</b> Can another go farther?
      </p>
    );
  return (
    <>
      <p>
        {is_optimal && <b>That is optimal!</b>}
        {loss === null && `${reached} The optimum is not proven yet.`}
        {is_optimal === false && <b>You are {shortfall(loss, race)} short.</b>}
        {parting &&
          ` Your order first parts from the optimum at the ${ordinal(parting[0] + 1)} drop-out:` +
            ` you send ${labelOf(parting[1])} home, and the optimum ${labelOf(parting[2])}.`}
      </p>
      {violation && <Comparison violation={violation} labelOf={labelOf} />}
      {!violation && !is_optimal && (
        <p>No pair is the wrong way round: your order is one of those worth checking.</p>
      )}
      <p>{greedyStory(race, labelOf)}</p>
    </>
  );
}

/**
 * @param {number | null} loss
 * @param {Race} race
 */
function shortfall(loss, { best }) {
  return loss ? `${rounded(loss, 3)} (${percent(loss / distanceOf(best))})` : "a hair";
}

/**
 * @param {Race} race
 * @param {(row: number) => string} labelOf
 */
function greedyStory(race, labelOf) {
  if (!race.greedy_slip)
    return `The greedy order, which always takes the greatest factor, ${race.loss === null ? "is as good as any so far" : "is optimal here"}.`;
  const [[agreed, taken, better], [, takenFactor, betterFactor, isTie]] = race.greedy_slip;
  const place = agreed ? `${ordinal(agreed + 1)} farthest` : "farthest";
  const [high, low] = apart([takenFactor, betterFactor], 3);
  const reason = isTie ? `the factors tie at ${high}` : `its factor is ${high} against ${low}`;
  return (
    `The greedy falls ${shortfall(race.greedy_loss, race)} short. For the ${place} place it takes` +
    ` ${labelOf(taken)}, as ${reason}, but the best order has ${labelOf(better)} there.`
  );
}
