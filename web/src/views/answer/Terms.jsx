import { mode } from "../../state/page.js";
import {
  countText,
  planes,
  rounded,
  scientific,
  sentence,
  shortened,
  whole,
} from "../../ui/format.js";
import { Q } from "../../ui/parts.jsx";

/** @import {ComponentChildren} from "preact" */
/** @import {Study} from "../../state/study.js" */

/**
 * The words of the page and of the paper, each on the visitor's own numbers.
 * @param {{study: Study | null}} props
 */
export function Terms({ study }) {
  const m = study?.search.figures.value?.m;
  return (
    <section class="card" aria-labelledby="terms-title">
      <h2 id="terms-title">The terms, on this fleet</h2>
      <dl class="terms">
        {study && <OrderTerms study={study} />}
        <div>
          <dt>
            Index number, <i>m</i> ={" "}
            <span data-testid="index-number" data-value={m ?? ""}>
              {m ? whole(m) : "–"}
            </span>
          </dt>
          <dd>
            The paper’s measure of hardness. Fill the far places with the planes that have the
            greatest factor at load 0, until the leader beats all that are left. <i>m</i> is the
            place that the leader then gets, counted from the far end.
          </dd>
        </div>
        {study && <PaperTerms study={study} />}
      </dl>
    </section>
  );
}

/** @param {{title: ComponentChildren, children: ComponentChildren}} props */
function Term({ title, children }) {
  return (
    <div>
      <dt>{title}</dt>
      <dd>{children}</dd>
    </div>
  );
}

/** @param {{study: Study}} props */
function OrderTerms({ study }) {
  const { rows, pair, approximations } = study.fleet.value;
  const [first, second] = [rows[0], rows[1] ?? rows[0]];
  const [ahead, name] = [first, second].map(([text]) => shortened(text, 24));
  const [fuel, rate] = [second[1], second[2]].map((text) =>
    Object.hasOwn(approximations, text) ? rounded(approximations[text]) : text,
  );
  const [load, leg] = [pair.load, pair.leg].map((value) => rounded(value));
  const figures = study.search.figures.value;
  const count = study.search.report.value?.answer.shown_count;
  const isCounted = count && count.kind !== "at least" && !mode.isHidden.value;
  return (
    <>
      <Term title="Load">
        The summed rate of the planes that fly farther than a plane.{" "}
        {rows.length > 1
          ? `If only ${ahead} flies farther than ${name}, then ${name}’s load is ${load}.`
          : `${name} flies alone, so its load is 0.`}
      </Term>
      <Term title="Leg">
        How far a plane’s tank carries itself and its load: fuel ÷ (rate + load). For {name} that is{" "}
        {fuel} ÷ ({rate} + {load}) = {leg}. The distance is the sum of all legs.
      </Term>
      <Term title="Factor">
        The leg ÷ the plane’s own rate; for {name}, {leg} ÷ {rate} = {rounded(pair.factor)}. Of two
        neighbours in an order, the one with the greater factor <i>beats</i> the other, and should
        fly farther.
      </Term>
      <Term
        title={
          <>
            Sequential orders, <Q />
          </>
        }
      >
        An order is sequential if no pair in it is plainly the wrong way round. The optimum always
        is, so only these are worth checking
        {figures && isCounted
          ? `: here ${countText(count)} of all ${scientific(figures.all_orders.text)}.`
          : "."}
      </Term>
      {figures && (
        <Term title="Leader">
          The plane that gets farthest on its own: {shortened(study.nameOf(figures.leader), 24)}.
          Under a large enough load it beats every other.{" "}
          {figures.m_bar === 0
            ? "Here it does so from load 0."
            : figures.m_bar &&
              `Here that load is ${rounded(figures.m_bar)} times the smallest rate, which the paper calls m̄.`}
        </Term>
      )}
    </>
  );
}

/** @param {{study: Study}} props */
function PaperTerms({ study }) {
  const figures = study.search.figures.value;
  if (!figures) return null;
  const heuristic = figures.heuristic_m;
  return (
    <>
      <Term title={`Inflection point, N = 2m = ${whole(figures.inflection_point)}`}>
        The fleet size past which the paper expects <Q /> to grow slowly. This fleet has{" "}
        {planes(study.tableOrder.length)}.
      </Term>
      <Term title={`Heuristic index, m̃${heuristic === null ? "" : ` = ${whole(heuristic)}`}`}>
        Try each plane as the farthest, and fill the other places greedily. m̃ is how many planes
        outlast the leader in the best of these orders.
        {heuristic === null && " That would take too long for this fleet."}
      </Term>
      <Term title={`Category ${figures.category.replace("-", "\u2011")}`}>
        {sentence(figures.meaning)}
      </Term>
    </>
  );
}
