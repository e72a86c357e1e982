// The search on one fleet: what it has found, and whether it goes on.

import { batch, computed, signal } from "@preact/signals";
import { faultOf } from "../python/client.js";
import { until } from "./python-job.js";

/** @import {ReadonlySignal} from "@preact/signals" */
/** @import {RunOptions} from "../python/client.js" */
/** @import {Answer, Figures, Forecast, Report, Shown} from "../python/shapes.js" */

/**
 * @typedef {object} Outlook
 * @property {"proof" | "count" | "end"} goal
 * @property {number | null} seconds from the search's start; null is out of reach
 * @property {boolean} isRevised
 */

// The first forecast stands until its time is up, or a later one differs by this much.
const REVISION_FACTOR = 2;
// A search younger than this has seen too little of the proof to overrule that forecast.
const YOUNG_SECONDS = 3;
const MOST_TRACE_POINTS = 400;
// About ten times what Python needs to lay out a flight, which it takes from the search.
const REDRAW_MS_PER_PLANE = 0.05;

export class Search {
  report = signal(/** @type {Report | null} */ (null));
  /** The best order as the page shows it, with identical planes in the order of their rows. */
  order = signal(/** @type {number[] | null} */ (null));
  figures = signal(/** @type {Figures | null} */ (null));
  /** The forecast as it was made before the search. `report` has the revised one. */
  firstForecast = signal(/** @type {Forecast | null} */ (null));
  /** The answer at each moment when its distance or its bound changed. */
  trace = signal(/** @type {Answer[]} */ ([]));
  failure = signal("");
  isRunning = signal(false);
  /** Whether it began from a stored order, which is worth showing before the forecast. */
  isResumed = signal(false);
  isProven = computed(() => Boolean(this.report.value?.answer.is_proven));
  isDone = computed(() => this.report.value?.stage === "done");
  /** The one forecast to show: the present one while there is work left, and then the first. */
  outlook = computed(() => outlookOf(this.firstForecast.value, this.report.value));
  /** The forecast comes first: a first rough order shows only after it, or on Stop. */
  isPresentable = computed(
    () =>
      Boolean(this.report.value) &&
      (Boolean(this.figures.value) || this.isResumed.value || !this.isRunning.value),
  );
  /** The order for the pictures. While a large search runs, it skips some of its improvements. */
  drawnOrder = computed(() =>
    this.isRunning.value && !this.isProven.value ? this.#pacedOrder.value : this.order.value,
  );

  /** The same as the search has it, and as it is saved. */
  #found = signal(/** @type {number[] | null} */ (null));
  #pacedOrder = signal(/** @type {number[] | null} */ (null));
  #redrawAt = 0;
  #run;
  #isInView;
  #keep;
  /** @type {unknown[]} */
  #starts;
  /** @type {AbortController | null} */
  #job = null;
  /** @type {number[] | null} */
  #keptOrder = null;

  /**
   * @param {object} parts
   * @param {(starts: unknown[], options: RunOptions) => AsyncIterable<Report>} parts.run
   * @param {ReadonlySignal<boolean>} parts.isInView the search rests while this is false
   * @param {(order: number[]) => void} parts.keep
   * @param {unknown[]} parts.starts stored orders, not yet checked
   */
  constructor({ run, isInView, keep, starts }) {
    this.#run = run;
    this.#isInView = isInView;
    this.#keep = keep;
    this.#starts = starts;
  }

  /** @returns {Shown | null} */
  get shown() {
    const order = this.#found.value;
    const report = this.report.value;
    return order && report && { order, answer: report.answer };
  }

  /** Starts, resumes after Stop, or after a failure starts again from the best order. */
  go() {
    if (this.isDone.peek()) return;
    this.#pacedOrder.value = this.order.peek();
    this.isRunning.value = true;
    if (!this.#job) this.#search();
  }

  /** Takes effect at once: Python is simply not asked for another slice. */
  stop() {
    this.isRunning.value = false;
  }

  /** Lets go of the job, and keeps what it found. */
  end() {
    this.#job?.abort();
    this.#job = null;
    this.isRunning.value = false;
  }

  /**
   * Takes over a stored order, if it is better than what the search has.
   * @param {{order: number[], distance: number}} stored
   */
  offer({ order, distance }) {
    if (this.isProven.peek() || distance <= (this.report.peek()?.answer.distance ?? -1)) return;
    this.end();
    this.#starts = [...this.#starts, order];
    this.report.value = null;
  }

  /** @param {Report} report */
  take(report) {
    const { answer, order, listed, figures, forecast } = report;
    const last = this.trace.peek().at(-1);
    batch(() => {
      this.report.value = report;
      if (order) {
        this.#found.value = order;
        this.order.value = listed ?? order;
      }
      this.#pace(Boolean(figures) || !this.figures.peek());
      if (figures) this.figures.value = figures;
      if (figures && forecast) this.firstForecast.value = forecast;
      if (answer.distance !== last?.distance || answer.upper_bound !== last.upper_bound)
        this.trace.value = [...this.trace.peek().slice(-MOST_TRACE_POINTS), answer];
      if (report.stage === "done") this.isRunning.value = false;
    });
    // A search that ends within its forecast is not worth the room of a long one.
    const isLong = this.#keptOrder || (forecast && report.stage !== "done");
    const best = this.#found.peek();
    if (isLong && best && best !== this.#keptOrder) this.#keep(best);
    if (isLong) this.#keptOrder = best;
  }

  /** @param {boolean} isDue whether to let the order through, however recent the last one is */
  #pace(isDue) {
    const order = this.order.peek();
    const now = performance.now();
    if (!order || !(isDue || (order !== this.#pacedOrder.peek() && now >= this.#redrawAt))) return;
    this.#pacedOrder.value = order;
    this.#redrawAt = now + REDRAW_MS_PER_PLANE * order.length;
  }

  async #search() {
    this.#job = new AbortController();
    const { signal } = this.#job;
    const starts = [this.#found.peek(), ...this.#starts].filter(Boolean);
    batch(() => {
      this.failure.value = "";
      this.trace.value = [];
      this.isResumed.value = starts.length > 0;
    });
    const gate = () => until(() => this.isDone.value || this.#mayRun(), signal);
    try {
      for await (const report of this.#run(starts, { signal, gate })) {
        if (!signal.aborted) this.take(report);
      }
    } catch (error) {
      if (signal.aborted) return;
      this.failure.value = faultOf(error).message;
      this.end();
    }
  }

  /** Even a search that is stopped at once gives its first order. */
  #mayRun() {
    return (this.isRunning.value || !this.report.value) && this.#isInView.value;
  }
}

/**
 * @param {Forecast | null} first
 * @param {Report | null} report
 * @returns {Outlook | null}
 */
function outlookOf(first, report) {
  if (!first || !report) return null;
  if (report.stage === "done")
    return { goal: "end", seconds: first.total_seconds, isRevised: false };
  const goal = report.answer.is_proven ? "count" : "proof";
  const field = goal === "count" ? "total_seconds" : "proof_seconds";
  const before = first[field];
  const now = (report.forecast ?? first)[field];
  const isYoung = goal === "proof" && report.answer.seconds < Math.min(YOUNG_SECONDS, before ?? 0);
  if (isYoung) return { goal, seconds: before, isRevised: false };
  const isNear =
    now !== null && before !== null
      ? Math.max(now, before) <= REVISION_FACTOR * Math.min(now, before) &&
        report.answer.seconds <= before
      : now === before;
  return { goal, seconds: isNear ? before : now, isRevised: !isNear };
}
