// What a link carries beside its fleet: the view and its step, the guess, the hidden answer and
// the embed mode. The address follows them.

import { effect, untracked } from "@preact/signals";
import { firstOf } from "../python/client.js";
import { placeOf } from "./mode.js";

/** @import {Python} from "../python/client.js" */
/** @import {LinkOptions} from "../python/shapes.js" */
/** @import {Address} from "./address.js" */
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
  /** The view that the address names. */
  #addressedView = NO_OPTIONS.view;
  #staysHidden = false;

  /** @param {{python: Python, studies: Studies, mode: Mode, address: Address}} parts */
  constructor(parts) {
    this.#parts = parts;
    effect(() => {
      const options = this.#options();
      if (this.#arrived && isSame(options, this.#arrived)) return;
      this.#arrived = null;
      untracked(() => this.writeAddress());
    });
  }

  /**
   * The address has changed, and Python is yet to read it.
   * @param {View[]} views
   */
  expectAddress(views) {
    const { mode, address } = this.#parts;
    // Going back is no request for the answer. A link that is new to this tab has no entry.
    this.#staysHidden = Boolean(address.entry) && mode.isHidden.peek();
    mode.expectAddress(this.#inHistory(glanceAt(address.fragment, views)));
    this.#arrived = this.#options();
    this.#addressedView = this.#arrived.view;
  }

  /** @param {LinkOptions | null} read what Python found in the address, if that is a link */
  takeAddress(read) {
    const options = read ?? NO_OPTIONS;
    this.#parts.mode.takeAddress(this.#inHistory(options));
    if (read) this.#restoreStudy(read);
    this.#arrived = options;
    if (!isSame(this.#options(), options)) this.writeAddress();
  }

  /** @param {LinkOptions} options those of a link that was pasted or dropped into the page */
  takePasted(options) {
    if (isPlain(options)) return;
    const { mode } = this.#parts;
    mode.send({ type: "open link", options: { ...options, is_embedded: mode.isEmbedded.peek() } });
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

  async writeAddress() {
    const { mode, address } = this.#parts;
    this.forgetAddress();
    const { signal } = this.#writing;
    const isEmbedded = mode.isEmbedded.peek();
    // If Python has failed the status says so, and the address still holds the fleet.
    const fragment = await this.fragment({ isEmbedded, signal }).catch(() => {});
    if (signal.aborted) return;
    if (!fragment) return address.entry?.rows && address.rememberRest();
    const view = mode.view.peek();
    address.rememberOptions(fragment, placeOf(view) !== placeOf(this.#addressedView));
    this.#addressedView = view;
  }

  /** The address has come to name another fleet, and lacks its options. */
  restartAddress() {
    this.#addressedView = this.#parts.mode.view.peek();
    this.writeAddress();
  }

  /** Drops a write that was meant for a table or an entry that the visitor has left. */
  forgetAddress() {
    this.#writing.abort();
    this.#writing = new AbortController();
  }

  /**
   * Adds what the history entry knows to what its link says.
   * @param {LinkOptions} linked
   */
  #inHistory(linked) {
    const options = { ...linked, ...this.#parts.address.entry?.options };
    return { ...options, is_hidden: options.is_hidden || this.#staysHidden };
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
