import { whole } from "./format.js";

/**
 * An order as a chain of names, with the stretches outside `shown` left out.
 * @param {object} props
 * @param {number[]} props.order
 * @param {(row: number) => string} props.labelOf
 * @param {[start: number, end: number][]} [props.shown] ascending stretches of places
 * @param {(place: number) => boolean} [props.isMarked]
 */
export function Chain({ order, labelOf, shown = [[0, order.length]], isMarked }) {
  const items = [];
  let next = 0;
  for (const [start, end] of [...shown, [order.length, order.length]]) {
    if (start > next) items.push(<li class="elided">{whole(start - next)} more</li>);
    for (next = Math.max(next, start); next < Math.min(end, order.length); next++) {
      items.push(
        <li title={`Row ${order[next] + 1}`}>
          <bdi translate={false} class={isMarked?.(next) ? "marked" : undefined}>
            {labelOf(order[next])}
          </bdi>
        </li>,
      );
    }
  }
  return <ol class="chain">{items}</ol>;
}
