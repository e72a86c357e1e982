import { useState } from "preact/hooks";
import { Chart } from "../../charts/Chart.jsx";
import { lessonGrowthChart } from "../../charts/growth.js";
import { countText, planes, rounded, scientific } from "../../ui/format.js";
import { Q } from "../../ui/parts.jsx";
import { Outcome, Slider, Step } from "./parts.jsx";

/** @param {import("../../python/shapes.js").GrowthStep} props */
export function GrowthStep({ sizes, last_crossing, m, inflection_point }) {
  const [n, setN] = useState(m);
  const size = sizes[n - 1];
  return (
    <Step
      intro={
        <>
          <p>
            In a large fleet the load soon grows heavy. In this one, past load{" "}
            {rounded(last_crossing)} the plane with the longer range on its own wins every pair. So
            only the few farthest places are open, and the others follow.
          </p>
          <p class="task">Add planes, and watch the count slow down.</p>
        </>
      }
      moral={
        <>
          <b>The estimator reads this off before any search.</b> Here the longest range wins from
          place <i>m</i> = {m} on, counted from the far end. So it expects <Q /> to grow slowly past
          2<i>m</i> = {inflection_point} planes. With a large <i>m</i> a fleet can stay hard.
        </>
      }
    >
      <Chart
        description={`The number of all orders keeps soaring. The count of those worth checking grows slowly past ${inflection_point} planes.`}
        draw={lessonGrowthChart(sizes, size, inflection_point)}
        inputs={[size]}
      />
      <Slider label="Planes" min={2} max={sizes.length} value={n} onChange={setN} />
      <Outcome>
        {planes(n)} have {scientific(size.all_orders.text)} orders, but only{" "}
        <b>
          <Q /> = {countText(size.count)}
        </b>{" "}
        to check.
      </Outcome>
    </Step>
  );
}
