// The jobs behind the flight's picture and its plan, which the screen and the printer share.

import { mode } from "../../state/page.js";
import { useJob } from "../../ui/hooks.js";
import { flownBy, sceneOf } from "./scene.js";

/** @import {Study} from "../../state/study.js" */

/**
 * Keeps up to date the flown order's flight, and the best one that it is compared with.
 * @param {Study | null} study
 */
export function useFlights(study) {
  const flown = study && flownBy(study);
  useJob(flown?.job, flown && { order: flown.order });
  const best = study && !mode.isHidden.value && study.search.drawnOrder.value;
  useJob(study?.flights.best, best && { order: best });
}

/**
 * Keeps up to date the whole plan, of which a long order's flight has only a sample.
 * @param {Study | null} study
 */
export function useWholePlan(study) {
  const isMissing = study !== null && sceneOf(study) !== null && !wholePlanOf(study);
  useJob(study?.plan, isMissing && planArguments(study));
}

/**
 * The flown order's legs, all of them, if they have been computed.
 * @param {Study} study
 */
export function wholePlanOf(study) {
  const flight = sceneOf(study)?.flight;
  const isWhole = flight?.track.places.length === study.tableOrder.length;
  return isWhole ? flight : study.plan.valueFor(planArguments(study));
}

/**
 * Computes whichever of the flight and the whole plan is still missing.
 * @param {Study} study
 */
export async function completeFlight(study) {
  const { job, order } = flownBy(study);
  if (!sceneOf(study)) await job.start({ order });
  if (!wholePlanOf(study)) await study.plan.start(planArguments(study));
}

/** @param {Study} study */
function planArguments(study) {
  return { order: flownBy(study).order, is_whole: true };
}
