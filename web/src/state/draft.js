// What the visitor has typed: the table, with its undo history, and the text box.

import { signal } from "@preact/signals";

/** @typedef {[name: string, fuel: string, rate: string]} PlaneCells */

const MOST_UNDO_STEPS = 100;

export class Draft {
  rows = signal(/** @type {PlaneCells[]} */ ([]));
  text = signal("");
  /** Whether the text box was edited after the table, and is so what Solve reads. */
  isTextPending = signal(false);
  undoSteps = signal(/** @type {PlaneCells[][]} */ ([]));
  /** @type {string | undefined} */
  #lastCell;

  /**
   * @param {PlaneCells[]} next
   * @param {string} [cell] keystrokes in the same cell make one step to undo
   */
  setRows(next, cell) {
    const rows = this.rows.peek();
    const isNewStep = cell === undefined || cell !== this.#lastCell;
    if (rows.length && isNewStep && !isSameTable(rows, next))
      this.undoSteps.value = [...this.undoSteps.peek().slice(1 - MOST_UNDO_STEPS), rows];
    this.#lastCell = cell;
    this.rows.value = next;
  }

  /** @returns {boolean} whether there was a step to undo */
  undo() {
    const previous = this.undoSteps.peek().at(-1);
    if (!previous) return false;
    this.undoSteps.value = this.undoSteps.peek().slice(0, -1);
    this.rows.value = previous;
    this.#lastCell = undefined;
    return true;
  }

  /** Whether the table has planes, and none that is half typed. */
  get isComplete() {
    const planes = filled(this.rows.value);
    return planes.length > 0 && planes.every(([, fuel, rate]) => fuel.trim() && rate.trim());
  }
}

/** @returns {PlaneCells} */
export function blankRow() {
  return ["", "", ""];
}

/** @param {PlaneCells} row */
export function isBlank([name, fuel, rate]) {
  return !(fuel.trim() || rate.trim() || name.trim());
}

/** @param {PlaneCells[]} rows */
function filled(rows) {
  return rows.filter((row) => !isBlank(row));
}

/**
 * @param {PlaneCells[]} one
 * @param {PlaneCells[]} other
 */
export function isSameTable(one, other) {
  return (
    one.length === other.length &&
    one.every((row, at) => row === other[at] || row.every((cell, to) => cell === other[at][to]))
  );
}

/**
 * Whether two tables spell the same numbers, whatever their names and blank rows.
 * @param {PlaneCells[]} one
 * @param {PlaneCells[]} other
 */
export function hasSameNumbers(one, other) {
  if (one === other) return true;
  const [planes, others] = [filled(one), filled(other)];
  return (
    planes.length === others.length &&
    planes.every(([, fuel, rate], at) => fuel === others[at][1] && rate === others[at][2])
  );
}

/**
 * Returns the table with a block of cells laid over it, and as many more rows as that needs.
 * @param {PlaneCells[]} rows
 * @param {string[][]} block
 * @param {number} top
 * @param {number} left
 */
export function withBlock(rows, block, top, left) {
  const next = [...rows];
  block.forEach((cells, below) => {
    const row = next[top + below] ?? blankRow();
    next[top + below] = /** @type {PlaneCells} */ (row.map((cell, at) => cells[at - left] ?? cell));
  });
  return next;
}
