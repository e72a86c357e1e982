import { whole } from "./format.js";

/** @import {ComponentChildren} from "preact" */

// Some 250 pages. A browser takes minutes to lay out the largest fleet.
const MOST_ROWS = 10_000;

/**
 * A table for paper, where no row can be scrolled to.
 * @param {object} props
 * @param {string} props.noun what the rows are, and a class for the columns
 * @param {string} [props.caption]
 * @param {ComponentChildren} props.head the header's cells
 * @param {number} props.length
 * @param {(index: number) => ComponentChildren} props.cells
 */
export function PrintedTable({ noun, caption, head, length, cells }) {
  return (
    <>
      <table class={`on-paper ${noun}`}>
        {caption && <caption>{caption}</caption>}
        <thead>
          <tr>{head}</tr>
        </thead>
        <tbody>
          {Array.from({ length: Math.min(length, MOST_ROWS) }, (_, index) => (
            <tr key={index}>{cells(index)}</tr>
          ))}
        </tbody>
      </table>
      {length > MOST_ROWS && (
        <p>
          The other {whole(length - MOST_ROWS)} {noun} are not printed; a saved CSV file lists them
          all.
        </p>
      )}
    </>
  );
}
