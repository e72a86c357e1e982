import { useState } from "preact/hooks";
import { fleet, isProven, order, progress } from "../state/search.js";
import { percent, rounded, whole } from "../ui/format.js";
import { LongTable } from "../ui/LongTable.jsx";
import { Comparison, nameOf, RuleExplained } from "../ui/parts.jsx";
import { useJob } from "../ui/use-job.js";

/** @import {Verdict} from "../types.js" */

export function OwnOrder() {
  const planes = fleet.value?.rows ?? [];
  const listed = () => planes.map((_, row) => row);
  // null stands for the greedy order, which only Python knows.
  const [chosen, choose] = useState(/** @type {() => number[] | null} */ (listed));
  const [reveal, setReveal] = useState(
    /** @type {{index: number, focus?: string} | null} */ (null),
  );
  const [dragged, setDragged] = useState(-1);
  const { values, isBusy } = useJob("judge", { order: chosen }, [chosen, isProven.value]);
  const verdict = values[0];
  const own = chosen ?? verdict?.order ?? listed();
  const violation = verdict?.violation;

  /**
   * @param {number} from
   * @param {number} to
   * @param {string} [focus]
   */
  function move(from, to, focus) {
    if (!Number.isInteger(to) || to < 0 || to >= own.length || from < 0) return;
    choose(own.toSpliced(from, 1).toSpliced(to, 0, own[from]));
    setReveal({ index: to, focus });
  }

  /** @param {number} place */
  const cells = (place) => {
    const name = nameOf(own[place]);
    return (
      <>
        <td>
          <input
            type="number"
            key={own[place]}
            min={1}
            max={own.length}
            aria-label={`Place of ${name}`}
            value={place + 1}
            onKeyDown={(event) => {
              const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
              if (step) event.preventDefault();
              if (step) move(place, place + step, "input");
            }}
            onChange={(event) => move(place, event.currentTarget.valueAsNumber - 1, "input")}
          />
        </td>
        <th
          scope="row"
          draggable
          title={`${name}, row ${own[place] + 1}`}
          onDragStart={(event) => {
            event.dataTransfer?.setData("application/x-plane", name);
            setDragged(place);
          }}
          onDragEnd={() => setDragged(-1)}
          onDragOver={(event) => event.preventDefault()}
          onDrop={() => move(dragged, place)}
        >
          {name}
        </th>
        <td>{planes[own[place]]?.[1]}</td>
        <td>{planes[own[place]]?.[2]}</td>
        <td>
          {[-1, 1].map((step) => (
            <button
              type="button"
              class="quiet"
              key={step}
              data-step={step}
              aria-label={`Drop ${name} ${step < 0 ? "earlier" : "later"}`}
              aria-disabled={own[place + step] === undefined}
              onClick={() => move(place, place + step, `[data-step="${step}"]`)}
            >
              {step < 0 ? "↑" : "↓"}
            </button>
          ))}
        </td>
      </>
    );
  };

  return (
    <div class="stack">
      <p class="lead">How close can you get?</p>
      <p>The plane at the top drops out first. Drag a name, use the arrows, or type a new place.</p>
      <div class="row">
        <span>Start from</span>
        <button type="button" onClick={() => choose(listed())}>
          the fleet’s rows
        </button>
        <button type="button" onClick={() => choose(null)}>
          the greedy order
        </button>
        <button type="button" onClick={() => choose(order.value)}>
          the best order
        </button>
      </div>
      <div class="pair">
        <LongTable
          label="Your order"
          kind={own.length > 999 ? "own many" : "own"}
          length={own.length}
          reveal={reveal}
          cells={cells}
          rowClass={(place) =>
            own[place] === violation?.farther || own[place] === violation?.nearer
              ? "ruled-out"
              : undefined
          }
          head={["Place", "Plane", "Fuel", "Rate", "Move"].map((title) => (
            <th scope="col" key={title}>
              {title}
            </th>
          ))}
        />
        <div class="stack" role="status" aria-busy={isBusy} data-testid="verdict">
          {verdict && <Score verdict={verdict} />}
          {violation && (
            <div class="notice stack">
              <Comparison violation={violation} />
              <button
                type="button"
                onClick={() => setReveal({ index: own.indexOf(violation.nearer), focus: "input" })}
              >
                Go to place {whole(own.indexOf(violation.nearer) + 1)}
              </button>
            </div>
          )}
        </div>
      </div>
      <RuleExplained />
    </div>
  );
}

/** @param {{verdict: Verdict}} props */
function Score({ verdict }) {
  const best = progress.value?.distance ?? 0;
  const { distance, greedyDistance, loss, isOptimal, violation } = verdict;
  /** @type {[string, number][]} */
  const scores = [
    ["Your order", distance],
    ["The greedy order", greedyDistance],
    [isProven.value ? "The optimum" : "The best so far", best],
  ];
  const shortfall = loss ? `${rounded(loss, 3)} (${percent(loss / best)})` : "a hair";
  return (
    <>
      <dl class="scores">
        {scores.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd title={String(value)}>{rounded(value, 8)}</dd>
          </div>
        ))}
      </dl>
      <p>
        <b>{isOptimal ? "That is optimal!" : loss !== null && `You are ${shortfall} short.`}</b>{" "}
        {violation
          ? "Your order is not sequential."
          : "Your order is sequential: no pair breaks the rule."}
      </p>
    </>
  );
}
