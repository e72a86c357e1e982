import { Comparison, isTie } from "../../ui/Comparison.jsx";
import { labelsFor, ordinal, rounded } from "../../ui/format.js";
import { Plane } from "../../ui/Plane.jsx";
import { distanceOf, withUnit } from "../watch/scene.js";
import { GreedySlip, rowsIn, shortfall } from "../why/GreedySlip.jsx";

/** @import {Race} from "../../python/shapes.js" */

/** @param {{race: Race, isHidden: boolean, nameOf: (row: number) => string, unit?: string}} props */
export function Verdict({ race, isHidden, nameOf, unit }) {
  const { loss, is_optimal, parting, violation, greedy_slip: slip } = race;
  const reached = `Your order reaches ${withUnit(rounded(distanceOf(race.guess)), unit)}.`;
  if (isHidden)
    return (
      <p>
        <b>{reached}</b> Can another go farther?
      </p>
    );
  const partingRows = parting?.slice(1) ?? [];
  const violationRows = violation ? [violation[0], violation[1]] : [];
  const labelOf = labelsFor([...partingRows, ...violationRows, ...rowsIn(slip)], nameOf, 20);
  const isProven = loss !== null;
  return (
    <>
      <p>
        {!isProven && `${reached} The optimum is not proven yet.`}
        {is_optimal && <b>That is optimal!</b>}
        {isProven && !is_optimal && (
          <b>You are {shortfall(loss, loss / distanceOf(race.best), unit)} short.</b>
        )}
        {parting && (
          <>
            {" "}
            Your order first parts from the optimum at the {ordinal(parting[0] + 1)} drop-out: you
            send <Plane row={parting[1]} labelOf={labelOf} /> home, and the optimum{" "}
            <Plane row={parting[2]} labelOf={labelOf} />.
          </>
        )}
      </p>
      {violation && (is_optimal || !isTie(violation)) && (
        <Comparison violation={violation} labelOf={labelOf} />
      )}
      {!violation && !is_optimal && (
        <p>No pair is the wrong way round: your order is one of those worth checking.</p>
      )}
      <p>
        {slip ? (
          <GreedySlip {...{ slip, isProven, labelOf, unit }} />
        ) : (
          `The greedy order, which always takes the greatest factor left, ${isProven ? "is optimal here" : "is as good as any so far"}.`
        )}
      </p>
    </>
  );
}
