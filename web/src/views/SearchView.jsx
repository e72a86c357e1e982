import { useComputed } from "@preact/signals";
import { Chart } from "../charts/Chart.jsx";
import { boundsChart, gapChart } from "../charts/closing-in.js";
import { isRunning, progress, trace } from "../state/search.js";
import { BestOrders } from "./BestOrders.jsx";
import { Walkthrough } from "./Walkthrough.jsx";

export function SearchView() {
  return (
    <div class="sections">
      <ClosingIn />
      <Walkthrough />
      <BestOrders />
    </div>
  );
}

function ClosingIn() {
  // Twice a second is enough for the time axis to keep up.
  const moment = useComputed(() => Math.floor(2 * (progress.value?.seconds ?? 0))).value;
  const now = progress.peek();
  if (!now) return null;
  const points = now.isProven && trace.value.at(-1)?.isProven ? trace.value : [...trace.value, now];
  const inputs = [trace.value, moment, isRunning.value];
  return (
    <section class="stack" aria-labelledby="closing-title">
      <h3 id="closing-title">Closing in</h3>
      <p>
        The search always holds a real order, and a bound that no order can beat. The order is
        proven optimal when nothing is left between them.
      </p>
      <div class="pair">
        <Chart
          name="search"
          description={`The best distance has risen to ${now.distance}, and the upper bound has fallen to ${now.upperBound}.`}
          draw={boundsChart(points)}
          inputs={inputs}
        />
        {points.some(({ gap }) => gap > 0) && (
          <Chart
            name="gap"
            description={`The gap has fallen from ${points[0].gap} to ${now.gap}.`}
            draw={gapChart(points)}
            inputs={inputs}
          />
        )}
      </div>
    </section>
  );
}
