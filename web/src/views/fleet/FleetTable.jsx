import { useEffect, useMemo, useState } from "preact/hooks";
import { draft, reader, studies, visit } from "../../state/page.js";
import { blankRow, identityOf, isBlank, planeNumbers, withBlock } from "../../state/table.js";
import { planes, rounded, whole } from "../../ui/format.js";
import { Icon } from "../../ui/Icon.jsx";
import { LongTable } from "../../ui/LongTable.jsx";
import { PlaneBadge, pointing } from "../../ui/Plane.jsx";
import { Name } from "../../ui/parts.jsx";

/**
 * The cell that the keyboard last moved to. Enter returns to the column where the Tabs began.
 * @typedef {{index: number, column?: number, tabsBegan?: number, focus?: string}} Move
 */

const COLUMNS = ["name", "fuel", "rate"];
const LAST_COLUMN = COLUMNS.length - 1;
const LONGEST_PLAIN_CELL = 8;

export function FleetTable() {
  const [reveal, setReveal] = useState(/** @type {Move | null} */ (null));
  const table = draft.rows.value;
  const numbers = useMemo(() => planeNumbers(table), [table]);
  /** @param {number} index */
  const planeAt = (index) => numbers.get(identityOf(table[index]));
  const faultyCell = reader.fault.value?.cell;
  useEffect(() => {
    if (faultyCell && !document.activeElement?.closest("table"))
      setReveal({ index: faultyCell[0] });
  }, [faultyCell]);

  /**
   * Tells whether there is such a cell. A row is added for one below a last row that has a plane.
   * @param {number} index
   * @param {number} column
   * @param {number} [tabsBegan]
   */
  function moveTo(index, column, tabsBegan) {
    const rows = draft.rows.peek();
    if (index === rows.length && !isBlank(rows[index - 1])) visit.editTable([...rows, blankRow()]);
    else if (!rows[index]) return false;
    setReveal({ index, column, tabsBegan, focus: `[data-column="${column}"]` });
    return true;
  }

  /**
   * @param {KeyboardEvent} event
   * @param {number} index
   * @param {number} column
   */
  function onKeyDown(event, index, column) {
    // While a word is being composed, these keys belong to the input method.
    if (event.isComposing || event.keyCode === 229) return;
    const { key, shiftKey, altKey } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    const isInRun = reveal?.index === index && reveal.column === column;
    const tabsBegan = (isInRun ? reveal.tabsBegan : undefined) ?? column;
    const neighbour = index + ({ ArrowUp: -1, ArrowDown: 1 }[key] ?? Number.NaN);
    if (table[neighbour]) {
      moveTo(neighbour, column);
    } else if (key === "Tab" && !isCommand && !altKey) {
      const next = cellBeside(index, column, shiftKey ? -1 : 1);
      const began = next.index === index ? tabsBegan : next.column;
      // Past either end of the table, the browser moves the focus.
      if (!moveTo(next.index, next.column, Math.min(began, next.column))) return;
    } else if (key === "Enter") {
      moveTo(shiftKey ? index - 1 : index + 1, tabsBegan);
      visit.solve();
    } else if (key === "Delete" && altKey) {
      remove(index, `[data-column="${column}"]`);
    } else if (key === "z" && isCommand) {
      visit.undo();
    } else {
      return;
    }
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

  /**
   * @param {number} index
   * @param {string} focus what takes the focus in the row that moves up
   */
  function remove(index, focus) {
    if (table.length > 1) visit.editTable(table.toSpliced(index, 1));
    else visit.clearTable();
    setReveal({ index: Math.max(0, Math.min(index, table.length - 2)), focus });
  }

  function add() {
    visit.editTable([...table, blankRow()]);
    moveTo(table.length, 0);
  }

  function clear() {
    visit.clearTable();
    moveTo(0, 0);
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
              aria-describedby={isFaulty ? "fault" : column === LAST_COLUMN ? "keys" : undefined}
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
          tabIndex={-1}
          title="Remove this row (Alt+Delete)"
          aria-label={`Remove row ${index + 1}`}
          onClick={() => remove(index, "button")}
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
        reveal={reveal}
        cells={cells}
        rowProps={(index) => {
          const plane = planeAt(index);
          return plane === undefined ? {} : pointing(plane);
        }}
        head={<Head />}
      />
      {!table.length && reader.isReading.value && (
        <p class="awaited">The link’s planes appear here in a moment.</p>
      )}
      <div class="row apart">
        <div>
          <button type="button" class="quiet" onClick={add}>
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
        <button type="button" class="quiet" onClick={clear}>
          Clear
        </button>
      </div>
      <p class="aside keys" id="keys">
        Tab: right. Enter: down. Alt+Delete removes a row.
      </p>
    </div>
  );
}

/**
 * The next cell in reading order, or the one before.
 * @param {number} index
 * @param {number} column
 * @param {1 | -1} step
 */
function cellBeside(index, column, step) {
  if (COLUMNS[column + step]) return { index, column: column + step };
  return { index: index + step, column: step > 0 ? 0 : LAST_COLUMN };
}

/** The units are those of the table that was read, or else the example's. */
function Head() {
  const example = studies.shown.value?.units.value;
  const { fuel, rate } = draft.units.value ?? {
    fuel: example?.fuel,
    rate: example && `${example.fuel} per ${example.distance}`,
  };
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
