// The fleet's table as plain values. A change makes a new table, which shares its other rows.

/** @typedef {[name: string, fuel: string, rate: string]} PlaneCells */
/** The id stands for one plane through every edit, and wherever its row moves.
 * @typedef {[...PlaneCells, id: number]} Row */

export const COLUMNS = ["name", "fuel", "rate"];
export const ID = 3;
export const ALL_CELLS = [0, 1, 2];
export const NUMBERS = [1, 2];

/** @type {(id: number) => Row} */
export const blankRow = (id) => ["", "", "", id];

/** @type {(planes: PlaneCells[], firstId: number) => Row[]} */
export const rowsOf = (planes, firstId) =>
  planes.map(([name, fuel, rate], at) => [name, fuel, rate, firstId + at]);

/** @type {(rows: Row[]) => Map<number, Row>} */
export const byId = (rows) => new Map(rows.map((row) => [row[ID], row]));

/** @type {(row: Row | PlaneCells) => boolean} */
export const isBlank = (row) => !(row[1].trim() || row[2].trim() || row[0].trim());

/** @type {(row: Row) => boolean} */
const hasNumbers = (row) => Boolean(row[1].trim() && row[2].trim());

/** The rows that hold a plane. Python numbers these, and passes over a blank one.
 * @type {(rows: Row[]) => Row[]} */
export const filled = (rows) => rows.filter((row) => !isBlank(row));

/** The index of the first row that is half typed, or -1.
 * @type {(rows: Row[]) => number} */
export const firstUnfinished = (rows) => rows.findIndex((row) => !hasNumbers(row) && !isBlank(row));

/**
 * @param {Row | PlaneCells} one
 * @param {Row | PlaneCells | undefined} other
 */
export function isSameRow(one, other, columns = ALL_CELLS) {
  return one === other || columns.every((at) => one[at] === other?.[at]);
}

/**
 * Whether two tables spell the same in these columns, whatever their blank rows.
 * @param {(Row | PlaneCells)[]} one
 * @param {(Row | PlaneCells)[]} other
 */
export function hasSamePlanes(one, other, columns = ALL_CELLS) {
  let at = 0;
  for (const row of one) {
    if (row !== other[at]) {
      if (isBlank(row)) continue;
      while (other[at] && isBlank(other[at])) at++;
      if (!isSameRow(row, other[at], columns)) return false;
    }
    at++;
  }
  return other.slice(at).every(isBlank);
}

/**
 * Whether the table has been begun, and has no plane with the numbers of one of the other's.
 * @param {Row[]} rows
 * @param {Row[]} other
 */
export function isOtherFleet(rows, other) {
  if (rows.some((row, at) => row === other[at] && hasNumbers(row))) return false;
  const spelled = (/** @type {Row} */ [, fuel, rate]) => `${fuel.trim()}\t${rate.trim()}`;
  const known = new Set(other.filter(hasNumbers).map(spelled));
  return !rows.every(isBlank) && !rows.some((row) => known.has(spelled(row)));
}

/** @type {(row: Row, cells: string[], left: number) => Row} */
export const withCells = (row, cells, left) =>
  /** @type {Row} */ (row.map((cell, at) => cells[at - left] ?? cell));

/**
 * @param {Row[]} rows
 * @param {Row[]} planes
 */
export function withoutPlanes(rows, planes) {
  const leaving = byId(planes);
  return rows.filter((row) => !leaving.has(row[ID]));
}

/**
 * Makes again in `rows` the edits that led from `before` to `after`. An edited row that `rows`
 * does not have joins it at the end.
 * @param {Row[]} rows
 * @param {Row[]} before
 * @param {Row[]} after
 */
export function withEdits(rows, before, after) {
  if (before === after) return rows;
  const [old, edited] = [byId(before), byId(after)];
  const staying = rows.flatMap((row) => {
    const [was, is] = [old.get(row[ID]), edited.get(row[ID])];
    if (!was || is === was) return [row];
    if (!is) return [];
    return [/** @type {Row} */ (row.map((cell, at) => (is[at] === was[at] ? cell : is[at])))];
  });
  const typed = after.filter((row) => !isSameRow(row, old.get(row[ID])));
  return staying.concat(withoutPlanes(typed, rows));
}
