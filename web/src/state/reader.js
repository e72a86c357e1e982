// Reading what the visitor gives, one thing at a time, and what came of it.

import { batch, signal } from "@preact/signals";
import { faultOf, firstOf, JobError } from "../python/client.js";
import { PythonJob } from "./python-job.js";

/** @import {Python} from "../python/client.js" */
/** @import {Arguments, Choices, Fault, Values} from "../python/shapes.js" */
/** @import {Decisions} from "./doubts.js" */

/**
 * @typedef {object} Given Text or a file, which can be read again with other choices.
 * @property {string | ArrayBuffer} content
 * @property {string} [name]
 * @property {Choices} choices
 * @property {(choices: Choices, decisions?: Decisions) => void} readAgain
 */

export class Reader {
  isReading = signal(false);
  fault = signal(/** @type {Fault | null} */ (null));
  /** The reader's guesses. */
  notes = signal(/** @type {string[]} */ ([]));
  /** Parts of a link that were left out, each with its cause. */
  refusals = signal(/** @type {string[]} */ ([]));
  given = signal(/** @type {Given | null} */ (null));
  /** The choices being tried in the preview, or null while it is closed. */
  previewed = signal(/** @type {Choices | null} */ (null));
  /** Other input is being read or stands refused, and the table's answer could be taken for its. */
  isCovering = signal(false);
  #python;
  #isSearching;
  #reading = new AbortController();

  /**
   * @param {Python} python
   * @param {() => boolean} isSearching
   */
  constructor(python, isSearching) {
    this.#python = python;
    this.#isSearching = isSearching;
    /** @type {PythonJob<Arguments["preview"], Values["preview"]>} */
    this.preview = new PythonJob((args, options) => python.run("preview", args, options));
    /** @type {PythonJob<Arguments["verify"], Values["verify"]>} */
    this.check = new PythonJob((args, options) => python.run("verify", args, options));
  }

  /** Drops whatever is being read, and what was said about the last input. */
  clear() {
    this.#reading.abort();
    this.#reading = new AbortController();
    batch(() => {
      this.isReading.value = false;
      this.isCovering.value = false;
      for (const one of [this.fault, this.given, this.previewed]) one.value = null;
      for (const list of [this.notes, this.refusals]) list.value = [];
      this.preview.clear();
      this.check.clear();
    });
    return this.#reading.signal;
  }

  /**
   * Runs a reading, and hands over its outcome unless something newer has come meanwhile.
   * @template Value
   * @param {object} reading
   * @param {(signal: AbortSignal) => Promise<Value | undefined>} reading.read
   * @param {(value: Value) => void} reading.onRead
   * @param {() => void} reading.onFault
   * @param {boolean} reading.isOfTable whether it is the table's own rows that are read
   */
  async run({ read, onRead, onFault, isOfTable }) {
    const signal = this.clear();
    this.isReading.value = true;
    this.isCovering.value = !isOfTable;
    /** @type {() => void} */
    let finish;
    try {
      const value = await read(signal);
      finish = () => value !== undefined && onRead(value);
    } catch (error) {
      finish = () => {
        onFault();
        const fault = faultOf(error);
        this.refuse(fault, { isOfTable });
        if (fault.kind === "table" || fault.kind === "decimal mark") this.openPreview();
      };
    }
    if (signal.aborted) return;
    batch(() => {
      this.isReading.value = false;
      this.isCovering.value = false;
      finish();
    });
  }

  /**
   * A refusal of other input takes the answer's place, but a search under way stays in view.
   * @param {Fault} fault
   * @param {{isOfTable: boolean}} input
   */
  refuse(fault, { isOfTable }) {
    this.fault.value = fault;
    this.isCovering.value = !isOfTable && !this.#isSearching();
  }

  /**
   * @param {Arguments["load"]} args
   * @param {AbortSignal} signal
   */
  load(args, signal) {
    return firstOf(this.#python.run("load", args, { signal }));
  }

  /** @param {Choices} [choices] */
  openPreview(choices = this.given.peek()?.choices) {
    const given = this.given.peek();
    if (!given || !choices) return;
    this.previewed.value = choices;
    this.preview.start({ content: given.content, choices });
  }

  closePreview() {
    this.previewed.value = null;
    this.preview.clear();
  }
}

/** @param {File} file */
export async function contentOf(file) {
  try {
    // More than the reader accepts, so that it names the limit without a huge file being loaded.
    return await file.slice(0, 2 ** 25).arrayBuffer();
  } catch {
    const message = `${file.name}: the browser could not read this file`;
    throw new JobError({ kind: "input", message });
  }
}
