import { useSignal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { rounded } from "../../ui/format.js";
import { isCalm } from "../../ui/hooks.js";
import { FlightPicture } from "../watch/FlightPicture.jsx";
import { usePlayback } from "../watch/playback.js";
import { distanceOf } from "../watch/scene.js";
import { kilometres, Lineup, namesOf, Outcome, Picture, Step, UNIT, useTelling } from "./parts.jsx";

const FLIGHT_MS = 4000;

/** @param {import("../../python/shapes.js").SwapStep} props */
export function SwapStep({ planes, flights, gain }) {
  const { nameOf, plane } = namesOf(planes);
  const [shorter, longer] = flights;
  const [flight, setFlight] = useState(shorter);
  const telling = useTelling(flight === longer);
  const share = useSignal(0);
  const { play, stop } = usePlayback(share, FLIGHT_MS);
  useEffect(() => {
    stop(0);
    if (!isCalm()) play();
  }, [flight]);

  const [first, second] = flight.track.rows;
  const [big, small] = longer.track.rows;
  const [firstLeg, secondLeg] = flight.legs.map(kilometres);
  const reached = kilometres(distanceOf(flight.track));
  const title = `The flight reaches ${reached}`;
  const scene = { flight, rivals: [], nameOf, title, unit: UNIT, fuelUnit: "L" };
  return (
    <Step
      telling={telling}
      intro={
        <>
          <p>
            Planes take off together. Each carries <i>fuel</i>, and burns it at its own <i>rate</i>,
            in litres per km. One plane feeds them all: everyone burns its fuel, until it runs dry
            and drops out. Then the next one feeds. How far can the last one get?
          </p>
          <p class="task">Does the order matter? Swap the two planes.</p>
        </>
      }
      conclusion={
        <p>
          <b>The same fuel goes {kilometres(gain)} farther in the right order.</b> Alone,{" "}
          {plane(big)} flies {kilometres(planes[big].solo_range)} and {plane(small)} only{" "}
          {kilometres(planes[small].solo_range)}. Yet {nameOf(small)} should be the last: it is
          cheap to feed on the way.
        </p>
      }
    >
      <Lineup
        planes={planes}
        order={flight.track.rows}
        onChange={() => setFlight(flight === shorter ? longer : shorter)}
      />
      <Picture
        label={scene.title}
        draw={(size) => (
          <FlightPicture {...{ scene, ...size }} share={share.value} alternatives={flights} />
        )}
      />
      <Outcome>
        {plane(first)} feeds both for a <i>leg</i> of {rounded(flight.fuel[0])} ÷{" "}
        {rounded(flight.burning[0])} = {firstLeg}. {plane(second)}, still full, adds {secondLeg}:{" "}
        <b>{reached}</b> in all.
      </Outcome>
    </Step>
  );
}
