// What the page is doing, with the button that stops and resumes it.

import { mode, python, reader, visit } from "../../state/page.js";
import { countText, percentAtMost, planes, rounded, seconds } from "../../ui/format.js";
import { Step } from "./Step.jsx";

/** @import {Report} from "../../python/shapes.js" */
/** @import {Study} from "../../state/study.js" */

/** @type {Record<Report["stage"], string>} */
const STAGES = {
  starting: "Finding a good order",
  splitting: "Seeing who competes",
  bounding: "Bounding the optimum",
  proving: "Closing in",
  counting: "Counting the orders",
  done: "",
};

/** @param {{study: Study | null}} props */
export function SearchStep({ study }) {
  const status = visit.status.value;
  const search = study?.search;
  const isBusy = status === "loading" || status === "running";
  const canGoOn = Boolean(search?.report.value) && !isBusy && !search?.isDone.value;
  const share = status === "loading" ? python.state.value.fraction : search?.report.value?.fraction;
  const pending = search?.figures.value ? "active" : "ahead";
  return (
    <Step number={2} title="Search" state={search?.isDone.value ? "done" : pending} testId="search">
      <div data-testid="status" data-value={status}>
        <p class="value">{headline(study)}</p>
        <p class="detail">{effort(study)}</p>
        <p class="detail">{activity(study)}</p>
      </div>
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
      {isBusy && (
        <progress
          aria-label="Progress"
          key={share == null}
          {...(share == null ? {} : { value: share })}
        />
      )}
    </Step>
  );
}

/** @param {Study | null} study */
function headline(study) {
  const { phase } = python.state.value;
  const search = study?.search;
  switch (visit.status.value) {
    case "loading":
      return phase === "starting" ? "Starting Python…" : "Loading Python…";
    case "running":
      if (!search) return "Reading the fleet…";
      if (!search.figures.value) return "Up next";
      return search.isProven.value ? "Proven; counting…" : "Searching…";
    case "optimal":
      return mode.isHidden.value ? "Your turn" : "Optimal, proven";
    case "feasible":
      return "Stopped, not proven";
    case "error":
      if (phase !== "failed" && reader.fault.value) return "Check the input";
      if (!search?.report.value) return "No answer";
      return search.isProven.value ? "Optimal, proven" : "Cut off, not proven";
    default:
      return "Waiting for a fleet";
  }
}

/** @param {Study | null} study */
function effort(study) {
  const { phase, fraction = 0 } = python.state.value;
  if (visit.status.value === "loading")
    return phase === "loading" && fraction < 1
      ? `${Math.floor(100 * fraction)}% loaded`
      : "Nearly there";
  if (!study) return "";
  const size = planes(study.tableOrder.length);
  const elapsed = study.search.report.value?.answer.seconds;
  return elapsed ? `${size}, ${seconds(elapsed)}` : size;
}

/** @param {Study | null} study */
function activity(study) {
  const status = visit.status.value;
  const search = study?.search;
  if (status === "loading") return "You can edit meanwhile";
  if (status === "idle")
    return reader.isComplete.value ? "Press Solve" : "Fill in each fuel and rate";
  if (!search?.report.value || !search.figures.value) return "";
  if (status === "running") return STAGES[search.report.value.stage];
  return status === "optimal" && !mode.isHidden.value ? "No order flies farther" : "";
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
  return `${headline(study)}. Distance ${rounded(answer.distance)}.${gap} Orders worth checking: ${count}.`;
}
