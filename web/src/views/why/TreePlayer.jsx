import { useEffect, useRef, useState } from "preact/hooks";
import { SaveSvg } from "../../charts/SaveSvg.jsx";
import { Comparison } from "../../ui/Comparison.jsx";
import { labelsFor, rounded, whole } from "../../ui/format.js";
import { isCalm } from "../../ui/hooks.js";
import { Plane } from "../../ui/Plane.jsx";
import { Q } from "../../ui/parts.jsx";
import { withUnit } from "../watch/scene.js";
import { Algorithm } from "./Algorithm.jsx";
import { TreePicture } from "./TreePicture.jsx";

/** @import {Tree} from "../../python/shapes.js" */

const STEP_MS = 450;

/**
 * Algorithm 2, one trial at a time. A last step after the trials takes the best whole order.
 * @param {object} props
 * @param {Tree} props.tree
 * @param {import("@preact/signals").Signal<number>} props.position the step, counted from 0
 * @param {(row: number) => string} props.nameOf
 * @param {string} [props.unit]
 * @param {boolean} [props.isExcerpt] whether the tree is that of the farthest planes only
 * @param {boolean} [props.isWholeView] whether it comes with the algorithm's lines, and can be saved
 */
export function TreePlayer(props) {
  const { tree, position, nameOf, unit, isExcerpt = false, isWholeView = false } = props;
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  const last = tree.steps.length;
  const step = Math.min(position.value, last);
  const [isPlaying, setPlaying] = useState(false);
  useEffect(() => {
    if (!isPlaying) return;
    if (step === last) return setPlaying(false);
    const timer = setTimeout(() => position.value++, isCalm() ? 3 * STEP_MS : STEP_MS);
    return () => clearTimeout(timer);
  }, [isPlaying, step]);

  /** @param {number} to */
  function goTo(to) {
    setPlaying(false);
    position.value = Math.max(0, Math.min(last, to));
  }
  function toggle() {
    if (step === last) position.value = 0;
    setPlaying(!isPlaying);
  }
  function skipToOrder() {
    const next = tree.steps.findIndex(({ distance }, at) => at > step && distance !== null);
    goTo(next < 0 ? last : next);
  }
  const path = pathTo(tree, step === last ? tree.winner : step);
  const labelOf = labelsFor(tree.rows, nameOf, 14);
  const found = tree.steps.slice(0, step + 1).filter(({ distance }) => distance !== null).length;
  const player = (
    <div class="tree">
      <div ref={frame} class="tree-frame">
        <TreePicture {...{ tree, step, path, nameOf }} onPick={goTo} />
      </div>
      <div class="playback">
        <button type="button" class="primary" onClick={toggle}>
          {isPlaying ? "Pause" : "Play"}
        </button>
        <input
          type="range"
          aria-label="Step of the search"
          min={1}
          max={last + 1}
          value={step + 1}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber - 1)}
        />
        {[-1, 1].map((by) => (
          <button
            type="button"
            key={by}
            class="stepper"
            aria-label={by < 0 ? "Step back" : "Step on"}
            aria-disabled={step === (by < 0 ? 0 : last)}
            onClick={() => goTo(step + by)}
          >
            {by < 0 ? "←" : "→"}
          </button>
        ))}
        <button type="button" aria-disabled={step === last} onClick={skipToOrder}>
          Skip to an order
        </button>
      </div>
      <div class="trial" role="status" aria-live={isPlaying ? "off" : "polite"} data-testid="trial">
        <Trial {...{ tree, step, found, labelOf, unit, isExcerpt }} />
        <p class="aside">
          Step {whole(step + 1)} of {whole(last + 1)} · {whole(found)}{" "}
          {found === 1 ? "order" : "orders"} found
          {isExcerpt && ` · the ${tree.rows.length} farthest planes`}
          <span class="unseen">. {path.map((at) => labelOf(tree.steps[at].row)).join(", ")}.</span>
        </p>
      </div>
      {isWholeView && (
        <SaveSvg frame={frame} name="search" title="The Sequential Search Algorithm’s tree" />
      )}
    </div>
  );
  if (!isWholeView) return player;
  return (
    <div class="search">
      {player}
      <Algorithm trial={tree.steps.at(step)} />
    </div>
  );
}

/**
 * @param {object} props
 * @param {Tree} props.tree
 * @param {number} props.step
 * @param {number} props.found whole orders so far
 * @param {(row: number) => string} props.labelOf
 * @param {string} [props.unit]
 * @param {boolean} props.isExcerpt
 */
function Trial({ tree: { steps, winner }, step, found, labelOf, unit, isExcerpt }) {
  const isOver = step === steps.length;
  const { parent, row, violation, distance } = steps[isOver ? winner : step];
  const plane = <Plane row={row} labelOf={labelOf} />;
  const reached = withUnit(rounded(distance ?? 0), unit);
  if (isOver)
    return (
      <p>
        <b>
          {isExcerpt ? "The best order of these planes" : "The winner"} reaches {reached}.
        </b>{" "}
        {found > 1 ? `It is the best of the ${whole(found)} orders` : "It is the only order"} that
        no cut stopped
        {isExcerpt
          ? "."
          : [
              ", so the number worth checking is ",
              <Q key="count" />,
              `\u00a0=\u00a0${whole(found)}.`,
            ]}
      </p>
    );
  if (violation) return <Comparison violation={violation} labelOf={labelOf} />;
  if (distance !== null)
    return (
      <p>
        {plane} completes an order worth checking: no pair is the wrong way round. It reaches{" "}
        {reached}.
      </p>
    );
  if (parent !== null)
    return (
      <p>
        {plane} may leave just before the planes already placed: no pair is the wrong way round.
      </p>
    );
  return (
    <p>
      Try {plane} as the plane that flies farthest.{" "}
      {step === 0 && "The search builds each order from that end."}
    </p>
  );
}

/**
 * A step and its ancestors: the order on trial, first to leave first.
 * @param {Tree} tree
 * @param {number} step
 */
function pathTo({ steps }, step) {
  const path = [step];
  for (let at = steps[step].parent; at !== null; at = steps[at].parent) path.push(at);
  return path;
}
