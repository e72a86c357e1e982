import { useState } from "preact/hooks";
import { isProven } from "../state/search.js";
import { rounded, sentence } from "../ui/format.js";
import { Chain } from "../ui/parts.jsx";
import { useJob } from "../ui/use-job.js";

const LIMIT = 10;
const MOST_NAMES = 8;

export function BestOrders() {
  // Each press of the button is a new run; 0 is none.
  const [run, setRun] = useState(1);
  const { values, isBusy, failure } = useJob(
    "best",
    run && isProven.value ? { limit: LIMIT } : null,
    [run],
  );
  const best = values[0]?.order;
  const isAll = run > 0 && !isBusy && !failure && values.length > 0 && values.length < LIMIT;
  return (
    <section class="stack" aria-labelledby="best-title">
      <h3 id="best-title">The ten best sequential orders</h3>
      {!isProven.value && <p class="aside">They can be ranked once the optimum is proven.</p>}
      {values.length > 1 && (
        <p class="aside">
          First to leave on the left. Marked planes stand elsewhere than in the optimum.
        </p>
      )}
      <ol class="ranked" data-testid="best-orders">
        {values.map(({ order, distance, loss }, rank) => {
          const differs = (/** @type {number} */ place) => order[place] !== best[place];
          const last = rank ? order.findLastIndex((_, place) => differs(place)) : order.length - 1;
          const start = Math.max(0, Math.min(last + 2, order.length) - MOST_NAMES);
          return (
            <li key={rank}>
              <p>
                <b title={String(distance)}>{rounded(distance, 10)}</b>{" "}
                <span class="aside">
                  {rank ? (loss ? `${rounded(loss, 2)} short` : "no visible loss") : "the optimum"}
                </span>
              </p>
              <Chain order={order} shown={[[start, start + MOST_NAMES]]} isMarked={differs} />
            </li>
          );
        })}
      </ol>
      {isAll && <p class="aside">This fleet has no other sequential order.</p>}
      {failure && <p class="notice">{sentence(failure)}</p>}
      {(isBusy || !run) && (
        <div class="row">
          <button type="button" onClick={() => setRun(run ? 0 : performance.now())}>
            {run ? "Stop ranking" : "Rank them"}
          </button>
        </div>
      )}
    </section>
  );
}
