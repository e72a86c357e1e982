import { useEffect, useMemo, useState } from "preact/hooks";
import { Chart } from "../charts/Chart.jsx";
import { flightChart, MOST_TRACKS } from "../charts/flight.js";
import { order } from "../state/search.js";
import { compact, planes, rounded, whole } from "../ui/format.js";
import { LongTable } from "../ui/LongTable.jsx";
import { nameOf } from "../ui/parts.jsx";
import { useJob } from "../ui/use-job.js";

/** @import {Plan} from "../types.js" */

const FLIGHT_MS = 10_000;
const SCRUB_STEPS = 200;
// With reduced motion, the flight is a slide show of this many stills.
const STILLS = 10;

export function Flight() {
  const { values } = useJob("plan", { order: order.value }, [order.value]);
  return values[0] ? <Flown plan={values[0]} /> : <p class="aside waiting">Drawing the flight…</p>;
}

/** @param {{plan: Plan}} props */
function Flown({ plan }) {
  const { share, isPlaying, toggle, scrub } = usePlayback();
  const { points } = plan;
  const n = points.length;
  const position = share * points[n - 1];
  const ahead = points.findIndex((point) => point > position);
  const feeder = ahead < 0 ? n - 1 : ahead;
  const nameAt = (/** @type {number} */ place) => nameOf(plan.order[place]);
  const others = n - 1 - feeder;
  const doing = others
    ? `feeds itself and the other ${planes(others)}`
    : share < 1
      ? "flies on alone"
      : "runs dry: the end of the flight";
  const caption = `At ${rounded(position, 4)}, ${nameAt(feeder)} ${doing}.`;
  const reveal = useMemo(() => ({ index: feeder }), [feeder]);
  return (
    <div class="flight">
      <div class="stack">
        <div class="row playback">
          <button type="button" class="primary" onClick={toggle}>
            {isPlaying ? "Pause" : "Play"}
          </button>
          <input
            type="range"
            aria-label="Distance flown"
            aria-valuetext={caption}
            max={SCRUB_STEPS}
            value={Math.round(share * SCRUB_STEPS)}
            onInput={(event) => scrub(event.currentTarget.valueAsNumber / SCRUB_STEPS)}
          />
        </div>
        <p class="caption" data-testid="feeder">
          {caption}
        </p>
        <Chart
          name="flight"
          description={`The tracks of ${planes(n)}, each up to its drop-out point. The plan’s table has the numbers.`}
          draw={flightChart({ points, nameAt, position, feeder })}
          inputs={[plan, share]}
        />
        {n > MOST_TRACKS && (
          <p class="aside">The tracks are a sample of the {planes(n)}; the plan lists them all.</p>
        )}
      </div>
      <div class="stack">
        <h3>The plan</h3>
        <LongTable
          label="The plan"
          kind="plan"
          length={n}
          reveal={reveal}
          rowClass={(place) => (place === feeder ? "current" : undefined)}
          head={["Order", "Plane", "Leg", "Drops out at", "Hands over"].map((title) => (
            <th scope="col" key={title}>
              {title}
            </th>
          ))}
          cells={(place) => (
            <>
              <td>{whole(place + 1)}</td>
              <th scope="row" title={`${nameAt(place)}, row ${plan.order[place] + 1}`}>
                {nameAt(place)}
              </th>
              {[plan.legs, points, plan.handedOver].map((column, at) => (
                <td key={at} title={String(column[place])}>
                  {compact(column[place])}
                </td>
              ))}
            </>
          )}
        />
        <p class="aside">
          Over its <i>leg</i>, a plane feeds everyone from its own tank. Then it drops out, and the
          others fly on with full tanks.
        </p>
      </div>
    </div>
  );
}

/** The share of the flight that has been flown, and the controls that move it. */
function usePlayback() {
  const [share, setShare] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  useEffect(() => {
    if (!isPlaying) return;
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const tookOffAt = performance.now() - (share < 1 ? share : 0) * FLIGHT_MS;
    let frame = requestAnimationFrame(function step() {
      const flown = Math.min(1, (performance.now() - tookOffAt) / FLIGHT_MS);
      setShare(isCalm ? Math.floor(flown * STILLS) / STILLS : flown);
      if (flown < 1) frame = requestAnimationFrame(step);
      else setPlaying(false);
    });
    return () => cancelAnimationFrame(frame);
  }, [isPlaying]);
  /** @param {number} to */
  function scrub(to) {
    setPlaying(false);
    setShare(to);
  }
  return { share, isPlaying, toggle: () => setPlaying(!isPlaying), scrub };
}
