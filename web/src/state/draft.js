// What the visitor has typed: the table with its doubts, units and undo history, and the text box.

import { batch, signal } from "@preact/signals";
import { filled, isSameTable } from "./table.js";

/** @import {Units} from "../python/shapes.js" */
/** @import {RaisedDoubt} from "./doubts.js" */
/** @import {PlaneCells} from "./table.js" */

/** @typedef {{rows: PlaneCells[], doubts: RaisedDoubt[], units: Units | null}} UndoStep */

const MOST_UNDO_STEPS = 100;

export class Draft {
  rows = signal(/** @type {PlaneCells[]} */ ([]));
  /** What spoke against the readings that these rows came from, be it settled or not. */
  doubts = signal(/** @type {RaisedDoubt[]} */ ([]));
  /** Those that the headings of a file or a paste named. */
  units = signal(/** @type {Units | null} */ (null));
  text = signal("");
  /** Whether the text box was edited after the table, and is so what Solve reads. */
  isTextPending = signal(false);
  undoSteps = signal(/** @type {UndoStep[]} */ ([]));
  /** @type {string | undefined} */
  #lastCell;

  /**
   * @param {PlaneCells[]} next
   * @param {object} [change]
   * @param {string} [change.cell] keystrokes in the same cell make one step to undo
   * @param {RaisedDoubt[]} [change.doubts] in place of the present ones
   * @param {Units | null} [change.units] likewise
   */
  setRows(next, { cell, doubts, units } = {}) {
    const step = { rows: this.rows.peek(), doubts: this.doubts.peek(), units: this.units.peek() };
    const isNewStep = cell === undefined || cell !== this.#lastCell;
    this.#lastCell = cell;
    batch(() => {
      if (step.rows.length && isNewStep && !isSameTable(step.rows, next))
        this.undoSteps.value = [...this.undoSteps.peek().slice(1 - MOST_UNDO_STEPS), step];
      this.rows.value = next;
      if (doubts) this.doubts.value = doubts;
      if (units !== undefined) this.units.value = units;
    });
  }

  undo() {
    const previous = this.undoSteps.peek().at(-1);
    if (!previous) return;
    this.#lastCell = undefined;
    batch(() => {
      this.undoSteps.value = this.undoSteps.peek().slice(0, -1);
      this.rows.value = previous.rows;
      this.doubts.value = previous.doubts;
      this.units.value = previous.units;
    });
  }

  /** Whether the table has planes, and none that is half typed. */
  get isComplete() {
    const planes = filled(this.rows.value);
    return planes.length > 0 && planes.every(([, fuel, rate]) => fuel.trim() && rate.trim());
  }
}
