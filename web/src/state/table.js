// The fleet's table as plain values. A change makes a new table, and new cells for a changed row.

/** @typedef {[name: string, fuel: string, rate: string]} PlaneCells */

/** Stands for one plane through every edit of its cells, and wherever its row moves.
 * @typedef {object} Identity */

/** @type {WeakMap<PlaneCells, Identity>} */
const identities = new WeakMap();

/**
 * @param {PlaneCells} row
 * @returns {Identity}
 */
export function identityOf(row) {
  return identities.get(row) ?? row;
}

/** @returns {PlaneCells} */
export function blankRow() {
  return ["", "", ""];
}

/** @param {PlaneCells} row */
export function isBlank([name, fuel, rate]) {
  return !(fuel.trim() || rate.trim() || name.trim());
}

/**
 * The rows that hold a plane. Python numbers these, and never sees a blank one.
 * @param {PlaneCells[]} rows
 */
export function filled(rows) {
  return rows.filter((row) => !isBlank(row));
}

/**
 * @param {PlaneCells[]} one
 * @param {PlaneCells[]} other
 */
export function isSameTable(one, other) {
  return (
    one.length === other.length &&
    one.every((row, at) => row === other[at] || row.every((cell, to) => cell === other[at][to]))
  );
}

/**
 * Whether two tables spell the same numbers, whatever their names and blank rows.
 * @param {PlaneCells[]} one
 * @param {PlaneCells[]} other
 */
export function hasSameNumbers(one, other) {
  if (one === other) return true;
  const planes = filled(one);
  const others = filled(other);
  return (
    planes.length === others.length &&
    planes.every(([, fuel, rate], at) => fuel === others[at][1] && rate === others[at][2])
  );
}

/**
 * Returns the table with a block of cells laid over it, and as many more rows as that needs.
 * @param {PlaneCells[]} rows
 * @param {string[][]} block
 * @param {number} top
 * @param {number} left
 */
export function withBlock(rows, block, top, left) {
  const next = [...rows];
  block.forEach((cells, below) => {
    const row = next[top + below] ?? blankRow();
    const edited = /** @type {PlaneCells} */ (row.map((cell, at) => cells[at - left] ?? cell));
    identities.set(edited, identityOf(row));
    next[top + below] = edited;
  });
  return next;
}

/**
 * Returns the table with more planes at this row, in its place if it is blank.
 * @param {PlaneCells[]} rows
 * @param {PlaneCells[]} planes
 * @param {number} at
 */
export function withPlanes(rows, planes, at) {
  const isReplaced = at < rows.length && isBlank(rows[at]);
  return rows.slice(0, at).concat(planes, rows.slice(isReplaced ? at + 1 : at));
}

/**
 * @param {PlaneCells[]} rows
 * @param {Identity[]} planes
 */
export function withoutPlanes(rows, planes) {
  const leaving = new Set(planes);
  const staying = rows.filter((row) => !leaving.has(identityOf(row)));
  return staying.length ? staying : [blankRow()];
}

/**
 * Tells each plane's number among the filled rows.
 * @param {PlaneCells[]} rows
 * @returns {Map<Identity, number>}
 */
export function planeNumbers(rows) {
  return new Map(filled(rows).map((row, number) => [identityOf(row), number]));
}
