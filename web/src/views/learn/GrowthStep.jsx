import { useState } from "preact/hooks";
import { Chart } from "../../charts/Chart.jsx";
import { lessonGrowthChart } from "../../charts/growth.js";
import { countText, ordinal, rounded, scientific } from "../../ui/format.js";
import { Outcome, Slider, Step, useTelling } from "./parts.jsx";

/** @param {import("../../python/shapes.js").GrowthStep} props */
export function GrowthStep({ sizes, last_crossing, m, inflection_point }) {
  const [n, setN] = useState(m);
  const size = sizes[n - 1];
  const telling = useTelling(n > inflection_point);
  return (
    <Step
      telling={telling}
      intro={
        <>
          <p>
            Planes join this fleet one by one, each larger than the last. With every plane there are
            many times more orders. Must the search check many times more, too?
          </p>
          <p class="task">
            Go past {inflection_point} planes. By how much does each one multiply the two counts?
          </p>
        </>
      }
      conclusion={
        <>
          <p>
            <b>After a burst, each plane multiplies the orders worth checking by less and less.</b>{" "}
            In this fleet, past load {rounded(last_crossing)}, the plane that gets farther alone
            wins every pair. From the {ordinal(m)} farthest place on, the load is always that heavy,
            so only the few farthest places are open.
          </p>
          <p>
            The page works out such a place before any search, and calls it the <i>index number</i>:
            here{" "}
            <span class="symbol">
              <i>m</i> = {m}
            </span>
            . It expects slow growth past{" "}
            <span class="symbol">
              2<i>m</i> = {inflection_point}
            </span>{" "}
            planes. With a large index number, a fleet can stay hard.
          </p>
        </>
      }
    >
      <Chart
        description="All orders, and those worth checking, against the number of planes. The slider reads them out."
        draw={lessonGrowthChart(sizes, size, telling.isTold ? inflection_point : null)}
        inputs={[size, telling.isTold]}
      />
      <Slider label="Planes" min={2} max={sizes.length} value={n} onChange={setN} />
      <Outcome>
        The {ordinal(n)} plane multiplies all orders <b>by {n}</b>, to{" "}
        {scientific(size.all_orders.text)}.<br />
        It multiplies those worth checking <b>by {rounded(size.growth, 3)}</b>, to{" "}
        {countText(size.count)}.
      </Outcome>
    </Step>
  );
}
