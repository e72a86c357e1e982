// How the keyboard, and the table's buttons, move through the fleet's table.

import { signal } from "@preact/signals";
import { reader, visit } from "../../state/page.js";
import { cleared, withBlankRow, without } from "../../state/sheet.js";
import { COLUMNS, firstUnfinished, isBlank } from "../../state/table.js";

/**
 * The row to scroll to, and what to focus in it. Enter returns to the column where the Tabs began.
 * @typedef {{index: number, column?: number, tabsBegan?: number, focus?: string}} Move
 */

export const lastMove = signal(/** @type {Move | null} */ (null));

/**
 * @param {KeyboardEvent} event
 * @param {number} index
 * @param {number} column
 */
export function onCellKey(event, index, column) {
  // While a word is being composed, these keys belong to the input method.
  if (event.isComposing || event.keyCode === 229) return;
  const { key, shiftKey, altKey } = event;
  const isCommand = event.ctrlKey || event.metaKey;
  const move = lastMove.peek();
  const isInRun = move?.index === index && move.column === column;
  const tabsBegan = (isInRun ? move.tabsBegan : undefined) ?? column;
  const neighbour = index + ({ ArrowUp: -1, ArrowDown: 1 }[key] ?? Number.NaN);
  if (visit.rows.peek()[neighbour]) {
    moveTo(neighbour, column);
  } else if (key === "Tab" && !isCommand && !altKey) {
    const next = cellBeside(index, column, shiftKey ? -1 : 1);
    const began = next.index === index ? tabsBegan : next.column;
    // Past either end of the table, the browser moves the focus.
    if (!moveTo(next.index, next.column, Math.min(began, next.column))) return;
  } else if (key === "Enter") {
    visit.leaveField();
    moveTo(shiftKey ? index - 1 : index + 1, tabsBegan);
    reader.hurry();
  } else if (key === "Escape") {
    document.getElementById("add-plane")?.focus();
  } else if (altKey && (key === "Delete" || key === "Backspace")) {
    // A Mac's Delete key is Backspace.
    removeRow(index, `[data-column="${column}"]`);
  } else {
    return;
  }
  event.preventDefault();
}

/**
 * @param {number} index
 * @param {string} focus what takes the focus in the row that moves up
 */
export function removeRow(index, focus) {
  visit.step((sheet) => without(sheet, [sheet.rows[index]]));
  lastMove.value = { index: Math.min(index, visit.rows.peek().length - 1), focus };
}

export function addRow() {
  visit.step(withBlankRow);
  moveTo(visit.rows.peek().length - 1, 0);
}

export function clearTable() {
  visit.step(cleared);
  moveTo(0, 0);
}

/** Goes to the first fuel or rate that is missing, and tells whether there is one. */
export function goToUnfinished() {
  const rows = visit.rows.peek();
  const index = firstUnfinished(rows);
  return index >= 0 && moveTo(index, rows[index][1].trim() ? 2 : 1);
}

/**
 * Tells whether there is such a cell. A row is added for one below a last row that has a plane;
 * as in a spreadsheet, that is no step to undo.
 * @param {number} index
 * @param {number} column
 * @param {number} [tabsBegan]
 */
function moveTo(index, column, tabsBegan) {
  const rows = visit.rows.peek();
  if (index === rows.length && !isBlank(rows[index - 1])) visit.amend(withBlankRow);
  else if (!rows[index]) return false;
  lastMove.value = { index, column, tabsBegan, focus: `[data-column="${column}"]` };
  return true;
}

/**
 * The next cell in reading order, or the one before.
 * @param {number} index
 * @param {number} column
 * @param {1 | -1} step
 */
function cellBeside(index, column, step) {
  if (COLUMNS[column + step]) return { index, column: column + step };
  return { index: index + step, column: step > 0 ? 0 : COLUMNS.length - 1 };
}
