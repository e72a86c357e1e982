// The page's modes, as one machine. `next` holds every transition, and nothing else changes them.
//
//                 open the Guess view              reveal
//     editing  ─────────────────────────▶ guessing ───────▶ revealed
//        ▲                                    ▲                │
//        │                                    └────────────────┤ guess again, or open another fleet
//        └──────────── open another fleet, in another view ────┘
//
// Learning and researching are places beside the fleet's. They leave that cycle where it is, so a
// hidden answer is still hidden on the way back. An embedded page has the same cycle in a frame.

import { computed, signal } from "@preact/signals";

/** @import {LinkOptions} from "../python/shapes.js" */
/** @import {Options} from "./entry.js" */

/** @typedef {LinkOptions["view"]} View */

/**
 * @typedef {object} State
 * @property {"editing" | "guessing" | "revealed"} play
 * @property {View} view
 * @property {View} fleetView the view to return to from Learn or Research
 * @property {number} lessonStep counted from 1
 * @property {boolean} isEmbedded
 */

/**
 * @typedef {{type: "open view", view: View}
 *   | {type: "return to fleet" | "guess" | "reveal" | "open fleet"}
 *   | {type: "turn lesson", step: number}
 *   | {type: "open link" | "paste link", options: Options}} ModeEvent
 */

export const LESSON_STEPS = 5;

/** @type {State} */
export const OPENING_STATE = {
  play: "editing",
  view: "flight",
  fleetView: "flight",
  lessonStep: 1,
  isEmbedded: false,
};

/**
 * @param {State} state
 * @param {ModeEvent} event
 * @returns {State}
 */
export function next(state, event) {
  switch (event.type) {
    case "open view": {
      const startsGuess = event.view === "guess" && state.play === "editing";
      return { ...showing(state, event.view), play: startsGuess ? "guessing" : state.play };
    }
    case "return to fleet":
      return showing(state, state.fleetView);
    case "guess":
      return { ...showing(state, "guess"), play: "guessing" };
    case "reveal":
      return state.play === "guessing" ? { ...state, play: "revealed" } : state;
    case "open fleet":
      if (state.fleetView === "guess") return { ...state, play: "guessing" };
      return state.play === "revealed" ? { ...state, play: "editing" } : state;
    case "turn lesson":
      return { ...showing(state, "learn"), lessonStep: lessonStepNear(event.step) };
    case "paste link": {
      // It may hide the answer, but never reveals it. Nor does it leave the view, or a frame.
      const { view, step, is_hidden } = event.options;
      const options = {
        view: view === "flight" ? state.view : view,
        step,
        is_hidden: is_hidden || next(state, { type: "open fleet" }).play === "guessing",
        is_embedded: state.isEmbedded,
      };
      return next(state, { type: "open link", options });
    }
    case "open link": {
      const { view, step, is_hidden, is_embedded } = event.options;
      const unhidden = view === "guess" ? "revealed" : "editing";
      return {
        ...showing(state, view),
        play: is_hidden ? "guessing" : unhidden,
        lessonStep: view === "learn" ? lessonStepNear(step) : state.lessonStep,
        isEmbedded: is_embedded,
      };
    }
  }
}

/** @param {View} view */
export function placeOf(view) {
  if (view === "learn") return "learn";
  return view === "paper" || view === "experiments" ? "research" : "fleet";
}

/**
 * @param {State} state
 * @param {View} view
 * @returns {State}
 */
function showing(state, view) {
  return { ...state, view, fleetView: placeOf(view) === "fleet" ? view : state.fleetView };
}

/** @param {number} step */
function lessonStepNear(step) {
  return Math.min(LESSON_STEPS, Math.max(1, step));
}

/** The machine, as signals for the views. */
export class Mode {
  #state = signal(OPENING_STATE);
  /** @type {ModeEvent[]} what the visitor has done since the address last changed */
  #sinceAddress = [];

  view = computed(() => this.#state.value.view);
  place = computed(() => placeOf(this.view.value));
  lessonStep = computed(() => this.#state.value.lessonStep);
  isHidden = computed(() => this.#state.value.play === "guessing");
  isRevealed = computed(() => this.#state.value.play === "revealed");
  isEmbedded = computed(() => this.#state.value.isEmbedded);
  /** How far the search's tree has been played, from 0. */
  treeStep = signal(0);
  /** As a link carries them. */
  options = computed(() => {
    const view = this.view.value;
    let step = 1;
    if (view === "learn") step = this.lessonStep.value;
    if (view === "tree") step = this.treeStep.value + 1;
    return { view, step, is_hidden: this.isHidden.value, is_embedded: this.isEmbedded.value };
  });

  /** @param {ModeEvent} event */
  send(event) {
    this.#sinceAddress.push(event);
    this.#state.value = next(this.#state.peek(), event);
    if (event.type === "paste link") this.#takeTreeStep(event.options);
  }

  /**
   * The address has changed. These options hold until Python has read it.
   * @param {Options} options
   */
  expectAddress(options) {
    this.#sinceAddress = [];
    this.takeAddress(options);
  }

  /**
   * Takes what the address carries, and then again what the visitor has done meanwhile.
   * @param {Options} options
   */
  takeAddress(options) {
    const opened = next(this.#state.peek(), { type: "open link", options });
    this.#state.value = this.#sinceAddress.reduce(next, opened);
    this.#takeTreeStep(options);
  }

  /** @param {Options} options */
  #takeTreeStep({ view, step }) {
    if (view === "tree") this.treeStep.value = step - 1;
  }
}
