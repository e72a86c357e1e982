// What the visitor has typed: the table, with its undo history, and the text box.

import { signal } from "@preact/signals";

/** @import {Row} from "../types.js" */

const MOST_UNDO_STEPS = 100;

export const rows = signal(/** @type {Row[]} */ ([]));
export const text = signal("");
/** Whether the text box was edited after the table, and is so what Solve reads. */
export const isTextPending = signal(false);
export const undoSteps = signal(/** @type {Row[][]} */ ([]));

/** @type {string | undefined} */
let lastCell;

/**
 * @param {Row[]} next
 * @param {string} [cell] keystrokes in the same cell make one step to undo
 */
export function setRows(next, cell) {
  if (rows.value.length && next !== rows.value && (cell === undefined || cell !== lastCell)) {
    undoSteps.value = [...undoSteps.value.slice(1 - MOST_UNDO_STEPS), rows.value];
  }
  lastCell = cell;
  rows.value = next;
}

/** @returns {boolean} whether there was a step to undo */
export function undoRows() {
  const previous = undoSteps.value.at(-1);
  if (!previous) return false;
  undoSteps.value = undoSteps.value.slice(0, -1);
  rows.value = previous;
  lastCell = undefined;
  return true;
}

/** @returns {Row} */
export function blankRow() {
  return ["", "", ""];
}

/** @param {Row} row */
export function isBlank(row) {
  return !row.join("").trim();
}

/** Whether the table has planes, and none that is half typed. */
export function isComplete() {
  const filled = rows.value.filter((row) => !isBlank(row));
  return filled.length > 0 && filled.every(([, fuel, rate]) => fuel.trim() && rate.trim());
}
