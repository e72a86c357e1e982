// All that the estimator says of a fleet, each term explained on the fleet's own numbers.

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
import { Plane } from "../../ui/Plane.jsx";
import { Q } from "../../ui/parts.jsx";
import { WrongWayRoundOnRequest } from "../why/WrongWayRound.jsx";
import { Forecast } from "./Forecast.jsx";
import { Growth } from "./Growth.jsx";

/** @import {ComponentChildren} from "preact" */
/** @import {Figures} from "../../python/shapes.js" */
/** @import {Study} from "../../state/study.js" */

/** @param {{study: Study}} props */
export function Estimator({ study }) {
  const figures = study.search.figures.value;
  if (!figures) return <p class="awaited">This view appears once the estimate has been made.</p>;
  const isHidden = mode.isHidden.value;
  return (
    <div class="sections estimator">
      <section class="stack" aria-labelledby="hardness-title">
        <h3 id="hardness-title">
          {isHidden ? (
            "How hard is this fleet?"
          ) : (
            <>
              Category {figures.category.replace("-", "\u2011")}.{" "}
              <span class="plain">{sentence(figures.meaning)}</span>
            </>
          )}
        </h3>
        {isHidden ? (
          <p class="aside">
            The figures that hint at the order, and the count, are hidden with the answer.
          </p>
        ) : (
          <Terms study={study} figures={figures} />
        )}
      </section>
      <Bounds study={study} figures={figures} />
      <Forecast search={study.search} />
      {!isHidden && <Growth study={study} figures={figures} />}
    </div>
  );
}

/** @param {{study: Study, figures: Figures}} props */
function Terms({ study, figures }) {
  const { m, m_bar, heuristic_m, inflection_point, leader } = figures;
  return (
    <>
      <p class="aside">
        <Plane row={leader} labelOf={(row) => shortened(study.nameOf(row), 24)} /> is the{" "}
        <i>leader</i>: it gets farthest on its own. Of two neighbours in an order it should be the
        farther, once the <i>load</i>, the summed rate of the planes beyond them, is large enough.
        Two planes <i>compete</i> if the load decides which of them wins.
      </p>
      <dl class="terms">
        <Term name="Difficulty (the paper’s index number)" value={`m = ${whole(m)}`}>
          Fill the far places with the planes that are best at load 0, until the leader beats all
          the rest. It then gets place m from the far end.
        </Term>
        <Term name="Inflection point" value={`N = ${whole(inflection_point)}`}>
          Twice m. Past this size the paper expects <Q /> to grow slowly. This fleet has{" "}
          {planes(study.tableOrder.length)}.
        </Term>
        <Term
          name="When the leader wins"
          value={m_bar === null ? "m̄ is huge" : `m̄ = ${rounded(m_bar, 4)}`}
        >
          {m_bar === 0
            ? "The leader beats every other plane from load 0."
            : "The leader beats every other plane from a load of m̄ times the smallest rate."}
        </Term>
        <Term
          name="A second guess at m"
          value={heuristic_m === null ? "m̃ not known" : `m̃ = ${whole(heuristic_m)}`}
        >
          Try each plane as the farthest, and go on greedily. In the best of these orders, m̃ planes
          outlast the leader.{heuristic_m === null && " That takes too long for this fleet."}
        </Term>
      </dl>
    </>
  );
}

/** @param {{name: string, value: string, children: ComponentChildren}} props */
function Term({ name, value, children }) {
  return (
    <div>
      <dt>{name}</dt>
      <dd class="value">{value}</dd>
      <dd>{children}</dd>
    </div>
  );
}

/** @param {{study: Study, figures: Figures}} props */
function Bounds({ study, figures }) {
  const isHidden = mode.isHidden.value;
  const count = !isHidden && study.search.report.value?.answer.shown_count;
  const bounds = [
    { title: "All orders, n!", figure: figures.all_orders },
    { title: "Worst case, 2ⁿ⁻²", figure: figures.worst_case },
    { title: "Paper’s bound for m", figure: figures.index_bound },
    { title: "Its bound for m̃", figure: isHidden ? null : figures.heuristic_bound },
  ];
  return (
    <section class="stack" aria-labelledby="bounds-title">
      <h3 id="bounds-title">How many orders are worth checking?</h3>
      <dl class="tiles">
        {bounds.map(
          ({ title, figure }) =>
            figure && (
              <div key={title}>
                <dt>{title}</dt>
                <dd>{scientific(figure.text)}</dd>
              </div>
            ),
        )}
        {count && (
          <div class="counted">
            <dt>
              The count, <Q />
            </dt>
            <dd>{countText(count)}</dd>
          </div>
        )}
      </dl>
      <p class="aside">
        <Q /> counts the <i>sequential</i> orders, in which no pair is the wrong way round. An
        optimum is always among them. The paper’s bound, m²/n times the number of ways to choose m
        of the n planes, is no guarantee: some fleets exceed it. For a small fleet it can also lie
        above the worst case.
      </p>
      <WrongWayRoundOnRequest />
    </section>
  );
}
