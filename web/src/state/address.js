// The address and the history entry. The link holds the fleet; the entry's state holds what a
// link cannot: a table that is no fleet yet or too long for an address, its doubts, and the
// text box.

/** @import {Doubt} from "../python/shapes.js" */
/** @import {Doubts} from "./doubts.js" */
/** @import {Draft} from "./draft.js" */
/** @import {Mode, View} from "./mode.js" */
/** @import {PlaneCells} from "./table.js" */

/**
 * Browsers keep this across releases, so later ones must go on reading version 1.
 * @typedef {object} Entry
 * @property {1} version
 * @property {PlaneCells[] | null} rows
 * @property {string} text
 * @property {boolean} isTextPending
 * @property {boolean} isEdited
 * @property {Doubt[]} [doubts]
 * @property {{view: View, is_hidden: boolean}} [options] beside rows, which have no link
 */

/** @typedef {{fragment: string, holdsRows: boolean, isEdited: boolean, isNew: boolean}} Change */

/**
 * @typedef {object} Browser
 * @property {Pick<History, "state" | "pushState" | "replaceState">} history
 * @property {Pick<Location, "hash" | "href">} location
 */

const SETTLE_MS = 250;

export class Address {
  #parts;
  #browser;
  /** @type {Change | null} */
  #pending = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {{draft: Draft, doubts: Doubts, mode: Mode}} parts
   * @param {Browser} browser
   */
  constructor(parts, browser) {
    this.#parts = parts;
    this.#browser = browser;
  }

  /** @returns {Entry | null} */
  get entry() {
    const { state } = this.#browser.history;
    return state?.version === 1 ? state : null;
  }

  get fragment() {
    return this.#browser.location.hash;
  }

  /** The page's address, with no fleet in it. */
  get base() {
    return this.#browser.location.href.split("#")[0];
  }

  /**
   * A fleet has been read. One from anywhere but the table gets a history entry of its own.
   * @param {string | null} link
   * @param {boolean} isFromTable
   */
  rememberFleet(link, isFromTable) {
    this.flush();
    this.#pending = {
      fragment: link ?? "",
      holdsRows: !link,
      isEdited: isFromTable && Boolean(this.entry?.isEdited),
      isNew: !isFromTable && !(link && this.fragment.startsWith(link)),
    };
    this.flush();
  }

  /** The table has changed. A run of edits shares one history entry. */
  rememberTable() {
    this.#schedule({ fragment: "", holdsRows: true, isEdited: true, isNew: !this.entry?.isEdited });
  }

  /** Something has changed that only the entry holds. */
  rememberRest() {
    this.#schedule(this.#present());
  }

  /**
   * @param {string} fragment the fleet's link, with what follows it
   * @param {boolean} isNewPlace such as Learn, from which Back should return
   */
  rememberOptions(fragment, isNewPlace) {
    if (isNewPlace) this.flush();
    const present = this.#present();
    if (fragment === present.fragment) return;
    this.#schedule({ ...present, fragment, isNew: present.isNew || isNewPlace });
    if (isNewPlace) this.flush();
  }

  /** Drops what was meant for an entry that the visitor has left. */
  forgetPending() {
    this.#pending = null;
  }

  flush() {
    clearTimeout(this.#timer);
    if (!this.#pending) return;
    const { fragment, holdsRows, isEdited, isNew } = this.#pending;
    this.#pending = null;
    const { draft, doubts, mode } = this.#parts;
    /** @type {Entry} */
    const entry = {
      version: 1,
      rows: holdsRows ? draft.rows.peek() : null,
      text: draft.text.peek(),
      isTextPending: draft.isTextPending.peek(),
      isEdited,
      doubts: doubts.toStore(),
      options: holdsRows ? { view: mode.view.peek(), is_hidden: mode.isHidden.peek() } : undefined,
    };
    const write = isNew ? "pushState" : "replaceState";
    // A browser may refuse a very large state, or too many writes. The page works on regardless.
    for (const state of [entry, { ...entry, text: "" }, null]) {
      try {
        return this.#browser.history[write](state, "", this.base + fragment);
      } catch {}
    }
  }

  /** @returns {Change} */
  #present() {
    return (
      this.#pending ?? {
        fragment: this.fragment,
        holdsRows: Boolean(this.entry?.rows),
        isEdited: Boolean(this.entry?.isEdited),
        isNew: false,
      }
    );
  }

  /** @param {Change} change */
  #schedule(change) {
    this.#pending = change;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), SETTLE_MS);
  }
}
