// The address and the history entry. The link holds the fleet; the entry's state holds what a
// link cannot: a table that is no fleet yet or too long for an address, and the text box.

import { isTextPending, rows, text } from "./draft.js";

/** @import {Row} from "../types.js" */

/**
 * Browsers keep this across releases, so later ones must go on reading version 1.
 * @typedef {{version: 1, rows: Row[] | null, text: string, isTextPending: boolean, isEdited: boolean}} Entry
 */

// Firefox refuses an address of over a megabyte.
const LONGEST_ADDRESS = 900_000;
const SETTLE_MS = 250;

/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;
/** @type {{fragment: string, holdsRows: boolean, isEdited: boolean, isNew: boolean} | null} */
let pending = null;

/** @returns {Entry | null} */
export function storedEntry() {
  return history.state?.version === 1 ? history.state : null;
}

/**
 * A fleet has been read. One from anywhere but the table gets a history entry of its own.
 * @param {string | null} link
 * @param {boolean} isFromTable
 */
export function rememberFleet(link, isFromTable) {
  flush();
  const fragment = link && link.length <= LONGEST_ADDRESS ? link : "";
  const isNew = !isFromTable && (!fragment || fragment !== location.hash);
  pending = {
    fragment,
    holdsRows: !fragment,
    isEdited: isFromTable && Boolean(storedEntry()?.isEdited),
    isNew,
  };
  flush();
}

/** The table has changed. A run of edits shares one history entry. */
export function rememberTable() {
  schedule({ fragment: "", holdsRows: true, isEdited: true, isNew: !storedEntry()?.isEdited });
}

export function rememberText() {
  const entry = storedEntry();
  const unchanged = {
    fragment: location.hash,
    holdsRows: Boolean(entry?.rows),
    isEdited: Boolean(entry?.isEdited),
    isNew: false,
  };
  schedule(pending ?? unchanged);
}

/** Drops what was meant for an entry that the visitor has left. */
export function forgetPending() {
  pending = null;
}

/** @param {NonNullable<typeof pending>} change */
function schedule(change) {
  pending = change;
  clearTimeout(timer);
  timer = setTimeout(flush, SETTLE_MS);
}

function flush() {
  if (!pending) return;
  const { fragment, holdsRows, isEdited, isNew } = pending;
  pending = null;
  /** @type {Entry} */
  const entry = {
    version: 1,
    rows: holdsRows ? rows.value : null,
    text: text.value,
    isTextPending: isTextPending.value,
    isEdited,
  };
  const address = location.href.split("#")[0] + fragment;
  const write = isNew ? "pushState" : "replaceState";
  // A browser may refuse a very large state, or too many writes. The page works on regardless.
  for (const state of [entry, { ...entry, text: "" }, null]) {
    try {
      return history[write](state, "", address);
    } catch {}
  }
}

addEventListener("beforeunload", flush);
addEventListener("pagehide", flush);
