import { useState } from "preact/hooks";
import { apart, rounded } from "../../ui/format.js";
import { withUnit } from "../watch/scene.js";
import { CrossingsPicture } from "../why/CrossingsPicture.jsx";
import { namesOf, Outcome, Picture, Slider, Step, UNIT } from "./parts.jsx";

/** @import {Point} from "../../python/shapes.js" */

/** @param {import("../../python/shapes.js").NeighboursStep} props */
export function NeighboursStep({ planes, chart, meetings }) {
  const { nameOf, plane } = namesOf(planes);
  const [at, setAt] = useState(0);
  const [load, factors, distances] = meetings[at];
  const [[early], [late, crossing]] = chart.reigns;
  const [winner, loser] = factors[early] > factors[late] ? [early, late] : [late, early];
  const factorTexts = apart(factors, 3);
  const flown = apart(distances, 3).map((text) => withUnit(text, UNIT));
  /** @type {Point[]} */
  const marks = factors.map((factor, row) => [row, load, 1 / factor]);
  return (
    <Step
      intro={
        <>
          <p>
            In a larger fleet, other planes outlast these two and must be fed as well. Their rates
            add up to the <i>load</i>. Of two neighbours in an order, the one with the greater{" "}
            <i>factor</i> should fly farther:
          </p>
          <p class="formula">factor = fuel ÷ (rate × (rate + load))</p>
          <p class="task">Raise the load until the winner changes.</p>
        </>
      }
      moral={
        <>
          Under a light load the thrifty {plane(early)} wins. Past load {rounded(crossing)} it is{" "}
          {plane(late)}, which gets farther on its own. The load decides.
        </>
      }
    >
      <Picture
        label={`Both factors fall with the load, and cross at load ${rounded(crossing)}.`}
        draw={(size) => (
          <CrossingsPicture
            {...{ chart, marks, ...size }}
            rule={{ load, label: `load ${load}` }}
            labelOf={nameOf}
          />
        )}
      />
      <Slider label="Load" min={0} max={meetings.length - 1} value={at} onChange={setAt} />
      {load === crossing ? (
        <Outcome>
          At load {load} the factors tie at {factorTexts[0]}. The two legs add up to {flown[0]}{" "}
          either way.
        </Outcome>
      ) : (
        <Outcome>
          At load {load}, {plane(winner)} wins by {factorTexts[winner]} to {factorTexts[loser]}.
          With it farther, the two legs add up to <b>{flown[winner]}</b>, not {flown[loser]}.
        </Outcome>
      )}
    </Step>
  );
}
