// The researcher's sweep: its settings and its rows, which the tab keeps through a reload.

import { effect, signal } from "@preact/signals";
import { PythonJob } from "./python-job.js";

/** @import {Python} from "../python/client.js" */
/** @import {Arguments, SweptFleet} from "../python/shapes.js" */

/** Browsers keep this across releases: {form, rows}, as below. */
const KEY = "airplane-refueling sweep v1";
const FIRST_FORM = {
  family: "reverse",
  sizes: "10, 20, 40, 80",
  seeds: "3",
  sigma: "0.1",
  time_limit: "5",
};

export class Sweep {
  form = signal(FIRST_FORM);
  /** Those of the last run that finished a fleet. A run that is refused leaves them alone. */
  rows = signal(/** @type {SweptFleet[]} */ ([]));

  /**
   * @param {Python} python
   * @param {() => Pick<Storage, "getItem" | "setItem">} storage even reaching it may throw
   */
  constructor(python, storage) {
    /** @type {PythonJob<Arguments["experiment"], SweptFleet>} */
    this.job = new PythonJob((args, options) => python.run("experiment", args, options));
    // Storage that is blocked, full or damaged costs only what a reload would have kept.
    try {
      const { form, rows } = JSON.parse(storage().getItem(KEY) ?? "");
      this.form.value = { ...FIRST_FORM, ...form };
      if (rows.every(isRow)) this.rows.value = rows;
    } catch {}
    this.job.values.subscribe((found) => {
      if (found.length) this.rows.value = found;
    });
    effect(() => {
      const kept = { form: this.form.value, rows: this.rows.value };
      try {
        storage().setItem(KEY, JSON.stringify(kept));
      } catch {}
    });
  }

  /**
   * Runs what the form says now.
   * @param {{hasSeed: boolean}} family without a seed, it has one fleet of each size
   */
  run({ hasSeed }) {
    const { family, sizes, seeds, sigma, time_limit } = this.form.value;
    const count = hasSeed ? +seeds : 1;
    return this.job.start({ family, sizes, seeds: count, sigma: +sigma, time_limit: +time_limit });
  }
}

/** @param {SweptFleet} row */
function isRow({ recipe, distance, seconds, total }) {
  return [recipe.n, distance, seconds, total].every(Number.isFinite);
}
