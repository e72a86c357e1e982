// All that the estimator says of a fleet, each term explained on the fleet's own numbers.

import { mode } from "../../state/page.js";
import { ordinal, planes, rounded, sentence, shortened, whole } from "../../ui/format.js";
import { Plane } from "../../ui/Plane.jsx";
import { Q } from "../../ui/parts.jsx";
import { Bounds } from "./Bounds.jsx";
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
  const { m, m_all_pairs, m_bar, heuristic_m, inflection_point, leader } = figures;
  const n = study.tableOrder.length;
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
          the rest. {leadersPlace(m, n)}
        </Term>
        <Term name="When all pairs are settled" value={`M = ${whole(m_all_pairs)}`}>
          {settledPlaces(m_all_pairs, n)}
        </Term>
        <Term
          name="A second guess at m"
          value={heuristic_m === null ? "m̃ not known" : `m̃ = ${whole(heuristic_m)}`}
        >
          Try each plane as the farthest, and go on greedily. In the best of these orders, m̃ planes
          outlast the leader. {agreement(heuristic_m, m)}
        </Term>
        <Term name="Inflection point" value={`N = ${whole(inflection_point)}`}>
          Twice m. Past this size the paper expects <Q /> to grow slowly. This fleet has {planes(n)}
          .
        </Term>
        <Term
          name="When the leader wins"
          value={m_bar === null ? "m̄ is huge" : `m̄ = ${rounded(m_bar, 4)}`}
        >
          {m_bar === 0
            ? "The leader beats every other plane from load 0."
            : "The leader beats every other plane from a load of m̄ times the smallest rate."}
        </Term>
      </dl>
    </>
  );
}

/**
 * @param {number} m
 * @param {number} n
 */
function leadersPlace(m, n) {
  if (m === 1) return "Here it does so at once, in the farthest place.";
  const ahead = m === n ? "every other plane" : planes(m - 1);
  return `Here that takes ${ahead}, so the leader gets the ${ordinal(m)} place from the far end.`;
}

/**
 * @param {number | null} guess
 * @param {number} m
 */
function agreement(guess, m) {
  if (guess === null) return "That takes too long for this fleet.";
  const verdict = guess === m - 1 ? "agree here" : `would agree at m̃ = ${whole(m - 1)}`;
  return `As m counts the leader too, the two ${verdict}.`;
}

/**
 * @param {number} place M, from the far end
 * @param {number} n
 */
function settledPlaces(place, n) {
  const meaning = "From place M on, counted from the far end, no pair changes its winner.";
  if (place === 1) return `${meaning} Here no place leaves a choice.`;
  if (place === n) return `${meaning} Here M is the whole fleet, so it rules out no order.`;
  const open = place === 2 ? "farthest place" : `${whole(place - 1)} farthest places`;
  return `${meaning} Here only the ${open} can leave a choice.`;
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
