import { useState } from "preact/hooks";
import { rounded, scientific, whole } from "../../ui/format.js";
import { LongTable } from "../../ui/LongTable.jsx";
import { PlaneBadge, pointing } from "../../ui/Plane.jsx";
import { Heads, JobNotice, Name } from "../../ui/parts.jsx";
import { useWholePlan, wholePlanOf } from "./flights.js";

/** @import {Study} from "../../state/study.js" */

/** @param {{study: Study | null}} props */
export function Plan({ study }) {
  const [isOpen, setOpen] = useState(false);
  const ready = study?.search.isPresentable.value ? study : null;
  const plan = ready && wholePlanOf(ready);
  const n = ready?.tableOrder.length ?? 0;
  useWholePlan(isOpen ? ready : null);
  return (
    <details class="more legs" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>The plan, leg by leg</summary>
      <p class="aside">
        Over its <i>leg</i>, a plane feeds everyone from its own tank. Then it drops out, and the
        others fly on with full tanks. The <i>greedy</i> order fills the places from the far end,
        each with the plane that looks best there.
      </p>
      {isOpen && ready && plan && (
        <LongTable
          label="The plan’s legs"
          kind="plan"
          length={n}
          head={<Heads titles={["Place", "Plane", "Leg", "Drops out at", "Fuel passed on"]} />}
          cells={(place) => (
            <>
              <td>{whole(place + 1)}</td>
              <th scope="row" {...pointing(plan.track.rows[place])}>
                <div class="marked-name">
                  <PlaneBadge row={plan.track.rows[place]} />
                  <Name text={ready.nameOf(plan.track.rows[place])} />
                </div>
              </th>
              {[plan.legs, plan.track.ends, plan.handed_over].map((column, at) => (
                <td key={at} title={scientific(String(column[place]))}>
                  {rounded(column[place], 4)}
                </td>
              ))}
            </>
          )}
        />
      )}
      {ready && <JobNotice job={ready.plan} />}
    </details>
  );
}
