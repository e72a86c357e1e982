// One worker from its start to its death, with requests matched to replies by id.

import { isOneFile } from "../edition.js";

// Far longer than the longest step that cannot pause, which is reading the largest fleet.
const SILENCE_MS = 120_000;

export class Connection {
  /** @type {Map<number, PromiseWithResolvers<string>>} */
  #waiting = new Map();
  #nextId = 1;
  #worker;
  #onDeath;
  /** @type {Error | null} */
  #death = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #watchdog;

  /**
   * @param {string} url the worker's code
   * @param {(error: Error) => void} onDeath
   */
  constructor(url, onDeath) {
    this.#onDeath = onDeath;
    this.#worker = new Worker(url, { type: "module" });
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#die(event.message || "the browser refused to run it");
    };
    this.#worker.onmessage = ({ data }) => {
      if ("crash" in data) return this.#die(data.crash);
      if (data.lock) navigator.locks.request(data.lock, () => this.#die("the browser ended it"));
      this.#waiting.get(data.id)?.resolve(data.reply);
      this.#waiting.delete(data.id);
      this.#watch();
    };
  }

  /**
   * @param {object} message
   * @param {Transferable[]} transfer
   * @returns {Promise<string>}
   */
  send(message, transfer = []) {
    if (this.#death) return Promise.reject(this.#death);
    const id = this.#nextId++;
    /** @type {PromiseWithResolvers<string>} */
    const reply = Promise.withResolvers();
    this.#waiting.set(id, reply);
    this.#worker.postMessage({ id, ...message }, transfer);
    this.#watch();
    return reply.promise;
  }

  #watch() {
    clearTimeout(this.#watchdog);
    if (this.#waiting.size)
      this.#watchdog = setTimeout(() => this.#die("it no longer answers"), SILENCE_MS);
  }

  /** @param {string} cause */
  #die(cause) {
    if (this.#death) return;
    this.#death = new Error(cause);
    this.#worker.terminate();
    clearTimeout(this.#watchdog);
    this.#onDeath(this.#death);
    for (const { reject } of this.#waiting.values()) reject(this.#death);
  }
}

/**
 * A page opened from a file can start a module worker only from a data URL.
 * @param {ArrayBuffer} code
 * @returns {string}
 */
export function workerUrl(code) {
  if (isOneFile) return `data:text/javascript;base64,${btoa(new TextDecoder().decode(code))}`;
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}
