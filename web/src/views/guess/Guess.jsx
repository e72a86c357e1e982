import { useState } from "preact/hooks";
import { mode, sheet, visit } from "../../state/page.js";
import { guessed } from "../../state/sheet.js";
import { useJob, useScrolledTo } from "../../ui/hooks.js";
import { JobNotice } from "../../ui/parts.jsx";
import { OrderList } from "./OrderList.jsx";
import { newPuzzle } from "./puzzles.js";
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
  const unit = study.units.value?.distance;
  // The answer unfolds above the guess, and would push the verdict off a small screen.
  const [hasChecked, setChecked] = useState(false);
  const judging = useScrolledTo(hasChecked && !isHidden);

  /** @param {number[] | null} guess */
  function choose(guess, isBorrowed = false) {
    setDragged(null);
    visit.step((before) => guessed(before, guess, isBorrowed));
  }
  return (
    <div class="guess">
      <RacePicture race={race} isHidden={isHidden} nameOf={study.nameOf} unit={unit} />
      <OrderList
        study={study}
        order={study.guess.value ?? study.tableOrder}
        onDrag={setDragged}
        onChange={(guess) => choose(guess, sheet.peek().guess?.isBorrowed)}
      />
      <div class="stack judging" ref={judging}>
        <div class="row">
          {/* One button in turn reveals and hides, so that the keyboard's focus stays on it. */}
          <button
            type="button"
            class="primary"
            onClick={() => {
              setChecked(isHidden);
              mode.send({ type: isHidden ? "reveal" : "guess" });
            }}
          >
            {isHidden ? "Check my guess" : "Guess again"}
          </button>
          <button
            type="button"
            class="quiet"
            aria-disabled={!study.guess.value}
            onClick={() => choose(null)}
          >
            Reset the order
          </button>
          <button type="button" onClick={newPuzzle}>
            New puzzle
          </button>
        </div>
        <div
          class="stack verdict"
          role="status"
          aria-busy={study.race.isBusy}
          data-testid="verdict"
        >
          {race && <Verdict race={race} isHidden={isHidden} nameOf={study.nameOf} unit={unit} />}
        </div>
        <JobNotice job={study.race} />
        {!isHidden && race && (
          <div class="row borrow">
            <button type="button" class="link" onClick={() => choose(race.greedy_order, true)}>
              Take the greedy order
            </button>
            <button
              type="button"
              class="link"
              onClick={() => choose(study.search.order.value, true)}
            >
              Take the best order
            </button>
          </div>
        )}
      </div>
    </div>
  );
}
