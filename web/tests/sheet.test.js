// What a visitor enters is not lost, changed or given the wrong unit. model.test.js holds the
// rules that are true of every sequence; these are the cases with an outcome of their own.

import assert from "node:assert/strict";
import { test } from "node:test";
import { cleared, guessed, withBlankRow, without, withText } from "../src/state/sheet.js";
import { fakeBrowser, opening } from "./fixture.js";
import { answering, Tab } from "./tab.js";

const THREE = "name,fuel,rate\nScout,100,2\nCruiser,600,5\nTanker,1900,10";
const WITH_SUMS = `${THREE}\nOverall,2600,17`;
const KILOGRAMS = "Name,Fuel (kg),Burn (kg/km)\nKite,310,3\nOwl,630,5";
const TWO_DOUBTS = "name,fuel,rate\nA,596,11\nB,2.111,4\nC,300,7\nOmega,898.111,22";
const BEST = [0, 1, 3, 4, 2];

const answerOf = answering();
const tabAt = (hash = "") => new Tab(answerOf, fakeBrowser(hash));

async function opened(text) {
  const page = tabAt();
  page.visit.openText(text);
  await page.settled();
  return page;
}
const notesOf = (visit) => visit.sheet.value.reading?.notes.join(" ") ?? "";
const doubtOn = (visit, words) => visit.doubts.value.find(({ text }) => text.includes(words));

test("keystrokes in one cell are one step, until the cell is left", () => {
  const { visit, type, cells } = tabAt();
  for (const text of ["1", "12", "125"]) type(0, 1, text);
  visit.leaveField();
  type(0, 1, "1250");
  const seen = ["undo", "undo", "undo", "redo", "redo", "redo"].map((command) => {
    visit[command]();
    return cells()[0][1];
  });
  assert.deepEqual(seen, ["125", "900", "900", "125", "1250", "1250"]);
});

test("a step that comes to nothing is none, and a new step ends Redo", () => {
  const { visit, type } = tabAt();
  type(0, 0, "Swifter");
  type(0, 0, "Swift");
  assert.equal(visit.canUndo.value, false);
  type(0, 1, "9");
  visit.undo();
  type(1, 1, "8");
  assert.deepEqual([visit.canUndo.value, visit.canRedo.value], [true, false]);
});

test("each import is one step, with the typing of its text", async () => {
  const { visit, cells, settled } = await opened(THREE);
  visit.step((sheet) => withText(sheet, KILOGRAMS), "text");
  visit.solve();
  await settled();
  visit.undo();
  assert.deepEqual([cells()[0][0], visit.sheet.value.text], ["Scout", THREE]);
  visit.undo();
  assert.deepEqual([cells(), visit.canUndo.value], [opening.fleet.rows, false]);
});

test("Undo after Keep as read brings back the warning, and leaves the import", async () => {
  const { visit, cells } = await opened(WITH_SUMS);
  visit.settle(visit.doubts.value[0], null);
  assert.equal(visit.doubts.value.length, 0);
  visit.undo();
  assert.deepEqual([visit.doubts.value.length, cells().length], [1, 4]);
});

test("Undo after a remedy that leaves the rows alone brings back the warning", async () => {
  const { visit, cells, settled } = await opened("name,fuel,rate\nA,596,11\nB,2.111,4");
  const before = cells();
  visit.settle(visit.doubts.value[0], visit.doubts.value[0].remedies[1]);
  await settled();
  assert.deepEqual([visit.doubts.value, cells()], [[], before]);
  visit.undo();
  assert.deepEqual([visit.doubts.value.length, cells()], [1, before]);
});

for (const [text, row, column] of [
  [WITH_SUMS, 3, 0],
  [WITH_SUMS, 3, 1],
  ["name,fuel,rate\nA,596,11\nB,2.111,4", 1, 1],
]) {
  test(`a warning ends when its own cell is retyped (${row}, ${column})`, async () => {
    const { visit, type } = await opened(text);
    type(0, column, "77");
    assert.equal(visit.doubts.value.length, 1);
    type(row, column, "2111");
    assert.equal(visit.doubts.value.length, 0);
  });
}

test("a second reading says that it replaces an edit, and keeps a new plane", async () => {
  const tab = await opened("name,fuel,rate\nA,596,11\nB,2.111,4");
  const { visit, type, cells } = tab;
  type(0, 0, "Edited");
  visit.step(withBlankRow);
  for (const [column, text] of ["Own", "7", "2"].entries()) type(2, column, text);
  const before = cells();
  const next = tab.reload();
  const [doubt] = next.visit.doubts.value;
  next.visit.settle(doubt, doubt.remedies[0]);
  await next.settled();
  assert.deepEqual(next.cells().flat(), ["A", "596", "11", "B", "2111", "4", "Own", "7", "2"]);
  assert.match(notesOf(next.visit), /replaced your edits/);
  next.visit.undo();
  assert.deepEqual(next.cells(), before);
});

for (const isKept of [true, false]) {
  test(`a second reading remembers what was decided (kept: ${isKept})`, async () => {
    const { visit, cells, settled } = await opened(TWO_DOUBTS);
    const marks = doubtOn(visit, "could be");
    const sum = visit.doubts.value.find((doubt) => doubt !== marks);
    visit.settle(sum, isKept ? null : sum.remedies[0]);
    visit.settle(marks, marks.remedies[1]);
    await settled();
    assert.deepEqual([visit.doubts.value, cells().length], [[], isKept ? 4 : 3]);
    assert.doesNotMatch(notesOf(visit), /your edits/);
  });
}

test("a fleet that this tab has shown is in the table at once after a reload", async () => {
  const first = tabAt();
  first.visit.open({ recipe: { family: "uniform", n: 4, seed: 3 } });
  await first.settled();
  const [{ hash }, before] = [first.browser.location, first.cells()];
  const { visit, cells, browser, settled } = first.reload();
  assert.deepEqual(cells(), before);
  visit.step(withBlankRow);
  assert.equal((await settled()).fleet.value.recipe.seed, 3);
  assert.deepEqual([cells().length, browser.location.hash], [5, hash]);
});

test("a link that waits lands above what is typed meanwhile", async () => {
  const { visit, type, cells, settled } = tabAt("#fuel=9&rate=2");
  visit.step(withBlankRow);
  type(0, 0, "Own");
  await settled();
  assert.deepEqual(cells().flat(), ["A1", "9", "2", "Own", "", ""]);
});

test("an edit calls off a fleet that was asked for, says so, and Undo opens it", async () => {
  const { visit, type, cells, settled } = tabAt();
  visit.openText(THREE);
  type(0, 1, "1");
  type(0, 1, "12");
  await settled();
  assert.deepEqual([cells()[0], /Undo opens/.test(notesOf(visit))], [["Swift", "12", "4"], true]);
  visit.undo();
  await settled();
  assert.equal(cells()[0][0], "Scout");
});

test("a paste that waits for Python is dropped with its fleet", async () => {
  const { visit, paste, cells, settled } = tabAt();
  paste("7\n8\n9\n", 3, 1);
  visit.open({ link: "#fuel=9&rate=2" });
  await settled();
  assert.deepEqual(cells(), [["A1", "9", "2"]]);
});

test("pastes that wait land in turn, under later edits, and are undone in turn", async () => {
  const { visit, paste, type, cells, settled } = tabAt();
  visit.step(cleared);
  paste("7\n8\n", 0, 1);
  paste("2\n3\n", 0, 2);
  type(0, 1, "70");
  const seen = [];
  for (let step = 0; step < 4; step++, visit.undo()) {
    await settled();
    seen.push(cells().join(" "));
  }
  assert.deepEqual(seen, [",70,2 ,8,3", ",70, ,8,", ",70,", ",,"]);
});

for (const header of ["", "name\tfuel\trate\n"]) {
  test(`appended rows still join once their mark is chosen (${header.length})`, async () => {
    const { visit, paste, cells, settled } = tabAt();
    visit.step(withBlankRow);
    paste(`${header}Owl\t1,200\t3\nTern\t1,600\t4\n`, 5, 0);
    await settled();
    assert.equal(visit.reader.fault.value.kind, "decimal mark");
    visit.reread(visit.sheet.value.reading.source, { decimal: "point" });
    await settled();
    assert.deepEqual(cells().slice(4, 6), [opening.fleet.rows[4], ["Owl", "1200", "3"]]);
    assert.equal(cells().length, 7);
  });
}

test("a column that is read again follows its planes past a removed row", async () => {
  const { visit, paste, cells, settled } = tabAt();
  paste("596\n700\n2.111\n", 0, 1);
  await settled();
  visit.step((sheet) => without(sheet, [sheet.rows[1]]));
  visit.settle(visit.doubts.value[0], visit.doubts.value[0].remedies[0]);
  await settled();
  assert.deepEqual(cells().slice(0, 3).join(" "), "Swift,596,4 Osprey,2111,8 Heron,5700,11");
});

test("a plane that is pasted into a fuel cell takes that row, and a table says what it does", async () => {
  const { visit, paste, cells, settled } = tabAt();
  paste("Oak\t700\t5", 1, 1);
  await settled();
  assert.deepEqual(cells(), opening.fleet.rows.with(1, ["Oak", "700", "5"]));
  paste(THREE, 1, 1);
  await settled();
  assert.deepEqual([cells().length, /replaced the fleet/.test(notesOf(visit))], [3, true]);
  visit.undo();
  assert.equal(cells()[1][0], "Oak");
});

test("a blank row leaves the notes and an error standing", async () => {
  const { visit, type, settled } = await opened(`${THREE}\nTotal,2600,17`);
  visit.amend(withBlankRow);
  assert.match(notesOf(visit), /Skipped line 5/);
  type(0, 2, "0");
  await settled();
  visit.step(withBlankRow);
  assert.deepEqual([visit.status.value, visit.reader.fault.value.cell], ["error", [0, "rate"]]);
});

test("a half-typed table waits, even when it is asked to be solved", async () => {
  const { visit, type, settled } = tabAt();
  type(2, 2, "");
  visit.solve();
  await settled();
  assert.equal(visit.status.value, "idle");
});

test("a table's units stay through edits and a reload, and go with the table", async () => {
  const first = await opened(KILOGRAMS);
  first.type(0, 1, "320");
  const { visit, settled } = first.reload();
  const kilograms = { fuel: "kg", rate: "kg/km" };
  assert.deepEqual((await settled()).units.value, kilograms);
  visit.step(cleared);
  assert.equal(visit.sheet.value.units, null);
  visit.undo();
  assert.deepEqual(visit.sheet.value.units, kilograms);
});

test("an example's numbers do not bring its units, by text or by link", async () => {
  const gallons = THREE.replace("fuel,rate", "Fuel (gal),Burn (gal/mi)");
  const { visit, shown, browser, settled } = await opened(gallons);
  assert.deepEqual(shown().units.value, { fuel: "gal", rate: "gal/mi" });
  const linked = tabAt(browser.location.hash);
  assert.equal((await linked.settled()).units.value, null);
  visit.openText(opening.fleet.rows.join("\n"));
  assert.equal((await settled()).units.value, null);
});

for (const [pasted, row, column, units] of [
  ["Fuel (lb)\n7\n8\n", 0, 1, { fuel: "lb", rate: "kg/km" }],
  ["Fuel (lb)\n7\n8\n", 1, 1, { fuel: null, rate: "kg/km" }],
  ["Name\tFuel (lb)\tBurn (lb/km)\nTern\t7\t2\n", 2, 0, { fuel: null, rate: null }],
]) {
  test(`pounds never stand under kilograms, and bring a warning (row ${row})`, async () => {
    const { visit, paste, settled } = await opened(KILOGRAMS);
    visit.step(withBlankRow);
    paste(pasted, row, column);
    await settled();
    assert.deepEqual(visit.sheet.value.units, units);
    assert.ok(doubtOn(visit, '"lb"'));
  });
}

test("two columns each bring their unit", async () => {
  const { visit, paste, settled } = tabAt();
  visit.step(cleared);
  paste("Fuel (kg)\n310\n630\n", 0, 1);
  await settled();
  paste("Burn (kg/km)\n3\n5\n", 0, 2);
  await settled();
  assert.deepEqual(visit.sheet.value.units, { fuel: "kg", rate: "kg/km" });
  assert.deepEqual(visit.doubts.value, []);
});

function revealed() {
  const page = tabAt();
  page.visit.mode.send({ type: "guess" });
  page.visit.mode.send({ type: "reveal" });
  return page;
}

test("a fleet that shares no plane with the revealed one is a new round", () => {
  const typing = revealed();
  typing.visit.step(cleared);
  typing.type(0, 1, "7");
  assert.equal(typing.visit.mode.isHidden.value, true);
  const { visit, type } = revealed();
  const hidden = [0, 1, 2, 3, 4].map((row) => {
    type(row, 1, "7");
    return visit.mode.isHidden.value;
  });
  assert.deepEqual(hidden, [false, false, false, false, true]);
});

for (const isBorrowed of [true, false]) {
  test(`the best order is no guess once hidden, after a reload or Undo (${isBorrowed})`, async () => {
    const first = revealed();
    first.visit.step((sheet) => guessed(sheet, BEST, isBorrowed));
    const { visit, shown, type, settled } = first.reload();
    assert.deepEqual(shown().guess.value, BEST);
    type(0, 0, "Renamed");
    visit.mode.send({ type: "guess" });
    visit.undo();
    await settled();
    assert.equal(shown().guess.value, null);
    const link = visit.address.link();
    await settled();
    assert.doesNotMatch(await link, /guess=/);
  });
}

test("a pasted link leaves a round hidden, and its guess out", async () => {
  const teacher = revealed();
  teacher.visit.step((sheet) => guessed(sheet, BEST, true));
  const { visit, settled } = tabAt("#fuel=9&rate=2&view=guess&hide=1");
  await settled();
  const link = teacher.visit.address.link();
  await teacher.settled();
  visit.openText(await link);
  const study = await settled();
  assert.deepEqual([study.tableOrder.length, study.guess.value], [5, null]);
  assert.equal(visit.mode.isHidden.value, true);
});

for (const view of ["learn", "paper"]) {
  test(`#view=${view} with no fleet has the opening one`, () => {
    const { visit, browser } = tabAt(`#view=${view}`);
    assert.deepEqual([visit.mode.view.value, visit.status.value], [view, "optimal"]);
    assert.equal(browser.location.hash, `#view=${view}`);
  });
}

test("a browser that refuses a large entry still keeps the table", async () => {
  const browser = fakeBrowser("");
  const { replaceState } = browser.history;
  browser.history.replaceState = function (state, ...rest) {
    if (JSON.stringify(state).length > 5000) throw new Error("too large");
    replaceState.call(this, state, ...rest);
  };
  const tab = new Tab(answerOf, browser);
  const { visit, type } = tab;
  type(0, 1, "77");
  visit.step((sheet) => withText(sheet, "x".repeat(9000)), "text");
  assert.equal(tab.reload().cells()[0][1], "77");
});

test("an entry of version 1 lends its link the warnings and units", async () => {
  const remedies = [{ label: "Leave out this row", without: [1], choices: null }];
  const browser = fakeBrowser("#fuel=9,8&rate=2,3", {
    ...{ version: 1, rows: null, text: "4 2", isTextPending: true, isEdited: false },
    doubts: [{ text: "Line 2 looks like a sum.", remedies }],
    units: { fuel: "kg", rate: null },
    options: { view: "guess", is_hidden: true },
  });
  const { visit, cells, settled } = new Tab(answerOf, browser);
  await settled();
  visit.settle(visit.doubts.value[0], visit.doubts.value[0].remedies[0]);
  const { text, units } = visit.sheet.value;
  assert.deepEqual([cells(), text, units.fuel], [[["A1", "9", "2"]], "4 2", "kg"]);
  assert.equal(visit.mode.isHidden.value, true);
});
