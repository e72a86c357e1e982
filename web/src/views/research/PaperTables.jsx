import { useLayoutEffect } from "preact/hooks";
import { paper } from "../../state/page.js";
import { scientific, whole } from "../../ui/format.js";
import { useJob } from "../../ui/hooks.js";
import { Heads, JobNotice, Q } from "../../ui/parts.jsx";

/** @import {Entry} from "../../python/shapes.js" */

const COUNT = (
  <>
    Count, <Q />
  </>
);
const TABLES = [
  {
    number: 4,
    title: "Example 1",
    columns: ["Worst case, 2ⁿ⁻²", "Bound for m", COUNT],
  },
  {
    number: 7,
    title: "Example 2",
    columns: ["m̃", "Bound for m̃", "Bound for m", "Worst case, 2ⁿ⁻²", COUNT],
  },
  {
    number: 8,
    title: "500 of Example 2’s planes",
    columns: ["Worst case, 2ⁿ⁻²", "Bound, m = 16", "Bound, m = 10", "Bound, m̃ = 6"],
  },
];

export function PaperTables() {
  useJob(paper, {});
  // Half-done tables give way when the visitor leaves them, or a sweep would have to wait.
  useLayoutEffect(() => () => paper.isBusy && paper.clear(), []);
  return (
    <div class="view sections">
      <p>
        Cui and Li’s tables, computed now in your browser. <i>Ours</i> is what this solver gives,{" "}
        <i>paper</i> what was printed, and <i>reproduced</i> what we get by computing as the paper
        seems to have. The Estimate view explains m and m̃. A <i>bound</i> is m²/n times the number
        of ways to choose m of n planes, which some fleets exceed.
      </p>
      {TABLES.map((table) => (
        <PaperTable key={table.number} {...table} />
      ))}
      {paper.isBusy && <p class="aside">Computing…</p>}
      <JobNotice job={paper} />
    </div>
  );
}

/** @param {(typeof TABLES)[number]} table */
function PaperTable({ number, title, columns }) {
  const rows = paper.values.value.filter((row) => row.table === number);
  return (
    <div class="stack">
      <h3>
        Table {number}: {title}
      </h3>
      <p class="aside">{rows[0]?.why}</p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls needs the keyboard */}
      <section class="wide-table printed" aria-label={`Table ${number}`} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <Heads titles={["n"]} />
              <td />
              <Heads titles={columns} />
            </tr>
          </thead>
          <tbody>
            {rows.map(({ n, entries }) => (
              <tr key={n}>
                <th scope="row">{whole(n)}</th>
                <td class="legend" aria-hidden="true">
                  ours<small>paper</small>
                  <small>reproduced</small>
                </td>
                {entries.map((entry) => (
                  <Figure key={entry[0]} entry={entry} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </div>
  );
}

/** @param {{entry: Entry}} props */
function Figure({ entry: [, printed, ours, reproduced] }) {
  return (
    <td class={printed && printed !== ours ? "differs" : undefined}>
      {scientific(ours)}
      <small>
        <span class="unseen">paper: </span>
        {printed ? scientific(printed) : "none"}
      </small>
      {reproduced && (
        <small>
          <span class="unseen">reproduced: </span>
          {scientific(reproduced)}
        </small>
      )}
    </td>
  );
}
