// One visit: the list of sheets, and the parts that follow the present one.
// Views change the sheet only through this, with the actions of sheet.js.

import { batch, computed, effect, signal } from "@preact/signals";
import { Address, meaningOf } from "./address.js";
import { decisionsOn, standing, stillAsRead } from "./doubts.js";
import { glanceAt, namesFleet, sheetAt } from "./entry.js";
import { Mode } from "./mode.js";
import { until } from "./python-job.js";
import { Reader } from "./reader.js";
import { fleetRead, pasteRead, refused } from "./replies.js";
import * as act from "./sheet.js";
import { Studies } from "./studies.js";
import { hasSamePlanes, isOtherFleet, NUMBERS } from "./table.js";
import { amended, answered, redone, stepped, undone } from "./undo.js";

/** @import {Python} from "../python/client.js" */
/** @import {Choices, LinkOptions, LoadedFleet, Opening} from "../python/shapes.js" */
/** @import {Browser} from "./address.js" */
/** @import {RaisedDoubt} from "./doubts.js" */
/** @import {Options} from "./entry.js" */
/** @import {KeptOrders} from "./kept-orders.js" */
/** @import {Reply} from "./reader.js" */
/** @import {Input, Sheet, Source, Units} from "./sheet.js" */
/** @import {PlaneCells, Row} from "./table.js" */
/** @import {Steps} from "./undo.js" */

export class Visit {
  #steps = signal(/** @type {Steps} */ ({ past: [], sheet: act.EMPTY_SHEET, future: [] }));
  sheet = computed(() => this.#steps.value.sheet);
  rows = computed(() => this.sheet.value.rows);
  canUndo = computed(() => this.#steps.value.past.length > 0);
  canRedo = computed(() => this.#steps.value.future.length > 0);
  doubts = computed(() => standing(this.sheet.value.doubts, this.rows.value));
  mode = new Mode();
  /** Stop was pressed while a fleet was being read. */
  #isHeld = signal(false);
  #wasSearchingAtRefusal = signal(false);
  /** @type {{input?: Input, options?: Partial<Options>}} a link in the address, and what overrules it */
  #arrival = {};
  /** @type {Row[] | null} the fleet whose answer was shown in Guess */
  #revealed = null;
  #opening;

  /** @param {{python: Python, kept: KeptOrders, browser: Browser, opening: Opening}} parts */
  constructor({ python, kept, browser, opening }) {
    const { sheet, rows, mode } = this;
    this.#opening = opening;
    this.python = python;
    const planes = computed(() => sheet.value.guess);
    const guess = computed(() => act.orderOf(planes.value, rows.value));
    // The table's answer could be taken for that of other input. A search under way stays in view.
    const isCovered = computed(() => {
      const { waiting, reading } = sheet.value;
      return waiting.length > 0 || (!!reading?.fault && !this.#wasSearchingAtRefusal.value);
    });
    const { options } = mode;
    this.studies = new Studies({ python, kept, opening, sheet, guess, isCovered });
    this.reader = new Reader({
      python,
      sheet,
      builtIn: opening.fleet,
      onInput: (input, reply) => this.#takeReply(input, reply),
      onTable: (fleet) => this.#study(fleet, false),
    });
    const fleet = computed(() => (isCovered.value ? undefined : this.reader.outcome.value?.fleet));
    this.address = new Address({ browser, python, sheet, options, guess, fleet });
    this.status = computed(() => this.#status());
    // The search's job dies with Python. What it found stays.
    effect(() => {
      if (python.state.value.phase === "failed") this.studies.latest.peek()?.search.end();
    });
    effect(() => this.#keepGuessInnocent());
    effect(() => this.#noticeNewRound());
  }

  /**
   * Takes one step that Undo can take back.
   * @param {(sheet: Sheet) => Sheet} action
   * @param {string} [field] the one that is being typed in
   */
  step(action, field) {
    this.#isHeld.value = false;
    this.#move(stepped(this.#steps.peek(), action(this.sheet.peek()), field));
  }

  /**
   * Changes the sheet within the present step.
   * @param {(sheet: Sheet) => Sheet} action
   */
  amend(action) {
    this.#steps.value = amended(this.#steps.peek(), action(this.sheet.peek()));
  }

  /** Makes the next keystroke a step of its own. */
  leaveField() {
    this.#steps.value = { ...this.#steps.peek(), field: undefined };
  }

  undo() {
    this.#move(undone(this.#steps.peek()));
  }

  redo() {
    this.#move(redone(this.#steps.peek()));
  }

  /**
   * Opens a fleet and solves it. A fault leaves the table as it is.
   * @param {Source & {rows?: PlaneCells[], units?: Units}} source
   * @param {(sheet: Sheet) => Sheet} [first] done in the same step
   */
  open({ rows, units, ...source }, first = (sheet) => sheet) {
    batch(() => {
      this.address.expectFleet();
      this.mode.send({ type: "return to fleet" });
      this.step((sheet) =>
        rows ? act.opened(sheet, rows, units) : act.given(first(sheet), source),
      );
      if (rows) this.mode.send({ type: "open fleet" });
      this.reader.hurry();
    });
  }

  /** @param {string} text a whole fleet; it stays in the Import box in case it needs mending */
  openText(text) {
    this.open({ content: text }, (sheet) => act.withText(sheet, text));
  }

  /**
   * Reads a source in another way. What was decided about its doubts still holds.
   * @param {Source} source
   * @param {Choices} choices
   */
  reread(source, choices) {
    const again = { ...source, choices, decisions: decisionsOn(this.sheet.peek(), source) };
    if (source.at) this.step((sheet) => act.given(sheet, again));
    else this.open(again);
  }

  /**
   * @param {RaisedDoubt} doubt
   * @param {RaisedDoubt["remedies"][number] | null} remedy null keeps the fleet as it was read
   */
  settle(doubt, remedy) {
    const { source } = doubt;
    if (!remedy) this.step((sheet) => act.keptAsRead(sheet, doubt));
    else if (!remedy.choices)
      this.step((sheet) => act.without(sheet, stillAsRead(doubt, sheet.rows)));
    else if (source) this.reread(source, { ...source.choices, ...remedy.choices });
    this.reader.hurry();
  }

  /** Solves what was edited last: the Import box, or else the table. */
  solve() {
    const { text, isTextPending, reading } = this.sheet.peek();
    if (isTextPending && text.trim()) return this.open({ content: text });
    if (reading?.fault) this.amend(act.dismissed);
    this.#isHeld.value = false;
    this.python.connect();
    this.reader.hurry();
    this.studies.shown.peek()?.search.go();
  }

  stop() {
    const study = this.studies.shown.peek();
    if (study) study.search.stop();
    else this.#isHeld.value = true;
  }

  /** Tries again whatever has failed, in a new Python if the last one died. */
  retry() {
    const wasDead = this.python.state.peek().phase === "failed";
    const { source, fault } = this.sheet.peek().reading ?? {};
    this.python.connect();
    if (source && fault?.kind === "failure") this.amend((sheet) => act.given(sheet, source));
    if (this.reader.outcome.peek()?.fault) this.reader.take(null);
    this.studies.shown.peek()?.retry();
    if (wasDead) this.studies.shown.peek()?.search.go();
  }

  /** Shows what the address and its history entry hold: at the start, and after Back. */
  restore() {
    const { entry, fragment } = this.address.read();
    const present = this.sheet.peek();
    const sheet = sheetAt(entry, fragment, present, this.#opening);
    const glance = glanceAt(fragment, this.#opening);
    /** @type {Partial<Options>} */
    const options = { ...entry?.options };
    // Going back is no request for the answer, unless it leaves the lesson's puzzle for one's own.
    const isOwnFleet = present.waiting.length || !hasSamePlanes(present.rows, sheet.rows, NUMBERS);
    if (entry && this.mode.isHidden.peek() && !(options.view === "learn" && isOwnFleet))
      options.is_hidden = true;
    const isBare = !entry && !namesFleet(fragment);
    const spelled = isBare ? meaningOf(this.#opening.fleet, { ...glance, guess: null }) : null;
    batch(() => {
      if (present === act.EMPTY_SHEET) this.amend(() => sheet);
      else this.step(() => sheet);
      this.#arrival = { input: sheet.waiting.find(({ link }) => link), options };
      this.#revealed = null;
      this.mode.expectAddress({ ...glance, ...options });
      this.address.arrive({ spelled, ...entry });
      this.reader.hurry();
    });
  }

  /** Resolves with the shown study, once all that was entered has been read. */
  async settled() {
    this.reader.hurry();
    await until(() => !this.reader.isReading.value || this.python.state.value.phase === "failed");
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
    return this.reader.isReading.value && !this.#isHeld.value ? busy : "idle";
  }

  /** @param {Steps} steps */
  #move(steps) {
    const before = this.rows.peek();
    const { rows } = steps.sheet;
    batch(() => {
      this.#steps.value = steps;
      if (rows !== before) this.reader.pause();
      if (!hasSamePlanes(rows, before, NUMBERS)) this.mode.treeStep.value = 0;
    });
  }

  /**
   * @param {Input} input
   * @param {Reply} reply
   */
  #takeReply(input, { fleet, pasted, fault }) {
    const { sheet } = this.#steps.peek();
    // A link carries no units. Only the page's own opening fleet is known by its link.
    const isOpening = fleet?.options && fleet.id === this.#opening.fleet.id;
    let next = fault ? refused(sheet, fault) : sheet;
    if (pasted) next = pasteRead(sheet, pasted);
    if (fleet) next = fleetRead(sheet, fleet, isOpening ? act.LITRES_AND_KILOMETRES : null);
    const isWaiting = next.waiting[0]?.id === input.id;
    this.#move((isWaiting ? amended : answered)(this.#steps.peek(), next));
    this.#wasSearchingAtRefusal.value = this.studies.isSearching;
    this.reader.hurry();
    if (!fleet) return;
    const isAddress = input === this.#arrival.input;
    if (fleet.options) this.#takeLink(fleet.options, isAddress);
    else this.mode.send({ type: "open fleet" });
    if (!hasSamePlanes(this.rows.peek(), fleet.rows)) return;
    this.reader.take({ fleet });
    this.#study(fleet, !isAddress);
    if (isAddress && fleet.options) this.address.standsFor(fleet, fleet.options);
  }

  /**
   * @param {LinkOptions} options
   * @param {boolean} isAddress
   */
  #takeLink(options, isAddress) {
    if (isAddress) this.mode.takeAddress({ ...options, ...this.#arrival.options });
    else this.mode.send({ type: "paste link", options });
    this.#arrival = {};
    this.#revealed = null;
    // That guess was made in sight of the answer.
    if (this.mode.isHidden.peek() && !options.is_hidden) this.amend(withoutGuess);
  }

  /**
   * @param {LoadedFleet} fleet the table's
   * @param {boolean} isAskedFor otherwise a search that was stopped stays so
   */
  #study(fleet, isAskedFor) {
    const { search } = this.studies.take(fleet, this.rows.peek());
    const wasStopped = !isAskedFor && search.report.peek();
    if (!this.#isHeld.peek() && !wasStopped) search.go();
  }

  /** A guess that is known to be the answer, or began as a copy of it, would give it away. */
  #keepGuessInnocent() {
    const { guess } = this.sheet.value;
    if (!guess) return;
    if (this.mode.isHidden.value) return void (guess.isBorrowed && this.amend(withoutGuess));
    const study = this.studies.shown.value;
    const best = study?.search.order.value;
    if (!guess.isBorrowed && best?.every((row, at) => row === study?.guess.value?.[at]))
      this.amend((sheet) => ({ ...sheet, guess: { ...guess, isBorrowed: true } }));
  }

  /** A fleet that shares no plane with the revealed one is a new round. */
  #noticeNewRound() {
    const rows = this.rows.value;
    if (!this.mode.isRevealed.value) this.#revealed = null;
    else if (!this.#revealed) this.#revealed = rows;
    else if (isOtherFleet(rows, this.#revealed)) this.mode.send({ type: "open fleet" });
  }
}

/** @param {Sheet} sheet */
const withoutGuess = (sheet) => act.guessed(sheet, null, false);
