// Has Python read what the sheet needs: the inputs that wait, in turn, and then the table.
// A reply is dropped if the sheet no longer needs it.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { faultOf, firstOf } from "../python/client.js";
import { PythonJob, until } from "./python-job.js";
import { firstUnfinished, hasSamePlanes, ID, isBlank } from "./table.js";

/** @import {ReadonlySignal} from "@preact/signals" */
/** @import {Python} from "../python/client.js" */
/** @import {Arguments, Choices, Fault, LoadedFleet, Pasted, Values} from "../python/shapes.js" */
/** @import {Input, Sheet} from "./sheet.js" */

/** @typedef {{fleet?: LoadedFleet, pasted?: Pasted, fault?: Fault}} Reply */

const TYPING_PAUSE_MS = 300;

export class Reader {
  /** The choices being tried in the preview, or null while it is closed. */
  previewed = signal(/** @type {Choices | null} */ (null));
  /** What Python last made of a table. */
  #last = signal(/** @type {(Reply & Pick<Sheet, "rows" | "recipe">) | null} */ (null));
  #isPausing = signal(false);
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #parts;

  /**
   * @param {object} parts
   * @param {Python} parts.python
   * @param {ReadonlySignal<Sheet>} parts.sheet
   * @param {LoadedFleet} parts.builtIn a fleet that needs no Python
   * @param {(input: Input, reply: Reply) => void} parts.onInput
   * @param {(fleet: LoadedFleet) => void} parts.onTable
   */
  constructor(parts) {
    const { python, sheet } = parts;
    this.#parts = parts;
    /** @type {PythonJob<Arguments["preview"], Values["preview"]>} */
    this.preview = new PythonJob((args, options) => python.run("preview", args, options));
    /** @type {PythonJob<Arguments["verify"], Values["verify"]>} */
    this.check = new PythonJob((args, options) => python.run("verify", args, options));

    const rows = computed(() => sheet.value.rows);
    const input = computed(() => sheet.value.waiting.at(0));
    this.isComplete = computed(() => !rows.value.every(isBlank) && firstUnfinished(rows.value) < 0);
    /** What Python made of the present table. */
    this.outcome = computed(() => {
      const last = this.#last.value;
      if (!last || last.recipe !== sheet.value.recipe) return null;
      // A fault names its row by its place, which blank rows move.
      const cell = last.fault?.cell;
      const isInPlace = !cell || last.rows[cell[0]] === rows.value[cell[0]];
      return isInPlace && hasSamePlanes(last.rows, rows.value) ? last : null;
    });
    this.fault = computed(() => sheet.value.reading?.fault ?? this.outcome.value?.fault);
    this.isReading = computed(
      () => !!input.value || (this.isComplete.value && !this.outcome.value),
    );

    const task = computed(
      () => input.value ?? (this.isReading.value && !this.#isPausing.value && rows.value),
    );
    effect(() => {
      const reading = new AbortController();
      if (task.value) untracked(() => this.#read(sheet.value, reading.signal));
      return () => reading.abort();
    });
    // The preview and the certificate's check are of the last input.
    const lastInput = computed(() => sheet.value.reading?.source);
    lastInput.subscribe(() => this.#review(sheet.peek()));
  }

  /** Leaves the table unread for a moment, as more changes may follow. */
  pause() {
    clearTimeout(this.#timer);
    this.#isPausing.value = true;
    this.#timer = setTimeout(() => this.hurry(), TYPING_PAUSE_MS);
  }

  hurry() {
    clearTimeout(this.#timer);
    this.#isPausing.value = false;
  }

  /** @param {Reply | null} reply what the present table is; null has it read again */
  take(reply) {
    const { rows, recipe } = this.#parts.sheet.peek();
    this.#last.value = reply && { ...reply, rows, recipe };
  }

  /** @param {Choices} [choices] */
  openPreview(choices) {
    const { content, choices: last = {} } = this.#parts.sheet.peek().reading?.source ?? {};
    if (content === undefined) return;
    this.previewed.value = choices ?? last;
    this.preview.start({ content, choices: choices ?? last });
  }

  closePreview() {
    this.previewed.value = null;
    this.preview.clear();
  }

  /** @param {Sheet} sheet */
  #review({ reading }) {
    this.closePreview();
    this.check.clear();
    const { source, fault, isCertificate } = reading ?? {};
    // A block's decimal mark is all that there is to choose, and the fault's buttons do that.
    const isBlock = source?.at && !source.isWhole;
    if (fault?.kind === "table" || (fault?.kind === "decimal mark" && !isBlock)) this.openPreview();
    if (isCertificate) this.check.start({ content: source?.content });
  }

  /**
   * @param {Sheet} sheet
   * @param {AbortSignal} signal
   */
  async #read(sheet, signal) {
    const { python, builtIn, onInput, onTable } = this.#parts;
    const [input] = sheet.waiting;
    const isAlive = () => python.state.value.phase !== "failed";
    const isBuiltIn = !input && hasSamePlanes(sheet.rows, builtIn.rows);
    /** @type {Reply | undefined} */
    let reply = isBuiltIn ? { fleet: builtIn } : undefined;
    while (!reply && !signal.aborted) {
      const asked = python.connect();
      try {
        reply = await this.#ask(sheet, signal);
      } catch (error) {
        // The death of Python is no fault of the input, which waits for the next one.
        if (isAlive() && python.connect() === asked) reply = { fault: faultOf(error) };
        else await until(isAlive, signal);
      }
    }
    batch(() => {
      if (!reply || signal.aborted) return;
      if (input) return onInput(input, reply);
      this.take(reply);
      if (reply.fleet) onTable(reply.fleet);
    });
  }

  /**
   * @param {Sheet} sheet
   * @param {AbortSignal} signal
   * @returns {Promise<Reply>}
   */
  async #ask({ waiting: [input], rows, recipe, units }, signal) {
    const { python } = this.#parts;
    /** @param {Arguments["load"]} args */
    const load = async (args) => ({ fleet: await firstOf(python.run("load", args, { signal })) });
    if (!input && recipe) return load({ recipe });
    if (!input) return load({ rows: rows.map(([name, fuel, rate]) => [name, fuel, rate]) });
    const { link, content, name, choices, at, over, earlier } = input;
    if (!at || input.isWhole) return load({ link, recipe: input.recipe, content, name, choices });
    const target = over.find((row) => row[ID] === at.id);
    const may_join = Boolean(earlier) || (!!target && isBlank(target) && !over.every(isBlank));
    // An example's units go with its numbers, so they matter only to planes that join it.
    const own = units?.distance && !may_join ? null : units;
    const args = { content: String(content), column: at.column, may_join, choices, units: own };
    return { pasted: await firstOf(python.run("paste", args, { signal })) };
  }
}
