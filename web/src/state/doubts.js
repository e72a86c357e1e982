// What speaks against the way that the table's rows were read. A doubt holds the rows that it is
// about, and stands only while one of them is still in the table as it was read.

import { ALL_CELLS, byId, ID, isSameRow } from "./table.js";

/** @import {Choices, Doubt} from "../python/shapes.js" */
/** @import {Sheet, Source} from "./sheet.js" */
/** @import {Row} from "./table.js" */

/**
 * @typedef {object} RaisedDoubt
 * @property {string} text
 * @property {{label: string, choices: Choices | null}[]} remedies one with no choices leaves out
 *   the rows, and the others read the source again
 * @property {Row[]} rows
 * @property {number[]} columns their cells that it is about
 * @property {Source} [source]
 * @property {boolean} isKept
 */

/** @typedef {{kept: string[], leftOut: string[]}} Decisions the texts of settled doubts */

const hasMark = (/** @type {string | number} */ cell) => `${cell}`.includes(".");

/**
 * Ties Python's doubts to their rows.
 * @param {Doubt[]} doubts
 * @param {Row[]} planes those that were read, as the doubts count them
 * @param {Source} [source]
 * @param {number[]} written the columns that the source has filled
 * @returns {RaisedDoubt[]}
 */
export function raised(doubts, planes, source, written = ALL_CELLS) {
  return doubts.map(({ text, remedies }) => {
    const named = remedies.find(({ without }) => without)?.without?.map((at) => planes[at]);
    let columns = named ? written : written.filter((column) => column > 0);
    let rows = named ?? planes;
    if (remedies.some(({ choices }) => choices?.decimal)) {
      columns = columns.filter((at) => planes.some((row) => hasMark(row[at])));
      rows = planes.filter((row) => columns.some((at) => hasMark(row[at])));
    }
    return {
      text,
      remedies: remedies.map(({ label, choices }) => ({ label, choices })),
      rows,
      columns,
      source,
      isKept: Boolean(source?.decisions?.kept.includes(text)),
    };
  });
}

/** @type {(doubts: RaisedDoubt[], rows: Row[]) => RaisedDoubt[]} */
export const standing = (doubts, rows) =>
  doubts.filter((doubt) => !doubt.isKept && stillAsRead(doubt, rows).length > 0);

/** @type {(doubt: Pick<RaisedDoubt, "rows" | "columns">, rows: Row[]) => Row[]} */
export function stillAsRead(doubt, rows) {
  const read = byId(doubt.rows);
  return rows.filter((row) => isSameRow(row, read.get(row[ID]), doubt.columns));
}

/**
 * What the visitor has decided about a source, so that a second reading need not ask again.
 * @type {(sheet: Sheet, source: Source) => Decisions}
 */
export function decisionsOn(sheet, source) {
  const doubts = sheet.doubts.filter((doubt) => doubt.source?.content === source.content);
  const present = byId(sheet.rows);
  const leftOut = doubts.filter(
    ({ remedies, rows }) =>
      remedies.some(({ choices }) => !choices) && !rows.some((row) => present.has(row[ID])),
  );
  return {
    kept: doubts.filter(({ isKept }) => isKept).map(({ text }) => text),
    leftOut: leftOut.map(({ text }) => text),
  };
}
