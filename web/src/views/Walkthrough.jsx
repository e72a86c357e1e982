import { useState } from "preact/hooks";
import { fleet } from "../state/search.js";
import { rounded, whole } from "../ui/format.js";
import { Comparison, nameOf, RuleExplained } from "../ui/parts.jsx";
import { useJob } from "../ui/use-job.js";

/** @import {Trial} from "../types.js" */

export function Walkthrough() {
  const n = fleet.value?.rows.length ?? 0;
  const most = fleet.value?.mostTrialPlanes ?? 0;
  const trials = useJob("trials", n <= most ? {} : null, []).values[0]?.trials;
  return (
    <section class="stack" aria-labelledby="steps-title">
      <h3 id="steps-title">The search, step by step</h3>
      {n > most && (
        <p class="aside">This is for fleets of up to {most} planes, such as “Five planes”.</p>
      )}
      {trials && <Stepper trials={trials} n={n} />}
    </section>
  );
}

/** @param {{trials: Trial[], n: number}} props */
function Stepper({ trials, n }) {
  const [step, setStep] = useState(0);
  const { rows, violation, distance } = trials[step];
  const last = trials.length - 1;
  const distances = trials.slice(0, step + 1).flatMap((trial) => trial.distance ?? []);
  const nextWhole = trials.findIndex((trial, at) => at > step && trial.distance !== null);
  const name = nameOf(rows[rows.length - 1]);
  /** @type {[string, number][]} */
  const moves = [
    ["Restart", 0],
    ["Back", Math.max(0, step - 1)],
    ["Next", Math.min(last, step + 1)],
    ["Next whole order", nextWhole < 0 ? last : nextWhole],
  ];
  /** @param {number} depth places from the far end */
  function slotClass(depth) {
    if (depth >= rows.length) return "empty";
    if (violation && [violation.farther, violation.nearer].includes(rows[depth]))
      return "ruled-out";
    return depth === rows.length - 1 ? "on-trial" : undefined;
  }
  return (
    <>
      <p>
        The search fills the order from its far end, on the right. It tries each plane in the next
        place, and gives a branch up as soon as one pair stands the wrong way round.
      </p>
      <div class="row">
        {moves.map(([label, target]) => (
          <button
            type="button"
            key={label}
            class={label === "Next" ? "primary" : undefined}
            aria-disabled={target === step}
            onClick={() => setStep(target)}
          >
            {label}
          </button>
        ))}
      </div>
      <ol class="slots" aria-label="The order so far, first to leave first">
        {Array.from({ length: n }, (_, place) => n - 1 - place).map((depth) => (
          <li key={depth} class={slotClass(depth)}>
            {depth < rows.length ? nameOf(rows[depth]) : "?"}
          </li>
        ))}
      </ol>
      <div class="trial" role="status" data-testid="trial">
        <p>
          <b>
            Step {whole(step + 1)} of {whole(trials.length)}:
          </b>{" "}
          {violation && `${name} is ruled out here.`}
          {distance !== null &&
            `${name} completes a sequential order, which reaches ${rounded(distance, 7)}.`}
          {!violation &&
            distance === null &&
            (rows.length > 1 ? `${name} may come next.` : `Try ${name} as the farthest plane.`)}
        </p>
        {violation && <Comparison violation={violation} />}
        <p class="aside">
          Whole orders {step === last ? "in all" : "so far"}: {distances.length}
          {distances.length > 0 &&
            `, of which the best reaches ${rounded(Math.max(...distances), 7)}`}
          .
        </p>
      </div>
      <RuleExplained />
    </>
  );
}
