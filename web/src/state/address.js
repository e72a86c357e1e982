// The address and the history entry. The link holds the fleet; the entry's state holds what a
// link cannot: a table that is no fleet yet or too long for an address, and the text box.

/** @import {Draft, PlaneCells} from "./draft.js" */

/**
 * Browsers keep this across releases, so later ones must go on reading version 1.
 * @typedef {{version: 1, rows: PlaneCells[] | null, text: string, isTextPending: boolean, isEdited: boolean}} Entry
 */

/** @typedef {{fragment: string, holdsRows: boolean, isEdited: boolean, isNew: boolean}} Change */

/**
 * @typedef {object} Browser
 * @property {Pick<History, "state" | "pushState" | "replaceState">} history
 * @property {Pick<Location, "hash" | "href">} location
 */

const SETTLE_MS = 250;

export class Address {
  #draft;
  #browser;
  /** @type {Change | null} */
  #pending = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {Draft} draft
   * @param {Browser} browser
   */
  constructor(draft, browser) {
    this.#draft = draft;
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

  rememberText() {
    this.#schedule(this.#present());
  }

  /** @param {string} fragment the fleet's link, with what follows it */
  rememberOptions(fragment) {
    const shown = this.#pending?.fragment ?? this.fragment;
    if (fragment === shown) return;
    this.#schedule({ ...this.#present(), fragment });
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
    /** @type {Entry} */
    const entry = {
      version: 1,
      rows: holdsRows ? this.#draft.rows.peek() : null,
      text: this.#draft.text.peek(),
      isTextPending: this.#draft.isTextPending.peek(),
      isEdited,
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
