// What a history entry holds, and how to open one. Browsers keep entries across releases, so
// every version stays readable, and a new field of the sheet needs a default in EMPTY_SHEET.

import { raised } from "./doubts.js";
import { EMPTY_SHEET, given, LITRES_AND_KILOMETRES, opened } from "./sheet.js";
import { filled } from "./table.js";

/** @import {Doubt, LinkOptions, Opening, Units} from "../python/shapes.js" */
/** @import {Sheet} from "./sheet.js" */
/** @import {PlaneCells} from "./table.js" */

/** @typedef {Omit<LinkOptions, "guess">} Options */

/**
 * @typedef {object} Entry
 * @property {2} version
 * @property {Sheet} sheet
 * @property {Options} options they overrule the link's
 * @property {boolean} isEdited further edits stay in this entry
 * @property {string | null} spelled what the address beside it stands for
 */

/**
 * @typedef {object} FirstEntry
 * @property {1} version
 * @property {PlaneCells[] | null} rows null if the address holds the fleet
 * @property {string} text
 * @property {boolean} isTextPending
 * @property {boolean} isEdited
 * @property {Doubt[]} [doubts]
 * @property {Units | null} [units]
 * @property {Partial<Options>} [options]
 */

/**
 * The sheet that an entry and its address stand for. The Import box is not emptied by an entry.
 * @param {Entry | FirstEntry | null} entry
 * @param {string} fragment
 * @param {Sheet} present
 * @param {Opening} opening
 * @returns {Sheet}
 */
export function sheetAt(entry, fragment, present, opening) {
  if (entry?.version === 2)
    return { ...EMPTY_SHEET, ...entry.sheet, text: entry.sheet.text || present.text };
  const { rows, doubts = [], units = null, text, isTextPending = false } = entry ?? {};
  let sheet = opened(present, opening.fleet.rows, LITRES_AND_KILOMETRES);
  if (rows) {
    sheet = opened(present, rows, units);
    sheet = { ...sheet, doubts: raised(doubts, filled(sheet.rows)) };
  } else if (namesFleet(fragment)) {
    sheet = given(present, { link: fragment, stored: entry ? { doubts, units } : {} });
  }
  return { ...sheet, text: text || present.text, isTextPending };
}

/**
 * For a browser that refuses an entry as too large: the table, without the texts behind it.
 * @type {(entry: Entry) => Entry}
 */
export function lightened(entry) {
  const doubts = entry.sheet.doubts.map(({ source, remedies, ...doubt }) => ({
    ...doubt,
    remedies: remedies.filter(({ choices }) => !choices),
  }));
  return { ...entry, sheet: { ...entry.sheet, doubts, text: "", waiting: [], reading: null } };
}

/** @param {string} fragment */
export function namesFleet(fragment) {
  return !/^#?(&?(view|step|hide|embed)=\w*)*$/.test(fragment);
}

/**
 * A first look at a link, so that the page has the right shape while Python loads. Python's
 * reading, which also mends and checks the link, then takes its place.
 * @type {(fragment: string, opening: Opening) => Options}
 */
export function glanceAt(fragment, { views }) {
  const option = (/** @type {string} */ name) => fragment.match(`[#&;]${name}=(\\w+)`)?.[1];
  return {
    view: views.find((view) => view === option("view")) ?? "flight",
    step: Number(option("step")) || 1,
    is_hidden: option("hide") === "1",
    is_embedded: option("embed") === "1",
  };
}
