// Undo and Redo move along one list of sheets, which share all that a step has left alone.

import { isSameRow } from "./table.js";

/** @import {Sheet} from "./sheet.js" */

/**
 * @typedef {object} Steps
 * @property {Sheet[]} past oldest first
 * @property {Sheet} sheet
 * @property {Sheet[]} future nearest first
 * @property {string} [field] the one that is being typed in; its keystrokes make one step
 */

const MOST_STEPS = 100;

/** @type {(steps: Steps, sheet: Sheet, field?: string) => Steps} */
export function stepped(steps, sheet, field) {
  if (looksSame(sheet, steps.sheet)) return { ...steps, sheet };
  if (field && field === steps.field) return amended(steps, sheet);
  return { past: [...steps.past, steps.sheet].slice(-MOST_STEPS), sheet, future: [], field };
}

/**
 * Changes the present step. A step that came to nothing is dropped.
 * @type {(steps: Steps, sheet: Sheet) => Steps}
 */
export function amended(steps, sheet) {
  const previous = steps.past.at(-1);
  if (!previous || !looksSame(sheet, previous)) return { ...steps, sheet };
  return { past: steps.past.slice(0, -1), sheet, future: steps.future };
}

/**
 * Python's reply becomes the step, in place of giving the input and of typing its text. So one
 * Undo brings back what the reply has replaced, whatever was done while it waited.
 * @type {(steps: Steps, sheet: Sheet) => Steps}
 */
export function answered(steps, sheet) {
  const [{ id, content, over }] = steps.sheet.waiting;
  /** @type {Sheet[]} */
  const past = [];
  for (const step of [...steps.past, steps.sheet]) {
    const old = { ...step, waiting: step.waiting.filter((input) => input.id !== id) };
    const last = past.at(-1);
    const text = last && old.text === content && !sheet.reading?.fault ? last.text : old.text;
    if (!last || !looksSame({ ...old, text }, last)) past.push(old);
  }
  // A page that opened on a link has no table to go back to.
  return amended(
    { past: over.length ? past.slice(-MOST_STEPS) : [], sheet, future: steps.future },
    sheet,
  );
}

/** @type {(steps: Steps) => Steps} */
export function undone({ past, sheet, future }) {
  if (!past.length) return { past, sheet, future };
  return { past: past.slice(0, -1), sheet: past[past.length - 1], future: [sheet, ...future] };
}

/** @type {(steps: Steps) => Steps} */
export function redone({ past, sheet, future }) {
  if (!future.length) return { past, sheet, future };
  return { past: [...past, sheet], sheet: future[0], future: future.slice(1) };
}

/** @type {(one: Sheet, other: Sheet) => boolean} */
function looksSame(one, other) {
  const isSameTable =
    one.rows.length === other.rows.length &&
    one.rows.every((row, at) => isSameRow(row, other.rows[at]));
  const isWaiting = one.waiting.length > 0 || other.waiting.length > 0;
  return isSameTable && !isWaiting && besideTheTable(one) === besideTheTable(other);
}

/** @param {Sheet} sheet */
function besideTheTable({ text, units, guess, doubts, reading }) {
  const warnings = doubts.map((doubt) => [doubt.text, doubt.isKept]);
  return JSON.stringify([text, units, guess?.planes, warnings, reading?.fault]);
}
