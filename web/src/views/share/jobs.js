// What leaves the page: files to save, links to copy and pages to print. Each has a job of its own, so that
// asking for one never cancels another.

import { firstOf } from "../../python/client.js";
import { mode, studies, visit } from "../../state/page.js";
import { PythonJob } from "../../state/python-job.js";
import { download, downloadCsv } from "../../ui/download.js";
import { completeFlight } from "../watch/flights.js";

/** @typedef {{text: string, isSnippet: boolean, hasWorked: boolean}} Copied */

export const savers = {
  fleetCsv: saver("fleet", "csv"),
  fleetJson: saver("fleet", "json"),
  resultCsv: saver("result", "csv"),
  resultJson: saver("result", "json"),
  certificate: saver("certificate", "json"),
};

/**
 * Yields nothing for a fleet that is too large for a link.
 * @type {PythonJob<{isSnippet: boolean}, Copied>}
 */
export const copying = new PythonJob(async function* ({ isSnippet }, { signal }) {
  await visit.settled();
  const fragment = await visit.address.link({ isEmbedded: isSnippet, signal });
  if (!fragment) return;
  const address = visit.address.base + fragment;
  const text = isSnippet ? snippetFor(address) : address;
  try {
    await navigator.clipboard.writeText(text);
    yield { text, isSnippet, hasWorked: true };
  } catch {
    yield { text, isSnippet, hasWorked: false };
  }
});

/** @type {PythonJob<object, never>} */
export const printing = new PythonJob(async function* () {
  const study = studies.shown.value;
  if (study && mode.place.value === "fleet" && !mode.isHidden.value) await completeFlight(study);
  print();
  yield* [];
});

/**
 * @param {"fleet" | "result" | "certificate"} what
 * @param {"csv" | "json"} kind
 * @returns {PythonJob<object, never>}
 */
function saver(what, kind) {
  return new PythonJob(async function* (_, options) {
    const study = await visit.settled();
    const shown = study?.search.shown ?? undefined;
    if (!study) throw new Error("the table holds no fleet to save");
    const text = await firstOf(
      what === "certificate" && shown
        ? study.run("certificate", { shown }, options)
        : study.run("save", { kind, shown: what === "result" ? shown : undefined }, options),
    );
    if (text && kind === "csv") downloadCsv(what, text);
    else if (text) download(`${what}.json`, text, "application/json");
    yield* [];
  });
}

/** @param {string} address */
function snippetFor(address) {
  const source = address.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return `<iframe src="${source}" width="800" height="500" title="The airplane refueling problem"></iframe>`;
}
