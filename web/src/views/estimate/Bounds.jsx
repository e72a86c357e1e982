// The count of sequential orders, beside our bound and the paper's figures.

import { mode } from "../../state/page.js";
import { countText, scientific } from "../../ui/format.js";
import { Q } from "../../ui/parts.jsx";
import { WrongWayRoundOnRequest } from "../why/WrongWayRound.jsx";

/** @import {Count, Figures} from "../../python/shapes.js" */
/** @import {Study} from "../../state/study.js" */

// Logarithms that are closer than this may differ by their rounding alone.
const LEVEL = 1e-9;

/** @param {{study: Study, figures: Figures}} props */
export function Bounds({ study, figures }) {
  const isHidden = mode.isHidden.value;
  const count = isHidden ? undefined : study.search.report.value?.answer.shown_count;
  const tiles = [
    { title: "All orders, n!", figure: figures.all_orders },
    { title: "Proven bound", figure: isHidden ? null : figures.proven_bound },
    { title: "Paper’s 2ⁿ⁻²", figure: figures.worst_case },
    { title: "Its figure for m", figure: figures.index_bound },
    { title: "Its figure for m̃", figure: isHidden ? null : figures.heuristic_bound },
  ];
  return (
    <section class="stack" aria-labelledby="bounds-title">
      <h3 id="bounds-title">How many orders are worth checking?</h3>
      <dl class="tiles">
        {tiles.map(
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
      {count && (
        <p>
          {count.kind !== "estimate" &&
            count.log10 - figures.worst_case.log10 > LEVEL &&
            "The count exceeds the paper’s 2ⁿ⁻². "}
          {claimOn(figures, count)}
        </p>
      )}
      <p class="aside">
        <Q /> counts the <i>sequential</i> orders, in which no pair is the wrong way round. An
        optimum is always among them. The count never exceeds the proven bound, which comes from n
        and M. It can exceed both 2ⁿ⁻² and the paper’s figure, m²/n times the number of ways to
        choose m of the n planes: Research has the evidence.
      </p>
      <WrongWayRoundOnRequest />
    </section>
  );
}

/**
 * Says whether the paper claims its figure for this fleet, and if so whether it is right.
 * @param {Figures} figures
 * @param {Count} count
 */
function claimOn({ is_claimed, index_bound }, { kind, log10 }) {
  if (!is_claimed)
    return "The paper’s claim about m does not cover this fleet: its figure is meant for category 3, with more than 2m planes.";
  const claim = "The paper’s claim covers this fleet: the count should be below its figure for m.";
  const excess = log10 - index_bound.log10;
  if (kind === "at least" && excess <= LEVEL) return `${claim} Whether it is, is not known.`;
  const subject = kind === "estimate" ? "Going by its estimate, the count" : "The count";
  if (excess > LEVEL) return `${claim} ${subject} exceeds it.`;
  return `${claim} ${subject} ${excess < -LEVEL ? "stays below" : "is level with"} it.`;
}
