import { mode, python, reader, visit } from "../../state/page.js";
import {
  countText,
  percentAtMost,
  planes,
  roughly,
  rounded,
  seconds,
  sentence,
} from "../../ui/format.js";

/** @import {Forecast, Report} from "../../python/shapes.js" */
/** @import {Study} from "../../state/study.js" */

/** @type {Record<Report["stage"] | "bounding", string>} */
const STAGES = {
  starting: "Finding a first good order…",
  bounding: "Bounding the optimum…",
  splitting: "Finding which planes compete…",
  proving: "Closing in on the optimum…",
  counting: "Counting the orders…",
  done: "Finishing…",
};

/**
 * What the page is doing, with the buttons that stop and resume it.
 * @param {{study: Study | null}} props
 */
export function Status({ study }) {
  const { phase, fraction, message } = python.state.value;
  const status = visit.status.value;
  const search = study?.search;
  const isBusy = status === "loading" || status === "running";
  const canGoOn = Boolean(search?.report.value) && !isBusy && !search?.isDone.value;
  const done = status === "loading" ? fraction : search?.report.value?.fraction;
  const failure = phase === "failed" ? message : search?.failure.value;
  return (
    <div class="status">
      {isBusy && (
        <progress
          aria-label="Progress"
          key={done == null}
          {...(done == null ? {} : { value: done })}
        />
      )}
      <p data-testid="status" data-value={status}>
        <b>{headline(study)}</b> <span class="aside">{detail(study)}</span>
      </p>
      <p role="status" class="unseen">
        {announcement(study)}
      </p>
      {/* One button in turn stops and resumes, so that the keyboard's focus stays on it. */}
      <button
        type="button"
        data-testid={canGoOn ? "keep-going" : "stop"}
        class={canGoOn ? "primary" : undefined}
        hidden={!isBusy && !canGoOn}
        disabled={!isBusy && !canGoOn}
        onClick={() => (canGoOn ? search?.go() : visit.stop())}
      >
        {canGoOn ? "Keep going" : "Stop"}
      </button>
      {!isBusy && !canGoOn && study && !mode.isHidden.value && (
        <button type="button" onClick={guessFirst}>
          Guess first
        </button>
      )}
      {search?.report.value?.is_out_of_memory && (
        <p class="notice">The search ended early, to stay within 1 GB of memory.</p>
      )}
      {failure && (
        <div class="fault" role="alert">
          <p data-testid="error" data-value={failure}>
            {sentence(failure)}
          </p>
          <button type="button" class="primary" onClick={() => visit.retry()}>
            Retry
          </button>
        </div>
      )}
    </div>
  );
}

function guessFirst() {
  mode.send({ type: "guess" });
  document.getElementById("tab-1")?.focus({ preventScroll: true });
}

/** @param {Study | null} study */
function headline(study) {
  const { phase } = python.state.value;
  const search = study?.search;
  const report = search?.report.value;
  switch (visit.status.value) {
    case "loading":
      return phase === "starting" ? "Starting Python…" : "Loading Python…";
    case "running":
      if (!search) return "Reading the fleet…";
      if (!report || !search.figures.value) return "Forecasting how hard this is…";
      return search.isProven.value ? "Proven optimal. Counting…" : STAGES[report.stage];
    case "optimal":
      return mode.isHidden.value ? "Solved. Your turn." : "Optimal, proven.";
    case "feasible":
      return "Stopped, not proven optimal.";
    case "error":
      if (phase !== "failed" && reader.fault.value) return "That could not be read.";
      if (!report) return "No answer.";
      return search?.isProven.value ? "Optimal, proven." : "Interrupted, not proven optimal.";
    default:
      return "Press Solve when the fleet is ready.";
  }
}

/** @param {Study | null} study */
function detail(study) {
  const { phase, fraction = 1 } = python.state.value;
  if (visit.status.value === "loading")
    return `${Math.round(100 * (phase === "loading" ? fraction : 1))}% loaded. You can edit meanwhile.`;
  if (!study) return "";
  const { search } = study;
  const report = search.report.value;
  const first = search.firstForecast.value;
  const size = planes(study.tableOrder.length);
  if (!report?.answer.seconds) return size;
  const time = seconds(report.answer.seconds);
  if (search.isDone.value) {
    const forecast = first?.total_seconds;
    return `${size}; ${forecast == null ? "" : `forecast ${roughly(forecast)}, `}took ${time}`;
  }
  return `${size}, ${time}${report.forecast ? `; ${outlook(report, report.forecast)}` : ""}`;
}

/**
 * @param {Report} report
 * @param {Forecast} forecast
 */
function outlook({ answer }, { proof_seconds, total_seconds }) {
  const [goal, at] = answer.is_proven ? ["exact count", total_seconds] : ["proof", proof_seconds];
  return `forecast: ${goal} ${at === null ? "out of reach" : `in ${roughly(at - answer.seconds)}`}`;
}

/**
 * Changes only with the stage, so that a screen reader is not flooded during a search.
 * @param {Study | null} study
 */
function announcement(study) {
  const answer = study?.search.report.value?.answer;
  if (!answer || study.search.isRunning.value || mode.isHidden.value) return headline(study);
  const gap = answer.is_proven
    ? ""
    : ` The optimum is at most ${percentAtMost(answer.gap)} farther.`;
  const count = countText(answer.shown_count);
  return `${headline(study)} Distance ${rounded(answer.distance)}.${gap} Orders worth checking: ${count}.`;
}
