import { textWidth } from "../../charts/axis.js";
import { DistanceAxis } from "../../charts/DistanceAxis.jsx";
import { GREY, INK } from "../../charts/style.js";
import { apart, labelsFor } from "../../ui/format.js";
import { LogFlight, roomForLogFlight } from "./LogFlight.jsx";
import { distanceOf } from "./scene.js";
import { roomForTanks, Tanks } from "./Tanks.jsx";

/** @import {Flight, Track} from "../../python/shapes.js" */
/** @import {Scene} from "./scene.js" */

/**
 * @typedef {object} Frame
 * @property {(row: number) => string} labelOf
 * @property {boolean} isWide
 * @property {number} width
 * @property {number} em
 */

/**
 * @typedef {Frame & {
 *   flight: Flight,
 *   moment: ReturnType<typeof momentOf>,
 *   fuelUnit?: string,
 *   x: (distance: number) => number,
 *   reached: string,
 *   isGhost: boolean,
 *   height: number,
 * }} Sky What the tanks and the log-scale flight are drawn from.
 */

const MOST_TANKS = 10;
const LONGEST_DISTANCE_TEXT = 14;
// Sizes in ems.
const WIDE = 44;
const GAP = 1.5;
const RIVAL_HEIGHT = 1.4;

/**
 * How many planes have a lane of their own.
 * @param {Flight} flight
 */
export function lanesOf({ track: { n } }) {
  return n <= MOST_TANKS ? n : 0;
}

/**
 * Where the fleet is after a share of the flight, and which of the track's legs it is on.
 * @param {Track} track
 * @param {number} share
 */
export function momentOf(track, share) {
  const position = share * distanceOf(track);
  const ahead = track.ends.findIndex((end) => end > position);
  const at = ahead < 0 ? track.ends.length - 1 : ahead;
  // A sampled track has gaps between its legs.
  return { at, share, position: Math.max(position, track.starts[at]) };
}

/**
 * @param {object} props
 * @param {Scene} props.scene
 * @param {number} props.share
 * @param {Flight[]} [props.alternatives] flights that may take this one's place, on the same axis
 * @param {boolean} [props.isGhost] only the shapes, with no name and no number
 * @param {(share: number) => void} [props.onScrub]
 * @param {number} props.width
 * @param {number} props.height
 * @param {number} props.em
 */
export function FlightPicture(props) {
  const { scene, share, alternatives = [], isGhost = false, onScrub, width, height, em } = props;
  const { flight, rivals, nameOf, unit, fuelUnit } = scene;
  const hasTanks = lanesOf(flight) > 0;
  const isWide = width > WIDE * em;
  const labelOf = labelsFor(flight.track.rows.slice(-MOST_TANKS), nameOf, isWide ? 18 : 10);
  const frame = { labelOf, isWide, width, em };

  const distances = [flight.track, ...rivals.map(([, track]) => track)].map(distanceOf);
  const [reached, ...rivalTexts] = distanceTexts(distances);
  const flights = [flight, ...alternatives];
  const farthest = Math.max(...distances, ...flights.map(({ track }) => distanceOf(track))) || 1;
  const { left, scale } = fitted(flights, farthest, frame, {
    before: rivals.map(([label]) => label),
    after: [reached, ...rivalTexts],
  });
  const x = (/** @type {number} */ distance) => left + distance * scale;
  const axisAt = height - 1.6 * em;
  const skyHeight = axisAt - (RIVAL_HEIGHT * rivals.length + 0.3) * em;
  const Sky = hasTanks ? Tanks : LogFlight;

  /** @param {PointerEvent & {currentTarget: SVGSVGElement}} event */
  function follow({ buttons, clientX, currentTarget }) {
    const pixels = clientX - currentTarget.getBoundingClientRect().left - left;
    const flown = pixels / (distances[0] * scale);
    if (buttons === 1 && Number.isFinite(flown)) onScrub?.(Math.min(1, Math.max(0, flown)));
  }
  return (
    <svg
      width={width}
      height={height}
      font-size={em}
      fill={INK}
      opacity={isGhost ? 0.35 : 1}
      aria-hidden="true"
      onPointerDown={follow}
      onPointerMove={follow}
    >
      {!isGhost && <DistanceAxis {...{ x, farthest, unit, width, em }} y={axisAt} />}
      <Sky
        {...{ ...frame, flight, x, reached, fuelUnit, isGhost }}
        moment={momentOf(flight.track, share)}
        height={skyHeight}
      />
      {rivals.map(([label, track], at) => (
        <g
          key={label}
          transform={`translate(0 ${skyHeight + (RIVAL_HEIGHT * at + 0.9) * em})`}
          fill={GREY}
        >
          <rect
            class="moves"
            x={left}
            y={-2}
            width={distanceOf(track) * scale}
            height={4}
            rx={2}
            opacity={0.5}
          />
          {!isGhost && (
            <>
              <text y={0.35 * em}>{label}</text>
              <text x={x(distanceOf(track)) + 0.5 * em} y={0.35 * em}>
                {rivalTexts[at]}
              </text>
            </>
          )}
        </g>
      ))}
    </svg>
  );
}

/**
 * Where the take-off is, and the most pixels for a unit of distance that leave every text its room.
 * @param {Flight[]} flights of one fleet
 * @param {number} farthest
 * @param {Frame} frame
 * @param {{before: string[], after: string[]}} texts before the take-off and after the farthest point
 */
function fitted(flights, farthest, frame, texts) {
  const { width, em } = frame;
  /** @param {string[]} words */
  const widest = (words) => Math.max(0, ...words.map((word) => textWidth(word, em, 600)));
  const roomFor = lanesOf(flights[0]) ? roomForTanks : roomForLogFlight;
  const left = Math.max(roomFor(flights[0], frame).before, widest(texts.before)) + GAP * em;
  let scale = (width - left - widest(texts.after) - GAP * em) / farthest;
  for (const flight of flights) {
    for (const [place, after] of roomFor(flight, frame).afterLegs.entries()) {
      const length = Math.max(em, width - left - after);
      scale = Math.min(scale, length / flight.track.ends[place]);
    }
  }
  return { left, scale };
}

/**
 * Distances with the digits that tell them apart, unless that takes too many.
 * @param {number[]} distances
 */
function distanceTexts(distances) {
  const texts = apart(distances);
  if (texts.every(({ length }) => length <= LONGEST_DISTANCE_TEXT)) return texts;
  return distances.map((distance) => apart([distance], 4)[0]);
}
