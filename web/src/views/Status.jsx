import { python } from "../python/client.js";
import { retry } from "../state/actions.js";
import {
  canGoOn,
  estimate,
  fleet,
  isRunning,
  keepGoing,
  progress,
  status,
  stop,
} from "../state/search.js";
import { percentAtMost, planes, rounded, scientific, seconds } from "../ui/format.js";

const STAGES = {
  starting: "Finding a first good order",
  splitting: "Working out which planes compete",
  proving: "Closing in on the optimum",
  counting: "Optimal order proven. Counting the orders",
  done: "Finishing",
};

/** What the page is doing, with the buttons that stop and resume it. */
export function Status() {
  const { phase, fraction, message } = python.value;
  const isLoading = phase === "loading" || phase === "starting";
  const now = progress.value;
  const done = isLoading ? fraction : now?.fraction;
  return (
    <div class="status">
      <div class="row apart">
        <p data-testid="status" data-value={status.value}>
          <b>{headline()}</b> <span class="aside">{detail()}</span>
        </p>
        <p role="status" class="unseen">
          {announcement()}
        </p>
        {/* One button in turn stops and resumes, so that the keyboard's focus stays on it. */}
        <button
          type="button"
          data-testid={canGoOn.value ? "keep-going" : "stop"}
          class={canGoOn.value ? "primary" : undefined}
          disabled={!isRunning.value && !canGoOn.value}
          onClick={canGoOn.value ? keepGoing : stop}
        >
          {canGoOn.value ? "Keep going" : "Stop"}
        </button>
      </div>
      {(isLoading || isRunning.value) && (
        <progress
          aria-label="Progress"
          key={done == null}
          {...(done == null ? {} : { value: done })}
        />
      )}
      {status.value === "running" && estimate.value && <p class="aside">{estimate.value.advice}</p>}
      {now?.isOutOfMemory && (
        <p class="notice">The search ended early, to stay within 1 GB of memory.</p>
      )}
      {phase === "failed" && (
        <div class="fault" role="alert">
          <p data-testid="error" data-value={message}>
            {message}
          </p>
          <button type="button" class="primary" onClick={retry}>
            Retry
          </button>
        </div>
      )}
    </div>
  );
}

function headline() {
  switch (status.value) {
    case "loading":
      return python.value.phase === "starting" ? "Starting Python…" : "Loading Python…";
    case "running":
      if (!fleet.value) return "Reading the fleet…";
      return estimate.value && progress.value
        ? `${STAGES[progress.value.stage]}…`
        : "Forecasting how hard this is…";
    case "optimal":
      return "Optimal, proven.";
    case "feasible":
      return "Stopped, not proven optimal.";
    case "error":
      return python.value.phase === "failed" ? "No answer." : "The fleet could not be read.";
    default:
      return "Press Solve when the fleet is ready.";
  }
}

function detail() {
  const { phase, fraction } = python.value;
  if (phase === "loading")
    return `${Math.round(100 * (fraction ?? 0))}% loaded. You can edit the fleet meanwhile.`;
  if (phase === "starting") return "You can edit the fleet meanwhile.";
  if (!fleet.value) return "";
  return (
    planes(fleet.value.rows.length) + (progress.value ? `, ${seconds(progress.value.seconds)}` : "")
  );
}

/** Changes only with the stage, so that a screen reader is not flooded during a search. */
function announcement() {
  const now = progress.value;
  if (!now || isRunning.value) return headline();
  const count = now.count ? scientific(now.atLeast.text) : "not known";
  const gap = now.isProven ? "" : ` The optimum is at most ${percentAtMost(now.gap)} farther.`;
  return `${headline()} Distance ${rounded(now.distance, 7)}.${gap} Orders worth checking: ${count}.`;
}
