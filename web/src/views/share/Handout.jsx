import { mode } from "../../state/page.js";
import { rounded, whole } from "../../ui/format.js";
import { Heads } from "../../ui/parts.jsx";
import { FlightPicture } from "../watch/FlightPicture.jsx";
import { wholePlanOf } from "../watch/Plan.jsx";
import { flownBy, sceneOf } from "../watch/scene.js";

// Some 250 pages. A browser takes minutes to lay out the largest fleet.
const MOST_ROWS = 10_000;

/**
 * What is printed under the answer: the flight and every plane. A hidden answer gives a worksheet.
 * @param {{study: import("../../state/study.js").Study}} props
 */
export function Handout({ study }) {
  const scene = sceneOf(study);
  const plan = wholePlanOf(study);
  const order = plan?.track.rows ?? flownBy(study).order ?? study.tableOrder;
  const { rows } = study.fleet.value;
  const isWorksheet = mode.isHidden.value;
  const legTitles = plan ? ["Leg", "Drops out at"] : [];
  return (
    <section class="handout stack">
      {scene && (
        <div class="stack" data-testid="flight">
          <h2>{scene.title}</h2>
          <FlightPicture scene={scene} share={0.2} width={660} height={290} em={12} />
        </div>
      )}
      <table>
        <thead>
          <tr>
            <Heads
              titles={[
                "Place",
                "Plane",
                "Fuel",
                "Rate",
                ...legTitles,
                ...(isWorksheet ? ["A better place?"] : []),
              ]}
            />
          </tr>
        </thead>
        <tbody>
          {order.slice(0, MOST_ROWS).map((row, place) => (
            <tr key={row}>
              <td>{whole(place + 1)}</td>
              <th scope="row">{rows[row][0]}</th>
              <td>{rows[row][1]}</td>
              <td>{rows[row][2]}</td>
              {plan && <td>{rounded(plan.legs[place])}</td>}
              {plan && <td>{rounded(plan.track.ends[place])}</td>}
              {isWorksheet && <td />}
            </tr>
          ))}
        </tbody>
      </table>
      {order.length > MOST_ROWS && (
        <p>
          The other {whole(order.length - MOST_ROWS)} planes are not printed; the result’s CSV file
          lists them all.
        </p>
      )}
    </section>
  );
}
