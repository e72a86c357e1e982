// Which study is on screen. It is shown only while the table spells its numbers.

import { batch, computed, signal } from "@preact/signals";
import { exampleOf, examplesWith } from "./examples.js";
import { Guesses } from "./guesses.js";
import { Study } from "./study.js";
import { hasSameNumbers } from "./table.js";

/** @import {ReadonlySignal} from "@preact/signals" */
/** @import {Python} from "../python/client.js" */
/** @import {LoadedFleet, Opening} from "../python/shapes.js" */
/** @import {Draft} from "./draft.js" */
/** @import {PlaneCells} from "./table.js" */
/** @import {KeptOrders} from "./kept-orders.js" */

export class Studies {
  /** The last fleet that was read. Its search rests while it is not shown, and is not lost. */
  latest = signal(/** @type {Study | null} */ (null));
  #readRows = signal(/** @type {PlaneCells[]} */ ([]));
  #guesses = new Guesses();
  #parts;

  /**
   * @param {object} parts
   * @param {Python} parts.python
   * @param {KeptOrders} parts.kept
   * @param {Draft} parts.draft
   * @param {Opening} parts.opening
   * @param {ReadonlySignal<boolean>} parts.isCovered while this is true, none is shown
   */
  constructor(parts) {
    this.#parts = parts;
    this.examples = examplesWith(parts.opening);
    const isTables = computed(() => hasSameNumbers(parts.draft.rows.value, this.#readRows.value));
    this.shown = computed(() =>
      isTables.value && !parts.isCovered.value ? this.latest.value : null,
    );
  }

  get isSearching() {
    return this.latest.peek()?.search.isDone.peek() === false;
  }

  /**
   * Takes a fleet that was read from these rows. Only other numbers end the study before it.
   * @param {LoadedFleet} fleet
   * @param {PlaneCells[]} rows
   */
  take(fleet, rows) {
    const before = this.latest.peek();
    const study = before?.digest === fleet.digest ? before : this.#newStudy(fleet);
    batch(() => {
      if (before && study !== before) {
        before.end();
        this.#guesses.handOver({ study: before, rows: this.#readRows.peek() }, { study, rows });
      }
      study.example.value = exampleOf(this.examples, fleet);
      study.fleet.value = fleet;
      if (fleet.stored) study.search.offer(fleet.stored);
      this.latest.value = study;
      this.#readRows.value = rows;
    });
    return { study, isNew: study !== before };
  }

  /** @param {LoadedFleet} fleet */
  #newStudy(fleet) {
    /** @type {Study} */
    const study = new Study(fleet, {
      ...this.#parts,
      isInView: computed(() => this.shown.value === study),
    });
    study.takeOpening(this.#parts.opening);
    return study;
  }
}
