// The parts of Observable Plot that the charts use.

import { dot, line, plot, ruleX, text } from "@observablehq/plot";

const chartsLibrary = { dot, line, plot, ruleX, text };

/** @typedef {typeof chartsLibrary} Charts */

Object.assign(globalThis, { chartsLibrary });
