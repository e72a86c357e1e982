// Which study is on screen. It is shown only while the table spells its numbers.

import { batch, computed, signal } from "@preact/signals";
import { Study } from "./study.js";
import { hasSamePlanes, NUMBERS } from "./table.js";

/** @import {ReadonlySignal} from "@preact/signals" */
/** @import {LoadedFleet, Opening} from "../python/shapes.js" */
/** @import {StudyParts} from "./study.js" */
/** @import {Row} from "./table.js" */

export class Studies {
  /** The last fleet that was read. Its search rests while it is not shown, and is not lost. */
  latest = signal(/** @type {Study | null} */ (null));
  #readRows = signal(/** @type {Row[]} */ ([]));
  #parts;

  /** @param {StudyParts & {opening: Opening, isCovered: ReadonlySignal<boolean>}} parts */
  constructor(parts) {
    this.#parts = parts;
    const isTables = computed(() =>
      hasSamePlanes(parts.sheet.value.rows, this.#readRows.value, NUMBERS),
    );
    this.shown = computed(() =>
      isTables.value && !parts.isCovered.value ? this.latest.value : null,
    );
  }

  get isSearching() {
    return this.latest.peek()?.search.isDone.peek() === false;
  }

  /**
   * Takes a fleet that was read from these rows. If its numbers are the same, the study stays.
   * @param {LoadedFleet} fleet
   * @param {Row[]} rows
   */
  take(fleet, rows) {
    const before = this.latest.peek();
    const study = before?.digest === fleet.digest ? before : this.#newStudy(fleet);
    batch(() => {
      if (study !== before) before?.end();
      study.fleet.value = fleet;
      if (fleet.stored) study.search.offer(fleet.stored);
      this.latest.value = study;
      this.#readRows.value = rows;
    });
    return study;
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
