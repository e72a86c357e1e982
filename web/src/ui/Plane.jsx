// A plane looks the same in the table, in an order and in every picture, and lights up in all of
// them when it is pointed at in one.

import { effect, signal } from "@preact/signals";
import { studies } from "../state/page.js";

// Eleven shapes against eight colours: a plane's look comes round again only after 88 rows.
const COLOURS = 8;
/** Outlines that fill a box from −6 to 6. */
const SHAPES = Object.values({
  disc: "M0-5.5a5.5 5.5 0 1 0 .01 0Z",
  square: "M-4.8-4.8h9.6v9.6h-9.6Z",
  triangle: "M0-5.8 6 4.8H-6Z",
  diamond: "M0-6.3 6.3 0 0 6.3-6.3 0Z",
  star: "M0-6.3 2-2.2 6.4-1.6 3.2 1.5 4 6 0 3.8-4 6-3.2 1.5-6.4-1.6-2-2.2Z",
  cross: "M-2-5.7h4V-2h3.7v4H2v3.7h-4V2h-3.7v-4H-2Z",
  ring: "M0-5.5a5.5 5.5 0 1 0 .01 0ZM0-2.7a2.7 2.7 0 1 1-.01 0Z",
  wedge: "M0 5.8 6-4.8H-6Z",
  frame: "M-5-5H5V5H-5ZM-2.4-2.4v4.8h4.8v-4.8Z",
  hourglass: "M-5-5.3H5L1.2 0 5 5.3H-5L-1.2 0Z",
  dome: "M-5.8 4.2V1a5.8 5.8 0 0 1 11.6 0v3.2Z",
});
const SHAPE_SIZE = 12;

/** The row of the plane under the pointer or the focus. A finger's stays until the next touch. */
export const pointedRow = signal(/** @type {number | null} */ (null));

for (const type of ["pointerover", "focusin"])
  addEventListener(type, ({ target }) => {
    const row = /** @type {Element} */ (target)
      .closest?.("[data-plane]")
      ?.getAttribute("data-plane");
    pointedRow.value = row ? Number(row) : null;
  });
// In another fleet, that row is another plane.
effect(() => {
  if (studies.latest.value && !document.activeElement?.closest(".editor")) pointedRow.value = null;
});
document.documentElement.addEventListener("mouseleave", () => {
  pointedRow.value = null;
});

/**
 * The attributes of an element that stands for a plane.
 * @param {number} row
 */
export function pointing(row) {
  return { "data-plane": row, "data-pointed": pointedRow.value === row ? "" : undefined };
}

/** @param {number} row */
export function colourOf(row) {
  return `var(--plane-${row % COLOURS})`;
}

/**
 * A plane's mark, inside a picture.
 * @param {{row: number, x?: number, y?: number, size?: number, fill?: string}} props
 */
export function PlaneMark({ row, x = 0, y = 0, size = SHAPE_SIZE, fill = colourOf(row) }) {
  return (
    <path
      d={SHAPES[row % SHAPES.length]}
      transform={`translate(${x} ${y}) scale(${size / SHAPE_SIZE})`}
      fill={fill}
    />
  );
}

/**
 * A plane's mark, in a line of text.
 * @param {{row: number}} props
 */
export function PlaneBadge({ row }) {
  return (
    <svg class="badge" viewBox="-6.5 -6.5 13 13" aria-hidden="true">
      <PlaneMark row={row} />
    </svg>
  );
}

/**
 * A plane's mark and name, in a sentence or an order.
 * @param {{row: number, labelOf: (row: number) => string}} props
 */
export function Plane({ row, labelOf }) {
  return (
    <span class="plane" {...pointing(row)}>
      <PlaneBadge row={row} />
      <bdi translate={false}>{labelOf(row)}</bdi>
    </span>
  );
}
