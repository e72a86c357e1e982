// Seeded runs of what visitors do, with Python slow, dead or not yet loaded. Three rules hold:
//
// 1. No filled cell leaves the screen unless the visitor asked for it, and Undo brings it back.
// 2. Undo and then Redo changes nothing.
// 3. A reload shows the sheet that was there.
//
// Each cell that is typed or pasted holds a text of its own, so the model can follow it.
// For a longer run: RUNS=20000 SEED=7 node --test tests/model.test.js

import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import * as act from "../src/state/sheet.js";
import { filled } from "../src/state/table.js";
import { fakeBrowser } from "./fixture.js";
import { answering, Tab } from "./tab.js";

const RUNS = Number(process.env.RUNS ?? 300);
const SEED = Number(process.env.SEED ?? 1);

/** What the visitor has done, as far as the rules need it. It knows nothing of the sheet. */
class Model {
  #count = 0;
  /** By each input, the texts that it may overwrite: those that were entered before it. */
  mayOverwrite = new Map();
  /** The texts of the last input, until the visitor does something that may call it off. */
  awaited = [];
  isLinkAwaited = false;
  entered = new Set();

  number() {
    return `${10_007 + 13 * this.#count++}`;
  }

  plane() {
    return [`Kite${this.number()}`, this.number(), this.number()];
  }

  give(key, onScreen, texts) {
    this.mayOverwrite.set(key, new Set([...onScreen, ...this.entered]));
    for (const text of texts) this.entered.add(text);
    this.awaited = texts;
    this.isLinkAwaited = key.startsWith("#");
  }
}

const textsOf = (tab) => tab.cells().flat().filter(Boolean);
const lostFrom = (before, tab) => before.filter((text) => !textsOf(tab).includes(text));
const keyOf = ({ link, content, recipe }) => link ?? content ?? recipe.seed;

function screenOf({ visit, cells }) {
  const { rows, units, text, isTextPending, guess, reading, waiting } = visit.sheet.value;
  return {
    ...{ cells: cells(), units, text, isTextPending },
    guess: guess && [act.orderOf(guess, rows), guess.isBorrowed],
    doubts: visit.doubts.value.map(({ text, remedies }) => [text, remedies]),
    told: [reading?.notes, reading?.fault],
    waiting: waiting.map(keyOf),
  };
}

/** Rule 1 for something that the visitor does. `mayTake` says which texts they asked to be rid of. */
function step(tab, action, mayTake = () => false) {
  const [before, texts] = [tab.cells(), textsOf(tab)];
  action();
  const lost = lostFrom(texts, tab);
  assert.deepEqual(
    lost.filter((text) => !mayTake(text)),
    [],
    "cells left the screen unasked",
  );
  if (!lost.length) return;
  tab.visit.undo();
  assert.deepEqual(tab.cells(), before, "one Undo did not bring them back");
  tab.visit.redo();
}

/** Rule 1 for one answer from Python. */
async function answer(model, tab) {
  const [texts, [input]] = [textsOf(tab), tab.visit.sheet.value.waiting];
  const hasAnswered = await tab.answer();
  const lost = lostFrom(texts, tab);
  const allowed = (input && model.mayOverwrite.get(keyOf(input))) ?? new Set();
  assert.deepEqual(
    lost.filter((text) => !allowed.has(text)),
    [],
    "a reply took cells that were typed after its input",
  );
  if (lost.length) {
    tab.visit.undo();
    assert.deepEqual(lostFrom(lost, tab), [], "one Undo did not bring back what a reply took");
    tab.visit.redo();
  }
  return hasAnswered;
}

/** Python comes to life and answers everything. Then the last input has landed, and the link is true. */
async function catchUp(model, tab, clock) {
  tab.visit.retry();
  do clock.tick(1000);
  while (await answer(model, tab));
  clock.tick(1000);
  const { waiting, reading, rows } = tab.visit.sheet.value;
  assert.deepEqual([waiting, tab.visit.reader.isReading.value], [[], false]);
  assert.deepEqual(lostFrom(model.awaited, tab), [], "an input was lost on its way");
  const { hash } = tab.browser.location;
  if (reading?.fault || !tab.visit.reader.outcome.value?.fleet || hash === "") return;
  const linked = JSON.parse(await tab.answerOf("load", { link: hash })).value;
  const numbers = (table) => table.map(([, fuel, rate]) => [Number(fuel), Number(rate)]);
  assert.deepEqual(numbers(linked.rows), numbers(filled(rows)), "the address has another fleet");
  assert.equal(linked.options.is_hidden, tab.visit.mode.isHidden.value);
}

const ANY = () => true;
const rowAt = (tab, place) => place % tab.cells().length;

/** Each needs a row in the table. */
const IN_A_ROW = {
  type(model, tab, place, column) {
    const [row, text] = [rowAt(tab, place), model.number()];
    const old = tab.cells()[row][column];
    tab.visit.leaveField();
    const keys = () => [text.slice(0, 2), text].map((typed) => tab.type(row, column, typed));
    step(tab, keys, (lost) => lost === old);
  },
  remove(_, tab, place) {
    const row = tab.visit.rows.value[rowAt(tab, place)];
    const remove = () => tab.visit.step((sheet) => act.without(sheet, [row]));
    step(tab, remove, (lost) => row.includes(lost));
  },
  pasteColumn(model, tab, place, column) {
    const texts = [model.plane()[column], model.plane()[column]];
    paste(model, tab, texts.join("\n"), texts, place, column);
  },
  pastePlane(model, tab, place, column) {
    const texts = model.plane();
    paste(model, tab, texts.join("\t"), texts, place, column);
  },
  pasteTable(model, tab, place, column) {
    const texts = model.plane();
    const content = `Name\tFuel (lb)\tRate\n${texts.join("\t")}`;
    paste(model, tab, content, texts, place, column);
  },
};

function paste(model, tab, content, texts, place, column) {
  model.give(content, textsOf(tab), texts);
  step(tab, () => tab.paste(content, rowAt(tab, place), column));
}

function open(model, tab, content, texts) {
  model.give(content, textsOf(tab), texts);
  step(tab, () => tab.visit.openText(content));
}

/** To come to an entry is to give its input again. */
function go(model, tab, by) {
  for (const key of model.mayOverwrite.keys()) {
    for (const text of textsOf(tab)) model.mayOverwrite.get(key).add(text);
  }
  step(tab, () => tab.go(by), ANY);
}

/** These may call off an input that waits. */
const CHOOSING = {
  clear: (_, tab) => step(tab, () => tab.visit.step(act.cleared), ANY),
  example: (model, tab) => step(tab, () => tab.visit.open({ rows: [model.plane()] }), ANY),
  importWithSum(model, tab) {
    const planes = [model.plane(), model.plane(), model.plane()];
    const sums = [1, 2].map((at) => `${planes.reduce((sum, row) => sum + Number(row[at]), 0)}`);
    const rows = [...planes, [`Kite${model.number()}`, ...sums]];
    open(model, tab, ["Name,Fuel (kg),Rate", ...rows].join("\n"), rows.flat());
  },
  importWithMark(model, tab) {
    const name = `Kite${model.number()}`;
    open(model, tab, `name,fuel,rate\n${name},596,11\nB${name},2.111,4`, [name]);
    for (const text of ["596", "11", `B${name}`, "2.111", "4", "2111"]) model.entered.add(text);
  },
  importNonsense: (model, tab) => open(model, tab, `fuel,rate\n${model.number()},none`, []),
  followLink(model, tab, _, column) {
    const [name, fuel, rate] = model.plane();
    const link = `#fuel=${fuel}&rate=${rate}&name=${name}${column ? "" : "&view=guess&hide=1"}`;
    model.give(link, textsOf(tab), [name, fuel, rate]);
    step(tab, () => tab.follow(link));
  },
  settle(model, tab, place, choice) {
    const doubt = tab.visit.doubts.value.at(place % tab.visit.doubts.value.length);
    if (!doubt) return;
    const remedy = doubt.remedies[choice] ?? null;
    if (remedy?.choices) model.give(doubt.source.content, textsOf(tab), []);
    const before = screenOf(tab);
    const isRead = (lost) => remedy && doubt.rows.flat().includes(lost);
    step(tab, () => tab.visit.settle(doubt, remedy), isRead);
    tab.visit.undo();
    assert.deepEqual(screenOf(tab), before, "Undo did not bring the warning back");
    tab.visit.redo();
  },
  undo: (_, tab) => tab.visit.undo(),
  redo: (_, tab) => tab.visit.redo(),
  back: (model, tab) => go(model, tab, -1),
  forward: (model, tab) => go(model, tab, 1),
};

/** None of these may cost anything. */
const HARMLESS = {
  addRow: (_, tab) => step(tab, () => tab.visit.step(act.withBlankRow)),
  writeInTheBox: (model, tab) =>
    step(tab, () => tab.visit.step((sheet) => act.withText(sheet, model.number()), "text")),
  guess(_, tab) {
    const order = tab.visit.studies.shown.value?.tableOrder.toReversed();
    if (order) step(tab, () => tab.visit.step((sheet) => act.guessed(sheet, order, false)));
  },
  openView: (_, tab, __, view) =>
    step(tab, () =>
      tab.visit.mode.send({ type: "open view", view: ["guess", "learn", "why"][view] }),
    ),
};

/** These are no steps of the visitor's. */
const MEANWHILE = {
  answer,
  catchUp: (model, tab, _, __, clock) => catchUp(model, tab, clock),
  wait: (_, tab, __, ___, clock) => step(tab, () => clock.tick(300)),
  killPython: (_, tab) => step(tab, () => tab.worker.kill()),
  undoAndRedo(_, tab) {
    const before = screenOf(tab);
    if (!tab.visit.canUndo.value) return;
    tab.visit.undo();
    tab.visit.redo();
    assert.deepEqual(screenOf(tab), before, "Undo and Redo changed the sheet");
  },
  reload(_, tab) {
    const before = [screenOf(tab), tab.visit.mode.options.value];
    tab.reload();
    assert.deepEqual([screenOf(tab), tab.visit.mode.options.value], before, "the reload differs");
  },
};

const DOINGS = { ...IN_A_ROW, ...CHOOSING, ...HARMLESS, ...MEANWHILE };
const OFTEN = [
  "type",
  "type",
  "answer",
  "answer",
  "answer",
  "catchUp",
  "settle",
  "settle",
  "reload",
];
const doing = fc.tuple(fc.constantFrom(...Object.keys(DOINGS), ...OFTEN), fc.nat(9), fc.nat(2));

test("nothing that is typed is lost or changed", async (t) => {
  const answerOf = answering();
  const clock = t.mock.timers;
  clock.enable({ apis: ["setTimeout"] });
  async function visitWith(hash, doings) {
    const [model, tab] = [new Model(), new Tab(answerOf, fakeBrowser(hash))];
    if (hash) model.give(hash, [], ["Owl", "91", "7"]);
    for (const [name, place, column] of doings) {
      if (name in IN_A_ROW && !tab.cells().length) continue;
      if (name in CHOOSING) model.awaited = [];
      // An edit may call off any input but a link, and may overwrite what has landed.
      if (name in IN_A_ROW) model.awaited = model.isLinkAwaited ? lostFrom(model.awaited, tab) : [];
      await DOINGS[name](model, tab, place, column, clock);
    }
    await catchUp(model, tab, clock);
  }
  const visits = fc.array(doing, { maxLength: 40, size: "max" });
  const first = fc.constantFrom("", "#fuel=91&rate=7&name=Owl");
  await fc.assert(fc.asyncProperty(first, visits, visitWith), { numRuns: RUNS, seed: SEED });
});
