// Estimate, search, result, and the order. Every line keeps its height while these fill in, so
// that nothing below them jumps.

import { useState } from "preact/hooks";
import { mode, python, studies, visit } from "../../state/page.js";
import { scientific, sentence } from "../../ui/format.js";
import { Q } from "../../ui/parts.jsx";
import { Doubts } from "./Doubts.jsx";
import { EstimateStep } from "./EstimateStep.jsx";
import { Order } from "./Order.jsx";
import { ResultStep } from "./ResultStep.jsx";
import { RunningOrder } from "./RunningOrder.jsx";
import { SearchStep } from "./SearchStep.jsx";

/** @import {Study} from "../../state/study.js" */

const MOST_PLANES_REMARKED = 100;

/** @param {{study: Study | null, isBrief: boolean}} props */
export function Answer({ study, isBrief }) {
  const [showsDigits, setShowsDigits] = useState(false);
  const search = study?.search;
  // All that follows takes the answer from here, and so cannot show a hidden one.
  const shown = search?.isPresentable.value && !mode.isHidden.value ? search.shown : null;
  const answer = shown?.answer;
  // While the visitor guesses there is nothing to tell, and the planes need the room.
  const isFolded = mode.isHidden.value && mode.view.value === "guess";
  return (
    <section
      class={isFolded ? "answer brief folded" : isBrief ? "answer brief" : "answer"}
      id="answer"
      aria-label="The answer"
      tabIndex={-1}
    >
      <ol class="steps">
        <EstimateStep study={study} />
        <SearchStep study={study} />
        <ResultStep
          study={study}
          answer={answer}
          showsDigits={showsDigits}
          onDigits={() => setShowsDigits(!showsDigits)}
        />
      </ol>
      {answer && showsDigits && !isBrief && (
        <p class="digits" translate={false}>
          Distance {scientific(`${answer.distance}`)}
          {!answer.is_proven && `; upper bound ${scientific(`${answer.upper_bound}`)}`}
          {answer.count && `; count ${answer.count}`}
        </p>
      )}
      {!isBrief && !isFolded && <Credit />}
      <Order found={shown?.order} study={study} />
      {study && shown && <RunningOrder study={study} order={search?.order.value ?? shown.order} />}
      {!mode.isHidden.value && <Twins />}
      <Doubts />
      <Mishaps study={study} />
    </section>
  );
}

/** The paper's part in each of the three steps. */
function Credit() {
  return (
    <p class="credit">
      From Cui and Li’s paper: <i>m</i>, the Sequential Search Algorithm and <Q />.
    </p>
  );
}

function Twins() {
  const fleet = studies.latest.value?.fleet.value;
  if (!fleet?.has_twins) return null;
  // A large fleet has a few twins by chance, and nobody wonders about them.
  if (!fleet.is_all_alike && fleet.rows.length > MOST_PLANES_REMARKED) return null;
  return (
    <p class="aside twins" data-testid="twins">
      {fleet.is_all_alike
        ? "The planes are identical, so every order flies equally far, and all count as one."
        : "Orders that only swap identical planes fly equally far, and count as one."}
    </p>
  );
}

/** @param {{study: Study | null}} props */
function Mishaps({ study }) {
  const { phase, message } = python.state.value;
  const failure = phase === "failed" ? message : study?.search.failure.value;
  return (
    <>
      {study?.search.report.value?.answer.is_out_of_memory && (
        <p class="notice">The search ended early, to stay within 1 GB of memory.</p>
      )}
      {failure && (
        <div class="fault" role="alert">
          <p data-testid="error" data-value={failure}>
            {sentence(failure)}
          </p>
          <button type="button" class="primary" onClick={() => visit.retry()}>
            Retry
          </button>
        </div>
      )}
    </>
  );
}
