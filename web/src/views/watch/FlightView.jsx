import { signal, useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { SaveSvg } from "../../charts/SaveSvg.jsx";
import { mode } from "../../state/page.js";
import { planes, rounded, shortened, whole } from "../../ui/format.js";
import { isPrinting, useSize } from "../../ui/hooks.js";
import { JobNotice } from "../../ui/parts.jsx";
import { FlightPicture, lanesOf, momentOf } from "./FlightPicture.jsx";
import { useFlights } from "./flights.js";
import { Plan } from "./Plan.jsx";
import { usePlayback } from "./playback.js";
import { flownBy, sceneOf, withUnit } from "./scene.js";

/** @import {Signal} from "@preact/signals" */
/** @import {Study} from "../../state/study.js" */
/** @import {Scene} from "./scene.js" */

const FLIGHT_MS = 10_000;
const SCRUB_STEPS = 200;

/** @type {WeakMap<Study, Signal<number>>} the share of each fleet's flight that has been flown */
const shares = new WeakMap();

/** @param {{study: Study | null}} props */
export function FlightView({ study }) {
  const share = useShare(study);
  const { isPlaying, play, stop } = usePlayback(share, FLIGHT_MS);
  const { ref, ...size } = useSize();
  const isHidden = mode.isHidden.value;
  const flown = study && flownBy(study);
  useFlights(study);
  const scene = study && sceneOf(study);
  const drawn = useLastScene(scene, isHidden);
  const caption = scene ? captionOf(scene, share.value) : "";
  return (
    <>
      <div class="flight" style={{ "--lanes": drawn ? lanesOf(drawn.flight) : 0 }}>
        <div
          ref={ref}
          class="picture"
          role="img"
          aria-label={scene ? `${scene.title}. The plan lists each leg.` : "No flight yet"}
          aria-busy={flown?.job.isBusy}
          data-testid={isPrinting.value ? undefined : "flight"}
        >
          {drawn && size.width > 0 && (
            <FlightPicture
              scene={drawn}
              isGhost={!scene}
              share={share.value}
              onScrub={stop}
              {...size}
            />
          )}
        </div>
        <div class="playback">
          <button type="button" class="primary" onClick={() => (isPlaying ? stop() : play())}>
            {isPlaying ? "Pause" : "Play"}
          </button>
          <input
            type="range"
            aria-label="Distance flown"
            aria-valuetext={caption || undefined}
            max={SCRUB_STEPS}
            value={Math.round(share.value * SCRUB_STEPS)}
            onInput={(event) => stop(event.currentTarget.valueAsNumber / SCRUB_STEPS)}
          />
          {isHidden ? <span class="aside">Your guess</span> : <OrderChoice study={study} />}
        </div>
        <div class="caption">
          <p data-testid="feeder">{caption}</p>
          {scene && <SaveSvg frame={ref} name="flight" title={scene.title} />}
        </div>
      </div>
      {flown && <JobNotice job={flown.job} />}
      {!mode.isEmbedded.value && <Plan study={study} />}
    </>
  );
}

/**
 * A flight's position outlasts a visit to another view, but not its fleet.
 * @param {Study | null} study
 */
function useShare(study) {
  const withoutFleet = useSignal(0);
  if (!study) return withoutFleet;
  const share = shares.get(study) ?? signal(0);
  shares.set(study, share);
  return share;
}

/** @param {{study: Study | null}} props */
function OrderChoice({ study }) {
  /** @param {string} which */
  function choose(which) {
    if (study) study.flown.value = /** @type {Study["flown"]["value"]} */ (which);
  }
  return (
    <select
      aria-label="The order to fly"
      disabled={!study}
      value={study?.flown.value ?? "best"}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      <option value="best">Best order</option>
      <option value="greedy">Greedy</option>
      <option value="guess">Your guess</option>
    </select>
  );
}

/**
 * The last picture's bare shapes stay while the next fleet is solved, and then move into place.
 * Those of an answer must not stay once it is hidden.
 * @param {Scene | null} scene
 * @param {boolean} isHidden
 */
function useLastScene(scene, isHidden) {
  const last = useRef({ scene, isHidden });
  if (scene || isHidden !== last.current.isHidden) last.current = { scene, isHidden };
  return last.current.scene;
}

/**
 * @param {Scene} scene
 * @param {number} flown the share of the flight
 */
function captionOf({ flight, nameOf, unit, fuelUnit }, flown) {
  const { n, rows, places, ends } = flight.track;
  const { at } = momentOf(flight.track, flown);
  const name = shortened(nameOf(rows[at]), 12);
  const flying = n - places[at];
  const fuel = rounded(flight.fuel[at], 4);
  const burning = rounded(flight.burning[at], 4);
  if (flying > 1) {
    const all = flying > 2 ? `all ${whole(flying)}` : "both";
    const passed = withUnit(rounded(flight.handed_over[at], 3), fuelUnit);
    const leg = `${name} feeds ${all}: leg = fuel ${fuel} ÷ total rate ${burning}.`;
    return flown > 0 ? `${leg} Fuel to pass on: ${passed}.` : leg;
  }
  if (flown < 1) return `${name} flies on alone: leg = fuel ${fuel} ÷ rate ${burning}.`;
  return `${name} runs dry at ${withUnit(rounded(ends[at]), unit)}, the last of ${planes(n)}.`;
}
