// What the flight's picture, the plan and the handout show of a study.

import { mode } from "../../state/page.js";
import { planes, rounded } from "../../ui/format.js";

/** @import {Flight, Track} from "../../python/shapes.js" */
/** @import {Study} from "../../state/study.js" */

/**
 * @typedef {object} Scene
 * @property {Flight} flight
 * @property {[label: string, track: Track][]} rivals other orders, for comparison
 * @property {(row: number) => string} nameOf
 * @property {string} title
 * @property {string} [unit] of distance
 * @property {string} [fuelUnit]
 */

/**
 * The order that is flown, which is null for the greedy one. A hidden answer leaves the guess.
 * @param {Study} study
 */
export function flownBy(study) {
  const which = mode.isHidden.value ? "guess" : study.flown.value;
  const guess = study.guess.value ?? study.tableOrder;
  const order = { best: study.search.drawnOrder.value, greedy: null, guess }[which];
  const best = study.search.isProven.value ? "The optimal order" : "The best order so far";
  const label = { best, greedy: "The greedy order", guess: "Your order" }[which];
  return { which, order, label, job: study.flights[which] };
}

/** @param {Track} track */
export function distanceOf({ ends }) {
  return ends[ends.length - 1];
}

/**
 * @param {string} number
 * @param {string} [unit]
 */
export function withUnit(number, unit) {
  return unit ? `${number}\u00a0${unit}` : number;
}

/**
 * While the search runs, its picture may lag behind. Beside a result it is that result's, or none.
 * @param {Study} study
 */
function bestFlightOf({ search, flights }) {
  const isImproving = search.isRunning.value && !search.isProven.value;
  return isImproving ? flights.best.value : flights.best.valueFor({ order: search.order.value });
}

/**
 * @param {Study} study
 * @returns {Scene | null}
 */
export function sceneOf(study) {
  const { which, order, job, label } = flownBy(study);
  const best = bestFlightOf(study);
  const flight = which === "best" ? best : job.valueFor({ order });
  if (!flight) return null;
  /** @type {[string, Track | undefined][]} */
  const others = [
    which === "best" ? ["Greedy", flight.greedy] : ["Best", best?.track],
    ["Reversed", flight.reversed],
  ];
  const isCompared = flight.track.n > 1 && !mode.isHidden.value;
  const { rows } = study.fleet.value;
  const unit = study.units.value?.distance;
  const reached = withUnit(rounded(distanceOf(flight.track)), unit);
  return {
    flight,
    rivals: others.flatMap(([name, track]) => (isCompared && track ? [[name, track]] : [])),
    nameOf: (row) => rows[row][0],
    title: `${label} of ${planes(flight.track.n)} reaches ${reached}`,
    unit,
    fuelUnit: study.units.value?.fuel ?? undefined,
  };
}
