// What the visitor can do to the fleet. Each action keeps the draft, the address and the studies
// in step. What the page shows of the fleet is the business of mode.js.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { Address } from "./address.js";
import { Doubts, raised } from "./doubts.js";
import { Draft } from "./draft.js";
import { LinkKeeper } from "./link-options.js";
import { Mode } from "./mode.js";
import { Pasting } from "./pasting.js";
import { contentOf, Reader } from "./reader.js";
import { Studies } from "./studies.js";
import { blankRow, filled, isSameTable, withoutPlanes } from "./table.js";

/** @import {Python} from "../python/client.js" */
/** @import {Choices, Fault, LoadedFleet, Opening, Recipe} from "../python/shapes.js" */
/** @import {Browser} from "./address.js" */
/** @import {Decisions, PlaneRemedy, RaisedDoubt} from "./doubts.js" */
/** @import {KeptOrders} from "./kept-orders.js" */
/** @import {Landing} from "./pasting.js" */
/** @import {Given} from "./reader.js" */
/** @import {PlaneCells} from "./table.js" */

/**
 * @typedef {object} Source Where a fleet comes from: one of the first five fields.
 * @property {PlaneCells[]} [rows]
 * @property {string} [link]
 * @property {Recipe} [recipe]
 * @property {File} [file]
 * @property {string | ArrayBuffer} [content]
 * @property {string} [name]
 * @property {Choices} [choices]
 * @property {Decisions} [decisions] on the doubts of an earlier reading of this content
 */

/** @typedef {"table" | "address" | "elsewhere"} Origin */

const TYPING_PAUSE_MS = 300;

export class Visit {
  draft = new Draft();
  doubts = new Doubts(this.draft);
  mode = new Mode();
  /** The table has changed, and will be read once the typing pauses. */
  #isTyping = signal(false);
  /** Stop was pressed while a fleet was being read. */
  #isHeld = signal(false);
  #opening;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #typingTimer;
  #lastReading = Promise.resolve();
  #readAgain = () => {};

  /** @param {{python: Python, kept: KeptOrders, browser: Browser, opening: Opening}} parts */
  constructor({ python, kept, browser, opening }) {
    const { draft, doubts, mode } = this;
    this.#opening = opening;
    this.python = python;
    this.address = new Address({ draft, doubts }, browser);
    this.reader = new Reader(python, () => this.studies.isSearching);
    this.studies = new Studies({ python, kept, opening, draft, isCovered: this.reader.isCovering });
    this.link = new LinkKeeper({ python, studies: this.studies, mode, address: this.address });
    this.pasting = new Pasting({
      python,
      draft,
      onLanding: (landing) => this.#takePaste(landing),
      onWholeFleet: (content) => this.openText(content),
      onFault: (fault, given) => this.#refusePaste(fault, given),
    });
    this.status = computed(() => this.#status());
    // The search's job dies with Python. What it found stays.
    effect(() => {
      if (python.state.value.phase === "failed") this.studies.latest.peek()?.search.end();
    });
    // A guess that was copied from the answer would give it away.
    effect(() => {
      const study = this.studies.latest.value;
      if (mode.isHidden.value && study?.isBorrowed) untracked(() => study.takeGuess(null));
    });
  }

  /**
   * Replaces the table with a fleet from elsewhere, and solves it. A fault leaves the table as it is.
   * @param {Source} source
   * @param {Origin} origin
   */
  open(source, origin = "elsewhere") {
    this.pasting.drop();
    batch(() => {
      if (origin === "elsewhere") {
        this.mode.send({ type: "return to fleet" });
        this.link.expectFleet();
        if (typeof source.content !== "string") this.draft.isTextPending.value = false;
      }
      if (source.rows && origin !== "table") this.#replaceRows(source.rows, origin);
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
    this.address.rememberRest();
  }

  /**
   * @param {PlaneCells[]} rows
   * @param {string} [cell] the one that is being typed in
   */
  editTable(rows, cell) {
    if (cell === undefined && rows.length <= this.draft.rows.peek().length) this.pasting.drop();
    this.#edit(() => this.draft.setRows(rows, { cell }));
  }

  clearTable() {
    this.pasting.drop();
    this.#edit(() => this.draft.setRows([blankRow()], { units: null }));
  }

  undo() {
    this.pasting.drop();
    if (this.draft.undoSteps.peek().length) this.#edit(() => this.draft.undo());
  }

  /**
   * @param {string} content
   * @param {{row: number, column: number}} at
   */
  paste(content, at) {
    return this.pasting.read({ content, at, choices: {} });
  }

  /**
   * Reads a source in another way. What was decided about its doubts still holds.
   * @param {Given} given
   * @param {Choices} choices
   */
  reread(given, choices) {
    given.readAgain(choices, this.doubts.decisionsOn(given));
  }

  /**
   * @param {RaisedDoubt} doubt
   * @param {PlaneRemedy | null} remedy null keeps the fleet as it was read
   */
  settle(doubt, remedy) {
    if (remedy?.without) {
      this.editTable(withoutPlanes(this.draft.rows.peek(), remedy.without));
      this.#readTyped();
    } else if (remedy && doubt.given) {
      this.reread(doubt.given, { ...doubt.given.choices, ...remedy.choices });
    } else {
      this.doubts.keepAsRead(doubt);
      this.address.rememberRest();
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
      this.draft.isTextPending.value = false;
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
    this.address.arrive();
    const { entry, fragment } = this.address;
    batch(() => {
      this.link.expectAddress(this.#opening.views);
      if (entry?.text) this.draft.text.value = entry.text;
      this.draft.isTextPending.value = Boolean(entry?.isTextPending);
      if (entry?.rows) this.open({ rows: entry.rows }, "address");
      else if (fragment.length > 1) this.open({ link: fragment }, "address");
      else this.open({ rows: this.#opening.fleet.rows }, "address");
    });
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
      this.draft.isTextPending.value = false;
      this.#isHeld.value = false;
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
  #read({ file, decisions, ...source }, origin, staysHeld = false) {
    clearTimeout(this.#typingTimer);
    this.link.forgetAddress();
    this.#readAgain = () => this.open({ file, decisions, ...source }, origin);
    /** @param {LoadedFleet} fleet */
    const onRead = (fleet) => {
      this.#offerAgain(source);
      this.#take(fleet, { ...source, decisions }, origin);
    };
    batch(() => {
      this.#isTyping.value = false;
      if (!staysHeld) this.#isHeld.value = false;
      const { rows } = source;
      const isBuiltIn = rows && isSameTable(rows, this.#opening.fleet.rows);
      const isHalfTyped = rows && origin === "address" && !this.draft.isComplete;
      if (isBuiltIn || isHalfTyped) {
        this.reader.clear();
        if (isBuiltIn) onRead(this.#opening.fleet);
        return;
      }
      this.#lastReading = this.reader.run({
        read: async (signal) => {
          if (file) Object.assign(source, { content: await contentOf(file), name: file.name });
          return this.reader.load(source, signal);
        },
        onRead,
        onFault: () => this.#offerAgain(source),
        isOfTable: Boolean(rows),
      });
    });
  }

  /**
   * @param {LoadedFleet} fleet
   * @param {Source} source
   * @param {Origin} origin
   */
  #take(fleet, { rows, content, decisions }, origin) {
    if (!rows) this.#replaceRows(fleet.rows, origin, fleet);
    if (content === this.draft.text.peek()) this.draft.isTextPending.value = false;
    const { study, isNew } = this.studies.take(fleet, rows ?? fleet.rows);
    // An edit that leaves the numbers alone also leaves a stopped search stopped.
    const wasStopped = !isNew && origin !== "elsewhere" && study.search.report.peek();
    if (!this.#isHeld.peek() && !wasStopped) study.search.go();
    if (!rows) this.reader.notes.value = fleet.notes;
    this.reader.refusals.value = fleet.refusals;
    if (fleet.is_certificate) this.reader.check.start({ content });
    if (origin === "address") return this.link.takeAddress(fleet.options);
    if (fleet.options) this.link.takePasted(fleet.options);
    else if (origin === "elsewhere") this.mode.send({ type: "open fleet" });
    this.link.takeFleet(fleet.link, origin === "table");
    const unwanted = this.doubts.decideAgain(this.draft.doubts.peek(), decisions);
    if (unwanted.length) this.editTable(withoutPlanes(fleet.rows, unwanted));
  }

  /**
   * @param {PlaneCells[]} rows
   * @param {Origin} origin
   * @param {LoadedFleet} [read] the reading that gave the rows
   */
  #replaceRows(rows, origin, read) {
    const entry = origin === "address" ? this.address.entry : null;
    const doubts = entry?.doubts
      ? raised(entry.doubts, filled(rows), null)
      : raised(read?.doubts ?? [], rows, this.reader.given.peek());
    this.draft.setRows(rows, { doubts, units: entry?.units ?? read?.units ?? null });
  }

  /** @param {Landing} landing */
  #takePaste({ table, planes, pasted, given, decisions }) {
    const found = raised(pasted.doubts ?? [], planes, given);
    const others = this.draft.doubts
      .peek()
      .filter((doubt) => doubt.given?.content !== given.content);
    const rows = withoutPlanes(table, this.doubts.decideAgain(found, decisions));
    const units = this.draft.units.peek() ?? pasted.units;
    batch(() => {
      this.#edit(() => this.draft.setRows(rows, { doubts: [...others, ...found], units }));
      this.#readTyped();
      this.reader.notes.value = pasted.notes ?? [];
    });
  }

  /**
   * @param {Fault} fault
   * @param {Given} given
   */
  #refusePaste(fault, given) {
    this.#readAgain = () => this.reread(given, given.choices);
    batch(() => {
      if (!this.draft.isTextPending.peek()) this.draft.text.value = String(given.content);
      this.reader.given.value = given;
      this.reader.refuse(fault, { isOfTable: false });
      // A block has no columns to choose between.
      if (fault.kind === "table") this.reader.openPreview();
    });
  }

  /** @param {Source} source */
  #offerAgain({ content, name, choices = {} }) {
    if (content === undefined) return;
    /** @type {Given["readAgain"]} */
    const readAgain = (next, decisions) => this.open({ content, name, choices: next, decisions });
    this.reader.given.value = { content, name, choices, readAgain };
  }
}
