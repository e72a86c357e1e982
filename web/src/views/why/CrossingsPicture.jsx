// Each plane's factor against the load. On a reciprocal scale these curves are straight lines.

import { textWidth, ticksAcross } from "../../charts/axis.js";
import { Backdrop, labelWidth, PlaneLabel } from "../../charts/PlaneLabel.jsx";
import { GREY, INK, LINE, PAPER } from "../../charts/style.js";
import { rounded } from "../../ui/format.js";
import { colourOf, PlaneMark, pointing } from "../../ui/Plane.jsx";

/** @import {Crossings, Point} from "../../python/shapes.js" */

const ROUND_FACTORS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

/**
 * @param {object} props
 * @param {Crossings} props.chart with one line at least
 * @param {Point[]} props.marks
 * @param {Point[]} [props.dots] where two lines cross
 * @param {boolean} [props.showsTop] whether the greatest factor at each load is picked out
 * @param {string} [props.heading] stands in for the scale of factors, for one who has not met them
 * @param {{load: number, label: string}} [props.rule] an upright line
 * @param {(row: number) => string} props.labelOf
 * @param {number} props.width
 * @param {number} props.height
 * @param {number} props.em
 */
export function CrossingsPicture(props) {
  const { chart, marks, dots = [], showsTop, heading, rule, labelOf, width, height, em } = props;
  const { end, reigns } = chart;
  const lines = chart.lines.toSorted(([, , one], [, , other]) => one - other);
  const top = 2.2 * em;
  const bottom = height - 2.9 * em;
  const [highest, lowest] = paddedRange(lines.flatMap(([, atZero, atEnd]) => [atZero, atEnd]));
  const y = (/** @type {number} */ inverse) =>
    top + ((inverse - highest) / (lowest - highest)) * (bottom - top);
  const ticks = factorTicks(highest, lowest, y, 2.2 * em);
  const left = Math.max(0, ...ticks.map(({ label }) => textWidth(label, em))) + em;
  const right = width - Math.max(...lines.map(([row]) => labelWidth(labelOf(row), em))) - 0.7 * em;
  const x = (/** @type {number} */ load) => left + (load / end) * (right - left);
  const labelHeights = spreadOut(
    lines.map(([, , atEnd]) => y(atEnd)),
    1.25 * em,
    bottom,
  );
  const topLine = [...reigns.map(([, load, at]) => [load, at]), [end, lines[0][2]]];
  const isRuleLate = rule && rule.load > end / 2;
  return (
    <svg width={width} height={height} font-size={em} fill={GREY} aria-hidden="true">
      <text y={0.9 * em}>{heading ?? "Factor (on a scale that makes the lines straight)"}</text>
      {ticks.map(({ at, label }) => (
        <g key={label}>
          <line x1={left} x2={right} y1={at} y2={at} stroke={LINE} />
          {!heading && (
            <text x={left - 0.8 * em} y={at + 0.35 * em} text-anchor="end">
              {label}
            </text>
          )}
        </g>
      ))}
      <path d={`M${left} ${top}V${bottom}H${right}`} fill="none" stroke={GREY} opacity={0.5} />
      {ticksAcross(end, right - left, em).map(({ value, label }) => (
        <text key={value} x={x(value)} y={bottom + 1.3 * em} text-anchor="middle">
          {label}
        </text>
      ))}
      <text x={(left + right) / 2} y={bottom + 2.6 * em} text-anchor="middle">
        Load
      </text>
      {showsTop && (
        <polyline
          class="top-line"
          points={topLine.map(([load, at]) => `${x(load)},${y(at)}`).join(" ")}
          fill="none"
          stroke={GREY}
          stroke-width={11}
          opacity={0.22}
        />
      )}
      {rule && (
        <g transform={`translate(${x(rule.load)} 0)`}>
          <line y1={top} y2={bottom} stroke={INK} stroke-dasharray="3 4" />
          <text x={isRuleLate ? -5 : 5} y={bottom - 6} text-anchor={isRuleLate ? "end" : "start"}>
            {rule.label}
          </text>
        </g>
      )}
      {lines.map(([row, atZero, atEnd], at) => (
        <g key={row} {...pointing(row)}>
          <Backdrop
            x={right + 2}
            y={labelHeights[at] - 0.65 * em}
            width={width - right}
            height={1.3 * em}
          />
          <line
            class="bolder"
            {...{ x1: left, y1: y(atZero), x2: right, y2: y(atEnd) }}
            stroke={colourOf(row)}
            stroke-width={2}
          />
          <PlaneLabel
            row={row}
            name={labelOf(row)}
            x={right + 0.5 * em}
            y={labelHeights[at]}
            em={em}
          />
        </g>
      ))}
      {dots.map(([, load, at], key) => (
        <circle
          key={key}
          class="crossing"
          cx={x(load)}
          cy={y(at)}
          r={2.5}
          fill={PAPER}
          stroke={INK}
        />
      ))}
      {marks.map(([row, load, at]) => (
        <g key={row} class="stand" transform={`translate(${x(load)} ${y(at)})`} {...pointing(row)}>
          <PlaneMark row={row} size={1.25 * em} fill={PAPER} />
          <PlaneMark row={row} size={0.9 * em} />
        </g>
      ))}
    </svg>
  );
}

/**
 * The least and the greatest of some positive values, a little farther apart.
 * @param {number[]} values
 */
function paddedRange(values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const padding = 0.05 * Math.max(most - least, 1e-9 * most);
  return [Math.max(least - padding, least / 2), most + padding];
}

/**
 * Round factors whose reciprocals lie in a range, at least `gap` pixels apart.
 * @param {number} from
 * @param {number} to
 * @param {(inverse: number) => number} y
 * @param {number} gap
 */
function factorTicks(from, to, y, gap) {
  /** @type {{at: number, label: string}[]} */
  const ticks = [];
  for (let power = 10 ** Math.floor(-Math.log10(to)); power * from <= 1; power *= 10) {
    for (const factor of ROUND_FACTORS.map((times) => times * power)) {
      const at = y(1 / factor);
      const isInRange = 1 / factor >= from && 1 / factor <= to;
      const isClear = at <= (ticks.at(-1)?.at ?? Infinity) - gap;
      if (isInRange && isClear) ticks.push({ at, label: rounded(factor, 2) });
    }
  }
  return ticks;
}

/**
 * Moves ascending heights at least `gap` apart, and keeps them short of `limit`.
 * @param {number[]} heights
 * @param {number} gap
 * @param {number} limit
 */
function spreadOut(heights, gap, limit) {
  const spread = [...heights];
  for (let at = 1; at < spread.length; at++)
    spread[at] = Math.max(spread[at], spread[at - 1] + gap);
  for (let at = spread.length - 1; at >= 0; at--)
    spread[at] = Math.min(spread[at], (spread[at + 1] ?? limit + gap) - gap);
  return spread;
}
