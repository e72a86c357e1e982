// A sweep: what a tab keeps of it, and when it may run.

import assert from "node:assert/strict";
import { test } from "node:test";
import { PythonJob } from "../src/state/python-job.js";
import { Sweep } from "../src/state/sweep.js";
import { memoryStorage, startVisit } from "./fixture.js";

const KEY = "airplane-refueling sweep v1";
// As browsers hold it. Later releases must go on reading this.
const VERSION_1 = String.raw`{"form":{"family":"uniform","sizes":"5","seeds":"1","sigma":"0.1","time_limit":"5"},
  "rows":[{"recipe":{"family":"uniform","n":5,"seed":0,"sigma":0.1},"is_proven":true,"distance":2.5,
  "greedy_loss":0,"count":{"kind":"exact","log10":0,"text":"1"},"seconds":0.01,"csv":"n\n5\n","total":1}]}`;

function sweepOver(text) {
  const storage = memoryStorage();
  storage.setItem(KEY, text);
  return new Sweep(null, () => storage);
}

test("version 1 stays readable", () => {
  const { form, rows } = sweepOver(VERSION_1);
  assert.deepEqual([form.value.family, rows.value[0].distance], ["uniform", 2.5]);
});

for (const text of ["", "{", "null", '{"rows": [null]}', '{"rows": [{"recipe": {}}]}']) {
  test(`a stored ${text || "nothing"} gives an empty sweep`, () => {
    const { form, rows } = sweepOver(text);
    assert.deepEqual([form.value.family, rows.value], ["reverse", []]);
  });
}

test("a run that is refused leaves the finished rows, also for a reload", async (t) => {
  const { python } = startVisit(t);
  const storage = memoryStorage();
  const sweep = new Sweep(python, () => storage);
  const sizesIn = ({ rows }) => rows.value.map(({ recipe }) => recipe.n);
  function run(settings) {
    sweep.form.value = { ...sweep.form.value, seeds: "1", ...settings };
    return sweep.run({ hasSeed: true });
  }
  await run({ sizes: "4,6" });
  for (const mistake of [{ sizes: "4, six" }, { sizes: "1,500" }, { sizes: "5", seeds: "0" }]) {
    await run(mistake);
    assert.equal(sweep.job.phase.value, "failed");
    assert.deepEqual(sizesIn(sweep), [4, 6]);
    assert.deepEqual(sizesIn(new Sweep(null, () => storage)), [4, 6]);
  }
  await run({ sizes: "5" });
  assert.deepEqual(sizesIn(sweep), [5]);
});

test("a sweep does not wait for a job that was given up in mid-slice", async (t) => {
  const { python, worker } = startVisit(t);
  const tables = new PythonJob((args, options) => python.run("paper", args, options));
  const { job } = new Sweep(python, memoryStorage);
  const phases = new Set();
  job.phase.subscribe((phase) => phases.add(phase));
  await python.connect();
  tables.start({});
  // Python's reply cannot arrive before the next turn of the event loop.
  while (!worker.requests.includes("paper")) await Promise.resolve();
  tables.clear();
  await job.start({ family: "uniform", sizes: "5", seeds: 1, sigma: 0.1, time_limit: 60 });
  assert.deepEqual([...phases], ["idle", "running", "done"]);
});
