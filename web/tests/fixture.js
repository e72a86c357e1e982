// A visit with the real bridge behind it, in CPython, and a browser that is only a history.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { Python } from "../src/python/client.js";
import { KeptOrders } from "../src/state/kept-orders.js";
import { given, typed } from "../src/state/sheet.js";
import { ID } from "../src/state/table.js";
import { Visit } from "../src/state/visit.js";

const cwd = join(import.meta.dirname, "..", "..");
const SERVE = `
import sys
from arp_core.bridge import start
bridge = start()
for line in sys.stdin:
    print(bridge.handle(line), flush=True)`;
const OPENING = "from web.packaging.opening import opening_json; print(opening_json())";

export const opening = JSON.parse(execFileSync("python", ["-c", OPENING], { cwd }));
/** Its proof takes hundreds of times as long as its estimate, after which it is held. */
export const HARD = { family: "partition", n: 400 };

export async function until(holds) {
  for (let tries = 0; !holds(); tries++) {
    if (tries > 12_000) throw new Error(`never happened: ${holds}`);
    await sleep(5);
  }
}

export function memoryStorage() {
  const items = new Map();
  return { items, getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) };
}

/** A tab's history, which copies each state as a browser does. */
export function fakeBrowser(hash, state = null) {
  const entries = [{ state, href: `https://example.org/${hash}` }];
  const history = {
    entries,
    at: 0,
    get state() {
      return structuredClone(entries[this.at].state);
    },
    pushState(state, _, href) {
      entries.splice(++this.at, Infinity, { state: structuredClone(state), href });
    },
    replaceState(state, _, href) {
      entries[this.at] = { state: structuredClone(state), href };
    },
  };
  const location = {
    get href() {
      return entries[history.at].href;
    },
    get hash() {
      return new URL(this.href).hash;
    },
  };
  return { history, location };
}

/** The bridge in a process of its own. It answers each line with a line. */
export function spawnBridge(test) {
  const child = spawn("python", ["-c", SERVE], { cwd, stdio: ["pipe", "pipe", "inherit"] });
  const waiting = [];
  createInterface(child.stdout).on("line", (line) => waiting.shift()?.resolve(line));
  test.after(() => child.kill() && once(child, "exit"));
  child.stdin.on("error", () => {});
  return {
    ask(line) {
      waiting.push(Promise.withResolvers());
      child.stdin.write(`${line}\n`);
      return waiting.at(-1).promise;
    },
    kill(death) {
      for (const { reject } of waiting.splice(0)) reject(death);
      child.kill();
    },
  };
}

/** What the table's cells do, by the row's place. */
export function handsOn(visit) {
  const idAt = (row) => visit.rows.value[row][ID];
  return {
    cells: () => visit.rows.value.map((row) => row.slice(0, ID)),
    type(row, column, text) {
      const id = idAt(row);
      visit.step((sheet) => typed(sheet, id, column, text), `${id} ${column}`);
    },
    paste(content, row, column) {
      visit.step((sheet) => given(sheet, { content, at: { id: idAt(row), column } }));
    },
  };
}

/** `worker.started` can be held back, `worker.crash` ends Python, and `worker.fail` a job. */
export function startVisit(test, { hash = "", storage = memoryStorage(), isHeld = false } = {}) {
  const worker = { requests: [], started: Promise.withResolvers(), fail: "", crash() {} };
  if (!isHeld) worker.started.resolve();
  const python = new Python(async ({ onDeath }) => {
    await worker.started.promise;
    const bridge = spawnBridge(test);
    const heldJobs = new Set();
    let death;
    worker.crash = () => {
      death = new Error("crashed");
      onDeath(death);
      bridge.kill(death);
    };
    test.after(() => heldJobs.clear());
    async function send({ request }) {
      if (death) throw death;
      const { operation, job, close } = JSON.parse(request);
      worker.requests.push(operation);
      if (heldJobs.has(job) && !close) return sleep(5, '{"state": "running"}');
      const isFailed = operation && operation === worker.fail;
      const spoiled = JSON.stringify({ job, operation, arguments: { no: 1 } });
      const reply = await bridge.ask(isFailed ? spoiled : request);
      const { value } = JSON.parse(reply);
      if (value?.figures && value.stage !== "done" && worker.holdsSearches) heldJobs.add(job);
      return reply;
    }
    return { send, loadExtras: async () => {} };
  });
  const browser = fakeBrowser(hash);
  const visit = new Visit({ python, browser, opening, kept: new KeptOrders(() => storage) });
  python.connect();
  visit.restore();
  return {
    visit,
    python,
    worker,
    browser,
    storage,
    shown: () => visit.studies.shown.value,
    status: (status) => until(() => visit.status.value === status),
    ...handsOn(visit),
    /** Opens a fleet whose search seems to run on for ever, however fast the machine is. */
    async searching() {
      worker.holdsSearches = true;
      visit.open({ recipe: HARD });
      await until(() => visit.studies.shown.value?.search.figures.value);
      return visit.studies.shown.value;
    },
  };
}
