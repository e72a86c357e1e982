import { signal } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import { SaveSvg } from "../../charts/SaveSvg.jsx";
import { mode } from "../../state/page.js";
import { planes, rounded, shortened, whole } from "../../ui/format.js";
import { isCalm, isPrinting, useJob, useSize } from "../../ui/hooks.js";
import { JobNotice } from "../../ui/parts.jsx";
import { FlightPicture, momentOf } from "./FlightPicture.jsx";
import { flownBy, sceneOf } from "./scene.js";

/** @import {Study} from "../../state/study.js" */
/** @import {Scene} from "./scene.js" */

const FLIGHT_MS = 10_000;
const SCRUB_STEPS = 200;
// With reduced motion, the flight is a slide show of this many stills.
const STILLS = 10;

/** The share of the flight that has been flown. It opens in mid-air, with fuel changing hands. */
const share = signal(0.2);

/** @param {{study: Study | null}} props */
export function FlightView({ study }) {
  const { isPlaying, toggle, scrub } = usePlayback();
  const { ref, ...size } = useSize();
  const flown = study && flownBy(study);
  useJob(flown?.job, flown && { order: flown.order });
  const best = study && !mode.isHidden.value && study.search.drawnOrder.value;
  useJob(study?.flights.best, best && { order: best });
  const scene = study && sceneOf(study);
  // The last picture's bare shapes stay while the next fleet is solved, and then move into place.
  const last = useRef(scene);
  last.current = scene ?? last.current;
  const caption = scene ? captionOf(scene) : "";
  return (
    <div class="flight">
      <div
        ref={ref}
        class="picture"
        role="img"
        aria-label={scene ? `${scene.title}. The plan lists each leg.` : "No flight yet"}
        aria-busy={flown?.job.isBusy}
        data-testid={isPrinting.value ? undefined : "flight"}
      >
        {last.current && size.width > 0 && (
          <FlightPicture
            scene={last.current}
            isGhost={!scene}
            share={share.value}
            onScrub={scrub}
            {...size}
          />
        )}
      </div>
      <div class="playback">
        <button type="button" class="primary" onClick={toggle}>
          {isPlaying ? "Pause" : "Play"}
        </button>
        <input
          type="range"
          aria-label="Distance flown"
          aria-valuetext={caption || undefined}
          max={SCRUB_STEPS}
          value={Math.round(share.value * SCRUB_STEPS)}
          onInput={(event) => scrub(event.currentTarget.valueAsNumber / SCRUB_STEPS)}
        />
        <select
          aria-label="The order to fly"
          disabled={!study || mode.isHidden.value}
          value={flown?.which ?? "best"}
          onChange={({ currentTarget }) => {
            if (study)
              study.flown.value = /** @type {Study["flown"]["value"]} */ (currentTarget.value);
          }}
        >
          <option value="best">Best order</option>
          <option value="greedy">Greedy</option>
          <option value="guess">Your guess</option>
        </select>
      </div>
      <div class="caption">
        <p data-testid="feeder">{caption}</p>
        {scene && <SaveSvg frame={ref} name="flight" title={scene.title} />}
      </div>
      {flown && <JobNotice job={flown.job} />}
    </div>
  );
}

/** @param {Scene} scene */
function captionOf({ flight, nameOf }) {
  const { at } = momentOf(flight.track, share.value);
  const name = shortened(nameOf(flight.track.rows[at]), 12);
  const flying = flight.track.n - flight.track.places[at];
  const [fuel, burning] = [flight.fuel[at], flight.burning[at]].map((value) => rounded(value, 4));
  if (flying > 1) {
    const all = flying > 2 ? `all ${whole(flying)}` : "both";
    return `${name} feeds ${all}: leg = fuel ${fuel} ÷ total rate ${burning}.`;
  }
  if (share.value < 1) return `${name} flies on alone: leg = fuel ${fuel} ÷ rate ${burning}.`;
  return `${name} runs dry at ${rounded(flight.track.ends[at])}, the last of ${planes(flight.track.n)}.`;
}

function usePlayback() {
  const [isPlaying, setPlaying] = useState(false);
  const hasMoved = useRef(false);
  useEffect(() => {
    if (!isPlaying) return;
    const from = hasMoved.current && share.peek() < 1 ? share.peek() : 0;
    const tookOffAt = performance.now() - from * FLIGHT_MS;
    hasMoved.current = true;
    let frame = requestAnimationFrame(function step() {
      const flown = Math.min(1, (performance.now() - tookOffAt) / FLIGHT_MS);
      share.value = isCalm() ? Math.floor(flown * STILLS) / STILLS : flown;
      if (flown < 1) frame = requestAnimationFrame(step);
      else setPlaying(false);
    });
    return () => cancelAnimationFrame(frame);
  }, [isPlaying]);
  /** @param {number} to */
  function scrub(to) {
    setPlaying(false);
    hasMoved.current = true;
    share.value = to;
  }
  return { isPlaying, toggle: () => setPlaying(!isPlaying), scrub };
}
