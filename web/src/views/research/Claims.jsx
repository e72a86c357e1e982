// Which of the paper's claims hold. The words and the numbers are Python's.

import { isOneFile } from "../../edition.js";
import { mode, visit } from "../../state/page.js";
import { planes } from "../../ui/format.js";
import { Heads, Q } from "../../ui/parts.jsx";
import { claims } from "./jobs.js";

/** @import {Counterexample, ShownClaim} from "../../python/shapes.js" */

export function Claims() {
  const found = claims.values.value.at(-1);
  // A program that waits for the test id gets the whole table.
  const testId = claims.phase.value === "done" ? "claims" : undefined;
  return (
    <section class="stack claims" aria-labelledby="claims-title">
      <h3 id="claims-title">Which of Cui and Li’s claims hold?</h3>
      {found && (
        <>
          <p>
            {typeset(found.outcome)}{" "}
            {!isOneFile && <a href="manual/claims.html">Read the arguments in full.</a>}
          </p>
          <table data-testid={testId} aria-labelledby="claims-title">
            <thead>
              <tr>
                <Heads titles={["Statement", "Verdict", "What it says", "Evidence"]} />
              </tr>
            </thead>
            <tbody>
              {found.claims.map((claim) => (
                <Claim key={claim.statements[0]} {...claim} />
              ))}
            </tbody>
          </table>
        </>
      )}
      {claims.isBusy && <p class="aside">Computing the evidence…</p>}
      {found?.notes.map((note) => (
        <p key={note} class="aside">
          {typeset(note)}
        </p>
      ))}
    </section>
  );
}

/** @param {ShownClaim} claim */
function Claim({ statements, says, verdict, evidence, counterexample }) {
  // Its evidence is a crossing, where that of the others is a count.
  const view = statements.includes("Theorem 4") ? "why" : "count";
  return (
    <tr>
      <th scope="row">{statements.join(", ")}</th>
      <td>
        <b class={verdict}>{verdict}</b>
      </td>
      <td>{typeset(says)}</td>
      <td>
        {typeset(evidence)}{" "}
        {counterexample && (
          <button type="button" class="link" onClick={() => open(counterexample, view)}>
            Open these {planes(counterexample.n)}
          </button>
        )}
      </td>
    </tr>
  );
}

/**
 * @param {Counterexample} counterexample
 * @param {"why" | "count"} view
 */
function open({ rows, recipe }, view) {
  visit.open(recipe ? { recipe } : { rows });
  mode.send({ type: "open view", view });
  scrollTo(0, 0);
}

/** @param {string} text in which Q_n has a subscript, and ^ marks a power */
function typeset(text) {
  return text.split(/(Q_\w+|\^\w|\^\(.*?\))/).map((part, at) => {
    if (at % 2 === 0) return part;
    if (part.startsWith("Q")) return <Q key={at} of={part.slice(2)} />;
    return <sup key={at}>{part.replace(/[\^()]/g, "")}</sup>;
  });
}
