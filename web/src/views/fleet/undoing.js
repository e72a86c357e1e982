// Undo and Redo by keys and by the browser's menu. A browser keeps a list of its own for all the
// fields of a page, and must never apply it to a cell.

import { useLayoutEffect } from "preact/hooks";
import { visit } from "../../state/page.js";
import { isSameRow } from "../../state/table.js";
import { lastMove } from "./moves.js";

/** @typedef {"undo" | "redo"} Command */

const CELL = ".editor input";
// A text field that is not marked as ours keeps the browser's undo for its own text.
const OTHER_FIELD = `:is(textarea, input:is([type=text], [type=number], :not([type]))):not(${CELL}, [data-ours], [readonly])`;
/** @type {Record<string, Command | undefined>} */
const BROWSERS_OWN = { historyUndo: "undo", historyRedo: "redo" };

/**
 * Undoes or redoes, and scrolls the table to the first row that has changed.
 * @param {Command} command
 */
export function travel(command) {
  const before = visit.rows.peek();
  visit[command]();
  const index = visit.rows.peek().findIndex((row, at) => !isSameRow(row, before[at]));
  if (index >= 0) lastMove.value = { index };
}

/** @param {boolean} isOn */
export function useUndoing(isOn) {
  useLayoutEffect(() => {
    if (!isOn) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    /** @type {Element | null} the field in which the browser's undo was let through */
    let asking = null;

    /** @param {KeyboardEvent} event */
    function onKeyDown(event) {
      const command = commandOf(event);
      if (!command || focusedOtherField()) return;
      event.preventDefault();
      travel(command);
    }
    /** @param {InputEvent} event */
    function onBeforeInput(event) {
      const command = BROWSERS_OWN[event.inputType];
      const field = focusedOtherField();
      asking = command && field === event.target ? field : null;
      if (!command || asking) return;
      event.preventDefault();
      if (!field) travel(command);
    }
    /**
     * Chromium announces its undo in the focused field, or not at all, and may then make it in a cell.
     * @param {Event} event
     */
    function onInput(event) {
      const { target, inputType } = /** @type {InputEvent} */ (event);
      const [command, field] = [BROWSERS_OWN[inputType], asking];
      asking = null;
      if (!command || !(target instanceof HTMLInputElement) || !target.matches(CELL)) return;
      event.stopPropagation();
      target.value = target.dataset.text ?? "";
      if (field instanceof HTMLElement) field.focus();
      else travel(command);
    }
    addEventListener("keydown", onKeyDown, options);
    addEventListener("beforeinput", onBeforeInput, options);
    addEventListener("input", onInput, options);
    return () => listening.abort();
  }, [isOn]);
}

function focusedOtherField() {
  return document.activeElement?.closest(OTHER_FIELD) ?? null;
}

/**
 * @param {KeyboardEvent} event
 * @returns {Command | undefined}
 */
function commandOf({ key, code, ctrlKey, metaKey, altKey, shiftKey, isComposing }) {
  // Ctrl with Alt is AltGr, which types letters.
  if (!(ctrlKey || metaKey) || altKey || isComposing) return;
  // A layout without Latin letters has its shortcuts where a US keyboard has them.
  const letter = /^[ -~]$/.test(key) ? key.toLowerCase() : { KeyZ: "z", KeyY: "y" }[code];
  if (letter === "z") return shiftKey ? "redo" : "undo";
  return letter === "y" && !shiftKey ? "redo" : undefined;
}
