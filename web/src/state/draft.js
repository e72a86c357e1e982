// What the visitor has typed: the table with its doubts and its undo history, and the text box.

import { batch, signal } from "@preact/signals";
import { filled, isSameTable } from "./table.js";

/** @import {RaisedDoubt} from "./doubts.js" */
/** @import {PlaneCells} from "./table.js" */

const MOST_UNDO_STEPS = 100;

export class Draft {
  rows = signal(/** @type {PlaneCells[]} */ ([]));
  /** What spoke against the readings that these rows came from, be it settled or not. */
  doubts = signal(/** @type {RaisedDoubt[]} */ ([]));
  text = signal("");
  /** Whether the text box was edited after the table, and is so what Solve reads. */
  isTextPending = signal(false);
  undoSteps = signal(/** @type {{rows: PlaneCells[], doubts: RaisedDoubt[]}[]} */ ([]));
  /** @type {string | undefined} */
  #lastCell;

  /**
   * @param {PlaneCells[]} next
   * @param {object} [change]
   * @param {string} [change.cell] keystrokes in the same cell make one step to undo
   * @param {RaisedDoubt[]} [change.doubts] in place of the present ones
   */
  setRows(next, { cell, doubts } = {}) {
    const step = { rows: this.rows.peek(), doubts: this.doubts.peek() };
    const isNewStep = cell === undefined || cell !== this.#lastCell;
    this.#lastCell = cell;
    batch(() => {
      if (step.rows.length && isNewStep && !isSameTable(step.rows, next))
        this.undoSteps.value = [...this.undoSteps.peek().slice(1 - MOST_UNDO_STEPS), step];
      this.rows.value = next;
      if (doubts) this.doubts.value = doubts;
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
    });
  }

  /** Whether the table has planes, and none that is half typed. */
  get isComplete() {
    const planes = filled(this.rows.value);
    return planes.length > 0 && planes.every(([, fuel, rate]) => fuel.trim() && rate.trim());
  }
}
