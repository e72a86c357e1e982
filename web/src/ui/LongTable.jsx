import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** @import {ComponentChildren} from "preact" */

// Keep in step with --row-height.
const ROW_REM = 2.25;
const SPARE_ROWS = 8;
const MOST_ROWS_IN_VIEW = 14;

/**
 * A table that draws only the rows in view, and so stays quick at any length.
 * @param {object} props
 * @param {string} props.label
 * @param {string} props.kind a class for the columns' widths
 * @param {ComponentChildren} props.head the header's cells
 * @param {number} props.length
 * @param {(index: number) => ComponentChildren} props.cells
 * @param {(index: number) => number} [props.keyOf] what a row stands for, if rows can move
 * @param {(index: number) => object} [props.rowProps] more attributes for a row
 * @param {{index: number, focus?: string} | null} [props.reveal] a row to scroll to, each time
 *   this is a new object, and a selector of what to focus in it
 */
export function LongTable({ label, kind, head, length, cells, keyOf = Number, rowProps, reveal }) {
  const scroller = useRef(/** @type {HTMLElement | null} */ (null));
  const [top, setTop] = useState(0);
  const awaited = useRef(/** @type {{index: number, focus: string} | null} */ (null));
  // The row with the focus is always drawn, or scrolling would end the edit.
  const focused = focusedRow(scroller.current, length, keyOf);
  if (focused?.heir) awaited.current ??= focused.heir;

  useLayoutEffect(() => {
    const box = scroller.current;
    if (!reveal || !box) return;
    const height = rowHeight();
    const lowest = (reveal.index + 2) * height + 2 - box.clientHeight;
    box.scrollTop = Math.min(Math.max(box.scrollTop, lowest), reveal.index * height);
    setTop(Math.floor(box.scrollTop / height));
    if (reveal.focus) awaited.current = { index: reveal.index, focus: reveal.focus };
  }, [reveal]);

  useLayoutEffect(() => {
    if (!awaited.current) return;
    const { index, focus } = awaited.current;
    const target = scroller.current?.querySelector(`[aria-rowindex="${index + 2}"] ${focus}`);
    if (target instanceof HTMLElement) target.focus();
    // As in a spreadsheet, typing replaces what the cell holds.
    if (target instanceof HTMLInputElement) target.select();
    if (target) awaited.current = null;
  });

  const end = Math.min(length, top + MOST_ROWS_IN_VIEW + SPARE_ROWS);
  const start = Math.max(0, end - MOST_ROWS_IN_VIEW - 2 * SPARE_ROWS);
  const indices = Array.from({ length: end - start }, (_, offset) => start + offset);
  if (focused && focused.index < start) indices.unshift(focused.index);
  if (focused && focused.index >= end) indices.push(focused.index);
  const height = (/** @type {number} */ rows) => `${rows * ROW_REM}rem`;
  return (
    <section
      class={`long-table ${kind}`}
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls needs the keyboard
      tabIndex={0}
      ref={scroller}
      onScroll={(event) => setTop(Math.floor(event.currentTarget.scrollTop / rowHeight()))}
    >
      <table
        aria-rowcount={length + 1}
        style={{
          "--before": height(indices[0] ?? 0),
          "--after": height(length - 1 - (indices.at(-1) ?? -1)),
        }}
      >
        <thead>
          <tr aria-rowindex={1}>{head}</tr>
        </thead>
        <tbody>
          {indices.flatMap((index, at) => {
            const skipped = at && index - indices[at - 1] - 1;
            const key = keyOf(index);
            const row = (
              <tr key={key} data-key={key} aria-rowindex={index + 2} {...rowProps?.(index)}>
                {cells(index)}
              </tr>
            );
            return skipped ? [<tr key="gap" style={{ height: height(skipped) }} />, row] : [row];
          })}
        </tbody>
      </table>
    </section>
  );
}

/**
 * Where the row with the focus is now. If it has left, the field in its place is the focus's heir.
 * @param {HTMLElement | null} box
 * @param {number} length
 * @param {(index: number) => number} keyOf
 */
function focusedRow(box, length, keyOf) {
  const field = document.activeElement;
  const row = field?.closest("tbody tr");
  if (!length || !(row instanceof HTMLElement) || !box?.contains(row)) return null;
  const key = Number(row.dataset.key);
  const was = Math.min(length - 1, Number(row.getAttribute("aria-rowindex")) - 2);
  if (keyOf(was) === key) return { index: was };
  for (let index = 0; index < length; index++) if (keyOf(index) === key) return { index };
  const column = field?.getAttribute("data-column");
  return { index: was, heir: column ? { index: was, focus: `[data-column="${column}"]` } : null };
}

function rowHeight() {
  return ROW_REM * Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
}
