import { useState } from "preact/hooks";
import { Chart } from "../charts/Chart.jsx";
import { growthChart } from "../charts/growth.js";
import { estimate } from "../state/search.js";
import { planes, scientific, whole } from "../ui/format.js";
import { LongTable } from "../ui/LongTable.jsx";
import { Q } from "../ui/parts.jsx";
import { useJob } from "../ui/use-job.js";
import { NoEstimate } from "./Forecast.jsx";

export function Growth() {
  // Each press of the button is a new run; 0 is none.
  const [run, setRun] = useState(0);
  const found = estimate.value;
  const { values: points, isBusy } = useJob("growth", run && found ? { m: found.m } : null, [run]);
  if (!found) return <NoEstimate />;
  const { n, inflection_point: inflection } = found;
  return (
    <div class="stack">
      <p class="lead">
        How does the number of orders worth checking grow as planes join the fleet?
      </p>
      <p>
        The paper expects it to explode up to the <i>inflection point</i>, here N ={" "}
        {planes(inflection)}, and to grow slowly after that.{" "}
        {inflection > n && `With ${planes(n)}, this fleet ends before that point.`}
      </p>
      <div class="row">
        <button
          type="button"
          class={points.length ? undefined : "primary"}
          onClick={() => setRun(isBusy ? 0 : performance.now())}
        >
          {isBusy ? "Stop counting" : points.length ? "Count again" : "Count for each size"}
        </button>
        <span class="aside" data-testid="growth-progress">
          {points.length > 0 && `${points.length} of ${points[0].total} sizes counted`}
        </span>
      </div>
      {points.length > 0 && (
        <>
          <Chart
            name="inflection-point"
            description="The count for the first k planes against the paper’s figures. The table below has the numbers."
            draw={growthChart(points, n, inflection)}
            inputs={[points]}
          />
          {points.some(({ isExact }) => !isExact) && (
            <p class="aside">A hollow dot is a lower bound: the exact count was out of reach.</p>
          )}
          <LongTable
            label="The count by size"
            kind="growth"
            length={points.length}
            rowClass={(index) => (points[index].k === inflection ? "current" : undefined)}
            head={
              <>
                <th scope="col">k</th>
                <th scope="col">
                  True count, <Q of="k" />
                </th>
                <th scope="col">Paper’s figure</th>
                <th scope="col">
                  2<sup>k−2</sup>
                </th>
              </>
            }
            cells={(index) => {
              const { k, count, isExact, indexBound, worstCase } = points[index];
              return (
                <>
                  <th scope="row">{whole(k)}</th>
                  <td title={count.text}>{(isExact ? "" : "≥ ") + scientific(count.text)}</td>
                  <td>{indexBound ? scientific(indexBound.text) : "–"}</td>
                  <td>{scientific(worstCase.text)}</td>
                </>
              );
            }}
          />
        </>
      )}
    </div>
  );
}
