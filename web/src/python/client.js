// The page's side of the bridge: starts Python, and runs its jobs slice by slice.

import { signal } from "@preact/signals";
import { Connection, workerUrl } from "./connection.js";
import { runtimeFiles } from "./runtime-files.js";

/** @import {Fault, Values} from "../types.js" */

/** @typedef {{phase: "loading" | "starting" | "ready" | "failed", fraction?: number, message?: string}} PythonState */

export const python = signal(/** @type {PythonState} */ ({ phase: "loading", fraction: 0 }));

/** Input that Python refused. Any other error is the runtime's, and shows in `python`. */
export class InputError extends Error {
  /** @param {Fault} fault */
  constructor(fault) {
    super(fault.message);
    this.fault = fault;
  }
}

/** @type {Promise<Connection> | undefined} */
let connection;
let nextJob = 1;
let hasRun = false;

/** Starts Python unless it is running or on its way. After a failure, this starts it afresh. */
export function connect() {
  const hasFailed = python.peek().phase === "failed";
  if (!connection || hasFailed) {
    connection = start(hasFailed ? "reload" : "default");
    connection.catch(() => {});
  }
  return connection;
}

/** @param {RequestCache} cache */
async function start(cache) {
  /** @param {Error} error */
  const fail = (error) => {
    const what =
      python.peek().phase === "ready" ? "The solver stopped working" : "The solver could not start";
    python.value = { phase: "failed", message: `${what}: ${error.message}. Your fleet is kept.` };
  };
  /** @param {number} fraction */
  const onProgress = (fraction) => {
    if (python.peek().phase === "loading") python.value = { phase: "loading", fraction };
  };
  python.value = { phase: "loading", fraction: 0 };
  try {
    // A worker that died while offline must start again from the stored files.
    const { "worker.js": code, ...files } = await runtimeFiles(
      onProgress,
      hasRun ? "default" : cache,
    );
    python.value = { phase: "starting" };
    const opened = new Connection(workerUrl(code), fail);
    await opened.send({ files }, Object.values(files));
    python.value = { phase: "ready" };
    hasRun = true;
    return opened;
  } catch (error) {
    if (python.peek().phase !== "failed") fail(/** @type {Error} */ (error));
    throw error;
  }
}

/**
 * Runs a job and yields its values. Python works only while the caller asks for more.
 * @template {keyof Values} Operation
 * @param {Operation} operation
 * @param {object} args
 * @param {{signal?: AbortSignal, content?: ArrayBuffer, gate?: () => Promise<void> | undefined}} options
 *   `gate` is awaited after each slice, and can so hold the job.
 * @returns {AsyncGenerator<Values[Operation]>}
 */
export async function* run(operation, args, { signal, content, gate } = {}) {
  const worker = await connect();
  const job = nextJob++;
  /** @type {object} */
  let message = { request: JSON.stringify({ job, operation, arguments: args }), content };
  let isDone = false;
  try {
    while (!isDone && !signal?.aborted) {
      const reply = JSON.parse(await worker.send(message));
      isDone = reply.done;
      await gate?.();
      if (signal?.aborted) return;
      if (reply.error) throw new InputError(reply.error);
      if (reply.value) yield reply.value;
      message = { request: JSON.stringify({ job }) };
    }
  } finally {
    if (!isDone) worker.send({ request: JSON.stringify({ job, close: true }) }).catch(() => {});
  }
}

/**
 * Runs a job that has one value. Returns nothing if it is aborted.
 * @template {keyof Values} Operation
 * @param {Operation} operation
 * @param {object} args
 * @param {{signal?: AbortSignal, content?: ArrayBuffer}} [options]
 * @returns {Promise<Values[Operation] | undefined>}
 */
export async function ask(operation, args, options) {
  for await (const value of run(operation, args, options)) return value;
}
