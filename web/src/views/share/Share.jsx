import { useEffect, useLayoutEffect } from "preact/hooks";
import { mode } from "../../state/page.js";
import { whole } from "../../ui/format.js";
import { Icon } from "../../ui/Icon.jsx";
import { JobNotice } from "../../ui/parts.jsx";
import { copying, printing, savers } from "./jobs.js";
import { limitedReach } from "./reach.js";

/** @import {Study} from "../../state/study.js" */

const MOST_GUESSED_IN_LINK = 1000;
const SHOWN_MS = 4000;
const CAVEAT_SHOWN_MS = 20_000;
const NO_SWEEP =
  "It carries neither the sweep’s settings nor its rows: save the sweep as CSV to pass it on.";

/** @param {{study: Study | null}} props */
export function Share({ study }) {
  return (
    <button
      type="button"
      class="primary share"
      data-testid="share"
      disabled={!study}
      onClick={() => copying.start({ isSnippet: false })}
    >
      <Icon name="link" />
      Share
    </button>
  );
}

/**
 * What came of copying or saving. It hangs under the buttons, and moves nothing.
 * @param {{study: Study | null}} props
 */
export function SharingNotices({ study }) {
  // A link that was copied for another fleet is no news.
  useLayoutEffect(() => () => copying.clear(), [study]);
  return (
    <div class="toasts" role="status">
      {copying.isBusy && <p class="toast slow">Making the link…</p>}
      {printing.isBusy && <p class="toast slow">Getting the pages ready…</p>}
      {study && copying.phase.value === "done" && <Copied study={study} />}
      {savers.certificate.isBusy && (
        <div class="toast slow row apart">
          <p>Writing the certificate…</p>
          <button type="button" onClick={() => savers.certificate.stop()}>
            Stop writing
          </button>
        </div>
      )}
      {[copying, ...Object.values(savers)].map((job, at) => (
        <JobNotice key={at} job={job} onClose={() => job.clear()} />
      ))}
    </div>
  );
}

/** @param {{study: Study}} props */
function Copied({ study }) {
  const copied = copying.value;
  const { link, is_link_long } = study.fleet.value;
  const reach = limitedReach(new URL(location.href));
  const showsText = copied && (copied.isSnippet || !copied.hasWorked);
  const needsReading = showsText || is_link_long;
  const shownMs = reach || mode.view.value === "experiments" ? CAVEAT_SHOWN_MS : SHOWN_MS;
  useEffect(() => {
    if (needsReading) return;
    const timer = setTimeout(() => copying.clear(), shownMs);
    return () => clearTimeout(timer);
  }, [copied, needsReading]);
  useLayoutEffect(closeOnLeaving, []);
  return (
    <div class={needsReading ? "toast stack" : "toast stack passing"}>
      {copied && (
        <p>
          <b>{copied.hasWorked ? "Copied." : "Copy it from here."}</b>{" "}
          {contentsOf(study, copied.isSnippet)}
          {reach && ` ${reach}`}
        </p>
      )}
      {showsText && (
        <textarea
          readOnly
          rows={3}
          aria-label={copied.isSnippet ? "Snippet to embed" : "Link"}
          value={copied.text}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
      {is_link_long && (
        <p class="notice" data-testid="long-link">
          {link
            ? `The link has ${whole(link.length)} characters, so mail and chat programs may cut it.`
            : "This fleet is too large for a link that browsers can open."}{" "}
          <button type="button" class="link" onClick={() => savers.fleetCsv.start({})}>
            Save a file to send instead
          </button>
        </p>
      )}
      {needsReading && (
        <button type="button" onClick={() => copying.clear()}>
          Close
        </button>
      )}
    </div>
  );
}

/** Like a menu, the notice closes on Escape or on a press elsewhere. */
function closeOnLeaving() {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  /** @param {PointerEvent} event */
  function onPress({ target }) {
    if (target instanceof Element && !target.closest(".toasts")) copying.clear();
  }
  addEventListener("pointerdown", onPress, options);
  addEventListener("keydown", ({ key }) => key === "Escape" && copying.clear(), options);
  return () => listening.abort();
}

/**
 * @param {Study} study
 * @param {boolean} isSnippet
 */
function contentsOf(study, isSnippet) {
  const hasGuess = study.guess.value && study.tableOrder.length <= MOST_GUESSED_IN_LINK;
  const extras = [hasGuess && "your guess", mode.isHidden.value && "the answer hidden"].filter(
    Boolean,
  );
  const shown =
    mode.place.value === "fleet" ? "this fleet in this view" : "this view and the fleet on Home";
  const opens = `The ${isSnippet ? "frame" : "link"} opens ${shown}`;
  const carried = extras.length ? `${opens}, with ${extras.join(" and ")}.` : `${opens}.`;
  return mode.view.value === "experiments" ? `${carried} ${NO_SWEEP}` : carried;
}
