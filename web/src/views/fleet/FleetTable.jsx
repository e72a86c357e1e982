import { useEffect, useMemo, useState } from "preact/hooks";
import { draft, reader, studies, visit } from "../../state/page.js";
import { blankRow, identityOf, planeNumbers, withBlock } from "../../state/table.js";
import { planes, rounded, whole } from "../../ui/format.js";
import { Icon } from "../../ui/Icon.jsx";
import { LongTable } from "../../ui/LongTable.jsx";
import { PlaneBadge, pointing } from "../../ui/Plane.jsx";
import { Name } from "../../ui/parts.jsx";

/** @import {PlaneCells} from "../../state/table.js" */

const COLUMNS = ["name", "fuel", "rate"];
const LONGEST_PLAIN_CELL = 8;

export function FleetTable() {
  const [reveal, setReveal] = useState(
    /** @type {{index: number, focus?: string} | null} */ (null),
  );
  const table = draft.rows.value;
  const numbers = useMemo(() => planeNumbers(table), [table]);
  /** @param {number} index */
  const planeAt = (index) => numbers.get(identityOf(table[index]));
  const units = studies.latest.value?.units.value;
  const faultyCell = reader.fault.value?.cell;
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
    // While a word is being composed, these keys belong to the input method.
    if (event.isComposing || event.keyCode === 229) return;
    const target = index + ({ ArrowUp: -1, ArrowDown: 1 }[event.key] ?? Number.NaN);
    if (table[target]) focusCell(target, column);
    else if (event.key === "Enter") visit.solve();
    else if (event.key === "z" && (event.ctrlKey || event.metaKey)) visit.undo();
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
    // A spreadsheet ends even a single cell with a line break.
    if (!/[\t\n\r]/.test(pasted.replace(/\r?\n$/, ""))) return;
    event.preventDefault();
    visit.paste(pasted, { row: index, column });
  }

  /** @param {number} index */
  function remove(index) {
    visit.editTable(table.length > 1 ? table.toSpliced(index, 1) : [blankRow()]);
    setReveal({ index: Math.max(0, Math.min(index, table.length - 2)), focus: "button" });
  }

  /** @param {PlaneCells[]} kept */
  function startRow(kept) {
    visit.editTable([...kept, blankRow()]);
    focusCell(kept.length, 0);
  }

  /** @param {number} index */
  const cells = (index) => (
    <>
      <RowHead index={index} plane={planeAt(index)} />
      {COLUMNS.map((title, column) => {
        const isFaulty = faultyCell?.[0] === index && faultyCell[1] === title;
        return (
          <td key={title}>
            <input
              type="text"
              autocomplete="off"
              spellcheck={false}
              translate={false}
              data-column={column}
              aria-label={`Row ${index + 1}, ${title}`}
              aria-invalid={isFaulty}
              aria-describedby={isFaulty ? "fault" : undefined}
              title={table[index][column]}
              value={table[index][column]}
              onInput={({ currentTarget }) => {
                const edited = withBlock(draft.rows.peek(), [[currentTarget.value]], index, column);
                visit.editTable(edited, `${index} ${column}`);
              }}
              onKeyDown={(event) => onKeyDown(event, index, column)}
              onPaste={(event) => onPaste(event, index, column)}
              onFocus={keepPictureInView}
            />
            <Gist text={table[index][column]} isName={column === 0} />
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
          <Icon name="close" />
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
        rowProps={(index) => {
          const plane = planeAt(index);
          return plane === undefined ? {} : pointing(plane);
        }}
        head={
          <>
            <th scope="col">
              <span class="unseen">Row</span>
            </th>
            <th scope="col">Name</th>
            <th scope="col">
              Fuel<small>{units ? `tank, in ${units.fuel}` : "in the tank"}</small>
            </th>
            <th scope="col">
              Rate
              <small class={units ? undefined : "long"}>
                {units ? `${units.fuel} per ${units.distance}` : "fuel per distance"}
              </small>
            </th>
            <th scope="col">
              <span class="unseen">Remove</span>
            </th>
          </>
        }
      />
      {!table.length && reader.isReading.value && (
        <p class="awaited">The link’s planes appear here in a moment.</p>
      )}
      <div class="row apart">
        <div>
          <button type="button" class="quiet" onClick={() => startRow(table)}>
            <Icon name="plus" />
            Add a plane
          </button>
        </div>
        <button
          type="button"
          class="quiet"
          aria-disabled={!draft.undoSteps.value.length}
          onClick={() => visit.undo()}
        >
          Undo
        </button>
        <button type="button" class="quiet" onClick={() => startRow([])}>
          Clear
        </button>
      </div>
    </div>
  );
}

/**
 * Covers a cell that is too long for its column, until it is focused. Its first characters alone
 * would make a number look like another, and names look alike.
 * @param {{text: string, isName: boolean}} props
 */
function Gist({ text, isName }) {
  if (text.length <= LONGEST_PLAIN_CELL) return null;
  const known = studies.latest.value?.fleet.value.approximations ?? {};
  const value = !isName && Object.hasOwn(known, text) && known[text];
  const digits = value && value >= 1e-3 && value < 1e9 ? 5 : 2;
  return (
    <div class="gist" aria-hidden="true">
      {value ? `≈\u00a0${rounded(value, digits).replaceAll("\u00a0", "")}` : <Name text={text} />}
    </div>
  );
}

/** @param {{index: number, plane: number | undefined}} props */
function RowHead({ index, plane }) {
  return (
    <th scope="row">
      {whole(index + 1)}
      {plane === undefined ? <span class="badge" /> : <PlaneBadge row={plane} />}
    </th>
  );
}

/**
 * On a phone the picture lies just above the table. Show both, so that an edit is seen to move it.
 * @param {{currentTarget: HTMLInputElement}} event
 */
function keepPictureInView({ currentTarget }) {
  requestAnimationFrame(() => {
    const picture = document.querySelector(".flight .picture")?.getBoundingClientRect();
    const cell = currentTarget.getBoundingClientRect();
    const room = visualViewport?.height ?? innerHeight;
    if (
      picture &&
      picture.top < 0 &&
      picture.bottom < cell.top &&
      cell.bottom - picture.top <= room
    )
      scrollBy(0, picture.top);
  });
}
