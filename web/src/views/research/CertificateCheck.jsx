import { mode, reader } from "../../state/page.js";
import { sentence } from "../../ui/format.js";
import { useScrolledTo } from "../../ui/hooks.js";
import { JobNotice } from "../../ui/parts.jsx";

/** What the checker made of a certificate that was opened or dropped. */
export function CertificateCheck() {
  const { check } = reader;
  const isShown = check.phase.value !== "idle";
  const ref = useScrolledTo(isShown);
  if (!isShown) return null;
  const latest = check.values.value.at(-1);
  const finding = latest?.finding;
  const verdict = finding && (finding[0] ? "confirmed" : "not confirmed");
  const reason = mode.isHidden.value
    ? "What the checker found is hidden with the answer."
    : finding && sentence(finding[1]);
  return (
    <div class="card" ref={ref}>
      <div class="row apart">
        <h2>
          The certificate{verdict && ` is ${verdict}`}
          {check.phase.value === "failed" && " could not be checked"}
        </h2>
        <button type="button" onClick={() => check.clear()}>
          {check.isBusy ? "Stop checking" : "Close"}
        </button>
      </div>
      {check.isBusy && (
        <progress aria-label="Checking the certificate" value={latest?.share ?? 0} />
      )}
      <p
        role="status"
        class={verdict === "not confirmed" ? "fault" : undefined}
        data-testid="certificate"
        data-value={verdict ?? ""}
      >
        {finding ? reason : check.isBusy && "Checking…"}
      </p>
      <JobNotice job={check} />
    </div>
  );
}
