// The machine of the page's modes, over every state that it can reach.

import assert from "node:assert/strict";
import { test } from "node:test";
import { LESSON_STEPS, Mode, next, OPENING_STATE, placeOf } from "../src/state/mode.js";
import { opening } from "./fixture.js";

const view = (name) => ({ type: "open view", view: name });
const link = (options) => ({
  type: "open link",
  options: { view: "flight", step: 1, is_hidden: false, is_embedded: false, ...options },
});
const after = (...events) => events.reduce(next, OPENING_STATE);

const ACTIONS = [
  ...opening.views.map(view),
  ...["return to fleet", "guess", "reveal", "open fleet"].map((type) => ({ type })),
  ...[0, 3, 99].map((step) => ({ type: "turn lesson", step })),
];
const LINKS = opening.views.flatMap((name) =>
  [false, true].flatMap((is_hidden) =>
    [false, true].map((is_embedded) => link({ view: name, step: 7, is_hidden, is_embedded })),
  ),
);

function reachableStates() {
  const states = new Map([[JSON.stringify(OPENING_STATE), OPENING_STATE]]);
  for (const state of states.values()) {
    for (const event of [...ACTIONS, ...LINKS]) {
      const reached = next(state, event);
      states.set(JSON.stringify(reached), reached);
    }
  }
  return [...states.values()];
}
const STATES = reachableStates();

test("a round of guessing", () => {
  const round = [view("guess"), { type: "reveal" }, view("why"), { type: "open fleet" }];
  const plays = round.map((_, at) => after(...round.slice(0, at + 1)).play);
  assert.deepEqual(plays, ["guessing", "revealed", "revealed", "editing"]);
  assert.equal(after(...round.slice(0, 3), view("guess")).play, "revealed");
  assert.equal(after(...round.slice(0, 3), { type: "guess" }).play, "guessing");
});

test("while Guess is open, each new fleet begins hidden", () => {
  const checked = [view("guess"), { type: "reveal" }];
  assert.equal(after(...checked, { type: "open fleet" }).play, "guessing");
  const fromResearch = [view("experiments"), { type: "return to fleet" }, { type: "open fleet" }];
  assert.equal(after(...checked, ...fromResearch).play, "guessing");
});

test("of all that a visitor does, only asking reveals a hidden answer", () => {
  const hidden = STATES.filter(({ play }) => play === "guessing");
  assert.ok(hidden.length > 100);
  for (const state of hidden) {
    const revealing = ACTIONS.filter((event) => next(state, event).play !== "guessing");
    assert.deepEqual(revealing, [{ type: "reveal" }]);
  }
});

test("a pasted link may hide the answer, but never reveals it, nor enters a frame", () => {
  for (const state of STATES) {
    for (const { options } of LINKS) {
      const { play, isEmbedded } = next(state, { type: "paste link", options });
      const mustHide =
        options.is_hidden || state.play === "guessing" || state.fleetView === "guess";
      assert.deepEqual([play === "guessing", isEmbedded], [mustHide, state.isEmbedded]);
    }
  }
});

test("a link alone decides its view, its frame, and whether the answer is hidden", () => {
  for (const state of STATES) {
    for (const event of LINKS) {
      const { view, play, isEmbedded } = next(state, event);
      const { options } = event;
      assert.deepEqual(
        [view, play === "guessing", isEmbedded],
        [options.view, options.is_hidden, options.is_embedded],
      );
    }
  }
});

test("no action leaves or enters a frame, or the lesson's steps, or the way home", () => {
  for (const state of STATES) {
    assert.ok(state.lessonStep >= 1 && state.lessonStep <= LESSON_STEPS);
    assert.equal(placeOf(state.fleetView), "fleet");
    for (const event of ACTIONS) assert.equal(next(state, event).isEmbedded, state.isEmbedded);
  }
});

test("Learn and Research return to the view that was left, and the lesson to its step", () => {
  const away = [view("tree"), { type: "turn lesson", step: 3 }, view("paper")];
  assert.equal(after(...away, { type: "return to fleet" }).view, "tree");
  assert.equal(after(...away, view("learn")).lessonStep, 3);
});

test("what is done while a link waits for Python is done again after it", () => {
  const mode = new Mode();
  const { options } = link({ view: "guess", is_hidden: true });
  mode.expectAddress(options);
  mode.send({ type: "reveal" });
  mode.takeAddress(options);
  assert.deepEqual([mode.view.value, mode.isHidden.value], ["guess", false]);
});
