import { paper } from "../../state/page.js";
import { scientific, whole } from "../../ui/format.js";
import { Heads, Q } from "../../ui/parts.jsx";

/** @import {Entry} from "../../python/shapes.js" */

const COUNT = (
  <>
    Count, <Q />
  </>
);
const OUR_COUNT = (
  <>
    <Q />, not in the paper
  </>
);
const TABLES = [
  { number: 2, title: "Example 1", columns: ["2ⁿ⁻²", "Figure for m", COUNT] },
  {
    number: 4,
    title: "Example 2",
    columns: ["m̃", "Figure for m̃", "Figure for m", "2ⁿ⁻²", OUR_COUNT],
  },
  {
    number: 5,
    title: "500 of Example 2’s planes",
    columns: ["2ⁿ⁻²", "Figure, m = 16", "Figure, m = 10", "Figure, m̃ = 6"],
  },
];

export function PaperTables() {
  return (
    <>
      <div class="stack">
        <h3>The paper’s tables</h3>
        <p>
          These values are computed now, in your browser. A marked one is not what the paper prints:
          under it stand the printed value, and what we get by computing as the paper seems to have.
          Its <i>figure</i> is m²/n times the number of ways to choose m of n planes. The Estimate
          view explains m and m̃.
        </p>
      </div>
      {TABLES.map((table) => (
        <PaperTable key={table.number} {...table} />
      ))}
      {paper.isBusy && <p class="aside">Computing…</p>}
    </>
  );
}

/** @param {(typeof TABLES)[number]} table */
function PaperTable({ number, title, columns }) {
  const rows = paper.values.value.filter((row) => row.table === number);
  return (
    <div class="stack">
      <h4>
        Table {number}: {title}
      </h4>
      <p class="aside">{rows[0]?.why}</p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls needs the keyboard */}
      <section class="wide-table printed" aria-label={`Table ${number}`} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <Heads titles={["n", ...columns]} />
            </tr>
          </thead>
          <tbody>
            {rows.map(({ n, entries }) => (
              <tr key={n}>
                <th scope="row">{whole(n)}</th>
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
  if (!printed || printed === ours) return <td>{scientific(ours)}</td>;
  return (
    <td class="differs">
      {scientific(ours)}
      <small>paper: {scientific(printed)}</small>
      {reproduced && <small>reproduced: {scientific(reproduced)}</small>}
    </td>
  );
}
