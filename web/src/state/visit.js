// What the visitor can do to the fleet. Each action keeps the draft, address and stage in step.

import { batch, computed, effect, signal } from "@preact/signals";
import { faultOf, firstOf, JobError } from "../python/client.js";
import { Address } from "./address.js";
import { Draft, isBlank, isSameTable, withBlock } from "./draft.js";
import { glanceAt, isPlain, LinkKeeper, NO_OPTIONS } from "./link-options.js";
import { Mode } from "./mode.js";
import { Reader } from "./reader.js";
import { Studies } from "./studies.js";

/** @import {Python} from "../python/client.js" */
/** @import {Choices, LoadedFleet, Opening, Recipe} from "../python/shapes.js" */
/** @import {Browser} from "./address.js" */
/** @import {PlaneCells} from "./draft.js" */
/** @import {KeptOrders} from "./kept-orders.js" */

/**
 * @typedef {object} Source Where a fleet comes from: one of the first five fields.
 * @property {PlaneCells[]} [rows]
 * @property {string} [link]
 * @property {Recipe} [recipe]
 * @property {File} [file]
 * @property {string | ArrayBuffer} [content]
 * @property {string} [name]
 * @property {Choices} [choices]
 */

/** @typedef {"table" | "address" | "elsewhere"} Origin */

const TYPING_PAUSE_MS = 300;

export class Visit {
  draft = new Draft();
  mode = new Mode();
  /** How many pastes wait for Python. */
  pastesWaiting = signal(0);
  /** The table has changed, and will be read once the typing pauses. */
  #isTyping = signal(false);
  /** Stop was pressed while a fleet was being read. */
  #isHeld = signal(false);
  #opening;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #typingTimer;
  #pastes = new AbortController();
  #lastReading = Promise.resolve();
  #readAgain = () => {};

  /** @param {{python: Python, kept: KeptOrders, browser: Browser, opening: Opening}} parts */
  constructor({ python, kept, browser, opening }) {
    this.#opening = opening;
    this.python = python;
    this.address = new Address(this.draft, browser);
    this.reader = new Reader(python);
    this.studies = new Studies({ python, kept, opening, draft: this.draft });
    this.link = new LinkKeeper({
      python,
      studies: this.studies,
      mode: this.mode,
      address: this.address,
    });
    this.status = computed(() => this.#status());
    // The search's job dies with Python. What it found stays.
    effect(() => {
      if (python.state.value.phase === "failed") this.studies.latest.peek()?.search.end();
    });
  }

  /**
   * Replaces the table with a fleet from elsewhere, and solves it. A fault leaves the table as it is.
   * @param {Source} source
   * @param {Origin} origin
   */
  open(source, origin = "elsewhere") {
    this.#dropPastes();
    batch(() => {
      if (origin === "elsewhere" && typeof source.content !== "string")
        this.draft.isTextPending.value = false;
      if (source.rows) this.draft.setRows(source.rows);
      else this.studies.isCovered.value = true;
      this.#read(source, origin);
    });
  }

  /** @param {string} text a whole fleet; it stays in the text box in case it needs mending */
  openText(text) {
    this.editText(text);
    this.open({ content: text });
  }

  /** @param {string} text */
  editText(text) {
    this.draft.text.value = text;
    this.draft.isTextPending.value = true;
    this.address.rememberText();
  }

  /**
   * @param {PlaneCells[]} rows
   * @param {string} [cell] the one that is being typed in
   */
  editTable(rows, cell) {
    // Rows may have moved from under a paste that waits.
    if (cell === undefined && rows.length <= this.draft.rows.peek().length) this.#dropPastes();
    this.#edit(() => this.draft.setRows(rows, cell));
  }

  undo() {
    this.#dropPastes();
    if (this.draft.undoSteps.peek().length) this.#edit(() => this.draft.undo());
  }

  /**
   * A block lands at the cell. A whole table replaces the fleet, or joins it at a blank row.
   * @param {string} content
   * @param {{row: number, column: number}} at
   * @param {Choices} choices
   */
  async paste(content, at, choices = {}) {
    const { signal } = this.#pastes;
    const table = this.draft.rows.peek();
    const may_join = isBlank(table[at.row]) && !table.every(isBlank);
    this.pastesWaiting.value++;
    try {
      const args = { content, column: at.column, may_join, choices };
      const pasted = await firstOf(this.python.run("paste", args, { signal }));
      if (!pasted || signal.aborted) return;
      const rows = this.draft.rows.peek();
      const joined = pasted.rows && rows.toSpliced(at.row, isBlank(rows[at.row]) ? 1 : 0);
      const next = pasted.cells
        ? withBlock(rows, pasted.cells, at.row, at.column)
        : joined?.slice(0, at.row).concat(pasted.rows ?? [], joined.slice(at.row));
      if (!next) return this.openText(content);
      batch(() => {
        this.#edit(() => this.draft.setRows(next));
        this.#readTyped();
        this.reader.notes.value = pasted.notes ?? [];
      });
    } catch (error) {
      if (signal.aborted) return;
      this.#readAgain = () => this.paste(content, at, choices);
      batch(() => {
        if (!this.draft.isTextPending.peek()) this.draft.text.value = content;
        const readAgain = (/** @type {Choices} */ next) => this.paste(content, at, next);
        this.reader.given.value = { content, choices, readAgain };
        const fault = faultOf(error);
        // A block has no columns to choose between.
        if (fault.kind === "table") this.reader.refuse(fault);
        else this.reader.fault.value = fault;
        this.#coverUnlessSearching();
      });
    } finally {
      this.pastesWaiting.value--;
    }
  }

  /** Solves what was edited last: the text box, or else the table. */
  solve() {
    const text = this.draft.text.peek();
    if (this.draft.isTextPending.peek() && text.trim()) return this.open({ content: text });
    this.#isHeld.value = false;
    if (this.reader.isReading.peek()) return this.studies.shown.peek()?.search.go();
    if (this.#isTyping.peek() || this.reader.fault.peek() || !this.studies.shown.peek())
      this.#read({ rows: this.draft.rows.peek() }, "table");
    this.studies.shown.peek()?.search.go();
  }

  stop() {
    const study = this.studies.shown.peek();
    if (study) study.search.stop();
    else this.#isHeld.value = true;
  }

  /** Puts refused input aside, and returns to the fleet in the table. */
  dismiss() {
    batch(() => {
      this.reader.clear();
      this.draft.isTextPending.value = this.studies.isCovered.value = false;
    });
    if (this.draft.isComplete) this.#read({ rows: this.draft.rows.peek() }, "table");
  }

  /** Tries again whatever has failed, in a new Python if the last one died. */
  retry() {
    const wasDead = this.python.state.peek().phase === "failed";
    this.python.connect();
    if (this.reader.fault.peek()?.kind === "failure") return this.#readAgain();
    this.studies.shown.peek()?.retry();
    if (wasDead) this.studies.shown.peek()?.search.go();
  }

  /** Shows what the address and its history entry hold: at the start, and after Back. */
  restore() {
    this.address.forgetPending();
    const { entry, fragment } = this.address;
    if (!entry?.rows) this.mode.expectAddress(glanceAt(fragment, this.#opening.views));
    if (entry?.text) this.draft.text.value = entry.text;
    this.draft.isTextPending.value = Boolean(entry?.isTextPending);
    if (entry?.rows) this.open({ rows: entry.rows }, "address");
    else if (fragment.length > 1) this.open({ link: fragment }, "address");
    else this.open({ rows: this.#opening.fleet.rows }, "address");
  }

  /** Resolves with the shown study, once a renaming that is under way has reached it. */
  async settled() {
    this.#readTyped();
    await this.#lastReading;
    return this.studies.shown.peek();
  }

  #status() {
    const { phase } = this.python.state.value;
    const search = this.studies.shown.value?.search;
    const busy = phase === "ready" ? "running" : "loading";
    if (phase === "failed" || search?.failure.value) return "error";
    if (this.reader.fault.value && (!search || search.isDone.value)) return "error";
    if (search?.isRunning.value) return busy;
    if (search?.report.value) return search.isProven.value ? "optimal" : "feasible";
    const isReading = this.reader.isReading.value || this.#isTyping.value;
    return isReading && !this.#isHeld.value ? busy : "idle";
  }

  /** @param {() => void} change */
  #edit(change) {
    clearTimeout(this.#typingTimer);
    batch(() => {
      change();
      this.reader.clear();
      this.draft.isTextPending.value = this.studies.isCovered.value = this.#isHeld.value = false;
      this.#isTyping.value = this.draft.isComplete;
    });
    this.link.forgetAddress();
    this.address.rememberTable();
    this.#typingTimer = setTimeout(() => this.#readTyped(), TYPING_PAUSE_MS);
  }

  #readTyped() {
    if (this.#isTyping.peek()) this.#read({ rows: this.draft.rows.peek() }, "table", true);
  }

  /**
   * @param {Source} source
   * @param {Origin} origin
   * @param {boolean} staysHeld
   */
  #read({ file, ...source }, origin, staysHeld = false) {
    clearTimeout(this.#typingTimer);
    this.link.forgetAddress();
    this.#readAgain = () => this.open({ file, ...source }, origin);
    /** @param {LoadedFleet} fleet */
    const onRead = (fleet) => {
      this.#offerAgain(source);
      this.#take(fleet, source, origin);
    };
    batch(() => {
      this.#isTyping.value = false;
      if (!staysHeld) this.#isHeld.value = false;
      const { rows } = source;
      const isBuiltIn = rows && isSameTable(rows, this.#opening.fleet.rows);
      const isHalfTyped = rows && origin === "address" && !this.draft.isComplete;
      if (isBuiltIn || isHalfTyped) {
        this.reader.clear();
        this.studies.isCovered.value = false;
        if (isBuiltIn) onRead(this.#opening.fleet);
        return;
      }
      this.#lastReading = this.reader.run({
        read: async (signal) => {
          if (file) Object.assign(source, { content: await contentOf(file), name: file.name });
          return this.reader.load(source, signal);
        },
        onRead,
        onFault: () => {
          this.#offerAgain(source);
          if (rows) this.studies.isCovered.value = false;
          else this.#coverUnlessSearching();
        },
      });
    });
  }

  /**
   * @param {LoadedFleet} fleet
   * @param {Source} source
   * @param {Origin} origin
   */
  #take(fleet, { rows, content }, origin) {
    if (!rows) this.draft.setRows(fleet.rows);
    if (content === this.draft.text.peek()) this.draft.isTextPending.value = false;
    const { study, isNew } = this.studies.take(fleet, rows ?? fleet.rows);
    // An edit that leaves the numbers alone also leaves a stopped search stopped.
    const wasStopped = !isNew && origin === "table" && study.search.report.peek();
    if (!this.#isHeld.peek() && !wasStopped) study.search.go();
    if (!rows) this.reader.notes.value = fleet.notes;
    this.reader.refusals.value = fleet.refusals;
    if (fleet.is_certificate) this.reader.check.start({ content });
    if (origin === "address") {
      if (this.address.entry?.rows) return;
      this.mode.takeAddress(fleet.options ?? NO_OPTIONS);
      this.link.restoreStudy(fleet.options ?? NO_OPTIONS);
      return;
    }
    if (fleet.options && !isPlain(fleet.options)) {
      const options = { ...fleet.options, is_embedded: this.mode.isEmbedded.peek() };
      this.mode.send({ type: "open link", options });
      this.link.restoreStudy(options);
    }
    this.address.rememberFleet(fleet.link, origin === "table");
    this.link.writeAddress();
  }

  /** @param {Source} source */
  #offerAgain({ content, name, choices = {} }) {
    if (content === undefined) return;
    const readAgain = (/** @type {Choices} */ next) => this.open({ content, name, choices: next });
    this.reader.given.value = { content, name, choices, readAgain };
  }

  /** A refusal takes the answer's place, but a search under way stays in view. */
  #coverUnlessSearching() {
    this.studies.isCovered.value = this.studies.latest.peek()?.search.isDone.peek() ?? true;
  }

  #dropPastes() {
    this.#pastes.abort();
    this.#pastes = new AbortController();
  }
}

/** @param {File} file */
async function contentOf(file) {
  try {
    // More than the reader accepts, so that it names the limit without a huge file being loaded.
    return await file.slice(0, 2 ** 25).arrayBuffer();
  } catch {
    const message = `${file.name}: the browser could not read this file`;
    throw new JobError({ kind: "input", message });
  }
}
