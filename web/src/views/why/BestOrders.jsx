import { Chain } from "../../ui/Chain.jsx";
import { apart, rounded } from "../../ui/format.js";
import { useJob } from "../../ui/hooks.js";
import { JobNotice } from "../../ui/parts.jsx";
import { stretchesAround } from "../../ui/stretches.js";
import { withUnit } from "../watch/scene.js";

const LIMIT = 10;
const MOST_NAMES = 16;

/** @param {{study: import("../../state/study.js").Study}} props */
export function BestOrders({ study: { best: job, search, nameOf, units } }) {
  const unit = units.value?.distance;
  const optimum = search.isProven.value && search.order.value;
  useJob(job, optimum && { optimum, limit: LIMIT });
  const ranked = job.values.value;
  const distances = apart(ranked.map(({ distance }) => distance));
  const moved = ranked.map(({ order }) =>
    [...order.keys()].filter((place) => order[place] !== ranked[0].order[place]),
  );
  const phase = job.phase.value;
  return (
    <div class="stack">
      <p class="aside">
        {optimum
          ? "The best of the orders worth checking, up to ten, first to leave on the left. Underlined planes stand elsewhere than in the optimum."
          : "The best orders can be ranked once the optimum is proven."}
      </p>
      <ol class="ranked" data-testid="best-orders">
        {ranked.map(({ order, loss }, rank) => {
          // The optimum shows the places that the runner-up changes.
          const places = moved[rank || 1] ?? [];
          return (
            <li key={rank}>
              <p>
                <b>{withUnit(distances[rank], unit)}</b>{" "}
                <span class="aside">
                  ·{" "}
                  {rank
                    ? loss
                      ? `${withUnit(rounded(loss, 3), unit)} short`
                      : "no visible loss"
                    : "the optimum"}
                </span>
              </p>
              <Chain
                {...{ order, nameOf }}
                letters={16}
                shown={stretchesAround(places, order.length, MOST_NAMES)}
                marked={moved[rank]}
              />
            </li>
          );
        })}
      </ol>
      {phase === "done" && ranked.length < LIMIT && (
        <p class="aside">This fleet has no other order worth checking.</p>
      )}
      <JobNotice job={job} />
      {(job.isBusy || phase === "stopped") && (
        <div class="row">
          <button type="button" onClick={() => (job.isBusy ? job.stop() : job.restart())}>
            {job.isBusy ? "Stop ranking" : "Rank them"}
          </button>
        </div>
      )}
    </div>
  );
}
