import { isCalm } from "../../ui/hooks.js";

// Sizes in pixels. The fuel moves on by `FLOW` over a whole flight.
const WIDTH = 9;
const SPACING = 9;
const FLOW = 450;

/**
 * The hose from the feeder down to the last plane, with arrows of fuel that run along it as the
 * flight goes on. With reduced motion they only point the way.
 * @param {{x: number, from: number, to: number, colour: string, share: number}} props
 */
export function Hose({ x, from, to, colour, share }) {
  if (to <= from) return null;
  const first = from + (isCalm() ? 0 : (share * FLOW) % SPACING);
  const length = Math.floor((to - first) / SPACING) + 1;
  const arrows = Array.from({ length }, (_, at) => `M-3 ${first + at * SPACING - 3}l3 3 3-3`);
  return (
    <g class="hose" transform={`translate(${x} 0)`} fill="none" stroke={colour}>
      <line y1={from} y2={to} stroke-width={WIDTH} opacity={0.18} />
      <path d={arrows.join("")} stroke-width={2} stroke-linecap="round" stroke-linejoin="round" />
    </g>
  );
}
