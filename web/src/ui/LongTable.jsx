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
 * @param {(index: number) => object} [props.rowProps] more attributes for a row
 * @param {{index: number, focus?: string} | null} [props.reveal] a row to scroll to, each time
 *   this is a new object, and a selector of what to focus in it
 */
export function LongTable({ label, kind, head, length, cells, rowProps, reveal }) {
  const scroller = useRef(/** @type {HTMLElement | null} */ (null));
  const [top, setTop] = useState(0);
  const awaitsFocus = useRef(false);

  useLayoutEffect(() => {
    const box = scroller.current;
    if (!reveal || !box) return;
    const height = rowHeight();
    const lowest = (reveal.index + 2) * height + 2 - box.clientHeight;
    box.scrollTop = Math.min(Math.max(box.scrollTop, lowest), reveal.index * height);
    setTop(Math.floor(box.scrollTop / height));
    awaitsFocus.current = Boolean(reveal.focus);
  }, [reveal]);

  useLayoutEffect(() => {
    if (!awaitsFocus.current || !reveal) return;
    const target = scroller.current?.querySelector(
      `[aria-rowindex="${reveal.index + 2}"] ${reveal.focus}`,
    );
    if (target instanceof HTMLElement) target.focus();
    // As in a spreadsheet, typing replaces what the cell holds.
    if (target instanceof HTMLInputElement) target.select();
    awaitsFocus.current = !target;
  });

  const end = Math.min(length, top + MOST_ROWS_IN_VIEW + SPARE_ROWS);
  const start = Math.max(0, end - MOST_ROWS_IN_VIEW - 2 * SPARE_ROWS);
  const indices = Array.from({ length: end - start }, (_, offset) => start + offset);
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
        style={{ "--before": `${start * ROW_REM}rem`, "--after": `${(length - end) * ROW_REM}rem` }}
      >
        <thead>
          <tr aria-rowindex={1}>{head}</tr>
        </thead>
        <tbody>
          {indices.map((index) => (
            <tr key={index} aria-rowindex={index + 2} {...rowProps?.(index)}>
              {cells(index)}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function rowHeight() {
  return ROW_REM * Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
}
