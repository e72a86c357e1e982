import { useState } from "preact/hooks";
import { reader, sheet, visit } from "../../state/page.js";
import { whole } from "../../ui/format.js";
import { useScrolledTo } from "../../ui/hooks.js";
import { JobNotice } from "../../ui/parts.jsx";
import { FaultNotice } from "./Notices.jsx";

/** @import {Choices, TablePreview} from "../../python/shapes.js" */

/** @typedef {TablePreview["roles"][number]} Role */

const CODE_PAGES = {
  cp1252: "Western",
  cp1250: "Central European",
  cp1251: "Cyrillic",
  cp1253: "Greek",
  cp1254: "Turkish",
  cp932: "Japanese",
  gb18030: "Simplified Chinese",
  cp950: "Traditional Chinese",
  cp949: "Korean",
};

/** The first rows as the reader sees them, with every guess open to change. */
export function Preview() {
  const { preview } = reader;
  const grid = preview.value;
  const ref = useScrolledTo(Boolean(grid) && sheet.value.reading?.source);
  return (
    <div class="card preview" ref={ref} data-testid="preview">
      <div class="row apart">
        <h2>What was read</h2>
        <button type="button" onClick={() => reader.closePreview()}>
          Close
        </button>
      </div>
      <FaultNotice />
      {grid && <Settings grid={grid} choices={reader.previewed.value ?? {}} />}
      {!grid && preview.phase.value === "done" && <p>This input is no table of cells.</p>}
      <JobNotice job={preview} />
    </div>
  );
}

/** @param {{grid: TablePreview, choices: Choices}} props */
function Settings({ grid, choices }) {
  // The visitor's roles stand even while one is missing, which the reader would guess again.
  const [own, setOwn] = useState(/** @type {Role[] | null} */ (null));
  const roles = own?.length === grid.roles.length ? own : grid.roles;
  const given = sheet.value.reading?.source;
  const asShown = { ...choices, skip: choices.skip ?? grid.skip, sheet: grid.sheet ?? undefined };

  /**
   * @param {number} column
   * @param {Role} role
   */
  function assign(column, role) {
    // The column that had this role takes over the other's, so that one choice swaps two.
    const next = roles
      .map((old) => (role && old === role ? roles[column] : old))
      .with(column, role);
    setOwn(next);
    if (isComplete(next)) reader.openPreview({ ...asShown, ...columnsOf(next) });
  }
  /** @param {Choices} change one that may give another grid */
  function reread(change) {
    setOwn(null);
    reader.openPreview({
      ...choices,
      fuel: undefined,
      rate: undefined,
      name: undefined,
      quantity: undefined,
      ...change,
    });
  }
  return (
    <>
      <Cells grid={grid} roles={roles} onAssign={assign} />
      <div class="row options">
        {grid.sheets.length > 1 && (
          <Select
            label="Sheet"
            value={grid.sheet}
            options={grid.sheets.map((name) => [name, name])}
            onChoose={(name) => reread({ sheet: name, skip: undefined })}
          />
        )}
        {grid.unit !== "column" && (
          <label class="field">
            Lines to skip
            <input
              type="number"
              min={0}
              value={choices.skip ?? grid.skip}
              onInput={({ currentTarget: { valueAsNumber: skip } }) =>
                Number.isInteger(skip) && skip >= 0 && reread({ skip })
              }
            />
          </label>
        )}
        <Select
          label="Decimal mark"
          value={choices.decimal}
          options={[
            ["", "Automatic"],
            ["point", "Point: 1,234.5"],
            ["comma", "Comma: 1.234,5"],
          ]}
          onChoose={(mark) => reread({ decimal: /** @type {Choices["decimal"]} */ (mark) })}
        />
        {typeof given?.content !== "string" && !grid.sheets.length && (
          <Select
            label="Code page"
            value={choices.encoding}
            options={[["", "Automatic"], ...Object.entries(CODE_PAGES)]}
            onChoose={(encoding) => reread({ encoding })}
          />
        )}
        <button
          type="button"
          class="primary"
          disabled={!isComplete(roles)}
          onClick={() => given && visit.reread(given, { ...asShown, ...columnsOf(roles) })}
        >
          Read it this way
        </button>
      </div>
      <p class="aside">
        {isComplete(roles) ? "" : "Choose a column for the fuel and one for the rate. "}
        Grey cells are left out.
        {grid.total_rows > grid.lines.length &&
          ` These are ${grid.lines.length} of ${whole(grid.total_rows)} rows.`}
      </p>
    </>
  );
}

/** @param {{grid: TablePreview, roles: Role[], onAssign: (column: number, role: Role) => void}} props */
function Cells({ grid, roles, onAssign }) {
  return (
    <section class="wide-table" aria-label="The first rows">
      <table>
        <thead>
          <tr>
            <th scope="col" class="unit">
              {grid.unit}
            </th>
            {roles.map((role, column) => (
              <td key={column}>
                <select
                  aria-label={`Role of column ${column + 1}`}
                  value={role ?? ""}
                  onChange={({ currentTarget }) =>
                    onAssign(column, /** @type {Role} */ (currentTarget.value || null))
                  }
                >
                  <option value="">Skip</option>
                  <option value="name">Name</option>
                  <option value="fuel">Fuel</option>
                  <option value="rate">Rate</option>
                  <option value="quantity">Quantity</option>
                </select>
              </td>
            ))}
          </tr>
        </thead>
        <tbody translate={false}>
          {grid.lines.map(([line, kind, cells], at) => (
            <tr key={at} class={kind}>
              <th scope="row">
                {line || ""} {kind !== "plane" && <small>{kind}</small>}
              </th>
              {cells.map((cell, column) => (
                <td key={column} class={roles[column] ? undefined : "skipped"}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** @param {{label: string, value?: string | null, options: string[][], onChoose: (value?: string) => void}} props */
function Select({ label, value, options, onChoose }) {
  return (
    <label class="field">
      {label}
      <select
        value={value ?? ""}
        onChange={(event) => onChoose(event.currentTarget.value || undefined)}
      >
        {options.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

/** @param {Role[]} roles */
function isComplete(roles) {
  return roles.includes("fuel") && roles.includes("rate");
}

/**
 * Columns count from 1, and a name or a quantity of 0 is none.
 * @param {Role[]} roles
 */
function columnsOf(roles) {
  const columnOf = (/** @type {Role} */ role) => roles.indexOf(role) + 1;
  return {
    name: columnOf("name"),
    fuel: columnOf("fuel"),
    rate: columnOf("rate"),
    quantity: columnOf("quantity"),
  };
}
