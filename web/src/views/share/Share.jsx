import { useState } from "preact/hooks";
import { visit } from "../../state/page.js";
import { PythonJob } from "../../state/python-job.js";
import { whole } from "../../ui/format.js";
import { JobNotice } from "../../ui/parts.jsx";
import { SAVERS, Save } from "./Save.jsx";

/** @import {Study} from "../../state/study.js" */

const MOST_GUESSED_IN_LINK = 1000;

/** @type {PythonJob<{isEmbedded: boolean}, {link: string, text: string, hasWorked: boolean}>} */
const copying = new PythonJob(async function* ({ isEmbedded }, { signal }) {
  const link = (await visit.settled())?.fleet.peek().link;
  const fragment = await visit.link.fragment({ isEmbedded, signal });
  if (!link || !fragment) return;
  const address = visit.address.base + fragment;
  const text = isEmbedded ? snippetFor(address) : address;
  try {
    await navigator.clipboard.writeText(text);
    yield { link, text, hasWorked: true };
  } catch {
    yield { link, text, hasWorked: false };
  }
});

/** @param {string} address */
function snippetFor(address) {
  const source = address.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return `<iframe src="${source}" width="800" height="500" title="The airplane refueling problem"></iframe>`;
}

/** @param {{study: Study | null}} props */
export function Share({ study }) {
  const [isSnippet, setSnippet] = useState(false);
  const fleet = study?.fleet.value;
  const hasResult = Boolean(study?.search.isPresentable.value);
  const copied = !copying.isBusy && copying.value?.link === fleet?.link ? copying.value : undefined;
  /** @param {boolean} isEmbedded */
  function copy(isEmbedded) {
    setSnippet(isEmbedded);
    copying.start({ isEmbedded });
  }
  return (
    <section class="card share" aria-labelledby="share-title">
      <h2 id="share-title">Share and save</h2>
      <div class="row">
        <button type="button" disabled={!fleet?.link} onClick={() => copy(false)}>
          Copy link
        </button>
        <button type="button" disabled={!fleet?.link} onClick={() => copy(true)}>
          Embed
        </button>
        <button type="button" disabled={!hasResult} onClick={() => print()}>
          Print
        </button>
        <span role="status" class="aside">
          {copied && (copied.hasWorked ? "Copied." : "Copy it from here:")}
        </span>
      </div>
      {copied && (isSnippet || !copied.hasWorked) && (
        <textarea
          readOnly
          rows={3}
          aria-label={isSnippet ? "Snippet to embed" : "Link"}
          value={copied.text}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
      <JobNotice job={copying} />
      <p class="aside">
        A link opens this fleet in this view, with the answer hidden if it is now, and with your
        guess
        {fleet && fleet.rows.length > MOST_GUESSED_IN_LINK && " if it has at most 1,000 planes"}.
        {location.protocol === "file:" &&
          " It names a file on your computer; others can paste it into their own copy."}
      </p>
      {fleet?.is_link_long && (
        <p class="notice" data-testid="long-link">
          {fleet.link
            ? `The link has ${whole(fleet.link.length)} characters, so mail and chat programs may cut it.`
            : "This fleet is too large for a link that browsers can open."}{" "}
          <button type="button" onClick={() => SAVERS.fleet.CSV.start({})}>
            Save a file to send instead
          </button>
        </p>
      )}
      <Save hasFleet={Boolean(fleet)} hasResult={hasResult} />
    </section>
  );
}
