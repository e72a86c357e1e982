import { useState } from "preact/hooks";
import { rounded } from "../../ui/format.js";
import { CrossingsPicture } from "../why/CrossingsPicture.jsx";
import { kilometres, namesOf, Outcome, Picture, Slider, Step, useTelling } from "./parts.jsx";

/** @import {LessonPlane, Meeting, Point} from "../../python/shapes.js" */

/** @param {import("../../python/shapes.js").NeighboursStep} props */
export function NeighboursStep({ planes, chart, meetings, worked_load }) {
  const { nameOf, plane } = namesOf(planes);
  const [load, setLoad] = useState(0);
  const { stakes } = meetings[load];
  const [[early], [late, crossing]] = chart.reigns;
  const telling = useTelling(load > crossing);
  const [winner, loser] = stakes[early].gain > stakes[late].gain ? [early, late] : [late, early];
  const [more, less] = [winner, loser].map((row) => kilometres(stakes[row].gain));
  /** @type {Point[]} */
  const marks = stakes.map(({ factor }, row) => [row, load, 1 / factor]);
  return (
    <Step
      telling={telling}
      intro={
        <>
          <p>
            In a larger fleet these two are <i>neighbours</i>: one leaves right after the other. The
            planes that outlast both must be fed too, and their rates add up to the <i>load</i>.
            Whichever neighbour stays longer need not feed the other, so its leg grows. The one that
            gains more wins the farther place.
          </p>
          <p class="task">Raise the load until the winner changes.</p>
        </>
      }
      conclusion={
        <>
          <p>
            <b>The load decides:</b> past {rounded(crossing)}, {plane(late)} wins.
          </p>
          <Derivation planes={planes} meeting={meetings[worked_load]} />
        </>
      }
    >
      <Picture
        label="A line for each plane against the load. The higher line gains more."
        draw={(size) => (
          <CrossingsPicture
            {...{ chart, marks, ...size }}
            heading={telling.isTold ? undefined : "The higher line gains more"}
            rule={{ load, label: `load ${load}` }}
            labelOf={nameOf}
          />
        )}
      />
      <Slider label="Load" min={0} max={meetings.length - 1} value={load} onChange={setLoad} />
      <Gains planes={planes} meeting={meetings[load]} />
      {load === crossing ? (
        <Outcome>
          At load {load} they tie: each gains {more}.
        </Outcome>
      ) : (
        <Outcome>
          At load {load}, {plane(winner)} wins: it gains <b>{more}</b>, against {less}.
        </Outcome>
      )}
    </Step>
  );
}

/** @param {{planes: LessonPlane[], meeting: Meeting}} props */
function Gains({ planes, meeting: { near_rate, stakes } }) {
  const { plane } = namesOf(planes);
  /**
   * @param {number} row
   * @param {number} burning
   * @param {number} length
   */
  const leg = (row, burning, length) => (
    <td>
      {rounded(planes[row].fuel)} ÷ {burning} = {rounded(length, 4)}
    </td>
  );
  return (
    <table class="sums gains">
      <thead>
        <tr>
          <th scope="col">Its leg, in km</th>
          <th scope="col">
            leaving first <small>fuel ÷ (both rates + load)</small>
          </th>
          <th scope="col">
            flying farther <small>fuel ÷ (rate + load)</small>
          </th>
        </tr>
      </thead>
      <tbody>
        {stakes.map(({ near_leg, far_leg, far_rate }, row) => (
          <tr key={row}>
            <th scope="row">
              {plane(row)}, rate {planes[row].rate}
            </th>
            {leg(row, near_rate, near_leg)}
            {leg(row, far_rate, far_leg)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/**
 * From the two gains to the two factors.
 * @param {{planes: LessonPlane[], meeting: Meeting}} props
 */
function Derivation({ planes, meeting: { load, near_rate, stakes } }) {
  const { plane } = namesOf(planes);
  /** @param {(row: number) => string[]} sidesOf an equation */
  const lines = (sidesOf) => (
    <div class="formula">
      {planes.map((_, row) => (
        <p key={row}>
          {plane(row)}
          <span>
            {sidesOf(row)[0]} <span class="symbol">= {sidesOf(row)[1]}</span>
          </span>
        </p>
      ))}
    </div>
  );
  /** @param {number} row */
  function gain(row) {
    const [fuel, { far_rate }] = [rounded(planes[row].fuel), stakes[row]];
    const fraction = `${fuel} × ${planes[1 - row].rate} ÷ (${far_rate} × ${near_rate})`;
    return [`${fuel} ÷ ${far_rate} − ${fuel} ÷ ${near_rate}`, fraction];
  }
  /** @param {number} row */
  function factor(row) {
    const { fuel, rate } = planes[row];
    return [`${rounded(fuel)} ÷ (${rate} × ${stakes[row].far_rate})`, rounded(stakes[row].factor)];
  }
  return (
    <>
      <p>At load {load}, write each gain as one fraction. The other plane’s rate appears on top:</p>
      {lines(gain)}
      <p>
        Cancel the shared {near_rate}, and divide both by the two rates, {planes[0].rate} ×{" "}
        {planes[1].rate}. That keeps the winner:
      </p>
      {lines(factor)}
      <p>
        That is each plane’s <i>factor</i>, <b class="symbol">fuel ÷ (rate × (rate + load))</b>. Of
        two neighbours, the one with the greater factor should fly farther.
      </p>
    </>
  );
}
