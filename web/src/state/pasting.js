// What is pasted into a cell. A block lands there; a whole table replaces the fleet, or joins it
// at a blank row.

import { signal } from "@preact/signals";
import { faultOf, firstOf } from "../python/client.js";
import { identityOf, isBlank, withBlock, withoutPlanes, withPlanes } from "./table.js";

/** @import {Python} from "../python/client.js" */
/** @import {Choices, Fault, Pasted} from "../python/shapes.js" */
/** @import {Decisions} from "./doubts.js" */
/** @import {Draft} from "./draft.js" */
/** @import {Given} from "./reader.js" */
/** @import {Identity, PlaneCells} from "./table.js" */

/**
 * @typedef {object} Paste
 * @property {string} content
 * @property {{row: number, column: number}} at
 * @property {Choices} choices
 * @property {Identity[]} [joined] the planes that an earlier reading of this paste added
 * @property {Decisions} [decisions]
 */

/**
 * @typedef {object} Landing
 * @property {PlaneCells[]} table
 * @property {PlaneCells[]} planes the rows of the table that the paste wrote
 * @property {Pasted} pasted
 * @property {Given} given
 * @property {Decisions} [decisions]
 */

/**
 * @typedef {object} Outcomes
 * @property {(landing: Landing) => void} onLanding
 * @property {(content: string) => void} onWholeFleet
 * @property {(fault: Fault, given: Given) => void} onFault
 */

export class Pasting {
  /** How many pastes wait for Python. */
  waiting = signal(0);
  #parts;
  #pending = new AbortController();

  /** @param {{python: Python, draft: Draft} & Outcomes} parts */
  constructor(parts) {
    this.#parts = parts;
  }

  /** @param {Paste} paste */
  async read(paste) {
    const { python, draft, onWholeFleet, onFault } = this.#parts;
    const { content, at, choices, joined } = paste;
    const { signal } = this.#pending;
    const table = draft.rows.peek();
    const isAtBlank = at.row < table.length && isBlank(table[at.row]) && !table.every(isBlank);
    const args = { content, column: at.column, may_join: Boolean(joined) || isAtBlank, choices };
    this.waiting.value++;
    try {
      const pasted = await firstOf(python.run("paste", args, { signal }));
      if (!pasted || signal.aborted) return;
      if (pasted.cells || pasted.rows) this.#land(paste, pasted);
      else onWholeFleet(content);
    } catch (error) {
      if (!signal.aborted) onFault(faultOf(error), this.#given(paste, []));
    } finally {
      this.waiting.value--;
    }
  }

  /** Drops the pastes that wait, as rows may have moved from under them. */
  drop() {
    this.#pending.abort();
    this.#pending = new AbortController();
  }

  /**
   * @param {Paste} paste
   * @param {Pasted} pasted
   */
  #land(paste, pasted) {
    const { at, joined, decisions } = paste;
    const before = this.#parts.draft.rows.peek();
    const rows = joined ? withoutPlanes(before, joined) : before;
    const table = pasted.cells
      ? withBlock(rows, pasted.cells, at.row, at.column)
      : withPlanes(rows, pasted.rows ?? [], at.row);
    const planes = pasted.rows ?? table.slice(at.row, at.row + (pasted.cells?.length ?? 0));
    const next = { ...paste, joined: pasted.rows?.map(identityOf) };
    const given = this.#given(next, planes.map(identityOf));
    this.#parts.onLanding({ table, planes, pasted, given, decisions });
  }

  /**
   * @param {Paste} paste
   * @param {Identity[]} planes where it has landed; a second reading follows them if they move
   * @returns {Given}
   */
  #given(paste, planes) {
    /** @type {Given["readAgain"]} */
    const readAgain = (choices, decisions) => {
      const landed = new Set(planes);
      const found = this.#parts.draft.rows.peek().findIndex((row) => landed.has(identityOf(row)));
      const at = found < 0 ? paste.at : { ...paste.at, row: found };
      this.read({ ...paste, at, choices, decisions });
    };
    return { content: paste.content, choices: paste.choices, readAgain };
  }
}
