// What a link carries beside its fleet: the view and its step, the guess, the hidden answer and
// the embed mode. The address follows them.

import { batch, effect, untracked } from "@preact/signals";
import { firstOf } from "../python/client.js";

/** @import {Python} from "../python/client.js" */
/** @import {LinkOptions} from "../python/shapes.js" */
/** @import {Address} from "./address.js" */
/** @import {Mode, View} from "./mode.js" */
/** @import {Studies} from "./studies.js" */

/** @type {LinkOptions} */
export const NO_OPTIONS = {
  view: "flight",
  step: 1,
  guess: null,
  is_hidden: false,
  is_embedded: false,
};

export class LinkKeeper {
  #parts;
  #writing = new AbortController();

  /** @param {{python: Python, studies: Studies, mode: Mode, address: Address}} parts */
  constructor(parts) {
    this.#parts = parts;
    effect(() => {
      this.#options();
      untracked(() => this.writeAddress());
    });
  }

  /**
   * Gives the shown study what a link says of it.
   * @param {LinkOptions} options
   */
  restoreStudy({ view, step, guess }) {
    const study = this.#parts.studies.shown.peek();
    if (!study) return;
    batch(() => {
      study.guess.value = guess;
      if (view === "tree") study.treeStep.value = step - 1;
    });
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
    if (fragment && !signal.aborted) address.rememberOptions(fragment);
  }

  /** Drops a write that was meant for a table or an entry that the visitor has left. */
  forgetAddress() {
    this.#writing.abort();
    this.#writing = new AbortController();
  }

  /** @returns {LinkOptions} */
  #options() {
    const { mode, studies } = this.#parts;
    const [view, study] = [mode.view.value, studies.latest.value];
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

/** @param {LinkOptions} options */
export function isPlain({ view, guess, is_hidden, is_embedded }) {
  return view === "flight" && !guess && !is_hidden && !is_embedded;
}

/**
 * A first look at a link, so that the page has the right shape while Python loads. Python's
 * reading, which also mends and checks the link, then takes its place.
 * @param {string} fragment
 * @param {View[]} views
 * @returns {LinkOptions}
 */
export function glanceAt(fragment, views) {
  const options = new URLSearchParams(fragment);
  return {
    view: views.find((view) => view === options.get("view")) ?? "flight",
    step: Number.parseInt(options.get("step") ?? "", 10) || 1,
    guess: null,
    is_hidden: options.get("hide") === "1",
    is_embedded: options.get("embed") === "1",
  };
}
