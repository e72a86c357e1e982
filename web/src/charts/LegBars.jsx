import { shortened } from "../ui/format.js";
import { colourOf, PlaneMark, pointing } from "../ui/Plane.jsx";
import { DistanceAxis } from "./DistanceAxis.jsx";
import { labelWidth, PlaneLabel } from "./PlaneLabel.jsx";
import { EDGE, INK, PAPER } from "./style.js";

/** @import {Track} from "../python/shapes.js" */

// Among more legs than this, those too short to tell apart make one grey stretch.
const MOST_LEGS = 20;

/**
 * Orders as rows of legs on one axis.
 * @param {object} props
 * @param {{title: string, track: Track}[]} props.bars
 * @param {number} props.farthest where the axis ends
 * @param {number} [props.goal] a distance to mark across all bars
 * @param {(row: number) => string} props.labelOf
 * @param {number} props.width
 * @param {number} props.height
 * @param {number} props.em
 */
export function LegBars({ bars, farthest, goal, labelOf, width, height, em }) {
  const x = (/** @type {number} */ distance) => 0.4 * em + (distance / farthest) * (width - em);
  const axisAt = height - 1.6 * em;
  const lane = axisAt / bars.length;
  const bar = { y: 1.35 * em, height: Math.max(0, Math.min(lane - 1.9 * em, 3.2 * em)) };
  return (
    <svg width={width} height={height} font-size={em} fill={INK} aria-hidden="true">
      <DistanceAxis {...{ x, farthest, width, em }} y={axisAt} />
      {bars.map(({ title, track }, at) => (
        <g key={at} transform={`translate(0 ${at * lane})`}>
          <text x={x(0)} y={0.95 * em} font-weight={600}>
            {title}
          </text>
          <Legs {...{ track, x, labelOf, bar, em }} />
        </g>
      ))}
      {goal !== undefined && (
        <line
          x1={x(goal)}
          x2={x(goal)}
          y1={bar.y}
          y2={axisAt}
          stroke={INK}
          stroke-dasharray="3 3"
        />
      )}
    </svg>
  );
}

/**
 * @param {object} props
 * @param {Track} props.track
 * @param {(distance: number) => number} props.x
 * @param {(row: number) => string} props.labelOf
 * @param {{y: number, height: number}} props.bar
 * @param {number} props.em
 */
function Legs({ track: { rows, starts, ends }, x, labelOf, bar, em }) {
  const isCrowd = rows.length > MOST_LEGS;
  const legs = rows
    .map((row, at) => ({ row, from: x(starts[at]), to: x(ends[at]) }))
    .filter(({ from, to }) => !isCrowd || to - from >= 0.5 * em);
  // The elements keep their order, so that a leg that changes its place glides there.
  legs.sort((one, other) => one.row - other.row);
  const y = bar.y + bar.height / 2;
  const crowd = isCrowd && (
    <rect {...bar} key="crowd" x={x(0)} width={x(ends[ends.length - 1]) - x(0)} fill={EDGE} />
  );
  const drawn = legs.map(({ row, from, to }) => {
    const length = to - from;
    const middle = from + length / 2;
    const name = [14, 8]
      .map((most) => shortened(labelOf(row), most))
      .find((text) => labelWidth(text, em) + 6 <= length);
    return (
      <g key={row} {...pointing(row)}>
        <rect
          class="moves outlined"
          {...bar}
          x={from}
          width={length > 4 ? length - 1 : length}
          fill={colourOf(row)}
        />
        {name && (
          <PlaneLabel
            {...{ row, name, y, em }}
            x={middle - labelWidth(name, em) / 2}
            fill={PAPER}
          />
        )}
        {!name && length >= em && (
          <PlaneMark row={row} x={middle - 0.5} y={y} size={0.7 * em} fill={PAPER} />
        )}
      </g>
    );
  });
  return [crowd, ...drawn];
}
