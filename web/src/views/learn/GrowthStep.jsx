import { useState } from "preact/hooks";
import { Chart } from "../../charts/Chart.jsx";
import { lessonGrowthChart } from "../../charts/growth.js";
import { countText, ordinal, rounded, scientific } from "../../ui/format.js";
import { Outcome, Slider, Step, useTelling } from "./parts.jsx";

/** @param {import("../../python/shapes.js").GrowthStep} props */
export function GrowthStep({ sizes, last_crossing, m_all_pairs, m, inflection_point }) {
  const [n, setN] = useState(m);
  const size = sizes[n - 1];
  const telling = useTelling(n > inflection_point);
  return (
    <Step
      telling={telling}
      intro={
        <>
          <p>
            Planes join this fleet one by one, each with more fuel and a higher rate. The orders
            multiply. Must the search’s work multiply too?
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
            Every place adds to the load. Here, past load {rounded(last_crossing)}, each pair goes
            to the plane that gets farther alone. That holds from the {ordinal(m_all_pairs)}{" "}
            farthest place on, so only farther places leave a choice:{" "}
            <span class="symbol">
              <i>M</i> = {m_all_pairs}
            </span>
            .
          </p>
          <p>
            The <i>difficulty</i>, the paper’s index number, here{" "}
            <span class="symbol">
              <i>m</i> = {m}
            </span>{" "}
            too, waits only until the longest range wins. The paper expects slow growth past{" "}
            <span class="symbol">
              2<i>m</i> = {inflection_point}
            </span>{" "}
            planes, but a small <i>M</i> is what ensures it.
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
