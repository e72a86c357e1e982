// The address and the history entry. The link holds the fleet; the entry's state holds what a
// link cannot: a table that is no fleet yet or too long for an address, its doubts and units, and
// the text box. It also holds the view, as a link has to wait for Python and a reload may come
// first.

/** @import {Doubt, Units} from "../python/shapes.js" */
/** @import {Doubts} from "./doubts.js" */
/** @import {Draft} from "./draft.js" */
/** @import {View} from "./mode.js" */
/** @import {PlaneCells} from "./table.js" */

/** @typedef {{view: View, is_hidden: boolean, step?: number}} EntryOptions */

/**
 * Browsers keep this across releases, so later ones must go on reading version 1.
 * @typedef {object} Entry
 * @property {1} version
 * @property {PlaneCells[] | null} rows
 * @property {string} text
 * @property {boolean} isTextPending
 * @property {boolean} isEdited
 * @property {Doubt[]} [doubts]
 * @property {Units | null} [units]
 * @property {EntryOptions} [options] they overrule the link's
 */

/** @typedef {{fragment: string, holdsRows: boolean, isEdited: boolean, isNew: boolean}} Change */

/**
 * @typedef {object} Browser
 * @property {Pick<History, "state" | "pushState" | "replaceState">} history
 * @property {Pick<Location, "hash" | "href">} location
 */

// Browsers limit how often the history may be written, so a burst of changes is written at its ends.
const SETTLE_MS = 250;

export class Address {
  #parts;
  #browser;
  /** @type {Change | null} */
  #pending = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** @type {EntryOptions | undefined} those of the present entry */
  #options;
  #isLeaving = false;

  /**
   * @param {{draft: Draft, doubts: Doubts}} parts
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
   * @param {EntryOptions} options
   */
  rememberFleet(link, isFromTable, options) {
    this.flush();
    this.#options = options;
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
   * @param {EntryOptions} options
   * @param {boolean} isNewPlace such as a step of the lesson, from which Back should return
   */
  rememberOptions(options, isNewPlace) {
    this.flush();
    this.#options = options;
    // The entry's fleet may still wait for Python, so the draft cannot stand in for it.
    this.#write(
      { ...(this.entry ?? this.#entryOf(false, false)), options },
      this.fragment,
      isNewPlace,
    );
  }

  /** @param {string} fragment the fleet's link, with the options that follow it */
  rememberLink(fragment) {
    const present = this.#present();
    if (fragment !== present.fragment) this.#schedule({ ...present, fragment });
  }

  /** The visitor has come to another entry. Drops what was meant for the one that they left. */
  arrive() {
    this.#pending = null;
    this.#isLeaving = false;
    this.#options = this.entry?.options;
  }

  /**
   * A reload may have begun. If the address changed now, Chromium would open the old one without
   * its entry. So the entry is written a last time, and the address stays as it is.
   */
  leave() {
    if (this.#isLeaving) return;
    this.#isLeaving = true;
    if (this.#pending) this.#apply({ ...this.#pending, fragment: this.fragment });
  }

  /** The page is in use, so any leaving was called off or undone. */
  stay() {
    if (!this.#isLeaving) return;
    this.#isLeaving = false;
    this.flush();
  }

  flush() {
    if (!this.#pending || this.#isLeaving) return;
    this.#apply(this.#pending);
    this.#pending = null;
  }

  /** @param {Change} change */
  #apply({ fragment, holdsRows, isEdited, isNew }) {
    const { doubts, draft } = this.#parts;
    const ofTable = { doubts: doubts.toStore(), units: draft.units.peek() };
    this.#write({ ...this.#entryOf(holdsRows, isEdited), ...ofTable }, fragment, isNew);
  }

  /**
   * @param {boolean} holdsRows
   * @param {boolean} isEdited
   * @returns {Entry}
   */
  #entryOf(holdsRows, isEdited) {
    const { draft } = this.#parts;
    return {
      version: 1,
      rows: holdsRows ? draft.rows.peek() : null,
      text: draft.text.peek(),
      isTextPending: draft.isTextPending.peek(),
      isEdited,
      options: this.#options,
    };
  }

  /**
   * @param {Entry} entry
   * @param {string} fragment
   * @param {boolean} isNew
   */
  #write(entry, fragment, isNew) {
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
    // A last write on leaving the page can change the entry's state, but not what a reload opens.
    const dropsLink = change.holdsRows && this.fragment !== "";
    if (this.#timer === undefined || change.isNew || dropsLink) this.flush();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.flush();
    }, SETTLE_MS);
  }
}
