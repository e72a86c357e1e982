import { whole } from "./format.js";
import { Plane } from "./Plane.jsx";

/**
 * An order as a chain of names, with the stretches outside `shown` left out.
 * @param {object} props
 * @param {number[]} props.order
 * @param {(row: number) => string} props.labelOf
 * @param {[start: number, end: number][]} [props.shown] ascending stretches of places
 * @param {(place: number) => boolean} [props.isMarked]
 */
export function Chain({ order, labelOf, shown = [[0, order.length]], isMarked }) {
  const n = order.length;
  const items = [];
  let next = 0;
  for (const [start, end] of [...shown, [n, n]]) {
    if (start > next) items.push(<li class="elided">{whole(start - next)} more</li>);
    for (let place = Math.max(next, start); place < Math.min(end, n); place++) {
      items.push(
        <li title={`Row ${order[place] + 1}`} class={isMarked?.(place) ? "marked" : undefined}>
          <Plane row={order[place]} labelOf={labelOf} />
        </li>,
      );
    }
    next = Math.max(next, start, Math.min(end, n));
  }
  return <ol class="chain">{items}</ol>;
}
