import { apart, rounded } from "./format.js";
import { Q } from "./parts.jsx";

/** @import {Violation} from "../python/shapes.js" */

/**
 * The pair that breaks the rule, with the factors that say so.
 * @param {{violation: Violation, labelOf: (row: number) => string}} props
 */
export function Comparison({ violation: [fartherRow, nearerRow, ...ends], labelOf }) {
  const [farther, nearer] = [fartherRow, nearerRow].map(labelOf);
  const duels = ends[0][0] === ends[1][0] ? [ends[0]] : ends;
  const facts = duels.map(([load, fartherFactor, nearerFactor, isTie]) => {
    const [lower, higher] = apart([fartherFactor, nearerFactor], 4);
    const values = lower === higher ? `a hair above ${lower}` : `${higher} against ${lower}`;
    return `${isTie ? `equal at ${lower}` : values} at load ${rounded(load)}`;
  });
  if (duels.every(([, , , isTie]) => isTie))
    return (
      <p>
        <b>{nearer}</b> and <b>{farther}</b> tie: their factors are {facts.join(", and ")}. Of two
        such orders <Q /> counts only the one with {nearer} farther.
      </p>
    );
  return (
    <p>
      <b>{nearer}</b> should fly farther than <b>{farther}</b>: its factor is {facts.join(", and ")}
      .
    </p>
  );
}
