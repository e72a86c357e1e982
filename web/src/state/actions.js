// What the visitor can do to the fleet. Each action keeps the draft, address and search in step.

import { signal } from "@preact/signals";
import { ask, connect, InputError } from "../python/client.js";
import {
  forgetPending,
  rememberFleet,
  rememberTable,
  rememberText,
  storedEntry,
} from "./address.js";
import { blankRow, isComplete, isTextPending, rows, setRows, text, undoRows } from "./draft.js";
import { OPENING_ROWS } from "./presets.js";
import { fault, reset, solve } from "./search.js";

/** @import {Row, Source} from "../types.js" */

const TYPING_PAUSE_MS = 600;

/** The guesses that were made in reading the fleet or the last paste. */
export const notes = signal(/** @type {string[]} */ ([]));

/**
 * What the table was filled from, for as long as it is unedited.
 * @type {Source | null}
 */
let origin = null;
/** @type {() => void} */
let repeatLast = () => {};
/** @type {Source} */
let lastSource = {};
/** @type {ReturnType<typeof setTimeout> | undefined} */
let typingTimer;

/**
 * Replaces the table with a fleet from elsewhere, and solves it. A fault leaves the table as it is.
 * @param {Source} source
 * @param {{isInAddress?: boolean}} options
 */
export function open(source, { isInAddress = false } = {}) {
  clearTimeout(typingTimer);
  lastSource = source;
  repeatLast = () => open(source, { isInAddress });
  if (source.rows) setRows(source.rows);
  if (!isInAddress && source.content === undefined) isTextPending.value = false;
  origin = source.link || source.recipe ? source : null;
  notes.value = [];
  solve(source, (read) => {
    if (!source.rows) setRows(read.rows);
    if (source.content === text.value) isTextPending.value = false;
    notes.value = read.notes;
    if (!isInAddress) rememberFleet(read.link, false);
  }).then(() => {
    if (fault.value && origin === source) origin = null;
  });
}

/** Solves what was edited last: the text box, or else the table. */
export function solveDraft() {
  if (isTextPending.value && text.value.trim()) open({ content: text.value });
  else if (origin) open(origin, { isInAddress: origin.link === location.hash });
  else solveTable();
}

function solveTable() {
  clearTimeout(typingTimer);
  repeatLast = solveTable;
  solve({ rows: rows.value }, (read) => rememberFleet(read.link, true));
}

/** Tries the last fleet again, after Python has failed. */
export function retry() {
  connect();
  repeatLast();
}

/** @param {"point" | "comma"} decimal */
export function settleDecimalMark(decimal) {
  open({ ...lastSource, decimal });
}

/**
 * @param {Row[]} next
 * @param {string} [cell]
 */
export function editTable(next, cell) {
  setRows(next, cell);
  afterEdit();
}

export function undo() {
  if (undoRows()) afterEdit();
}

function afterEdit() {
  origin = null;
  repeatLast = solveTable;
  isTextPending.value = false;
  notes.value = [];
  reset();
  rememberTable();
  clearTimeout(typingTimer);
  typingTimer = setTimeout(() => isComplete() && solveTable(), TYPING_PAUSE_MS);
}

/** @param {string} typed */
export function editText(typed) {
  text.value = typed;
  isTextPending.value = true;
  rememberText();
}

/** @param {string} pasted a whole fleet; it stays in the text box in case it needs mending */
export function openText(pasted) {
  editText(pasted);
  open({ content: pasted });
}

/**
 * One column fills downwards. A table replaces the fleet, or joins it if pasted into a blank row.
 * @param {string} pasted
 * @param {number} row
 * @param {number} column
 * @param {boolean} asRows
 */
export async function pasteIntoTable(pasted, row, column, asRows) {
  try {
    const read = await ask("paste", { text: pasted, as_rows: asRows });
    if (read?.column) {
      const next = [...rows.value];
      read.column.forEach((cell, below) => {
        next[row + below] = /** @type {Row} */ (
          (next[row + below] ?? blankRow()).with(column, cell)
        );
      });
      editTable(next);
    } else if (read?.rows) {
      editTable([...rows.value.slice(0, row), ...read.rows, ...rows.value.slice(row + 1)]);
      notes.value = read.notes ?? [];
    } else openText(pasted);
  } catch (error) {
    if (error instanceof InputError) openText(pasted);
    else editText(pasted);
  }
}

/** Shows what the address and its history entry hold: at the start, and after Back. */
export function restore() {
  forgetPending();
  const entry = storedEntry();
  if (entry?.text) text.value = entry.text;
  isTextPending.value = Boolean(entry?.isTextPending);
  if (entry?.rows) {
    origin = null;
    notes.value = [];
    setRows(entry.rows);
    if (isComplete()) solveTable();
    else reset();
  } else {
    const source = location.hash.length > 1 ? { link: location.hash } : { rows: OPENING_ROWS };
    open(source, { isInAddress: true });
  }
}
