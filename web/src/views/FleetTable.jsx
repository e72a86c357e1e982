import { useEffect, useState } from "preact/hooks";
import { editTable, pasteIntoTable, solveDraft, undo } from "../state/actions.js";
import { blankRow, isBlank, rows, undoSteps } from "../state/draft.js";
import { fault } from "../state/search.js";
import { planes, whole } from "../ui/format.js";
import { LongTable } from "../ui/LongTable.jsx";

/** @import {Row} from "../types.js" */

const COLUMNS = ["name", "fuel", "rate"];

export function FleetTable() {
  const [reveal, setReveal] = useState(
    /** @type {{index: number, focus?: string} | null} */ (null),
  );
  const table = rows.value;
  const faultyCell = fault.value?.cell;
  useEffect(() => {
    if (faultyCell && !document.activeElement?.closest("table"))
      setReveal({ index: faultyCell[0] });
  }, [faultyCell]);

  /**
   * @param {number} index
   * @param {number} column
   */
  const focusCell = (index, column) => setReveal({ index, focus: `[data-column="${column}"]` });

  /**
   * @param {KeyboardEvent} event
   * @param {number} index
   * @param {number} column
   */
  function onKeyDown(event, index, column) {
    const target = index + ({ ArrowUp: -1, ArrowDown: 1 }[event.key] ?? Number.NaN);
    if (table[target]) focusCell(target, column);
    else if (event.key === "Enter" && !event.isComposing) solveDraft();
    else if (event.key === "z" && (event.ctrlKey || event.metaKey)) undo();
    else return;
    event.preventDefault();
  }

  /**
   * @param {ClipboardEvent} event
   * @param {number} index
   * @param {number} column
   */
  function onPaste(event, index, column) {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\t\n\r]/.test(pasted.trim())) return;
    event.preventDefault();
    pasteIntoTable(pasted, index, column, table.length > 1 && isBlank(table[index]));
  }

  /** @param {number} index */
  function remove(index) {
    editTable(table.length > 1 ? table.toSpliced(index, 1) : [blankRow()]);
    setReveal({ index: Math.max(0, Math.min(index, table.length - 2)), focus: "button" });
  }

  /** @param {Row[]} kept */
  function startRow(kept) {
    editTable([...kept, blankRow()]);
    focusCell(kept.length, 0);
  }

  /** @param {number} index */
  const cells = (index) => (
    <>
      <th scope="row">{whole(index + 1)}</th>
      {COLUMNS.map((title, column) => {
        const isFaulty = faultyCell?.[0] === index && faultyCell[1] === title;
        return (
          <td key={title}>
            <input
              type="text"
              autocomplete="off"
              spellcheck={false}
              data-column={column}
              aria-label={`Row ${index + 1}, ${title}`}
              aria-invalid={isFaulty}
              aria-describedby={isFaulty ? "fault" : undefined}
              title={table[index][column]}
              value={table[index][column]}
              onInput={({ currentTarget }) => {
                const row = /** @type {Row} */ (
                  rows.value[index].with(column, currentTarget.value)
                );
                editTable(rows.value.with(index, row), `${index} ${column}`);
              }}
              onKeyDown={(event) => onKeyDown(event, index, column)}
              onPaste={(event) => onPaste(event, index, column)}
            />
          </td>
        );
      })}
      <td>
        <button
          type="button"
          class="quiet"
          aria-label={`Remove row ${index + 1}`}
          onClick={() => remove(index)}
        >
          ×
        </button>
      </td>
    </>
  );

  return (
    <div class="stack">
      <LongTable
        label={`The fleet’s table, ${planes(table.length)}`}
        kind={table.length > 999 ? "editor many" : "editor"}
        length={table.length}
        reveal={reveal}
        cells={cells}
        head={
          <>
            <th scope="col">Row</th>
            <th scope="col">Name</th>
            <th scope="col">Fuel</th>
            <th scope="col">Rate</th>
            <th scope="col">
              <span class="unseen">Remove</span>
            </th>
          </>
        }
      />
      <div class="row">
        <button type="button" onClick={() => startRow(table)}>
          Add a plane
        </button>
        <button type="button" aria-disabled={!undoSteps.value.length} onClick={undo}>
          Undo
        </button>
        <button type="button" onClick={() => startRow([])}>
          Clear
        </button>
      </div>
      <p class="aside">The rate is the fuel that a plane burns per unit of distance.</p>
    </div>
  );
}
