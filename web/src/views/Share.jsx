import { useState } from "preact/hooks";
import { ask } from "../python/client.js";
import { fleet, fleetSignal, order } from "../state/search.js";
import { download } from "../ui/download.js";
import { whole } from "../ui/format.js";

/**
 * @param {"fleet" | "result"} what
 * @param {"csv" | "json"} kind
 */
async function save(what, kind) {
  // If Python fails here, the status says so.
  const saved = await ask("save", { what, kind }, { signal: fleetSignal() }).catch(() => {});
  if (!saved) return;
  // Excel reads a CSV file as UTF-8 only behind a byte-order mark.
  if (kind === "csv") download(`${what}.csv`, `\ufeff${saved.text}`, "text/csv");
  else download(`${what}.json`, saved.text, "application/json");
}

export function Share() {
  const [copied, setCopied] = useState({ link: "", hasWorked: false });
  const read = fleet.value;
  const link = read?.link ? location.href.split("#")[0] + read.link : "";
  const hasTried = Boolean(link) && copied.link === link;

  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      setCopied({ link, hasWorked: true });
    } catch {
      setCopied({ link, hasWorked: false });
    }
  }
  /**
   * @param {"fleet" | "result"} what
   * @param {boolean} isThere
   */
  const buttons = (what, isThere) => (
    <div class="row">
      <span class="label">Save the {what}</span>
      {
        /** @type {const} */ (["csv", "json"]).map((kind) => (
          <button
            type="button"
            key={kind}
            aria-label={`Save the ${what} as ${kind.toUpperCase()}`}
            disabled={!isThere}
            onClick={() => save(what, kind)}
          >
            {kind.toUpperCase()}
          </button>
        ))
      }
    </div>
  );
  return (
    <div class="stack share">
      <div class="row">
        <button type="button" disabled={!link} onClick={copy}>
          Copy link
        </button>
        <span role="status" class="aside">
          {hasTried && (copied.hasWorked ? "Copied." : "Copy it from here:")}
        </span>
      </div>
      {hasTried && !copied.hasWorked && (
        <input
          readOnly
          aria-label="Link"
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
      {hasTried && location.protocol === "file:" && (
        <p class="aside">
          This link names a file on your computer. Others can paste it into their own copy.
        </p>
      )}
      {read?.isLinkLong && (
        <p class="notice" data-testid="long-link">
          {link
            ? `The link has ${whole(link.length)} characters, so mail and chat programs may cut it.`
            : "This fleet is too large for a link."}{" "}
          <button type="button" onClick={() => save("fleet", "csv")}>
            Save a file to send instead
          </button>
        </p>
      )}
      {buttons("fleet", Boolean(read))}
      {buttons("result", Boolean(order.value))}
    </div>
  );
}
