// All that is known about one set of numbers: its search, and each view's jobs and state.
// A reply lands in the study that asked for it, so none can be shown for another fleet.

import { computed, signal } from "@preact/signals";
import { faultOf, firstOf } from "../python/client.js";
import { PythonJob } from "./python-job.js";
import { Search } from "./search.js";

/** @import {ReadonlySignal} from "@preact/signals" */
/** @import {Python, RunOptions} from "../python/client.js" */
/** @import {Arguments, LoadedFleet, Opening, Values} from "../python/shapes.js" */
/** @import {KeptOrders} from "./kept-orders.js" */

/**
 * @typedef {object} StudyParts
 * @property {Python} python
 * @property {KeptOrders} kept
 * @property {ReadonlySignal<import("./sheet.js").Sheet>} sheet
 * @property {ReadonlySignal<number[] | null>} guess
 */

/** @typedef {"solve" | "flight" | "race" | "crossings" | "tree" | "best" | "growth" | "save" | "certificate"} OnFleet */

export class Study {
  /** Which order the flight shows. */
  flown = signal(/** @type {"best" | "greedy" | "guess"} */ ("best"));

  #python;
  /** @type {Pick<PythonJob<never, unknown>, "phase" | "stop" | "restart">[]} */
  #jobs = [];

  flights = {
    best: this.#job("flight"),
    greedy: this.#job("flight"),
    guess: this.#job("flight"),
  };
  plan = this.#job("flight");
  crossings = this.#job("crossings");
  tree = this.#job("tree");
  best = this.#job("best");
  growth = this.#job("growth");
  /** @type {PythonJob<{guess: number[] | null, best: number[], isProven: boolean}, Values["race"]>} */
  race = this.#own(
    new PythonJob(({ guess }, options) =>
      this.run("race", { guess, shown: this.#shown() }, options),
    ),
  );

  /**
   * @param {LoadedFleet} fleet
   * @param {StudyParts & {isInView: ReadonlySignal<boolean>}} parts
   */
  constructor(fleet, { python, kept, sheet, guess, isInView }) {
    this.#python = python;
    /** The visitor's order, or null for that of the table. */
    this.guess = computed(() => (isInView.value ? guess.value : null));
    this.units = computed(() => (isInView.value ? sheet.value.units : null));
    /** A renaming replaces this, and leaves all else. */
    this.fleet = signal(fleet);
    this.digest = fleet.digest;
    this.tableOrder = fleet.rows.map((_, row) => row);
    this.search = new Search({
      run: (starts, options) => this.run("solve", { starts }, options),
      isInView,
      keep: (order) => kept.keep(fleet.digest, order),
      starts: [kept.find(fleet.digest)],
    });
  }

  /** @param {number} row */
  nameOf = (row) => this.fleet.value.rows[row][0];

  /**
   * Takes what the build computed, if it is for these numbers.
   * @param {Opening} opening
   */
  takeOpening({ fleet, report, flight }) {
    if (fleet.digest !== this.digest || !report.order) return;
    this.search.take(report);
    this.flights.best.settle({ order: report.order }, flight);
  }

  /**
   * Runs a job on this fleet, and gives Python the fleet again if it has none.
   * @template {OnFleet} Operation
   * @param {Operation} operation
   * @param {Omit<Arguments[Operation], "fleet">} args
   * @param {RunOptions} options
   * @returns {AsyncGenerator<Values[Operation]>}
   */
  async *run(operation, args, options) {
    const { id, rows } = this.fleet.peek();
    /** @param {string} fleet */
    const attempt = (fleet) =>
      this.#python.run(
        operation,
        /** @type {Arguments[Operation]} */ ({ ...args, fleet }),
        options,
      );
    try {
      yield* attempt(id);
    } catch (error) {
      if (faultOf(error).kind !== "unknown fleet") throw error;
      const again = await firstOf(this.#python.run("load", { rows }, { signal: options.signal }));
      if (again && again.digest !== this.digest) throw error;
      if (again) yield* attempt(again.id);
    }
  }

  /** Tries again whatever has failed. */
  retry() {
    if (this.search.failure.peek()) this.search.go();
    for (const job of this.#jobs) if (job.phase.peek() === "failed") job.restart();
  }

  end() {
    this.search.end();
    for (const job of this.#jobs) job.stop();
  }

  #shown() {
    const { shown } = this.search;
    if (!shown) throw new Error("the search has no order yet");
    return shown;
  }

  /**
   * @template {OnFleet} Operation
   * @param {Operation} operation
   * @returns {PythonJob<Omit<Arguments[Operation], "fleet">, Values[Operation]>}
   */
  #job(operation) {
    return this.#own(new PythonJob((args, options) => this.run(operation, args, options)));
  }

  /**
   * @template Args, Value
   * @param {PythonJob<Args, Value>} job
   */
  #own(job) {
    this.#jobs.push(job);
    return job;
  }
}
