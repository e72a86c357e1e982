// Small pieces that several views share.

import { fleet } from "../state/search.js";
import { rounded, whole } from "./format.js";

/** @import {Violation} from "../types.js" */

/** @param {number} row */
export function nameOf(row) {
  return fleet.value?.rows[row]?.[0] ?? "";
}

/** @param {{of?: string}} props */
export function Q({ of = "n" }) {
  return (
    <span class="symbol">
      <i>Q</i>
      <sub>{of}</sub>
    </span>
  );
}

/**
 * An order as a chain of names, with the stretches outside `shown` left out.
 * @param {object} props
 * @param {number[]} props.order
 * @param {[start: number, end: number][]} [props.shown] ascending stretches of places
 * @param {(place: number) => boolean} [props.isMarked]
 */
export function Chain({ order, shown = [[0, order.length]], isMarked }) {
  const items = [];
  let next = 0;
  for (const [start, end] of [...shown, [order.length, order.length]]) {
    if (start > next) items.push(<li class="elided">{whole(start - next)} more</li>);
    for (next = Math.max(next, start); next < Math.min(end, order.length); next++) {
      const name = nameOf(order[next]);
      items.push(
        <li title={`${name}, row ${order[next] + 1}`}>
          {isMarked?.(next) ? <mark>{name}</mark> : <span>{name}</span>}
        </li>,
      );
    }
  }
  return <ol class="chain">{items}</ol>;
}

/** @param {{violation: Violation}} props */
export function Comparison({ violation }) {
  const [farther, nearer] = [violation.farther, violation.nearer].map(nameOf);
  const [first, second] = violation.duels;
  const duels = first[0] === second[0] ? [first] : [first, second];
  return (
    <div class="comparison">
      <p>
        <b>{nearer}</b> should fly farther than <b>{farther}</b>. Its factor is the greater one
        {duels.length > 1 ? " at both ends of the stretch between them" : " where they meet"}:
      </p>
      <ul>
        {duels.map(([load, fartherFactor, nearerFactor]) => (
          <li key={load}>
            at load {rounded(load)}, {nearer} has {rounded(nearerFactor)} and {farther} has{" "}
            {rounded(fartherFactor)}
            {nearerFactor === fartherFactor &&
              " (a tie goes to the longer range, then the smaller rate, then the earlier row)"}
          </li>
        ))}
      </ul>
    </div>
  );
}

export function RuleExplained() {
  return (
    <p class="aside">
      A place’s <i>load</i> is the summed rate of the planes that fly farther. A plane’s{" "}
      <i>factor</i> there is fuel ÷ (rate × (rate + load)). Of two neighbours, the one with the
      greater factor should fly farther. An order in which no pair breaks this rule is{" "}
      <i>sequential</i>, and the optimum always is.
    </p>
  );
}
