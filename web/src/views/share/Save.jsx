import { firstOf } from "../../python/client.js";
import { visit } from "../../state/page.js";
import { PythonJob } from "../../state/python-job.js";
import { download, downloadCsv } from "../../ui/download.js";
import { JobNotice } from "../../ui/parts.jsx";

/**
 * Each file has a job of its own, so that asking for one never cancels another.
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

export const SAVERS = {
  fleet: { CSV: saver("fleet", "csv"), JSON: saver("fleet", "json") },
  result: { CSV: saver("result", "csv"), JSON: saver("result", "json") },
};
const certificate = saver("certificate", "json");

/** @param {{hasFleet: boolean, hasResult: boolean}} props */
export function Save({ hasFleet, hasResult }) {
  return (
    <>
      <SaveButtons what="fleet" isThere={hasFleet} />
      <SaveButtons what="result" isThere={hasResult} />
      <div class="row">
        <button
          type="button"
          disabled={!hasResult && !certificate.isBusy}
          onClick={() => (certificate.isBusy ? certificate.stop() : certificate.start({}))}
        >
          {certificate.isBusy ? "Stop writing the certificate" : "Save a certificate"}
        </button>
      </div>
      <JobNotice job={certificate} />
      <p class="aside">A certificate is a proof that anyone can check: drop one on this page.</p>
    </>
  );
}

/** @param {{what: keyof typeof SAVERS, isThere: boolean}} props */
function SaveButtons({ what, isThere }) {
  const savers = Object.entries(SAVERS[what]);
  return (
    <>
      <div class="row">
        <span class="label">Save the {what}</span>
        {savers.map(([kind, job]) => (
          <button
            type="button"
            key={kind}
            aria-label={`Save the ${what} as ${kind}`}
            disabled={!isThere}
            onClick={() => job.start({})}
          >
            {kind}
          </button>
        ))}
      </div>
      {savers.map(([kind, job]) => (
        <JobNotice key={kind} job={job} />
      ))}
    </>
  );
}
