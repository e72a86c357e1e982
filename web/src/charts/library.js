// The parts of Observable Plot that the charts use. This is a bundle of its own, loaded on demand.

import { barX, dot, line, plot, ruleX, ruleY, text } from "@observablehq/plot";

const library = { barX, dot, line, plot, ruleX, ruleY, text };

/** @typedef {typeof library} Plot */

Object.assign(globalThis, { Plot: library });
