// One computation and what it has yielded. It belongs to the state, and so outlives any view.

import { batch, effect, signal } from "@preact/signals";
import { faultOf } from "../python/client.js";

/** @import {Signal} from "@preact/signals" */
/** @import {RunOptions} from "../python/client.js" */

/** @typedef {"idle" | "waiting" | "running" | "done" | "stopped" | "failed"} Phase */

/** @template Args, Value */
export class PythonJob {
  /**
   * A new run leaves the last one's values until it has its own first.
   * @type {Signal<Value[]>}
   */
  values = signal([]);
  phase = signal(/** @type {Phase} */ ("idle"));
  failure = signal("");
  /** @type {Args | undefined} */
  #args;
  #run;
  #running = new AbortController();

  /** @param {(args: Args, options: RunOptions) => AsyncIterable<Value>} run */
  constructor(run) {
    this.#run = run;
  }

  get isBusy() {
    return this.phase.value === "running" || this.phase.value === "waiting";
  }

  /** The value of a job that has one. */
  get value() {
    return this.values.value.at(0);
  }

  /**
   * The value, if it was computed from these very arguments.
   * @param {Args} args
   */
  valueFor(args) {
    return this.phase.value === "done" && isSame(args, this.#args) ? this.value : undefined;
  }

  /**
   * Starts the job, unless its last run had these very arguments.
   * @param {Args} args
   */
  need(args) {
    if (this.#args === undefined || !isSame(args, this.#args)) this.start(args);
  }

  /**
   * Takes a value that is known already.
   * @param {Args} args
   * @param {Value} value
   */
  settle(args, value) {
    this.#args = args;
    this.values.value = [value];
    this.phase.value = "done";
  }

  /** @param {Args} args */
  async start(args) {
    this.#running.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    this.#args = args;
    this.phase.value = "running";
    /** @param {boolean} isWaiting */
    const onWaiting = (isWaiting) => {
      this.phase.value = isWaiting ? "waiting" : "running";
    };
    /** @type {Value[]} */
    let found = [];
    try {
      for await (const value of this.#run(args, { signal, onWaiting })) {
        if (signal.aborted) return;
        found = [...found, value];
        this.values.value = found;
      }
      if (!signal.aborted) this.#end("done", found);
    } catch (error) {
      if (signal.aborted) return;
      this.failure.value = faultOf(error).message;
      this.#end("failed", found);
    }
  }

  /** Runs again with the same arguments. */
  restart() {
    if (this.#args !== undefined) this.start(this.#args);
  }

  stop() {
    this.#running.abort();
    if (this.isBusy) this.phase.value = "stopped";
  }

  clear() {
    this.#running.abort();
    this.#args = undefined;
    this.#end("idle", []);
  }

  /**
   * @param {Phase} phase
   * @param {Value[]} values
   */
  #end(phase, values) {
    batch(() => {
      this.phase.value = phase;
      this.values.value = values;
    });
  }
}

/**
 * Compares field by field. Long lists are replaced and never changed, so identity will do.
 * @param {unknown} one
 * @param {unknown} other
 */
function isSame(one, other) {
  const fields = Object(one);
  const others = Object(other);
  return Object.keys({ ...fields, ...others }).every((key) => fields[key] === others[key]);
}

/**
 * Resolves once a condition on signals holds, or on abort.
 * @param {() => boolean} holds
 * @param {AbortSignal} [signal]
 * @returns {Promise<void>}
 */
export async function until(holds, signal) {
  while (!holds() && !signal?.aborted) {
    /** @type {PromiseWithResolvers<void>} */
    const { promise, resolve } = Promise.withResolvers();
    const wake = () => resolve();
    const dispose = effect(() => {
      if (holds()) wake();
    });
    signal?.addEventListener("abort", wake);
    await promise;
    signal?.removeEventListener("abort", wake);
    dispose();
  }
}
