import { apart, rounded } from "./format.js";
import { Plane } from "./Plane.jsx";
import { Q } from "./parts.jsx";

/** @import {Duel, Violation} from "../python/shapes.js" */

/**
 * The pair that keeps an order from being sequential, with the factors that say so. It does not
 * say which of the two flies farther in the optimum, where they may meet at another load.
 * @param {{violation: Violation, labelOf: (row: number) => string}} props
 */
export function Comparison({ violation, labelOf }) {
  const [fartherRow, nearerRow, atFarEnd, atNearEnd] = violation;
  const farther = <Plane row={fartherRow} labelOf={labelOf} />;
  const nearer = <Plane row={nearerRow} labelOf={labelOf} />;
  const areNeighbours = atFarEnd[0] === atNearEnd[0];
  const duels = areNeighbours ? [atFarEnd] : [atFarEnd, atNearEnd];
  const facts = duels.map(factOf).join(", and ");
  if (isTie(violation))
    return (
      <p>
        {nearer} and {farther} tie: their factors are {facts}. Of two such orders <Q /> counts only
        one.
      </p>
    );
  return (
    <p>
      {nearer} and {farther} are the wrong way round: {labelOf(nearerRow)} leaves earlier, yet its
      factor is {facts}.
    </p>
  );
}

/**
 * Whether the pair breaks the rule only by how ties are settled, which costs no distance.
 * @param {Violation} violation
 */
export function isTie([, , ...duels]) {
  return duels.every(([, , , areEqual]) => areEqual);
}

/** @param {Duel} duel */
function factOf([load, fartherFactor, nearerFactor, areEqual]) {
  const [lower, higher] = apart([fartherFactor, nearerFactor], 3);
  const lead = lower === higher ? `a hair above ${lower}` : `${higher} against ${lower}`;
  return `${areEqual ? `equal at ${lower}` : lead} at load ${rounded(load)}`;
}
