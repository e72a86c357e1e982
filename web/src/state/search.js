// The fleet that Python holds, and the search on it.

import { batch, computed, effect, signal } from "@preact/signals";
import { ask, InputError, python, run } from "../python/client.js";

/** @import {Estimate, Fault, Fleet, Progress, Source} from "../types.js" */

const MOST_TRACE_POINTS = 400;

export const fleet = signal(/** @type {Fleet | null} */ (null));
export const fault = signal(/** @type {Fault | null} */ (null));
export const estimate = signal(/** @type {Estimate | null} */ (null));
export const progress = signal(/** @type {Progress | null} */ (null));
export const order = signal(/** @type {number[] | null} */ (null));
/** The best distance and the upper bound, at each moment when one of them changed. */
export const trace = signal(/** @type {Progress[]} */ ([]));
export const isRunning = signal(false);
export const isProven = computed(() => Boolean(progress.value?.isProven));
export const canGoOn = computed(
  () => !isRunning.value && progress.value !== null && progress.value.stage !== "done",
);

export const status = computed(() => {
  const { phase } = python.value;
  if (fault.value || phase === "failed") return "error";
  if (isRunning.value) return phase === "ready" ? "running" : "loading";
  if (!progress.value) return "idle";
  return isProven.value ? "optimal" : "feasible";
});

let current = new AbortController();
/** @type {PromiseWithResolvers<void> | null} */
let pause = null;

/** Aborts when the present fleet is given up. Every job on that fleet listens to it. */
export function fleetSignal() {
  return current.signal;
}

/** Ends all work on the present fleet and forgets its results. */
export function reset() {
  current.abort();
  current = new AbortController();
  release();
  batch(() => {
    fleet.value = fault.value = estimate.value = progress.value = order.value = null;
    trace.value = [];
    isRunning.value = false;
  });
}

/**
 * Reads a fleet, estimates it and searches.
 * @param {Source} source
 * @param {(read: Fleet) => void} onRead
 */
export async function solve({ file, ...source }, onRead) {
  reset();
  isRunning.value = true;
  const { signal } = current;
  try {
    const content = file && (await contentOf(file));
    const read = await ask("load", { ...source, name: file?.name }, { signal, content });
    if (!read || signal.aborted) return;
    batch(() => {
      fleet.value = read;
      onRead(read);
    });
    if (isRunning.value) await search(signal);
  } catch (error) {
    if (!signal.aborted && error instanceof InputError) fault.value = error.fault;
    else if (!signal.aborted && python.value.phase !== "failed") throw error;
  } finally {
    if (!signal.aborted) isRunning.value = false;
  }
}

/** Takes effect at once: Python is simply not asked for another slice. */
export function stop() {
  pause ??= Promise.withResolvers();
  isRunning.value = false;
}

export function keepGoing() {
  isRunning.value = true;
  release();
}

function release() {
  pause?.resolve();
  pause = null;
}

/** @param {AbortSignal} signal */
async function search(signal) {
  for await (const value of run("solve", {}, { signal, gate: () => pause?.promise })) {
    batch(() => {
      if (value.estimate) estimate.value = value.estimate;
      if (value.order) order.value = value.order;
      if (value.progress) record(value.progress);
    });
  }
}

/** @param {Progress} next */
function record(next) {
  progress.value = next;
  const last = trace.value.at(-1);
  if (next.distance !== last?.distance || next.upperBound !== last.upperBound) {
    trace.value = [...trace.value.slice(-MOST_TRACE_POINTS), next];
  }
}

/** @param {File} file */
async function contentOf(file) {
  try {
    // More than the reader accepts, so that it names the limit without a huge file being loaded.
    return await file.slice(0, 2 ** 25).arrayBuffer();
  } catch {
    throw new InputError({ message: `${file.name}: the browser could not read this file` });
  }
}

// Python's copy of the fleet dies with it.
effect(() => {
  if (python.value.phase === "failed") reset();
});
