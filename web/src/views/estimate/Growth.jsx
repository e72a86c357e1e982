import { useComputed } from "@preact/signals";
import { Chart } from "../../charts/Chart.jsx";
import { growthChart } from "../../charts/growth.js";
import { countText, planes, scientific, whole } from "../../ui/format.js";
import { useJob } from "../../ui/hooks.js";
import { LongTable } from "../../ui/LongTable.jsx";
import { Heads, JobNotice, Q } from "../../ui/parts.jsx";

/** @import {Figures} from "../../python/shapes.js" */
/** @import {Study} from "../../state/study.js" */

// Where the whole fleet took less than this, counting every size needs no asking.
const QUICK_SECONDS = 0.3;

/** @param {{study: Study, figures: Figures}} props */
export function Growth({ study: { growth: job, search, tableOrder }, figures }) {
  const { m, inflection_point: inflection } = figures;
  const isQuick = useComputed(
    () => search.isDone.value && (search.report.value?.answer.seconds ?? 0) < QUICK_SECONDS,
  ).value;
  useJob(job, isQuick && { m });
  const points = job.values.value;
  const n = tableOrder.length;
  return (
    <section class="stack" aria-labelledby="growth-title">
      <h3 id="growth-title">The count, as planes join</h3>
      {points.length > 0 && (
        <Chart
          name="count"
          title="Orders worth checking, as planes join"
          description="The count for the first k planes against the paper’s two figures. The table below has the numbers."
          draw={growthChart(points, n, inflection)}
          inputs={[points]}
        />
      )}
      <p class="aside">
        The paper expects the count to explode as planes join, up to the <i>inflection point</i>,
        here N = {planes(inflection)}, and to grow slowly after that. Some fleets do not.{" "}
        {inflection > n && `With ${planes(n)}, this fleet ends before that point. `}
      </p>
      <div class="row">
        <button
          type="button"
          class={points.length ? undefined : "primary"}
          onClick={() => (job.isBusy ? job.stop() : job.start({ m }))}
        >
          {job.isBusy ? "Stop counting" : points.length ? "Count again" : "Count for each size"}
        </button>
        <span class="aside" data-testid="growth-progress">
          {points.length > 0 && `${points.length} of ${points[0].total} sizes counted`}
        </span>
      </div>
      <JobNotice job={job} />
      {points.some(({ count }) => count.kind !== "exact") && (
        <p class="aside">A hollow dot is an estimate, and a triangle only a lower bound.</p>
      )}
      {points.length > 0 && (
        <details class="more">
          <summary>The numbers</summary>
          <LongTable
            label="The count by size"
            kind="numbers"
            length={points.length}
            rowProps={(index) => (points[index].k === inflection ? { class: "current" } : {})}
            head={<Heads titles={["n", <Q key="count" />, "Paper’s figure", "Its 2ⁿ⁻²"]} />}
            cells={(index) => {
              const { k, count, index_bound, worst_case } = points[index];
              return (
                <>
                  <th scope="row">{whole(k)}</th>
                  <td>{countText(count)}</td>
                  <td>{index_bound ? scientific(index_bound.text) : "–"}</td>
                  <td>{scientific(worst_case.text)}</td>
                </>
              );
            }}
          />
        </details>
      )}
    </section>
  );
}
