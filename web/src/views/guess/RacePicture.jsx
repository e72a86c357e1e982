import { useRef } from "preact/hooks";
import { ticksOf } from "../../charts/axis.js";
import { LegBars } from "../../charts/LegBars.jsx";
import { SaveSvg } from "../../charts/SaveSvg.jsx";
import { apart, labelsFor } from "../../ui/format.js";
import { useSize } from "../../ui/hooks.js";
import { distanceOf, withUnit } from "../watch/scene.js";

/** @import {Race} from "../../python/shapes.js" */

// While the answer is hidden, the axis leaves this much room beyond the guess.
const HEADROOM = 1.3;

/**
 * The guess, the greedy and the best order as rows of legs on one axis.
 * @param {{race?: Race, isHidden: boolean, nameOf: (row: number) => string, unit?: string}} props
 */
export function RacePicture({ race, isHidden, nameOf, unit }) {
  const { ref, ...size } = useSize();
  const all = race ? [race.guess, race.greedy, race.best] : [];
  const tracks = isHidden ? all.slice(0, 1) : all;
  const distances = tracks.map(distanceOf);
  const texts = apart(distances).map((text) => withUnit(text, unit));
  // The race may lag behind the search, so it has to say itself whether it met the optimum.
  const isProven = race?.loss != null;
  const titles = ["Your order", "The greedy", isProven ? "The optimum" : "The best so far"];
  const bars = tracks.map((track, at) => ({ title: `${titles[at]}: ${texts[at]}`, track }));
  const most = Math.max(0, ...distances);
  const blindEnd = useAxisBeyond(distances[0] ?? 0);
  const labelOf = labelsFor(
    tracks.flatMap(({ rows }) => rows),
    nameOf,
    14,
  );
  return (
    <figure class={isHidden ? "chart race alone" : "chart race"}>
      <div
        ref={ref}
        class="picture"
        role="img"
        aria-label={bars.map(({ title }) => title).join(". ") || "The orders, leg by leg"}
        data-testid="race"
      >
        {!race && <p class="aside">The orders appear in a moment.</p>}
        {race && size.width > 0 && (
          <LegBars
            {...{ bars, labelOf, ...size }}
            farthest={(isHidden ? blindEnd : most) || 1}
            goal={isHidden ? undefined : most}
          />
        )}
      </div>
      <SaveSvg frame={ref} name="race" title="Drop-out orders, leg by leg" />
    </figure>
  );
}

/**
 * A round end for the axis that depends on the guesses alone, and holds until one outflies it.
 * @param {number} guessed
 */
function useAxisBeyond(guessed) {
  const end = useRef(0);
  if (guessed > end.current) {
    const step = ticksOf(0, guessed, 4)[1]?.value ?? guessed;
    end.current = Math.ceil((HEADROOM * guessed) / step) * step;
  }
  return end.current;
}
