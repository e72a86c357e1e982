import { useState } from "preact/hooks";
import { labelsFor, whole } from "./format.js";
import { isPrinting } from "./hooks.js";
import { Plane } from "./Plane.jsx";
import { merged } from "./stretches.js";

/** @import {Stretch} from "./stretches.js" */

const MOST_OPENED_AT_ONCE = 200;
const LETTERS_WHEN_OPENED = 24;

/**
 * An order as a chain of names. What lies outside `shown` is left out until it is asked for.
 * @param {object} props
 * @param {number[]} props.order
 * @param {(row: number) => string} props.nameOf
 * @param {number} props.letters the most that a name may have
 * @param {Stretch[]} props.shown
 * @param {number[]} [props.marked] the places at which it differs from another order
 */
export function Chain({ order, nameOf, letters, shown, marked = [] }) {
  const [opened, setOpened] = useState(/** @type {Stretch[] | null} */ (null));
  const n = order.length;
  const stretches = merged(opened ?? shown, n);
  const rows = stretches.flatMap((stretch) => order.slice(...stretch));
  const labelOf = labelsFor(rows, nameOf, opened ? LETTERS_WHEN_OPENED : letters);
  const marks = new Set(marked);

  /**
   * @param {number} start
   * @param {number} end
   */
  function leftOut(start, end) {
    const moved = marked.filter((place) => start <= place && place < end).length;
    const text = `${whole(end - start)} more${moved ? `, ${whole(moved)} moved` : ""}`;
    const open = () =>
      setOpened([...stretches, [start, Math.min(end, start + MOST_OPENED_AT_ONCE)]]);
    return (
      <li class="elided" key={`up to ${end}`}>
        {isPrinting.value ? (
          text
        ) : (
          <button type="button" class="link" aria-expanded={false} onClick={open}>
            {text}
          </button>
        )}
      </li>
    );
  }
  const items = [];
  let next = 0;
  for (const [start, end] of [...stretches, [n, n]]) {
    if (start > next) items.push(leftOut(next, start));
    for (let place = start; place < end; place++) {
      const row = order[place];
      items.push(
        <li key={place} title={`Row ${row + 1}`} class={marks.has(place) ? "marked" : undefined}>
          <Plane row={row} labelOf={labelOf} />
        </li>,
      );
    }
    next = end;
  }
  return (
    <ol class={opened ? "chain opened" : "chain"}>
      {items}
      {opened && (
        <li class="fold">
          <button type="button" class="link" onClick={() => setOpened(null)}>
            Show fewer
          </button>
        </li>
      )}
    </ol>
  );
}
