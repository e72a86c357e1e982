import { estimate, isRunning, order, progress } from "../state/search.js";
import { percentAtMost, rounded, scientific, whole } from "../ui/format.js";
import { Chain, Q } from "../ui/parts.jsx";
import { Status } from "./Status.jsx";

const MOST_NAMES = 14;
const BLANK = "–";

export function Answer() {
  const found = estimate.value;
  // The estimate comes first; the search's first rough order shows only after it, or on Stop.
  const isShown = Boolean(found) || !isRunning.value;
  return (
    <section class="card answer" id="answer" aria-label="The answer">
      <Status />
      <dl class="headline">
        <Distance isShown={isShown} />
        <Count isShown={isShown} />
        <div>
          <dt>
            Index number, <i>m</i>
          </dt>
          <dd class="big" data-testid="index-number" data-value={found?.m ?? ""}>
            {found ? whole(found.m) : BLANK}
          </dd>
          <dd>
            {found &&
              `a measure of hardness; category\u00a0${found.category.replace("-", "\u2011")}`}
          </dd>
        </div>
      </dl>
      <Order rows={isShown ? order.value : null} />
    </section>
  );
}

/** @param {{isShown: boolean}} props */
function Distance({ isShown }) {
  const now = isShown ? progress.value : null;
  return (
    <div class="distance">
      <dt>{now && !now.isProven ? "Farthest so far" : "The last plane gets as far as"}</dt>
      <dd class="big">{now ? rounded(now.distance, 7) : BLANK}</dd>
      <dd data-testid="distance" data-value={now?.distance ?? ""}>
        {now?.distance}
      </dd>
      {now && !now.isProven && <dd>the optimum is at most {percentAtMost(now.gap)} farther</dd>}
    </div>
  );
}

/** @param {{isShown: boolean}} props */
function Count({ isShown }) {
  const now = isShown ? progress.value : null;
  const total = estimate.value && `of ${scientific(estimate.value.allOrders.text)} possible`;
  const text = now && scientific(now.atLeast.text);
  const unknown = isRunning.value ? "not yet known" : "not known";
  return (
    <div class="count">
      <dt>
        Orders worth checking, <Q />
      </dt>
      <dd
        class={now?.count && now.count.length < 14 ? "big" : "big long"}
        data-testid="count"
        data-value={now?.count ?? ""}
        title={now?.count ?? undefined}
      >
        {now?.count
          ? `${now.atLeast.text.includes("e") ? "≈ " : ""}${text}`
          : now
            ? unknown
            : BLANK}
      </dd>
      <dd>
        {now && !now.count && now.atLeast.log10 > 0 && `at least ${text}, `}
        {now && total}
      </dd>
    </div>
  );
}

/** @param {{rows: number[] | null}} props */
function Order({ rows }) {
  const n = rows?.length ?? 0;
  return (
    <div class="order" data-testid="order" data-value={rows?.join() ?? ""}>
      <h2>Drop-out order, from first to leave to farthest</h2>
      {rows ? (
        <Chain
          order={rows}
          shown={
            n > MOST_NAMES
              ? [
                  [0, 4],
                  [n - 7, n],
                ]
              : undefined
          }
        />
      ) : (
        <p>{BLANK}</p>
      )}
    </div>
  );
}
