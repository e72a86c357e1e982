// The lesson. Its numbers come from web/packaging/lesson.py, by way of the build.

import { useLayoutEffect, useRef } from "preact/hooks";
import { mode, opening } from "../../state/page.js";
import { newPuzzle } from "../guess/puzzles.js";
import { GreedyStep } from "./GreedyStep.jsx";
import { GrowthStep } from "./GrowthStep.jsx";
import { NeighboursStep } from "./NeighboursStep.jsx";
import { SwapStep } from "./SwapStep.jsx";
import { TreeStep } from "./TreeStep.jsx";

const { lesson } = opening;
const STEPS = [
  { title: "The order matters", draw: () => <SwapStep {...lesson.swap} /> },
  { title: "A rule for neighbours", draw: () => <NeighboursStep {...lesson.neighbours} /> },
  { title: "Why the greedy loses", draw: () => <GreedyStep {...lesson.greedy} /> },
  { title: "The orders worth checking", draw: () => <TreeStep {...lesson.tree} /> },
  { title: "Large fleets can be easy", draw: () => <GrowthStep {...lesson.growth} /> },
];

export function Learn() {
  const step = mode.lessonStep.value;
  const { title, draw } = STEPS[step - 1];
  const heading = useHeadingFocus(step);
  const turnTo = (/** @type {number} */ to) => mode.send({ type: "turn lesson", step: to });
  const isLast = step === STEPS.length;
  return (
    <div class="card">
      <section class="lesson" aria-labelledby="lesson-title" data-testid="lesson" data-value={step}>
        <h2 id="lesson-title" ref={heading} tabIndex={-1}>
          {step}. {title}
        </h2>
        {draw()}
        <nav aria-label="The lesson’s steps">
          <ol>
            {STEPS.map((other, at) => (
              <li key={other.title}>
                <button
                  type="button"
                  aria-label={`Step ${at + 1}: ${other.title}`}
                  aria-current={at + 1 === step ? "step" : undefined}
                  onClick={() => turnTo(at + 1)}
                >
                  {at + 1}
                </button>
              </li>
            ))}
          </ol>
          <button
            type="button"
            class="primary"
            onClick={() => (isLast ? newPuzzle() : turnTo(step + 1))}
          >
            {isLast ? "Your turn" : "Next"}
          </button>
        </nav>
      </section>
    </div>
  );
}

/**
 * A new step is read from its heading, by eye and by screen reader.
 * @param {number} step
 */
function useHeadingFocus(step) {
  const heading = useRef(/** @type {HTMLHeadingElement | null} */ (null));
  const shown = useRef(step);
  useLayoutEffect(() => {
    if (shown.current !== step) heading.current?.focus();
    shown.current = step;
  }, [step]);
  return heading;
}
