// Each plane's track to its drop-out point, and the fleet at one moment of the flight.

import { whole } from "../ui/format.js";
import { AMBER, BLUE, bottomAxis, FAINT, legend, PAPER, powersUpTo } from "./style.js";

/** @import {Drawing} from "./Chart.jsx" */

export const MOST_TRACKS = 70;
const MOST_NAMED = 20;
const MOST_STAIRS = 500;
const LONGEST_NAME = 12;

/**
 * All places, or some at even steps of a log scale of the planes still flying. The last few
 * planes fly most of the way, and a linear scale would squeeze them into one line.
 * @param {number} n
 * @param {number} most
 */
function sample(n, most) {
  if (n <= most) return Array.from({ length: n }, (_, place) => place);
  const flying = Array.from({ length: most }, (_, at) => Math.round(n ** (1 - at / (most - 1))));
  return [...new Set(flying)].map((count) => n - count);
}

/**
 * @param {object} flight
 * @param {number[]} flight.points the drop-out points, by place
 * @param {(place: number) => string} flight.nameAt
 * @param {number} flight.position how far the fleet has flown
 * @param {number} flight.feeder the place of the plane that feeds it there
 * @returns {Drawing}
 */
export function flightChart({ points, nameAt, position, feeder }) {
  return (Plot, width, em) => {
    const n = points.length;
    const isNamed = n <= MOST_NAMED;
    const isLog = n > MOST_TRACKS;
    const tracks = sample(n, MOST_TRACKS);
    const total = points[n - 1] || 1;
    /** @param {number} place */
    const label = (place) => {
      const letters = [...nameAt(place)];
      return letters.length > LONGEST_NAME
        ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…`
        : letters.join("");
    };
    const longestLabel = isNamed
      ? Math.max(...tracks.map((place) => label(place).length))
      : whole(n).length;
    const marginLeft = (0.62 * longestLabel + 1.6) * em;
    const key = legend(
      Plot,
      [
        ["being fed", BLUE],
        ["feeding the fleet", AMBER],
      ],
      { width, em, marginLeft },
    );
    const plotHeight = isNamed ? Math.max(5, Math.min(3 * n, 28)) * em : 26 * em;
    const thickness = Math.max(1.2, Math.min(5, plotHeight / Math.min(n, MOST_TRACKS) / 3));
    const y = (/** @type {number} */ place) => n - place;
    const feedsFrom = (/** @type {number} */ place) => points[place - 1] ?? 0;
    const dropsAt = (/** @type {number} */ place) => points[place];
    const flying = tracks.filter((place) => place > feeder);
    const arrow = { x: () => position, y, symbol: "triangle", rotate: 90 };
    const isLate = position > 0.6 * total;
    return {
      height: plotHeight + key.marginBottom + 2 * em,
      marginTop: 2 * em,
      marginLeft,
      marginRight: 1.6 * em,
      marginBottom: key.marginBottom,
      x: { ...bottomAxis("Distance from take-off", width, em), domain: [0, total], grid: true },
      y: {
        label: isNamed ? "Plane" : `Planes still flying${isLog ? " (log scale)" : ""}`,
        labelArrow: "none",
        type: isLog ? "log" : "linear",
        domain: isLog ? [n, 0.8] : [n + 0.5, 0.5],
        tickSize: 0,
        tickPadding: 0.8 * em,
        ticks: isNamed
          ? tracks.map(y)
          : isLog
            ? powersUpTo(n)
            : [1, ...tracks.map(y).filter((count) => count % 10 === 0)],
        tickFormat: (/** @type {number} */ tick) => (isNamed ? label(n - tick) : whole(tick)),
      },
      marks: [
        key.marks,
        Plot.ruleY(tracks, { y, x1: 0, x2: feedsFrom, stroke: FAINT, strokeWidth: thickness }),
        Plot.ruleY(tracks, {
          y,
          x1: 0,
          x2: (place) => Math.min(position, feedsFrom(place)),
          stroke: BLUE,
          strokeWidth: thickness,
        }),
        isLog
          ? Plot.line(
              sample(n, MOST_STAIRS).flatMap((place) => [
                [feedsFrom(place), y(place)],
                [dropsAt(place), y(place)],
              ]),
              { stroke: AMBER, strokeWidth: 3 },
            )
          : Plot.ruleY(tracks, {
              y,
              x1: feedsFrom,
              x2: dropsAt,
              stroke: AMBER,
              strokeWidth: 1.6 * thickness,
              strokeLinecap: "round",
            }),
        Plot.ruleX([position], {
          y1: y(feeder),
          y2: 1,
          stroke: AMBER,
          strokeWidth: 1.5,
          strokeDasharray: "3 3",
        }),
        Plot.dot(isNamed ? flying : [], { ...arrow, r: 0.45 * em, fill: BLUE, stroke: PAPER }),
        Plot.dot([feeder], { ...arrow, r: 0.6 * em, fill: AMBER, stroke: PAPER, strokeWidth: 2 }),
        Plot.text(isNamed ? [] : [feeder], {
          x: () => position,
          y,
          text: label,
          textAnchor: isLate ? "end" : "start",
          dx: isLate ? 0 : 1.1 * em,
          dy: isLate ? 1.5 * em : 0,
          fill: AMBER,
          stroke: PAPER,
          strokeWidth: 4,
          fontWeight: 600,
        }),
      ],
    };
  };
}
