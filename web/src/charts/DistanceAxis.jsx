import { textWidth, ticksAcross } from "./axis.js";
import { GREY } from "./style.js";

/**
 * The axis under the flight and the race. It has no grid, which would run through their texts.
 * @param {object} props
 * @param {(distance: number) => number} props.x
 * @param {number} props.farthest
 * @param {string} [props.unit]
 * @param {number} props.y
 * @param {number} props.width of the whole picture
 * @param {number} props.em
 */
export function DistanceAxis({ x, farthest, unit, y, width, em }) {
  const ticks = ticksAcross(farthest, x(farthest) - x(0), em);
  const title = unit ?? "distance";
  const marks = ticks.map(({ value }) => `M${x(value)} ${y}v4`).join("");
  return (
    <g fill={GREY} text-anchor="middle">
      <path d={`M${x(0)} ${y}H${x(farthest)}${marks}`} stroke={GREY} opacity={0.5} />
      {ticks.map(({ value, label }) => (
        <text key={value} x={Math.min(x(value), width - textWidth(label, em) / 2)} y={y + 1.3 * em}>
          {label}
        </text>
      ))}
      {x(0) > textWidth(title, em) + em && (
        <text y={y + 1.3 * em} text-anchor="start">
          {title}
        </text>
      )}
    </g>
  );
}
