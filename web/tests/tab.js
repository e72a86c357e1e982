// A browser tab in which the test decides when Python loads, answers and dies.
// The answers are the real bridge's. A search never gets one, as it changes no sheet.

import { after } from "node:test";
import { setImmediate as settle } from "node:timers/promises";
import { Python } from "../src/python/client.js";
import { KeptOrders } from "../src/state/kept-orders.js";
import { Visit } from "../src/state/visit.js";
import { handsOn, memoryStorage, opening, spawnBridge } from "./fixture.js";

/** Returns a function that runs an operation to its first value. */
export function answering() {
  const bridge = spawnBridge({ after });
  const known = new Map();
  return async (operation, args) => {
    const key = JSON.stringify([operation, args]);
    if (!known.has(key)) {
      const ask = async (request) =>
        JSON.parse(await bridge.ask(JSON.stringify({ job: known.size + 1, ...request })));
      let reply = await ask({ operation, arguments: args });
      while (reply.state === "running" && reply.value === undefined) reply = await ask({});
      await ask({ close: true });
      known.set(key, JSON.stringify({ ...reply, state: "done" }));
    }
    return known.get(key);
  };
}

export class Tab {
  constructor(answerOf, browser) {
    this.browser = browser;
    this.answerOf = answerOf;
    this.#load();
  }

  #load() {
    // A page that was reloaded keeps its own worker, which no longer answers.
    const worker = { requests: [] };
    this.worker = worker;
    const python = new Python(async ({ onDeath }) => {
      worker.starting = Promise.withResolvers();
      let death;
      worker.kill = () => {
        death = new Error("crashed");
        onDeath(death);
        for (const { reject } of [worker.starting, ...worker.requests.splice(0)]) reject(death);
      };
      await worker.starting.promise;
      const send = ({ request }) => {
        const asked = { ...JSON.parse(request), ...Promise.withResolvers() };
        if (death) asked.reject(death);
        else if (asked.operation && asked.operation !== "solve") worker.requests.push(asked);
        return asked.promise;
      };
      return { send, loadExtras: async () => {} };
    });
    const kept = new KeptOrders(memoryStorage);
    this.visit = new Visit({ python, kept, opening, browser: this.browser });
    Object.assign(this, handsOn(this.visit));
    this.shown = () => this.visit.studies.shown.value;
    python.connect();
    this.visit.restore();
  }

  reload() {
    this.visit.address.leave();
    this.#load();
    return this;
  }

  /** Goes back or forward, if there is an entry there. */
  go(by) {
    const { history } = this.browser;
    if (!history.entries[history.at + by]) return;
    history.at += by;
    this.visit.restore();
  }

  follow(link) {
    this.browser.history.pushState(null, "", `https://example.org/${link}`);
    this.visit.restore();
  }

  /** Lets Python answer all that the page asks, and returns the study that is then shown. */
  settled = async () => {
    do this.visit.reader.hurry();
    while (await this.answer());
    return this.shown();
  };

  /** Lets Python start, and answer one request. Tells whether there was one. */
  async answer() {
    this.worker.starting.resolve();
    await settle();
    const request = this.worker.requests.shift();
    request?.resolve(await this.answerOf(request.operation, request.arguments));
    await settle();
    return Boolean(request);
  }
}
