// A small fleet's flight: a lane for each plane, the first to leave on top.
//
// The planes and the hose stay within the staircase of the legs, and each leg's arithmetic stands
// outside it: after the leg, or under the last one. So nothing that moves can cover a text.

import { textWidth } from "../../charts/axis.js";
import { Backdrop, labelWidth, PlaneLabel } from "../../charts/PlaneLabel.jsx";
import { GREY, INK } from "../../charts/style.js";
import { rounded } from "../../ui/format.js";
import { colourOf, pointing } from "../../ui/Plane.jsx";
import { Airplane } from "./Airplane.jsx";
import { Hose } from "./Hose.jsx";
import { withUnit } from "./scene.js";

/** @import {Flight} from "../../python/shapes.js" */
/** @import {Frame, Sky} from "./FlightPicture.jsx" */

// Sizes in ems.
const TALLEST_LANE = 5;
const LANE_WITH_METER = 2.1;
const LAST_SUM_HEIGHT = 1.1;
const WIDE_TANK = 6;
const AIRPLANE_ROOM = 1.4;

/**
 * What the lanes need: the pixels before the take-off, and those after each leg but the last.
 * @param {Flight} flight
 * @param {Frame} frame
 */
export function roomForTanks(flight, { labelOf, isWide, width, em }) {
  const { rows } = flight.track;
  const names = Math.max(...rows.map((row) => labelWidth(labelOf(row), em)));
  const afterLeg = (/** @type {number} */ place) =>
    AIRPLANE_ROOM * em + textWidth(arithmetic(flight, place, width, em), em, 600);
  return {
    before: names + (isWide ? (WIDE_TANK + 0.8) * em : 0),
    afterLegs: rows.slice(0, -1).map((_, place) => afterLeg(place)),
  };
}

/** @param {Sky} sky */
export function Tanks(sky) {
  const { flight, moment, x, height, em } = sky;
  const { n, rows } = flight.track;
  const room = height - LAST_SUM_HEIGHT * em;
  const lane = Math.min(room / n, TALLEST_LANE * em);
  const top = (room - n * lane) / 2;
  const y = (/** @type {number} */ place) => top + (place + 0.5) * lane;
  const size = Math.min(1.8 * em, 0.85 * lane);
  const here = x(moment.position);
  const inTableOrder = rows.toSorted((one, other) => one - other);
  return (
    <>
      <Hose
        x={here}
        from={y(moment.at)}
        to={y(n - 1)}
        colour={colourOf(rows[moment.at])}
        share={moment.share}
      />
      {/* The elements keep their order, so that a lane that changes its place glides there. */}
      {inTableOrder.map((row) => (
        <g
          key={row}
          class="moves"
          transform={`translate(0 ${y(rows.indexOf(row))})`}
          style={{ transform: `translateY(${y(rows.indexOf(row))}px)` }}
          {...pointing(row)}
        >
          <Lane sky={sky} place={rows.indexOf(row)} size={size} lane={lane} />
        </g>
      ))}
      {moment.at < n - 1 && lane >= LANE_WITH_METER * em && !sky.isGhost && (
        <Meter sky={sky} y={y(moment.at + 0.5)} />
      )}
    </>
  );
}

/**
 * The fuel that the feeder has passed to the others so far, beside the hose and between two lanes.
 * @param {{sky: Sky, y: number}} props
 */
function Meter({ sky: { flight, moment, x, fuelUnit, width, em }, y }) {
  const total = flight.handed_over[moment.at];
  const passed = total * spentOf(flight, moment.at, moment.position);
  const inAll = withUnit(rounded(total, 3), fuelUnit);
  const text = `fuel passed on: ${rounded(passed, 3)} of ${inAll}`;
  const here = x(moment.position);
  const room = AIRPLANE_ROOM * em + textWidth(text, em, 600);
  const side = here + room <= width ? 1 : -1;
  if (here + side * room < 0) return null;
  return (
    <text
      class="meter"
      x={here + side * AIRPLANE_ROOM * em}
      y={y + 0.35 * em}
      text-anchor={side > 0 ? "start" : "end"}
      font-weight={600}
      fill={colourOf(flight.track.rows[moment.at])}
    >
      {text}
    </text>
  );
}

/**
 * The share of a plane's tank that is gone when the fleet is at a position.
 * @param {Flight} flight
 * @param {number} place
 * @param {number} position
 */
function spentOf({ track: { starts, ends } }, place, position) {
  const spent = (position - starts[place]) / (ends[place] - starts[place] || 1);
  return Math.min(1, Math.max(0, spent));
}

/** @param {{sky: Sky, place: number, size: number, lane: number}} props */
function Lane({ sky, place, size, lane }) {
  const { flight, moment, x, labelOf, reached, isGhost, isWide, width, em } = sky;
  const { n, rows, starts, ends } = flight.track;
  const [zero, start, end, here] = [0, starts[place], ends[place], moment.position].map(x);
  const colour = colourOf(rows[place]);
  const isFeeding = place === moment.at;
  const isLast = place === n - 1;
  const type = Math.min(em, (isWide ? 0.8 : 0.55) * lane);
  const sum = arithmetic(flight, place, width, em);
  const sumWidth = textWidth(sum, type, 600);
  const underLeg = Math.min(Math.max(zero, (start + end - sumWidth) / 2), width - sumWidth);
  return (
    <>
      <Backdrop x={-4} y={-lane / 2} width={width + 8} height={lane} />
      <Tank sky={sky} place={place} type={type} />
      <rect
        class="moves"
        x={zero}
        y={-1}
        width={start - zero}
        height={2}
        fill={colour}
        opacity={0.35}
      />
      <rect
        class="moves"
        x={start}
        y={-3}
        width={Math.max(2, end - start)}
        height={6}
        rx={3}
        fill={colour}
      />
      <Airplane x={Math.min(here, end)} y={0} isOut={place < moment.at} {...{ size, colour }} />
      {!isGhost && (
        <>
          <PlaneLabel
            row={rows[place]}
            name={labelOf(rows[place])}
            y={isWide ? 0 : -0.35 * type}
            em={type}
          />
          <text
            x={isLast ? underLeg : end + AIRPLANE_ROOM * em}
            y={isLast ? size / 2 + 1.05 * type : 0.35 * type}
            font-size={type}
            font-weight={isFeeding ? 600 : 400}
            fill={isFeeding ? INK : GREY}
          >
            {sum}
          </text>
          {isLast && (
            <text x={end + AIRPLANE_ROOM * em} y={0.35 * em} font-weight={600}>
              {reached}
            </text>
          )}
        </>
      )}
    </>
  );
}

/**
 * A gauge as long as the tank is large, beside the name or under it.
 * @param {{sky: Sky, place: number, type: number}} props
 */
function Tank({ sky: { flight, moment, x, isWide, em }, place, type }) {
  const { rows } = flight.track;
  const gaugesEnd = x(0) - AIRPLANE_ROOM * em;
  const longest = isWide ? WIDE_TANK * em : gaugesEnd;
  const length = Math.max(1, (longest * flight.fuel[place]) / (Math.max(...flight.fuel) || 1));
  const level = 1 - spentOf(flight, place, moment.position);
  const box = isWide
    ? { x: gaugesEnd - longest, y: -0.35 * type, height: 0.7 * type, rx: 1.5 }
    : { x: 0.5, y: 0.35 * type, height: 0.45 * type, rx: 1.5 };
  const colour = colourOf(rows[place]);
  return (
    <>
      <rect class="level" {...box} width={length * level} fill={colour} opacity={0.4} />
      <rect class="tank" {...box} width={length} fill="none" stroke={colour} />
    </>
  );
}

/**
 * "6,800 ÷ 37 = 183.8", with fewer digits or only its result where that would crowd the legs out.
 * @param {Flight} flight
 * @param {number} place
 * @param {number} width of the picture
 * @param {number} em
 */
function arithmetic({ fuel, burning, legs }, place, width, em) {
  const sums = [5, 3, 2].map((digits) => {
    const divisor = rounded(burning[place], digits).replace(/.*×.*/, "($&)");
    const leg = rounded(legs[place], Math.min(digits, 4));
    return `${rounded(fuel[place], digits)} ÷ ${divisor} = ${leg}`;
  });
  return sums.find((sum) => textWidth(sum, em, 600) <= 0.45 * width) ?? rounded(legs[place], 4);
}
