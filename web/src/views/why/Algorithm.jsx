// What arp_core/paper/algorithm_2_search.py does, in words. Each step of the tree is one line.

/** @import {Step} from "../../python/shapes.js" */

const LINES = {
  start: "Try each plane in turn as the one that flies farthest.",
  keep: "Put each plane that is left in the next place. If no pair is the wrong way round, build on it.",
  cut: "If a pair is the wrong way round, cut the branch (×) and go back.",
  complete: "When every plane is placed, note the order’s distance and go back.",
  choose: "When all is tried, take the noted order that flies farthest.",
};

/** @param {{trial?: Step}} props there is no trial once all have been made */
export function Algorithm({ trial }) {
  const present = lineOf(trial);
  return (
    <div class="algorithm">
      <p>
        <b>The search</b> <span class="aside">(the paper’s Algorithm 2)</span>
      </p>
      <ol>
        {Object.values(LINES).map((line) => (
          <li key={line} aria-current={line === present ? "step" : undefined}>
            {line}
          </li>
        ))}
      </ol>
    </div>
  );
}

/** @param {Step} [trial] */
function lineOf(trial) {
  if (!trial) return LINES.choose;
  if (trial.violation) return LINES.cut;
  if (trial.distance !== null) return LINES.complete;
  return trial.parent === null ? LINES.start : LINES.keep;
}
