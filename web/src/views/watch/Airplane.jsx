import { PAPER } from "../../charts/style.js";

const OUTLINE =
  "M10 0Q10-1.5 7-1.5H3L-2-9H-4.5L-2-1.5H-6.5L-8.5-4.5H-10.5L-9.3 0L-10.5 4.5H-8.5L-6.5 1.5H-2L-4.5 9H-2L3 1.5H7Q10 1.5 10 0Z";

/**
 * An airplane from above, flying to the right. One that has dropped out is hollow.
 * @param {{x: number, y: number, size: number, colour: string, isOut?: boolean}} props
 */
export function Airplane({ x, y, size, colour, isOut = false }) {
  return (
    <path
      class="airplane"
      d={OUTLINE}
      transform={`translate(${x} ${y}) scale(${size / 20})`}
      fill={isOut ? PAPER : colour}
      stroke={isOut ? colour : PAPER}
      stroke-width={2.2}
      stroke-linejoin="round"
      paint-order="stroke"
    />
  );
}
