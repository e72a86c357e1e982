import { PlaneMark } from "../ui/Plane.jsx";
import { textWidth } from "./axis.js";
import { INK } from "./style.js";

// What the mark and the gap after it take, in ems.
const MARK_ROOM = 1.15;

/**
 * @param {string} name
 * @param {number} em
 */
export function labelWidth(name, em) {
  return MARK_ROOM * em + textWidth(name, em, 600);
}

/**
 * A plane's mark and name in a picture, from `x` on and centred on `y`.
 * @param {{row: number, name: string, x?: number, y?: number, em: number, fill?: string}} props
 */
export function PlaneLabel({ row, name, x = 0, y = 0, em, fill }) {
  return (
    <>
      <PlaneMark row={row} x={x + 0.45 * em} y={y} size={0.8 * em} fill={fill} />
      <text
        x={x + MARK_ROOM * em}
        y={y + 0.35 * em}
        font-size={em}
        font-weight={600}
        fill={fill ?? INK}
      >
        {name}
      </text>
    </>
  );
}

/**
 * What lights up behind a plane while it is pointed at. It belongs first in that plane's group.
 * @param {{x: number, y: number, width: number, height: number}} box
 */
export function Backdrop(box) {
  return <rect class="backdrop" {...box} rx={4} fill="var(--pointed)" />;
}
