import { mode } from "../../state/page.js";
import { rounded, whole } from "../../ui/format.js";
import { PlaneBadge } from "../../ui/Plane.jsx";
import { Heads } from "../../ui/parts.jsx";
import { FlightPicture } from "../watch/FlightPicture.jsx";
import { wholePlanOf } from "../watch/Plan.jsx";
import { flownBy, sceneOf } from "../watch/scene.js";

/** @import {Flight} from "../../python/shapes.js" */
/** @import {Study} from "../../state/study.js" */

// Some 250 pages. A browser takes minutes to lay out the largest fleet.
const MOST_ROWS = 10_000;
// A worksheet's attempt has a column for each place, up to this many, and else only ruled lines.
const MOST_COLUMNS = 10;
// With this many planes or fewer, one sheet has room for another attempt.
const FEW_PLANES = 5;

/**
 * What is printed: under the answer, the flight and every plane. A hidden answer gives a worksheet.
 * @param {{study: Study}} props
 */
export function Handout({ study }) {
  if (mode.isHidden.value) return <Worksheet study={study} />;
  const scene = sceneOf(study);
  const plan = wholePlanOf(study);
  const order = plan?.track.rows ?? flownBy(study).order;
  return (
    <section class="handout">
      {scene && (
        <div data-testid="flight">
          <h2>{scene.title}</h2>
          <div class="picture">
            <FlightPicture scene={scene} share={0} width={660} height={290} em={12} />
          </div>
        </div>
      )}
      <Planes study={study} order={order} plan={plan} />
    </section>
  );
}

/**
 * The rules, the fleet as it was entered, and room for attempts. No order is flown or named.
 * @param {{study: Study}} props
 */
function Worksheet({ study }) {
  const n = study.tableOrder.length;
  const attempts = n <= FEW_PLANES ? [1, 2, 3, 4] : [1, 2, 3];
  return (
    <section class="handout worksheet">
      <h2>The rules</h2>
      <ol class="rules">
        <li>
          All planes take off together with full tanks. A plane’s <i>rate</i> is the fuel that it
          burns per unit of distance.
        </li>
        <li>
          One plane at a time feeds itself and all the others. When it runs dry it drops out, and
          the others fly on with full tanks.
        </li>
        <li>
          Its <i>leg</i> is its fuel ÷ the total rate of the planes in the air, its own included.
          The distance is the sum of all legs.
        </li>
      </ol>
      <Planes study={study} order={null} />
      {attempts.map((number) => (
        <Attempt key={number} number={number} places={n <= MOST_COLUMNS ? n : 1} />
      ))}
    </section>
  );
}

/** @param {{number: number, places: number}} props */
function Attempt({ number, places }) {
  const blanks = Array.from({ length: places }, (_, place) => <td key={place} />);
  return (
    <table class="attempt">
      <caption>
        <b>Attempt {number}</b>, first to leave on the left
      </caption>
      <tbody>
        {["Plane", "Total rate", "Leg"].map((title, at) => (
          <tr key={title}>
            <th scope="row">{title}</th>
            {blanks}
            {at === 0 && (
              <td rowSpan={3} class="sum">
                Distance
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/**
 * The planes in an order, or else as they were entered.
 * @param {{study: Study, order: number[] | null, plan?: Flight}} props
 */
function Planes({ study, order, plan }) {
  const listed = order ?? study.tableOrder;
  const counter = order ? "Place" : "Row";
  const { rows } = study.fleet.value;
  const units = study.units.value;
  const fuel = units ? `Fuel (${units.fuel})` : "Fuel";
  const rate = units ? `Rate (${units.fuel} per ${units.distance})` : "Rate";
  return (
    <>
      <table class="planes">
        <thead>
          <tr>
            <Heads
              titles={[counter, "Plane", fuel, rate, ...(plan ? ["Leg", "Drops out at"] : [])]}
            />
          </tr>
        </thead>
        <tbody>
          {listed.slice(0, MOST_ROWS).map((row, place) => (
            <tr key={row}>
              <td>{whole(place + 1)}</td>
              <th scope="row">
                <PlaneBadge row={row} /> {rows[row][0]}
              </th>
              <td>{rows[row][1]}</td>
              <td>{rows[row][2]}</td>
              {plan && <td>{rounded(plan.legs[place])}</td>}
              {plan && <td>{rounded(plan.track.ends[place])}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {listed.length > MOST_ROWS && (
        <p>
          The other {whole(listed.length - MOST_ROWS)} planes are not printed; a saved CSV file
          lists them all.
        </p>
      )}
    </>
  );
}
