// The sheet: all that the visitor has entered or decided, as one value that is never changed.
// Each action here makes the next sheet. History entries store it: see entry.js before you alter it.

import * as table from "./table.js";
import { blankRow, hasSamePlanes, ID, NUMBERS } from "./table.js";

/** @import {Choices, Fault, LoadedFleet, Recipe} from "../python/shapes.js" */
/** @import {Decisions, RaisedDoubt} from "./doubts.js" */
/** @import {PlaneCells, Row} from "./table.js" */

/**
 * @typedef {object} Sheet
 * @property {Row[]} rows
 * @property {number} nextId
 * @property {Recipe | null} recipe what generated the planes, until one is edited
 * @property {Units | null} units
 * @property {boolean} [areJobs] the columns were headed as those of jobs to schedule
 * @property {RaisedDoubt[]} doubts
 * @property {{planes: number[], isBorrowed: boolean} | null} guess ids, first dropped first; a
 *   borrowed guess began as a copy of the best order, or of the greedy's
 * @property {string} text the Import box
 * @property {boolean} isTextPending the box was edited after the table, and is what Solve reads
 * @property {Input[]} waiting given, and not yet read by Python
 * @property {Reading | null} reading the last input that Python has read, until the next edit
 */

/**
 * @typedef {object} Source Something that only Python can read: one of the first three fields.
 * @property {string} [link]
 * @property {Recipe} [recipe]
 * @property {string | ArrayBuffer} [content]
 * @property {string} [name] a file's
 * @property {Choices} [choices]
 * @property {{id: number, column: number}} [at] the cell that it was pasted into
 * @property {boolean} [isWhole] that paste has turned out to be a fleet
 * @property {string[]} [notes] the page's own, to be told with the reader's
 * @property {Row[]} [earlier] the rows that it gave when it was last read
 * @property {Decisions} [decisions] on the doubts of that reading
 * @property {Partial<Pick<LoadedFleet, "doubts" | "units">>} [stored] known beside a link
 */

/** @typedef {Source & {id: number, over: Row[]}} Input with the table as it was when the source was given */
/** @typedef {{refusals?: string[], isCertificate?: boolean}} Findings */
/** @typedef {{source?: Source, notes: string[], fault?: Fault} & Findings} Reading */
/** Labels only. A unit of distance marks those that an example has lent.
 * @typedef {{fuel: string | null, rate: string | null, distance?: string}} Units */

export const LITRES_AND_KILOMETRES = { fuel: "L", rate: "L per km", distance: "km" };

const NO_FLEET = { recipe: null, units: null, doubts: [], guess: null, waiting: [], reading: null };
/** @type {Sheet} */
export const EMPTY_SHEET = { ...NO_FLEET, rows: [], nextId: 0, text: "", isTextPending: false };

const CALLED_OFF =
  "The table was edited before the new fleet had been read, so it stays. Undo opens the new fleet.";

/** @type {(sheet: Sheet, planes: PlaneCells[], units?: Units | null) => Sheet} */
export const opened = (sheet, planes, units = null) => ({
  ...sheet,
  ...NO_FLEET,
  rows: table.rowsOf(planes, sheet.nextId),
  nextId: sheet.nextId + planes.length,
  units,
  areJobs: false,
  isTextPending: false,
});

/** @type {(sheet: Sheet) => Sheet} */
export const cleared = (sheet) => opened(sheet, [["", "", ""]]);

/** @type {(sheet: Sheet) => Sheet} */
export const withBlankRow = (sheet) => ({
  ...sheet,
  rows: [...sheet.rows, blankRow(sheet.nextId)],
  nextId: sheet.nextId + 1,
});

/** @type {(sheet: Sheet, id: number, column: number, text: string) => Sheet} */
export const typed = (sheet, id, column, text) =>
  edited(
    sheet,
    sheet.rows.map((row) => (row[ID] === id ? table.withCells(row, [text], column) : row)),
  );

/** @type {(sheet: Sheet, planes: Row[]) => Sheet} */
export function without(sheet, planes) {
  const next = edited(sheet, table.withoutPlanes(sheet.rows, planes));
  return next.rows.length ? next : withBlankRow({ ...next, units: null });
}

/** @type {(sheet: Sheet, text: string) => Sheet} */
export const withText = (sheet, text) => ({ ...sheet, text, isTextPending: true });

/** @type {(sheet: Sheet, doubt: RaisedDoubt) => Sheet} */
export const keptAsRead = (sheet, doubt) => ({
  ...sheet,
  doubts: sheet.doubts.map((one) => (one === doubt ? { ...one, isKept: true } : one)),
});

/** @type {(sheet: Sheet, order: number[] | null, isBorrowed: boolean) => Sheet} */
export function guessed(sheet, order, isBorrowed) {
  const planes = table.filled(sheet.rows);
  return { ...sheet, guess: order && { planes: order.map((at) => planes[at][ID]), isBorrowed } };
}

/**
 * The guess in the planes' present numbers. Those that are new to it come last.
 * @type {(guess: Sheet["guess"], rows: Row[]) => number[] | null}
 */
export function orderOf(guess, rows) {
  if (!guess) return null;
  const unplaced = new Map(table.filled(rows).map((row, number) => [row[ID], number]));
  const placed = guess.planes.flatMap((id) => unplaced.get(id) ?? []);
  for (const id of guess.planes) unplaced.delete(id);
  return placed.length ? [...placed, ...unplaced.values()] : null;
}

/**
 * Has a source wait for Python. Pastes wait in turn; a fleet takes the place of all that waited.
 * @type {(sheet: Sheet, source: Source) => Sheet}
 */
export function given(sheet, source) {
  const input = { ...source, id: sheet.nextId, over: sheet.rows };
  const next = source.at
    ? touched(sheet)
    : { ...sheet, waiting: [], reading: null, isTextPending: source.content === sheet.text };
  return { ...next, waiting: [...next.waiting, input], nextId: sheet.nextId + 1 };
}

/** Puts refused input aside.
 * @type {(sheet: Sheet) => Sheet} */
export const dismissed = (sheet) => ({ ...sheet, reading: null, isTextPending: false });

/**
 * Puts in other rows, and drops what was true only of the old ones.
 * @type {(sheet: Sheet, rows: Row[]) => Sheet}
 */
export function withRows(sheet, rows) {
  const isNoExample = sheet.units?.distance && !hasSamePlanes(rows, sheet.rows, NUMBERS);
  const recipe = sheet.recipe && hasSamePlanes(rows, sheet.rows) ? sheet.recipe : null;
  return { ...sheet, rows, recipe, units: isNoExample ? null : sheet.units };
}

/** @type {(sheet: Sheet, rows: Row[]) => Sheet} */
const edited = (sheet, rows) =>
  withRows(hasSamePlanes(rows, sheet.rows) ? sheet : touched(sheet), rows);

/**
 * The visitor has turned to the table, which calls off a fleet that they had asked for instead.
 * A link or a paste goes on waiting: it will land under their edits.
 * @type {(sheet: Sheet) => Sheet}
 */
function touched(sheet) {
  const waiting = sheet.waiting.filter(({ link, at }) => link || at);
  const remark = sheet.reading?.source ? null : sheet.reading;
  const reading = waiting.length < sheet.waiting.length ? { notes: [CALLED_OFF] } : remark;
  return { ...sheet, waiting, reading, isTextPending: false };
}
