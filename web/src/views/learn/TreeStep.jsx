import { useSignal } from "@preact/signals";
import { useState } from "preact/hooks";
import { rounded } from "../../ui/format.js";
import { Q } from "../../ui/parts.jsx";
import { TreePlayer } from "../why/TreePlayer.jsx";
import { WrongWayRound } from "../why/WrongWayRound.jsx";
import { Lineup, namesOf, Step, UNIT, useTelling } from "./parts.jsx";

/** @import {LessonPlane, PairTest} from "../../python/shapes.js" */

/** @param {import("../../python/shapes.js").TreeStep} props */
export function TreeStep({ planes, worked, exercise, tree, all_orders, count }) {
  const { nameOf, plane } = namesOf(planes);
  const last = planes.length - 1;
  const position = useSignal(0);
  const telling = useTelling(position.value >= tree.steps.length);
  return (
    <>
      <div class="intro rule">
        <p>
          {plane(last)} joins, with fuel {rounded(planes[last].fuel)} and rate{" "}
          {rounded(planes[last].rate)}. Most of the {all_orders.text} orders can be cut without
          flying them.
        </p>
        <WrongWayRound />
      </div>
      <div class="examples">
        <p>
          <b>An example.</b> Test {plane(worked.nearer)} and {plane(worked.farther)} in this order.
        </p>
        <Lineup planes={planes} order={worked.order} />
        <Working planes={planes} test={worked} />
        <Exercise planes={planes} test={exercise} />
      </div>
      <Step
        telling={telling}
        intro={
          <>
            <p>
              The orders with no pair the wrong way round are <i>worth checking</i>. Their number is
              called <Q />, for <i>n</i> planes. The search fills the places from the far end, and
              cuts (×) a branch at its first wrong pair.
            </p>
            <p class="task">Play the search to its end. How many orders survive?</p>
          </>
        }
        conclusion={
          <p>
            <b>
              Only {count} of {all_orders.text} survive, so <Q /> = {count}.
            </b>{" "}
            The paper calls them <i>sequential</i>. It proves that a best order is always among
            them.
          </p>
        }
      >
        <TreePlayer {...{ tree, position, nameOf }} unit={UNIT} />
      </Step>
    </>
  );
}

/** @param {{planes: LessonPlane[], test: PairTest}} props */
function Exercise({ planes, test }) {
  const { plane } = namesOf(planes);
  const [saysCut, setSaysCut] = useState(/** @type {boolean | null} */ (null));
  return (
    <>
      <p class="task">
        Now you: test {plane(test.nearer)} and {plane(test.farther)}. All other pairs pass.
      </p>
      <Lineup planes={planes} order={test.order} />
      <div class="row">
        {[true, false].map((cuts) => (
          <button
            type="button"
            key={cuts}
            aria-pressed={saysCut === cuts}
            onClick={() => setSaysCut(cuts)}
          >
            {cuts ? "Cut this order" : "Keep this order"}
          </button>
        ))}
      </div>
      <div aria-live="polite" data-testid="judged">
        {saysCut !== null && (
          <Working planes={planes} test={test} mark={saysCut === test.is_cut ? "Right." : "No."} />
        )}
      </div>
    </>
  );
}

/**
 * A pair's factors at both loads, and what follows from them.
 * @param {{planes: LessonPlane[], test: PairTest, mark?: string}} props
 */
function Working({ planes, test: { farther, nearer, bouts, is_cut }, mark }) {
  const { nameOf, plane } = namesOf(planes);
  const pair = [farther, nearer];
  return (
    <div class="working">
      <table class="sums">
        <thead>
          <tr>
            <th scope="col">Load</th>
            {pair.map((row) => (
              <th scope="col" key={row}>
                {plane(row)}’s factor
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {bouts.map(([carried, load, factors, winner]) => (
            <tr key={load}>
              <th scope="row">
                {load} ({carried.map(nameOf).join(" + ")})
              </th>
              {pair.map((row, at) => {
                const { fuel, rate } = planes[row];
                const factor = rounded(factors[at], 4);
                return (
                  <td key={row}>
                    {rounded(fuel)} ÷{" "}
                    <span class="symbol">
                      ({rate} × ({rate} + {load}))
                    </span>{" "}
                    <span class="symbol">= {row === winner ? <b>{factor}</b> : factor}</span>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        {mark && <b>{mark} </b>}
        {plane(farther)} flies farther
        {is_cut
          ? ", yet has the smaller factor both times. The order is cut."
          : ", and has the greater factor once. That is enough: the order is kept."}
      </p>
    </div>
  );
}
