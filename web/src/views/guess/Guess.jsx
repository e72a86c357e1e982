import { useState } from "preact/hooks";
import { mode } from "../../state/page.js";
import { useJob } from "../../ui/hooks.js";
import { JobNotice } from "../../ui/parts.jsx";
import { OrderList } from "./OrderList.jsx";
import { RacePicture } from "./RacePicture.jsx";
import { Verdict } from "./Verdict.jsx";

/** @param {{study: import("../../state/study.js").Study}} props */
export function Guess({ study }) {
  // The race follows a plane while it is being dragged; the guess changes when it is dropped.
  const [dragged, setDragged] = useState(/** @type {number[] | null} */ (null));
  const best = study.search.drawnOrder.value;
  const isProven = study.search.isProven.value;
  const isHidden = mode.isHidden.value;
  useJob(study.race, best && { guess: dragged ?? study.guess.value, best, isProven });
  const race = study.race.value;

  /** @param {number[] | null} guess */
  function choose(guess) {
    setDragged(null);
    study.guess.value = guess;
  }
  return (
    <div class="guess">
      <RacePicture race={race} isHidden={isHidden} nameOf={study.nameOf} />
      <OrderList
        study={study}
        order={study.guess.value ?? study.tableOrder}
        onDrag={setDragged}
        onChange={choose}
      />
      <div class="stack">
        <div
          class="stack verdict"
          role="status"
          aria-busy={study.race.isBusy}
          data-testid="verdict"
        >
          {race && <Verdict race={race} isHidden={isHidden} nameOf={study.nameOf} />}
        </div>
        <JobNotice job={study.race} />
        <fieldset class="chips" aria-label="Start from">
          <button type="button" onClick={() => choose(null)}>
            Start again
          </button>
          {!isHidden && race && (
            <>
              <button type="button" onClick={() => choose(race.greedy_order)}>
                Take the greedy order
              </button>
              <button type="button" onClick={() => choose(study.search.order.value)}>
                Take the best order
              </button>
              <button type="button" onClick={() => mode.send({ type: "guess" })}>
                Hide the answer
              </button>
            </>
          )}
        </fieldset>
      </div>
    </div>
  );
}
