// Whatever is shown belongs to the table's fleet.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Search } from "../src/state/search.js";
import { dismissed, guessed } from "../src/state/sheet.js";
import { HARD, opening, startVisit, until } from "./fixture.js";

const THREE = "name,fuel,rate\nScout,100,2\nCruiser,600,5\nTanker,1900,10";

test("the opening answer shows before Python, and for no other fleet", async (t) => {
  const { visit, worker, shown, status, type } = startVisit(t, { isHeld: true });
  assert.equal(visit.status.value, "optimal");
  assert.deepEqual(shown().search.order.value, [0, 1, 3, 4, 2]);
  type(0, 1, "9000");
  assert.deepEqual([visit.status.value, shown()], ["loading", null]);
  visit.undo();
  assert.equal(visit.status.value, "optimal");
  type(0, 1, "9000");
  worker.started.resolve();
  await status("optimal");
  assert.deepEqual(shown().search.order.value, [1, 3, 4, 2, 0]);
});

test("a link's fleet never shows the opening answer", (t) => {
  const { visit, shown } = startVisit(t, { hash: "#fuel=9&rate=2", isHeld: true });
  assert.deepEqual([visit.status.value, shown()], ["loading", null]);
});

test("of several fleets given at once, only the last is shown", async (t) => {
  const { visit, shown, status } = startVisit(t);
  visit.open({ recipe: HARD });
  visit.open({ link: "#fuel=9&rate=2" });
  visit.openText(THREE);
  await status("optimal");
  assert.deepEqual(shown().search.order.value, [0, 2, 1]);
  assert.equal(visit.rows.value[2][0], "Tanker");
});

test("refused text takes a finished answer's place until it is put aside", async (t) => {
  const { visit, shown, status, cells } = startVisit(t);
  const before = shown();
  visit.openText("fuel,rate\n4,2\nfive,3");
  await status("error");
  assert.deepEqual([shown(), cells()], [null, opening.fleet.rows]);
  visit.amend(dismissed);
  assert.equal(shown(), before);
  assert.equal(visit.sheet.value.text, "fuel,rate\n4,2\nfive,3");
});

test("after Stop nothing more is shown or asked for", async (t) => {
  const { visit, worker, searching } = startVisit(t);
  const { search } = await searching();
  visit.stop();
  const [report, asked] = [search.report.value, worker.requests.length];
  await visit.address.link({ isEmbedded: true });
  await visit.address.link({ isEmbedded: true });
  assert.equal(search.report.value, report);
  assert.ok(worker.requests.length <= asked + 5);
  assert.equal(visit.status.value, "feasible");
});

test("the address follows the fleet and the lesson, and opens both again", async (t) => {
  const { visit, browser, status } = startVisit(t);
  visit.openText(THREE);
  await status("optimal");
  visit.mode.send({ type: "guess" });
  visit.step((sheet) => guessed(sheet, [2, 0, 1], false));
  await until(() => /&guess=.*&hide=1/.test(browser.location.hash));
  assert.equal(browser.history.entries.length, 2);
  const other = startVisit(t, { hash: browser.location.hash });
  await other.status("optimal");
  const { view, isHidden } = other.visit.mode;
  assert.deepEqual(
    [view.value, other.shown().guess.value, isHidden.value],
    ["guess", [2, 0, 1], true],
  );
});

test("a view that is chosen while a link waits for Python stays chosen", async (t) => {
  const hash = "#fuel=9,5&rate=2,1&view=guess&hide=1";
  const { visit, worker, browser, status } = startVisit(t, { hash, isHeld: true });
  visit.mode.send({ type: "open view", view: "count" });
  worker.started.resolve();
  await status("optimal");
  assert.deepEqual([visit.mode.view.value, visit.mode.isHidden.value], ["count", true]);
  await until(() => browser.location.hash.includes("&view=count&hide=1"));
});

test("a fleet that is read during a reload waits outside the address", async (t) => {
  const { visit, browser, type } = startVisit(t);
  type(0, 1, "910");
  type(0, 1, "911");
  visit.address.leave();
  await visit.settled();
  visit.address.leave();
  assert.deepEqual([browser.location.hash, browser.history.state.sheet.rows[0][1]], ["", "911"]);
  visit.address.stay();
  assert.match(browser.location.hash, /^#v1\.fleet\./);
});

test("the pictures skip a large search's quick improvements, but never its result", (t) => {
  const clock = t.mock.method(performance, "now", () => 0);
  const search = new Search({ run: async function* () {}, starts: [], keep() {} });
  const improve = (report = {}) => {
    const order = new Array(100_000);
    search.take({
      ...opening.report,
      figures: null,
      stage: "proving",
      answer: { distance: 1 },
      order,
      ...report,
    });
    return search.drawnOrder.value === order;
  };
  search.go();
  assert.deepEqual([improve(), improve({ figures: {} }), improve()], [true, true, false]);
  clock.mock.mockImplementation(() => 60_000);
  assert.deepEqual([improve(), improve()], [true, false]);
  search.stop();
  assert.equal(search.drawnOrder.value, search.order.value);
  search.go();
  assert.equal(search.drawnOrder.value, search.order.value);
  assert.ok(improve({ answer: { is_proven: true } }));
});
