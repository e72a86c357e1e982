// What speaks against the way that the table's rows were read. A doubt names planes and not row
// numbers, so that it stays right through edits, and stands again when its remedy is undone.

import { computed, signal } from "@preact/signals";
import { identityOf, planeNumbers } from "./table.js";

/** @import {Choices, Doubt} from "../python/shapes.js" */
/** @import {Draft} from "./draft.js" */
/** @import {Given} from "./reader.js" */
/** @import {Identity, PlaneCells} from "./table.js" */

/** @typedef {{label: string, without: Identity[] | null, choices: Choices | null}} PlaneRemedy */

/**
 * @typedef {object} RaisedDoubt
 * @property {string} text
 * @property {PlaneRemedy[]} remedies
 * @property {Identity[]} planes all that were read with it
 * @property {Given | null} given their source, which a reload loses
 */

/** @typedef {Map<string, string | null>} Decisions by a doubt's text, its remedy's label or null to keep */

export class Doubts {
  #draft;
  #keptAsRead = signal(/** @type {RaisedDoubt[]} */ ([]));

  /** @param {Draft} draft */
  constructor(draft) {
    this.#draft = draft;
    this.standing = computed(() => {
      const open = draft.doubts.value.filter((doubt) => !this.#keptAsRead.value.includes(doubt));
      if (!open.length) return open;
      const present = planeNumbers(draft.rows.value);
      return open.filter(
        (doubt) => doubt.planes.some((plane) => present.has(plane)) && !remedyTaken(doubt, present),
      );
    });
  }

  /** @param {RaisedDoubt} doubt */
  keepAsRead(doubt) {
    this.#keptAsRead.value = [...this.#keptAsRead.peek(), doubt];
  }

  /**
   * What the visitor has decided about a source so far.
   * @param {Given} given
   * @returns {Decisions}
   */
  decisionsOn(given) {
    const present = planeNumbers(this.#draft.rows.peek());
    /** @type {Decisions} */
    const decisions = new Map();
    for (const doubt of this.#draft.doubts.peek().filter((doubt) => doubt.given === given)) {
      const remedy = remedyTaken(doubt, present);
      if (remedy) decisions.set(doubt.text, remedy.label);
      else if (this.#keptAsRead.peek().includes(doubt)) decisions.set(doubt.text, null);
    }
    return decisions;
  }

  /**
   * Decides the doubts of a second reading as those of the first were decided.
   * @param {RaisedDoubt[]} doubts
   * @param {Decisions} [decisions]
   * @returns {Identity[]} the planes to leave out
   */
  decideAgain(doubts, decisions = new Map()) {
    return doubts.flatMap((doubt) => {
      const decision = decisions.get(doubt.text);
      if (decision === null) this.keepAsRead(doubt);
      return doubt.remedies.find(({ label }) => label === decision)?.without ?? [];
    });
  }

  /**
   * The standing doubts as plain data, with the remedies that need no source.
   * @returns {Doubt[]}
   */
  toStore() {
    const standing = this.standing.peek();
    const numbers = planeNumbers(standing.length ? this.#draft.rows.peek() : []);
    return standing.map(({ text, remedies }) => ({
      text,
      remedies: remedies.flatMap(({ label, without }) => {
        const rows = without?.flatMap((plane) => numbers.get(plane) ?? []);
        return rows ? [{ label, without: rows, choices: null }] : [];
      }),
    }));
  }
}

/**
 * Ties Python's doubts to the planes that they are about.
 * @param {Doubt[]} doubts
 * @param {PlaneCells[]} rows those that the doubts' numbers count
 * @param {Given | null} given
 * @returns {RaisedDoubt[]}
 */
export function raised(doubts, rows, given) {
  const planes = doubts.length ? rows.map(identityOf) : [];
  return doubts.map(({ text, remedies }) => ({
    text,
    planes,
    given,
    remedies: remedies.map(({ label, without, choices }) => ({
      label,
      choices,
      without: without?.map((row) => planes[row]) ?? null,
    })),
  }));
}

/**
 * The remedy whose planes have all left the table, by its button or by hand.
 * @param {RaisedDoubt} doubt
 * @param {Map<Identity, number>} present
 */
function remedyTaken({ remedies }, present) {
  return remedies.find(({ without }) => without?.every((plane) => !present.has(plane)));
}
