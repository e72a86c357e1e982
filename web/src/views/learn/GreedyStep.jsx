import { useState } from "preact/hooks";
import { LegBars } from "../../charts/LegBars.jsx";
import { rounded } from "../../ui/format.js";
import { distanceOf, withUnit } from "../watch/scene.js";
import { kilometres, Lineup, namesOf, Outcome, Picture, Step, UNIT, useTelling } from "./parts.jsx";

/** @param {import("../../python/shapes.js").GreedyStep} props */
export function GreedyStep({ planes, attempts, greedy, best, ...numbers }) {
  const { nameOf, plane } = namesOf(planes);
  const [order, setOrder] = useState(greedy);
  /** @param {number[]} rows */
  const attemptOf = (rows) => attempts.filter(([track]) => track.rows.join() === rows.join())[0];
  const [track, lead] = attemptOf(order);
  const [greedyTrack] = attemptOf(greedy);
  const [bestTrack] = attemptOf(best);
  const telling = useTelling(track === bestTrack);
  const [nearest, second, farthest] = greedy;
  const factorOf = (/** @type {number} */ row) => rounded(numbers.first_factors[row], 3);
  const margin = withUnit(rounded(Math.abs(lead), 2), UNIT);
  const bars = [
    { title: `Your order: ${kilometres(distanceOf(track))}`, track },
    { title: `The greedy: ${kilometres(distanceOf(greedyTrack))}`, track: greedyTrack },
  ];
  return (
    <Step
      telling={telling}
      intro={
        <>
          <p>
            The <i>greedy</i> order fills the places from the far end. It gives each place to the
            plane with the greatest factor,{" "}
            <span class="symbol">fuel ÷ (rate × (rate + load))</span>, of those that are left.
          </p>
          <p>
            The load is the summed rate of the planes already placed, so it starts at 0. There{" "}
            {plane(farthest)}’s factor is {factorOf(farthest)}, against {nameOf(second)}’s{" "}
            {factorOf(second)} and {nameOf(nearest)}’s {factorOf(nearest)}.
          </p>
          <p class="task">Can you beat it? It takes two swaps.</p>
        </>
      }
      conclusion={
        <p>
          <b>The factor sees only one swap ahead.</b> Flying farthest, {plane(farthest)} must be fed
          all the way. If it leaves first, it loses {kilometres(numbers.own_loss)} of its own leg,
          but the others gain {kilometres(numbers.others_gain)}. No single swap shows that.
        </p>
      }
    >
      <Lineup planes={planes} order={order} onChange={setOrder} />
      <Picture
        label={bars.map(({ title }) => title).join(". ")}
        draw={(size) => (
          <LegBars
            {...{ bars, ...size }}
            farthest={distanceOf(bestTrack)}
            goal={distanceOf(greedyTrack)}
            labelOf={nameOf}
          />
        )}
      />
      <Outcome>
        {track === greedyTrack && "This is the greedy’s order. Any one swap makes it worse."}
        {lead < 0 && `${margin} short of the greedy. Keep going.`}
        {track === bestTrack && <b>{margin} farther than the greedy: the best order of all.</b>}
      </Outcome>
    </Step>
  );
}
