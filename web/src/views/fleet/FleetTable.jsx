import { useEffect, useMemo } from "preact/hooks";
import { reader, sheet, studies, visit } from "../../state/page.js";
import { given, typed } from "../../state/sheet.js";
import { COLUMNS, firstUnfinished, ID, isBlank } from "../../state/table.js";
import { planes, rounded, whole } from "../../ui/format.js";
import { Icon } from "../../ui/Icon.jsx";
import { LongTable } from "../../ui/LongTable.jsx";
import { PlaneBadge, pointing } from "../../ui/Plane.jsx";
import { Name } from "../../ui/parts.jsx";
import { addRow, clearTable, goToUnfinished, lastMove, onCellKey, removeRow } from "./moves.js";
import { travel } from "./undoing.js";

/** @import {Row} from "../../state/table.js" */

const LONGEST_PLAIN_CELL = 8;

export function FleetTable() {
  const table = visit.rows.value;
  const planeAt = useMemo(() => planeNumbers(table), [table]);
  const faultyCell = reader.fault.value?.cell;
  useEffect(() => {
    if (faultyCell && !document.activeElement?.closest("table"))
      lastMove.value = { index: faultyCell[0] };
  }, [faultyCell]);
  useEffect(
    () => () => {
      lastMove.value = null;
    },
    [],
  );

  /** @param {number} index */
  const cells = (index) => (
    <>
      <RowHead index={index} plane={planeAt[index]} />
      {COLUMNS.map((title, column) => (
        <Cell
          key={title}
          row={table[index]}
          index={index}
          column={column}
          isFaulty={faultyCell?.[0] === index && faultyCell[1] === title}
        />
      ))}
      <td>
        <button
          type="button"
          class="quiet"
          tabIndex={-1}
          title="Remove this row (Alt+Delete)"
          aria-label={`Remove row ${index + 1}`}
          onClick={() => removeRow(index, "button")}
        >
          <Icon name="close" />
        </button>
      </td>
    </>
  );

  return (
    <div class="stack typed">
      <LongTable
        label={`The fleet’s table, ${planes(table.length)}`}
        kind={table.length > 999 ? "editor many" : "editor"}
        length={table.length}
        reveal={lastMove.value}
        keyOf={(index) => table[index][ID]}
        cells={cells}
        rowProps={(index) => (planeAt[index] === undefined ? {} : pointing(planeAt[index]))}
        head={<Head />}
      />
      {sheet.value.waiting.some(({ link }) => link) && (
        <p class="awaited">The link’s planes appear here in a moment.</p>
      )}
      <div class="row apart table-buttons">
        <div>
          <button type="button" class="quiet" id="add-plane" onClick={addRow}>
            <Icon name="plus" />
            Add a plane
          </button>
        </div>
        <button
          type="button"
          class="quiet"
          aria-disabled={!visit.canUndo.value}
          onClick={() => travel("undo")}
        >
          Undo
        </button>
        <button
          type="button"
          class="quiet"
          aria-disabled={!visit.canRedo.value}
          onClick={() => travel("redo")}
        >
          Redo
        </button>
        <button type="button" class="quiet" onClick={clearTable}>
          Clear
        </button>
      </div>
      <p class="aside keys" id="keys">
        Esc leaves the table. Alt+Delete removes a row.
      </p>
      <Unfinished table={table} />
    </div>
  );
}

/**
 * Each row's number among the planes; a blank row has none.
 * @param {Row[]} table
 */
function planeNumbers(table) {
  let count = 0;
  return table.map((row) => (isBlank(row) ? undefined : count++));
}

/** @param {{row: Row, index: number, column: number, isFaulty: boolean}} props */
function Cell({ row, index, column, isFaulty }) {
  const [id, text] = [row[ID], String(row[column])];
  /** @param {ClipboardEvent} event */
  function onPaste(event) {
    const content = event.clipboardData?.getData("text/plain") ?? "";
    // A spreadsheet ends even a single cell with a line break.
    if (!/[\t\n\r]/.test(content.replace(/\r?\n$/, ""))) return;
    event.preventDefault();
    visit.step((before) => given(before, { content, at: { id, column } }));
    reader.hurry();
  }
  return (
    <td>
      <input
        type="text"
        inputMode={column ? "decimal" : "text"}
        enterkeyhint="next"
        autocomplete="off"
        spellcheck={false}
        translate={false}
        data-column={column}
        data-text={text}
        aria-label={`Row ${index + 1}, ${COLUMNS[column]}`}
        aria-invalid={isFaulty}
        aria-describedby={isFaulty ? "fault" : COLUMNS[column] === "rate" ? "keys" : undefined}
        title={text}
        value={text}
        onInput={({ currentTarget: { value } }) =>
          visit.step((before) => typed(before, id, column, value), `${id} ${column}`)
        }
        onKeyDown={(event) => onCellKey(event, index, column)}
        onPaste={onPaste}
        onFocus={(event) => {
          visit.leaveField();
          keepPictureInView(event);
        }}
      />
      <Gist text={text} isName={column === 0} />
    </td>
  );
}

/**
 * A half-typed table is waiting, and not wrong.
 * @param {{table: Row[]}} props
 */
function Unfinished({ table }) {
  const index = firstUnfinished(table);
  if (index < 0) return null;
  const [, fuel, rate] = table[index];
  const missing = [!fuel.trim() && "fuel", !rate.trim() && "rate"].filter(Boolean).join(" and ");
  return (
    <p class="aside" id="unfinished">
      Row {whole(index + 1)} still needs its {missing}.{" "}
      <button type="button" class="link" onClick={goToUnfinished}>
        Go there
      </button>
    </p>
  );
}

function Head() {
  const { fuel, rate } = sheet.value.units ?? {};
  return (
    <>
      <th scope="col">
        <span class="unseen">Row</span>
      </th>
      <th scope="col">Name</th>
      <th scope="col">
        Fuel<small title={fuel ?? undefined}>{fuel ? `tank, in ${fuel}` : "in the tank"}</small>
      </th>
      <th scope="col">
        Rate
        <small class={rate ? undefined : "long"} title={rate ?? undefined}>
          {rate ?? "fuel per distance"}
        </small>
      </th>
      <th scope="col">
        <span class="unseen">Remove</span>
      </th>
    </>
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
