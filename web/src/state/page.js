// The state of this page: its parts, joined to the real browser and a real Python.

import { Python } from "../python/client.js";
import { launchWorker } from "../python/launch.js";
import { KeptOrders } from "./kept-orders.js";
import { PythonJob } from "./python-job.js";
import { Sweep } from "./sweep.js";
import { Visit } from "./visit.js";

/** @import {Arguments, Opening, Values} from "../python/shapes.js" */

export const opening = /** @type {Opening} */ (OPENING);
export const python = new Python(launchWorker);
export const visit = new Visit({
  python,
  opening,
  kept: new KeptOrders(() => localStorage),
  browser: window,
});
export const { sheet, reader, mode, studies } = visit;

// The researcher's jobs belong to no fleet.

/** @type {PythonJob<Arguments["paper"], Values["paper"]>} */
export const paper = new PythonJob((args, options) => python.run("paper", args, options));
export const sweep = new Sweep(python, () => sessionStorage);
