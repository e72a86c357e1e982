// The actions that Python's replies are. Each answers the first input that waits in the sheet.
// It lands in the table as that was when the input was given, and later edits are made over it.

import { raised, stillAsRead } from "./doubts.js";
import { guessed, opened, withRows } from "./sheet.js";
import * as table from "./table.js";
import { ALL_CELLS, byId, hasSamePlanes, ID, withEdits, withoutPlanes } from "./table.js";

/** @import {Fault, LoadedFleet, Pasted} from "../python/shapes.js" */
/** @import {Findings, Input, Sheet, Units} from "./sheet.js" */
/** @import {Row} from "./table.js" */

const REPLACED = "The pasted table has replaced the fleet. Undo brings the fleet back.";
const EDITS_REPLACED =
  "The new reading has replaced your edits to its rows. Undo brings them back.";
const TYPED_MEANWHILE = "The rows that you typed while the fleet was being read are at its end.";

/** @type {(sheet: Sheet, fleet: LoadedFleet, lent: Units | null) => Sheet} */
export function fleetRead(sheet, fleet, lent) {
  const { over, earlier, content, stored } = sheet.waiting[0];
  const { doubts, units } = { ...fleet, ...stored };
  const fresh = opened(sheet, fleet.rows, units ?? lent);
  const next = {
    ...guessed(fresh, fleet.options?.guess ?? null, false),
    recipe: fleet.recipe,
    areJobs: fleet.are_jobs,
    doubts: earlier ? sheet.doubts : [],
    isTextPending: sheet.isTextPending && content !== sheet.text,
  };
  const rows = fresh.rows.concat(earlier ? withoutPlanes(over, earlier) : []);
  const hasTyped = !hasSamePlanes(withEdits([], over, sheet.rows), []);
  const notes = hasTyped ? [...fleet.notes, TYPED_MEANWHILE] : fleet.notes;
  const findings = { refusals: fleet.refusals, isCertificate: fleet.is_certificate };
  return landed(sheet, next, rows, fresh.rows, { doubts, notes, findings });
}

/** @type {(sheet: Sheet, pasted: Pasted) => Sheet} */
export function pasteRead(sheet, pasted) {
  const [input, ...later] = sheet.waiting;
  const { cells, column = 0 } = pasted;
  if (!cells && !pasted.rows) {
    const notes = input.over.every(table.isBlank) ? [] : [REPLACED];
    return { ...sheet, waiting: [{ ...input, isWhole: true, notes }, ...later] };
  }
  const { rows, planes } = cells
    ? block(input, cells, column, sheet.nextId)
    : joining(input, table.rowsOf(pasted.rows ?? [], sheet.nextId));
  const written = cells ? ALL_CELLS.slice(column, column + cells[0].length) : ALL_CELLS;
  const units = unitsAfter(sheet.units, pasted, withoutPlanes(rows, planes));
  const next = { ...sheet, units, nextId: sheet.nextId + planes.length };
  return landed(sheet, next, rows, planes, { ...pasted, written });
}

/**
 * The table stays as it is, and a paste goes to the Import box in case it needs mending.
 * @type {(sheet: Sheet, fault: Fault) => Sheet}
 */
export function refused(sheet, fault) {
  const [{ over, ...source }, ...waiting] = sheet.waiting;
  const text = source.at && !sheet.isTextPending ? String(source.content) : sheet.text;
  const notes = source.isWhole ? [] : (source.notes ?? []);
  return { ...sheet, text, waiting, reading: { source, notes, fault } };
}

/**
 * @param {Sheet} sheet
 * @param {Sheet} next the same, with all that is new but the table
 * @param {Row[]} rows the table that the input has made
 * @param {Row[]} planes those of its rows that were read
 * @param {Pick<Pasted, "doubts" | "notes"> & {findings?: Findings, written?: number[]}} found
 * @returns {Sheet}
 */
function landed(sheet, next, rows, planes, { doubts = [], notes = [], findings, written }) {
  const [{ over, notes: own = [], ...given }, ...later] = sheet.waiting;
  const source = given.content === undefined ? {} : { ...given, earlier: planes };
  const found = raised(doubts, planes, source, written);
  const leftOut = found.filter(({ text }) => given.decisions?.leftOut.includes(text));
  const unwanted = leftOut.flatMap((doubt) => doubt.rows);
  const wanted = unwanted.length ? withoutPlanes(rows, unwanted) : rows;
  const { earlier = [] } = given;
  const unedited = stillAsRead({ rows: earlier, columns: written ?? ALL_CELLS }, over);
  const told = unedited.length + unwanted.length < earlier.length ? [EDITS_REPLACED] : [];
  const others = next.doubts.filter(
    (doubt) => !given.earlier || doubt.source?.content !== given.content,
  );
  const reading = { source, notes: [...own, ...notes, ...told], ...findings };
  return {
    ...withRows(next, withEdits(wanted, over, sheet.rows)),
    doubts: [...others, ...found],
    waiting: later.map((input) => ({ ...input, over: withEdits(wanted, over, input.over) })),
    // An earlier paste's refusal stays in view.
    reading: sheet.reading?.fault ? sheet.reading : reading,
  };
}

/**
 * Lays cells over the rows from the focused one down, or over those that they filled before.
 * @param {Input} input
 * @param {string[][]} cells
 * @param {number} column
 * @param {number} firstId
 */
function block({ over, at, earlier }, cells, column, firstId) {
  const targets = earlier ?? over.slice(indexOf(over, at?.id));
  const present = byId(over);
  const planes = cells.map((line, below) => {
    const row = targets[below] ?? table.blankRow(firstId + below);
    return table.withCells(present.get(row[ID]) ?? row, line, column);
  });
  const laid = byId(planes);
  const rows = over.map((row) => laid.get(row[ID]) ?? row).concat(planes.slice(targets.length));
  return { rows, planes };
}

/**
 * Puts planes in the place of the blank row that they were pasted into, or of their last reading.
 * @param {Input} input
 * @param {Row[]} planes
 */
function joining({ over, at, earlier }, planes) {
  const top = indexOf(over, earlier?.[0][ID] ?? at?.id);
  const others = (/** @type {Row[]} */ rows) =>
    withoutPlanes(rows, earlier ?? over.slice(top, top + 1));
  return { rows: others(over.slice(0, top)).concat(planes, others(over.slice(top))), planes };
}

/** The row's index, or the table's end if it has gone.
 * @type {(rows: Row[], id: number | undefined) => number} */
function indexOf(rows, id) {
  const index = rows.findIndex((row) => row[ID] === id);
  return index < 0 ? rows.length : index;
}

/**
 * A column takes the paste's unit, or none if it still holds numbers in another.
 * @param {Units | null} units
 * @param {Pasted} pasted
 * @param {Row[]} untouched
 * @returns {Units | null}
 */
function unitsAfter(units, pasted, untouched) {
  if (!pasted.units) return units;
  const [fuel, rate] = /** @type {const} */ (["fuel", "rate"]).map((role, at) => {
    const isMixed = pasted.clashing?.includes(role) && untouched.some((row) => row[at + 1]);
    const own = units?.distance ? null : units?.[role];
    return isMixed ? null : (pasted.units?.[role] ?? own ?? null);
  });
  return { fuel, rate };
}
