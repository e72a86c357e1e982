// What a link carries beside its fleet: the view and its step, the guess, the hidden answer and
// the embed mode. The address follows them.

import { effect, untracked } from "@preact/signals";
import { firstOf } from "../python/client.js";
import { placeOf } from "./mode.js";

/** @import {Python} from "../python/client.js" */
/** @import {LinkOptions} from "../python/shapes.js" */
/** @import {Address, EntryOptions} from "./address.js" */
/** @import {Mode, View} from "./mode.js" */
/** @import {Studies} from "./studies.js" */

/** @type {LinkOptions} */
const NO_OPTIONS = {
  view: "flight",
  step: 1,
  guess: null,
  is_hidden: false,
  is_embedded: false,
};

export class LinkKeeper {
  #parts;
  #writing = new AbortController();
  /** @type {LinkOptions | null} what the address came with, until the visitor changes any of it */
  #arrived = NO_OPTIONS;
  /** @type {Required<EntryOptions>} what the history entry stands for */
  #entered;
  /** @type {string | undefined} the digest of the fleet whose answer was hidden before Back */
  #leftHidden;

  /** @param {{python: Python, studies: Studies, mode: Mode, address: Address}} parts */
  constructor(parts) {
    this.#parts = parts;
    this.#entered = this.#entryOptions();
    effect(() => {
      const options = this.#options();
      untracked(() => {
        this.#writeEntry();
        if (this.#arrived && isSame(options, this.#arrived)) return;
        this.#arrived = null;
        this.#writeLink();
      });
    });
  }

  /**
   * The address has changed, and Python is yet to read it.
   * @param {View[]} views
   */
  expectAddress(views) {
    const { mode, address, studies } = this.#parts;
    // A link that is new to this tab has no entry, and says for itself what is hidden.
    const wasHidden = address.entry && mode.isHidden.peek();
    this.#leftHidden = wasHidden ? (studies.latest.peek()?.digest ?? "") : undefined;
    mode.expectAddress(this.#inHistory(glanceAt(address.fragment, views)));
    this.#arrived = this.#options();
    this.#entered = this.#entryOptions();
  }

  /** @param {LinkOptions | null} read what Python found in the address, if that is a link */
  takeAddress(read) {
    const options = read ?? NO_OPTIONS;
    this.#parts.mode.takeAddress(this.#inHistory(options));
    if (read) this.#restoreStudy(read);
    this.#arrived = options;
    this.#entered = this.#entryOptions();
    // From now on, coming to this address is going back, and not following a link.
    if (!this.#parts.address.entry) this.#parts.address.rememberOptions(this.#entered, false);
    if (!isSame(this.#options(), options)) this.#writeLink();
  }

  /** Another fleet is on its way. The view that it opens in belongs to its entry, not to this one. */
  expectFleet() {
    this.#entered = this.#entryOptions();
  }

  /**
   * A fleet has been read, from anywhere but the address.
   * @param {string | null} link
   * @param {boolean} isFromTable
   */
  takeFleet(link, isFromTable) {
    this.#entered = this.#entryOptions();
    this.#parts.address.rememberFleet(link, isFromTable, this.#entered);
    this.#writeLink();
  }

  /** @param {LinkOptions} options those of a link that was pasted or dropped into the page */
  takePasted(options) {
    const { mode } = this.#parts;
    const view = isPlain(options) ? mode.view.peek() : options.view;
    const is_embedded = mode.isEmbedded.peek();
    mode.send({ type: "open link", options: { ...options, view, is_embedded } });
    this.#restoreStudy(options);
  }

  /**
   * Returns the shown fleet's link from its # on, if it has one.
   * @param {{isEmbedded?: boolean, signal?: AbortSignal}} options
   */
  async fragment({ isEmbedded = false, signal } = {}) {
    const study = this.#parts.studies.shown.peek();
    const link = study?.fleet.peek().link;
    if (!study || !link) return undefined;
    const options = { ...this.#options(), is_embedded: isEmbedded };
    if (isPlain(options)) return link;
    const args = { digest: study.digest, options };
    const suffix = await firstOf(this.#parts.python.run("link_options", args, { signal }));
    return suffix === undefined ? undefined : link + suffix;
  }

  /** Drops a write that was meant for a table or an entry that the visitor has left. */
  forgetAddress() {
    this.#writing.abort();
    this.#writing = new AbortController();
  }

  #writeEntry() {
    const [before, now] = [this.#entered, this.#entryOptions()];
    const isNewPlace = placeOf(now.view) !== placeOf(before.view) || now.step !== before.step;
    if (!isNewPlace && now.view === before.view && now.is_hidden === before.is_hidden) return;
    this.#entered = now;
    this.#parts.address.rememberOptions(now, isNewPlace);
  }

  async #writeLink() {
    this.forgetAddress();
    const { signal } = this.#writing;
    const isEmbedded = this.#parts.mode.isEmbedded.peek();
    // If Python has failed the status says so, and the address still holds the fleet.
    const fragment = await this.fragment({ isEmbedded, signal }).catch(() => {});
    if (fragment && !signal.aborted) this.#parts.address.rememberLink(fragment);
  }

  #entryOptions() {
    const { view, isHidden, lessonStep } = this.#parts.mode;
    return { view: view.peek(), is_hidden: isHidden.peek(), step: lessonStep.peek() };
  }

  /**
   * Adds what the history entry knows to what its link says.
   * @param {LinkOptions} linked
   */
  #inHistory(linked) {
    const options = { ...linked, ...this.#parts.address.entry?.options };
    // Going back is no request for the answer, unless it leaves the lesson's fleet for one's own.
    const isOtherFleet = this.#leftHidden !== (this.#parts.studies.latest.peek()?.digest ?? "");
    const staysHidden =
      this.#leftHidden !== undefined && !(options.view === "learn" && isOtherFleet);
    return { ...options, is_hidden: options.is_hidden || staysHidden };
  }

  /** @param {LinkOptions} options */
  #restoreStudy({ view, step, guess }) {
    const study = this.#parts.studies.shown.peek();
    study?.takeGuess(guess);
    if (study && view === "tree") study.treeStep.value = step - 1;
  }

  /** @returns {LinkOptions} */
  #options() {
    const { mode, studies } = this.#parts;
    const view = mode.view.value;
    const study = studies.latest.value;
    let step = 1;
    if (view === "learn") step = mode.lessonStep.value;
    if (view === "tree" && study) step = study.treeStep.value + 1;
    return {
      view,
      step,
      guess: study?.guess.value ?? null,
      is_hidden: mode.isHidden.value,
      is_embedded: mode.isEmbedded.value,
    };
  }
}

/**
 * @param {LinkOptions} one
 * @param {LinkOptions} other
 */
function isSame(one, other) {
  const keys = /** @type {(keyof LinkOptions)[]} */ (Object.keys(NO_OPTIONS));
  return keys.every((key) => one[key] === other[key]);
}

/** @param {LinkOptions} options */
function isPlain({ view, guess, is_hidden, is_embedded }) {
  return view === "flight" && !guess && !is_hidden && !is_embedded;
}

/**
 * A first look at a link, so that the page has the right shape while Python loads. Python's
 * reading, which also mends and checks the link, then takes its place.
 * @param {string} fragment
 * @param {View[]} views
 * @returns {LinkOptions}
 */
function glanceAt(fragment, views) {
  const options = new URLSearchParams(fragment);
  return {
    view: views.find((view) => view === options.get("view")) ?? "flight",
    step: Number.parseInt(options.get("step") ?? "", 10) || 1,
    guess: null,
    is_hidden: options.get("hide") === "1",
    is_embedded: options.get("embed") === "1",
  };
}
