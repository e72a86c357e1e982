import { useEffect, useState } from "preact/hooks";
import { Chain } from "../../ui/Chain.jsx";
import { Comparison } from "../../ui/Comparison.jsx";
import { labelsFor, rounded, whole } from "../../ui/format.js";
import { isCalm, useJob } from "../../ui/hooks.js";
import { JobNotice } from "../../ui/parts.jsx";
import { Progress } from "./Progress.jsx";
import { TreePicture } from "./TreePicture.jsx";

/** @import {Tree} from "../../python/shapes.js" */
/** @import {Study} from "../../state/study.js" */

const STEP_MS = 450;

/** @param {{study: Study}} props */
export function SearchTree({ study }) {
  const order = study.search.drawnOrder.value;
  useJob(study.tree, order && { order });
  const tree = study.tree.value;
  return (
    <div class="stack">
      {tree && <Stepper study={study} tree={tree} />}
      <JobNotice job={study.tree} />
      <Progress search={study.search} />
    </div>
  );
}

/** @param {{study: Study, tree: Tree}} props */
function Stepper({ study, tree }) {
  const { steps, rows } = tree;
  const last = steps.length - 1;
  const step = Math.min(study.treeStep.value, last);
  const [isPlaying, setPlaying] = useState(false);
  useEffect(() => {
    if (!isPlaying) return;
    if (step === last) return setPlaying(false);
    const timer = setTimeout(() => study.treeStep.value++, isCalm() ? 3 * STEP_MS : STEP_MS);
    return () => clearTimeout(timer);
  }, [isPlaying, step]);

  /** @param {number} to */
  function goTo(to) {
    setPlaying(false);
    study.treeStep.value = Math.max(0, Math.min(last, to));
  }
  function toggle() {
    if (step === last) study.treeStep.value = 0;
    setPlaying(!isPlaying);
  }
  const path = [step];
  for (let at = steps[step].parent; at !== null; at = steps[at].parent) path.push(at);
  const labelOf = labelsFor(rows, study.nameOf, 14);
  const { row, violation, distance } = steps[step];
  const found = steps.slice(0, step + 1).flatMap((trial) => trial.distance ?? []);
  return (
    <>
      <div class="playback">
        <button type="button" class="primary" onClick={toggle}>
          {isPlaying ? "Pause" : "Play"}
        </button>
        <button type="button" aria-disabled={step === 0} onClick={() => goTo(step - 1)}>
          Back
        </button>
        <button type="button" aria-disabled={step === last} onClick={() => goTo(step + 1)}>
          Next
        </button>
        <input
          type="range"
          aria-label="Step of the search"
          min={1}
          max={steps.length}
          value={step + 1}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber - 1)}
        />
      </div>
      <TreePicture tree={tree} path={path} nameOf={study.nameOf} onPick={goTo} />
      <div class="trial" role="status" aria-live={isPlaying ? "off" : "polite"} data-testid="trial">
        <div class="row">
          <b>
            Step {whole(step + 1)} of {whole(steps.length)}:
          </b>
          <Chain
            order={path.map((at) => steps[at].row)}
            labelOf={labelOf}
            isMarked={(place) => place === 0}
          />
        </div>
        {violation ? (
          <Comparison violation={violation} labelOf={labelOf} />
        ) : (
          <p>
            {distance !== null
              ? `${labelOf(row)} completes a sequential order, which reaches ${rounded(distance)}.`
              : path.length > 1
                ? `${labelOf(row)} may drop out before these: no pair is the wrong way round.`
                : `Try ${labelOf(row)} as the plane that flies farthest.`}
          </p>
        )}
        <p class="aside">
          Whole orders {step === last ? "in all" : "so far"}: {found.length}
          {found.length > 0 && `, of which the best reaches ${rounded(Math.max(...found))}`}.
        </p>
      </div>
      <p class="aside">
        The Sequential Search Algorithm fills an order from its far end, at the top of the tree. It
        cuts a branch (×) as soon as one pair stands the wrong way round. Press a mark to see it.
        {rows.length < study.tableOrder.length &&
          ` The whole fleet’s tree is too large to draw; this is that of the ${rows.length} planes that fly farthest.`}
      </p>
    </>
  );
}
