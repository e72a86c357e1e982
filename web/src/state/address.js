// The one writer of the address and the history entry. Both follow the sheet and the mode: the
// entry holds them whole, and the address has their link once Python has spelled it.

import { computed, effect, untracked } from "@preact/signals";
import { firstOf } from "../python/client.js";
import { lightened } from "./entry.js";
import { placeOf } from "./mode.js";
import { hasSamePlanes } from "./table.js";

/** @import {ReadonlySignal} from "@preact/signals" */
/** @import {Python} from "../python/client.js" */
/** @import {LinkOptions, LoadedFleet} from "../python/shapes.js" */
/** @import {Entry, FirstEntry, Options} from "./entry.js" */
/** @import {Sheet} from "./sheet.js" */

/**
 * @typedef {object} Browser
 * @property {Pick<History, "state" | "pushState" | "replaceState">} history
 * @property {Pick<Location, "hash" | "href">} location
 */

// Browsers limit how often the history may be written, so a burst of changes is written at its ends.
const SETTLE_MS = 250;

export class Address {
  #parts;
  /** @type {Entry | undefined} what the present entry should hold */
  #entry;
  #fragment = "";
  /** What the address should stand for. */
  #meaning;
  #isDue = false;
  #isOpening = false;
  #isLeaving = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {object} parts
   * @param {Browser} parts.browser
   * @param {Python} parts.python
   * @param {ReadonlySignal<Sheet>} parts.sheet
   * @param {ReadonlySignal<Options>} parts.options
   * @param {ReadonlySignal<number[] | null>} parts.guess
   * @param {ReadonlySignal<LoadedFleet | undefined>} parts.fleet the table's, once it is read
   */
  constructor(parts) {
    const { python, sheet, options, guess, fleet } = parts;
    this.#parts = parts;
    this.#meaning = computed(
      () => fleet.value && meaningOf(fleet.value, { ...options.value, guess: guess.value }),
    );
    effect(() => {
      const now = { sheet: sheet.value, options: options.value };
      untracked(() => this.#follow(now));
    });
    effect(() => {
      const spelling = new AbortController();
      // Any new sheet may have come with another address, and a new Python has to be asked again.
      const meaning = sheet.value && python.state.value.phase !== "failed" && this.#meaning.value;
      if (meaning && meaning !== this.#entry?.spelled)
        untracked(() => this.#spell(meaning, spelling.signal));
      return () => spelling.abort();
    });
  }

  /** The page's address, with no fleet in it. */
  get base() {
    return this.#parts.browser.location.href.split("#")[0];
  }

  /** @returns {{entry: Entry | FirstEntry | null, fragment: string}} */
  read() {
    const { history, location } = this.#parts.browser;
    const entry = [1, 2].includes(history.state?.version) ? history.state : null;
    return { entry, fragment: location.hash };
  }

  /**
   * The visitor has come to another entry, and the sheet and the mode are now its own.
   * @param {Partial<Pick<Entry, "isEdited" | "spelled">>} known
   */
  arrive({ isEdited = false, spelled = null }) {
    const { sheet, options, browser } = this.#parts;
    this.#entry = { version: 2, sheet: sheet.peek(), options: options.peek(), isEdited, spelled };
    this.#fragment = browser.location.hash;
    this.#isLeaving = false;
  }

  /**
   * Python has read the address. It stays as it was typed, for as long as it is true.
   * @param {LoadedFleet} fleet
   * @param {LinkOptions} options
   */
  standsFor(fleet, options) {
    const now = { sheet: this.#parts.sheet.peek(), options: this.#parts.options.peek() };
    this.#entry &&= { ...this.#entry, ...now, spelled: meaningOf(fleet, options) };
  }

  /** The next sheet opens another fleet, from which Back should return. */
  expectFleet() {
    this.#isOpening = true;
  }

  /**
   * Returns the table's link from its # on, if it has one.
   * @param {{isEmbedded?: boolean, signal?: AbortSignal}} options
   */
  async link({ isEmbedded = false, signal } = {}) {
    const { python, fleet, options, guess } = this.#parts;
    const { link, digest = "" } = fleet.peek() ?? {};
    const all = { ...options.peek(), guess: guess.peek(), is_embedded: isEmbedded };
    if (!link || (!isEmbedded && this.#plainLink())) return link ?? undefined;
    const suffix = await firstOf(python.run("link_options", { digest, options: all }, { signal }));
    return suffix === undefined ? undefined : link + suffix;
  }

  /**
   * A reload may have begun. If the address changed now, Chromium would open the old one without
   * its entry. So the entry is written a last time, and the address stays as it is.
   */
  leave() {
    const { hash } = this.#parts.browser.location;
    if (this.#entry && this.#isDue && !this.#isLeaving) {
      const spelled = hash === this.#fragment ? this.#entry.spelled : null;
      this.#write("replaceState", { ...this.#entry, spelled }, hash);
    }
    this.#isLeaving = true;
  }

  /** The page is in use, so any leaving was called off or undone. */
  stay() {
    if (!this.#isLeaving) return;
    this.#isLeaving = false;
    this.#flush();
  }

  /** The table's link, if it needs no options and so no Python. */
  #plainLink() {
    const { options, guess, fleet } = this.#parts;
    const { view, is_hidden, is_embedded } = options.peek();
    return view === "flight" && !guess.peek() && !is_hidden && !is_embedded
      ? fleet.peek()?.link
      : null;
  }

  /** @param {Pick<Entry, "sheet" | "options">} now */
  #follow({ sheet, options }) {
    const before = this.#entry;
    if (!before) return;
    const isChanged = sheet.rows !== before.sheet.rows || sheet.waiting.length > 0;
    // What lands, or is typed meanwhile, belongs to the entry that the input has made.
    const isEdit = isChanged && !before.sheet.waiting.length && sheet !== before.sheet;
    const isNew =
      this.#isOpening || (isEdit && !before.isEdited) || !isSamePlace(options, before.options);
    if (isNew) this.#flush();
    const isEdited = !this.#isOpening && (isEdit || before.isEdited);
    this.#isOpening = false;
    this.#entry = { ...before, sheet, options, isEdited };
    const unread = unreadLink(sheet);
    const isCalledOff = unreadLink(before.sheet) && !sheet.reading;
    if (unread || isCalledOff || !hasSamePlanes(sheet.rows, before.sheet.rows)) {
      const plain = this.#plainLink();
      this.#fragment = unread ?? plain ?? "";
      this.#entry.spelled = plain ? (this.#meaning.peek() ?? null) : null;
    }
    this.#schedule(isNew);
  }

  /**
   * @param {string} meaning
   * @param {AbortSignal} signal
   */
  async #spell(meaning, signal) {
    const isEmbedded = this.#parts.options.peek().is_embedded;
    // If Python has failed the status says so, and the entry still holds everything.
    const fragment = await this.link({ isEmbedded, signal }).catch(() => {});
    if (!fragment || signal.aborted || !this.#entry) return;
    this.#fragment = fragment;
    this.#entry = { ...this.#entry, spelled: meaning };
    this.#schedule(false);
  }

  /** @param {boolean} isNew */
  #schedule(isNew) {
    this.#isDue = true;
    const hadLink = this.#parts.browser.location.hash !== "";
    const isUrgent = isNew || hadLink !== (this.#fragment !== "");
    if (this.#timer === undefined || isUrgent) this.#flush(isNew ? "pushState" : "replaceState");
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#flush();
    }, SETTLE_MS);
  }

  /** @param {"pushState" | "replaceState"} how */
  #flush(how = "replaceState") {
    if (!this.#entry || !this.#isDue || this.#isLeaving) return;
    this.#isDue = false;
    this.#write(how, this.#entry, this.#fragment);
  }

  /**
   * @param {"pushState" | "replaceState"} how
   * @param {Entry} entry
   * @param {string} fragment
   */
  #write(how, entry, fragment) {
    // A browser may refuse a very large state, or too many writes. The page works on regardless.
    for (const state of [entry, lightened(entry), null]) {
      try {
        return this.#parts.browser.history[how](state, "", this.base + fragment);
      } catch {}
    }
  }
}

/**
 * Equal for two links that open the same, however they are spelled.
 * @type {(fleet: LoadedFleet, options: LinkOptions) => string}
 */
export const meaningOf = ({ id, recipe }, { view, step, guess, is_hidden, is_embedded }) =>
  JSON.stringify([id, recipe, view, step, guess, is_hidden, is_embedded]);

/** @type {(one: Options, other: Options) => boolean} */
const isSamePlace = (one, other) =>
  placeOf(one.view) === placeOf(other.view) && (one.view !== "learn" || one.step === other.step);

/** @param {Sheet} sheet */
const unreadLink = (sheet) => sheet.waiting.find(({ link }) => link)?.link;
