// The state of this page: its parts, joined to the real browser and a real Python.

import { signal } from "@preact/signals";
import { Python } from "../python/client.js";
import { launchWorker } from "../python/launch.js";
import { KeptOrders } from "./kept-orders.js";
import { PythonJob } from "./python-job.js";
import { Visit } from "./visit.js";

/** @import {Arguments, PaperRow, Opening, SweptFleet} from "../python/shapes.js" */

export const opening = /** @type {Opening} */ (OPENING);
export const python = new Python(launchWorker);
export const visit = new Visit({
  python,
  opening,
  kept: new KeptOrders(() => localStorage),
  browser: window,
});
export const { draft, reader, mode, studies } = visit;

// The researcher's jobs belong to no fleet.

/** @type {PythonJob<Arguments["paper"], PaperRow>} */
export const paper = new PythonJob((args, options) => python.run("paper", args, options));
/** @type {PythonJob<Arguments["experiment"], SweptFleet>} */
export const experiment = new PythonJob((args, options) => python.run("experiment", args, options));
export const experimentForm = signal({
  family: "reverse",
  sizes: "10, 20, 40, 80",
  seeds: "3",
  sigma: "0.1",
  time_limit: "5",
});
