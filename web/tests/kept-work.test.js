// Only other numbers end a search, and no failure goes unseen.

import assert from "node:assert/strict";
import { test } from "node:test";
import { KeptOrders } from "../src/state/kept-orders.js";
import { dismissed, withBlankRow } from "../src/state/sheet.js";
import { HARD, memoryStorage, startVisit, until } from "./fixture.js";

const distanceOf = (study) => study.search.report.value.answer.distance;

test("what leaves the numbers alone leaves the search alone", async (t) => {
  const { visit, worker, shown, type, searching } = startVisit(t);
  const study = await searching();
  const rate = visit.rows.value[0][2];
  const changes = [
    () => type(0, 0, "Renamed"),
    () => visit.step(withBlankRow),
    () => type(0, 2, `${rate}.0`),
    () => [type(0, 2, ""), type(0, 2, rate)],
    () => visit.openText("no fleet at all\nnor here"),
    () => [visit.amend(dismissed), visit.stop(), visit.solve()],
  ];
  for (const change of changes) {
    change();
    await visit.settled();
    assert.deepEqual([shown() === study, visit.status.value], [true, "running"], `${change}`);
  }
  assert.equal(study.nameOf(0), "Renamed");
  assert.equal(worker.requests.filter((operation) => operation === "solve").length, 1);
  type(0, 2, "5");
  assert.notEqual(await visit.settled(), study);
  assert.equal(study.search.isRunning.value, false);
});

test("a renaming leaves a stopped search stopped", async (t) => {
  const { visit, type, searching } = startVisit(t);
  await searching();
  visit.stop();
  type(0, 0, "Renamed");
  await visit.settled();
  assert.equal(visit.status.value, "feasible");
});

test("a crash keeps the best order, and the search goes on from it", async (t) => {
  const { visit, worker, shown, searching } = startVisit(t);
  const study = await searching();
  const [order, report] = [study.search.order.value, study.search.report.value];
  worker.crash();
  assert.deepEqual([visit.status.value, shown().search.order.value], ["error", order]);
  visit.retry();
  await until(() => study.search.report.value !== report);
  assert.ok(study.search.trace.value[0].distance >= report.answer.distance);
  assert.equal(visit.status.value, "running");
});

test("the next visit starts from the stored order", async (t) => {
  const first = startVisit(t);
  const before = await first.searching();
  first.visit.stop();
  const next = await startVisit(t, { storage: first.storage }).searching();
  assert.ok(before.search.trace.value[0].distance < distanceOf(before));
  assert.equal(next.search.trace.value[0].distance, distanceOf(before));
});

test("a saved result that claims to be optimal is only a start", async (t) => {
  const { visit, shown, status } = startVisit(t);
  const planes = [
    { fuel: 100, rate: 2 },
    { fuel: 600, rate: 5 },
    { fuel: 1900, rate: 10 },
  ];
  const claim = { version: 1, status: "optimal", distance: 999, order: [0, 1, 2], planes };
  visit.openText(JSON.stringify(claim));
  await status("optimal");
  assert.deepEqual(shown().search.order.value, [0, 2, 1]);
  assert.ok(shown().search.trace.value.every(({ distance }) => distance < 999));
});

const refuse = () => {
  throw new Error("blocked");
};
const STORAGES = {
  blocked: { getItem: refuse, setItem: refuse },
  "no JSON": { getItem: () => "{", setItem() {} },
  "no list": { getItem: () => '{"a": 1}', setItem() {} },
  "odd entries": { getItem: () => '[null, 3, ["a"], ["b", null]]', setItem() {} },
};
for (const [kind, storage] of Object.entries(STORAGES)) {
  test(`storage that is ${kind} holds no order and throws nothing`, () => {
    const kept = new KeptOrders(() => storage);
    kept.keep("b", [1, 0]);
    assert.equal(kept.find("b"), undefined);
  });
}

test("an order that was stored damaged is ignored", async (t) => {
  const first = startVisit(t);
  const { digest } = await first.searching();
  first.visit.stop();
  new KeptOrders(() => first.storage).keep(digest, Array(HARD.n).fill("x"));
  const next = await startVisit(t, { storage: first.storage }).searching();
  assert.equal(new Set(next.search.order.value).size, HARD.n);
});

test("full storage gives up the older orders, and version 1 stays readable", () => {
  const storage = memoryStorage();
  storage.setItem("airplane-refueling best orders v1", '[["old",[1,0]]]');
  const small = {
    ...storage,
    setItem: (key, text) => (text.length > 20 ? refuse() : storage.setItem(key, text)),
  };
  const kept = new KeptOrders(() => small);
  assert.deepEqual(kept.find("old"), [1, 0]);
  kept.keep("new", [0, 1, 2]);
  assert.deepEqual([kept.find("old"), kept.find("new")], [undefined, [0, 1, 2]]);
});

test("a view's job runs once, tells its failure, and can be tried again", async (t) => {
  const { worker, shown } = startVisit(t);
  const { crossings } = shown();
  worker.fail = "crossings";
  crossings.need({});
  await until(() => crossings.phase.value === "failed");
  assert.match(crossings.failure.value, /fault in the solver/);
  worker.fail = "";
  crossings.restart();
  await until(() => crossings.phase.value === "done");
  crossings.need({});
  assert.deepEqual([crossings.phase.value, crossings.value.lines.length], ["done", 5]);
});

test("a search that fails says so, keeps the fleet, and can be tried again", async (t) => {
  const { visit, worker, shown, status } = startVisit(t);
  worker.fail = "solve";
  visit.open({ link: "#fuel=9&rate=2" });
  await status("error");
  assert.match(shown().search.failure.value, /fault in the solver/);
  worker.fail = "";
  visit.retry();
  await status("optimal");
  assert.equal(distanceOf(shown()), 4.5);
});
