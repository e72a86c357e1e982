// The page's side of the bridge: runs Python's jobs slice by slice.

import { signal } from "@preact/signals";

/** @import {Arguments, Fault, Reply, Request, Values} from "./shapes.js" */

/**
 * @typedef {object} Channel A running Python.
 * @property {(message: {request: string, content?: ArrayBuffer}) => Promise<string>} send
 * @property {() => Promise<void>} loadExtras
 */

/** @typedef {{phase: "loading" | "starting" | "ready" | "failed", fraction?: number, message?: string}} PythonState */

/**
 * @typedef {object} Launch
 * @property {(state: PythonState) => void} onProgress
 * @property {(error: Error) => void} onDeath
 * @property {boolean} isDownloadSuspect whether the last start failed
 */

/**
 * @typedef {object} RunOptions
 * @property {AbortSignal} [signal]
 * @property {() => Promise<void>} [gate] awaited after each slice, and can so hold the job
 * @property {(isWaiting: boolean) => void} [onWaiting] told whether the job waits for memory
 */

const WAITING_MS = 100;

/** A job that Python refused or could not finish. Python itself lives on. */
export class JobError extends Error {
  /** @param {Fault} fault */
  constructor(fault) {
    super(fault.message);
    this.fault = fault;
  }
}

/**
 * @param {unknown} error anything that a job may throw
 * @returns {Fault}
 */
export function faultOf(error) {
  if (error instanceof JobError) return error.fault;
  return { kind: "failure", message: error instanceof Error ? error.message : String(error) };
}

export class Python {
  state = signal(/** @type {PythonState} */ ({ phase: "loading", fraction: 0 }));
  #launch;
  /** @type {Promise<Channel> | undefined} */
  #channel;
  #hasRun = false;
  #nextJob = 1;

  /** @param {(launch: Launch) => Promise<Channel>} launch */
  constructor(launch) {
    this.#launch = launch;
  }

  /** Starts Python unless it is running or on its way. After a failure, this starts it afresh. */
  connect() {
    const hasFailed = this.state.peek().phase === "failed";
    if (!this.#channel || hasFailed) {
      // A worker that died while offline must start again from the stored files.
      this.#channel = this.#start(hasFailed && !this.#hasRun);
      this.#channel.catch(() => {});
    }
    return this.#channel;
  }

  /**
   * Runs a job and yields its values. Python works only while the caller asks for more.
   * @template {keyof Values} Operation
   * @param {Operation} operation
   * @param {Arguments[Operation]} args
   * @param {RunOptions} options
   * @returns {AsyncGenerator<Values[Operation]>}
   */
  async *run(operation, args, options = {}) {
    const channel = await this.connect();
    try {
      yield* this.#slices(channel, operation, args, options);
    } catch (error) {
      if (faultOf(error).kind !== "needs extras") throw error;
      await channel.loadExtras();
      yield* this.#slices(channel, operation, args, options);
    }
  }

  /**
   * @template {keyof Values} Operation
   * @param {Channel} channel
   * @param {Operation} operation
   * @param {Arguments[Operation]} args
   * @param {RunOptions} options
   * @returns {AsyncGenerator<Values[Operation]>}
   */
  async *#slices(channel, operation, args, { signal, gate, onWaiting }) {
    const job = this.#nextJob++;
    /** @type {(request: Omit<Request, "job">, content?: ArrayBuffer) => Promise<string>} */
    const send = (request, content) =>
      channel.send({ request: JSON.stringify({ job, ...request }), content });
    if (signal?.aborted) return;
    const bytes =
      "content" in args && args.content instanceof ArrayBuffer ? args.content : undefined;
    let slice = send({ operation, arguments: { ...args } }, bytes);
    let isOpen = true;
    const close = () => isOpen && send({ close: true }).catch(() => {});
    // Python is told at once, or the job that starts next might have to wait for this one's memory.
    signal?.addEventListener("abort", close);
    try {
      while (true) {
        /** @type {Reply} */
        const { state, value, fault } = JSON.parse(await slice);
        isOpen = state === "running" || state === "waiting";
        if (state === "waiting") await new Promise((wake) => setTimeout(wake, WAITING_MS));
        await gate?.();
        if (signal?.aborted) return;
        if (fault) throw new JobError(fault);
        onWaiting?.(state === "waiting");
        if (value !== undefined) yield/** @type {Values[Operation]} */ (value);
        if (!isOpen || signal?.aborted) return;
        slice = send({});
      }
    } finally {
      signal?.removeEventListener("abort", close);
      if (!signal?.aborted) close();
    }
  }

  /** @param {boolean} isDownloadSuspect */
  async #start(isDownloadSuspect) {
    let isOver = false;
    /** @param {Error} error */
    const onDeath = (error) => {
      if (isOver) return;
      isOver = true;
      const what = this.state.peek().phase === "ready" ? "stopped working" : "could not start";
      const message = `The solver ${what}: ${error.message}. Your fleet is kept.`;
      this.state.value = { phase: "failed", message };
    };
    /** @param {PythonState} state */
    const onProgress = (state) => {
      if (!isOver) this.state.value = state;
    };
    onProgress({ phase: "loading", fraction: 0 });
    try {
      const channel = await this.#launch({ onProgress, onDeath, isDownloadSuspect });
      onProgress({ phase: "ready" });
      this.#hasRun = true;
      return channel;
    } catch (error) {
      onDeath(/** @type {Error} */ (error));
      throw error;
    }
  }
}

/**
 * Returns a job's first value and ends it; nothing if it has none or was aborted.
 * @template Value
 * @param {AsyncIterable<Value>} job
 * @returns {Promise<Value | undefined>}
 */
export async function firstOf(job) {
  for await (const value of job) return value;
}
