// Algorithm 2's trials, as a tree that grows upwards from the plane that flies farthest. A branch
// read from the top down is an order, first to leave first.

import { useLayoutEffect, useMemo } from "preact/hooks";
import { textWidth } from "../../charts/axis.js";
import { Backdrop, labelWidth, PlaneLabel } from "../../charts/PlaneLabel.jsx";
import { EDGE, GREEN, GREY, INK, LINE, PAPER, RED } from "../../charts/style.js";
import { labelsFor, ordinal, whole } from "../../ui/format.js";
import { useSize } from "../../ui/hooks.js";

import { colourOf, PlaneMark, pointing } from "../../ui/Plane.jsx";

import { laidOut } from "./tree-layout.js";

/** @import {Step, Tree} from "../../python/shapes.js" */

// Sizes in pixels. A tree that is too wide shrinks down to `SMALLEST_ZOOM`, and then scrolls.
const MARGIN = 4;
const HEADROOM = 30;
const REACH = 24;
const KEPT_HEIGHT = 32;
const TALLEST_LEVEL = 110;
const SMALLEST_ZOOM = 0.7;
// A finished tree may shrink this far, if that shows it whole.
const OVERVIEW_ZOOM = 0.42;
const LARGEST_ZOOM = 1.3;
const WIDEST_SPREAD = 2;
// The root lies this share of a level below the farthest plane.
const STEM = 0.6;

/**
 * @param {object} props
 * @param {Tree} props.tree
 * @param {number} props.step the last that is drawn; after all trials, the path is the winner's
 * @param {number[]} props.path
 * @param {(row: number) => string} props.nameOf
 * @param {(step: number) => void} props.onPick
 */
export function TreePicture({ tree, step, path, nameOf, onPick }) {
  const { ref, width, height, em } = useSize();
  const grown = tree.steps.slice(0, step + 1);
  const layout = laidOut(grown);
  const finalWidth = useMemo(() => laidOut(tree.steps).width, [tree]);
  const fitting = (width - 2 * MARGIN) / finalWidth;
  const isOver = step === tree.steps.length;
  const fits = fitting >= (isOver ? OVERVIEW_ZOOM : SMALLEST_ZOOM);
  const spread = fits ? Math.min(WIDEST_SPREAD, fitting) : SMALLEST_ZOOM;
  const fullWidth = Math.max(width, Math.floor(layout.width * spread) + 2 * MARGIN);
  const level = Math.min(TALLEST_LEVEL, (height - HEADROOM) / (tree.rows.length - 1 + STEM));
  const zoom = Math.min(LARGEST_ZOOM, spread, level / KEPT_HEIGHT);
  const y = (/** @type {number} */ depth) => height - 2 - Math.max(0, depth - 1 + STEM) * level;
  /** @param {number | null} node a step, or the root */
  function at(node) {
    const root = { middle: layout.width / 2, depth: 0 };
    const { middle, depth } = node === null ? root : layout.places[node];
    return { x: MARGIN + middle * spread, y: y(depth) };
  }
  const present = at(path[0]).x;
  const pathMiddle = (present + at(path[path.length - 1]).x) / 2;
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box) return;
    if (isOver) box.scrollLeft = pathMiddle - width / 2;
    if (Math.abs(present - box.scrollLeft - width / 2) > width / 2 - REACH)
      box.scrollLeft = present - width / 2;
  }, [present, isOver, width]);

  /** @param {MouseEvent & {currentTarget: SVGSVGElement}} event */
  function pickNearest({ clientX, clientY, currentTarget }) {
    const { left, top } = currentTarget.getBoundingClientRect();
    const away = grown.map((_, node) =>
      Math.hypot(at(node).x - clientX + left, at(node).y - clientY + top),
    );
    const nearest = away.reduce((best, gap, node) => (gap < away[best] ? node : best), 0);
    if (away[nearest] < REACH) onPick(nearest);
  }

  const cuts = grown.filter(({ violation }) => violation).length;
  const highlight = isOver ? GREEN : INK;
  return (
    <>
      <Places {...{ tree, path, nameOf, y, height, em }} />
      <div
        ref={ref}
        class="picture"
        role="img"
        aria-label={`The tree so far. Trials: ${whole(grown.length)}. Cut: ${whole(cuts)}.`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls needs the keyboard
        tabIndex={0}
        data-testid="tree"
      >
        {width > 0 && (
          <svg width={fullWidth} height={height} aria-hidden="true" onClick={pickNearest}>
            <path
              d={tree.rows.map((_, below) => `M0 ${y(below + 1)}H${fullWidth}`).join("")}
              stroke={LINE}
              stroke-dasharray="2 4"
            />
            {grown.map(({ parent }, node) => {
              const [from, to] = [at(parent), at(node)];
              return (
                <line
                  key={node}
                  {...{ x1: from.x, y1: from.y, x2: to.x, y2: to.y }}
                  stroke={path.includes(node) ? highlight : EDGE}
                  stroke-width={path.includes(node) ? 3 : 1}
                />
              );
            })}
            {grown.map((trial, node) => (
              <g
                key={node}
                class="node"
                transform={`translate(${at(node).x} ${at(node).y}) scale(${zoom})`}
                data-cut={trial.violation ? node : undefined}
              >
                <TrialMark trial={trial} ring={path.includes(node) ? highlight : undefined} />
              </g>
            ))}
          </svg>
        )}
      </div>
    </>
  );
}

/**
 * A cut trial is a small mark under a cross. One that completes an order has a double ring.
 * @param {{trial: Step, ring?: string}} props
 */
function TrialMark({ trial: { row, violation, distance }, ring }) {
  return (
    <g {...pointing(row)}>
      <Backdrop x={-9} y={-14} width={18} height={28} />
      {distance !== null && <circle r={14} fill={PAPER} stroke={GREEN} stroke-width={2} />}
      {(!violation || ring) && (
        <circle
          r={10.5}
          fill={PAPER}
          stroke={ring ?? colourOf(row)}
          stroke-width={ring ? 2.5 : 1}
        />
      )}
      <PlaneMark row={row} size={violation && !ring ? 9 : 11} />
      {violation && (
        <path d={`M-3 ${ring ? -20 : -13}l6 6m0-6l-6 6`} stroke={RED} stroke-width={1.8} />
      )}
    </g>
  );
}

/**
 * Beside each level, the plane that the order on trial has there, or else the place.
 * @param {object} props
 * @param {Tree} props.tree
 * @param {number[]} props.path
 * @param {(row: number) => string} props.nameOf
 * @param {(depth: number) => number} props.y
 * @param {number} props.height
 * @param {number} props.em
 */
function Places({ tree: { rows, steps }, path, nameOf, y, height, em }) {
  const labelOf = labelsFor(rows, nameOf, 9);
  const openPlace = (/** @type {number} */ place) => `${ordinal(place)} out`;
  const widths = rows.map((row) => labelWidth(labelOf(row), em));
  const width = Math.ceil(Math.max(textWidth(openPlace(2), em), ...widths)) + 4;
  const farFirst = path.map((node) => steps[node].row).reverse();
  return (
    <div class="picture places">
      <svg width={width} height={height} font-size={em} aria-hidden="true">
        {rows.map((_, below) => {
          const row = farFirst[below];
          if (row === undefined)
            return (
              <text key={below} y={y(below + 1) + 0.35 * em} fill={GREY}>
                {openPlace(rows.length - below)}
              </text>
            );
          return (
            <g key={below} {...pointing(row)}>
              <Backdrop x={-2} y={y(below + 1) - 0.8 * em} width={width} height={1.6 * em} />
              <PlaneLabel row={row} name={labelOf(row)} y={y(below + 1)} em={em} />
            </g>
          );
        })}
      </svg>
    </div>
  );
}
