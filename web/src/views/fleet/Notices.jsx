// What the reader has to say about the last input.

import { python, reader, studies, visit } from "../../state/page.js";
import { sentence } from "../../ui/format.js";
import { useScrolledTo } from "../../ui/hooks.js";

export function FaultNotice() {
  const fault = reader.fault.value;
  // A faulty cell is marked and must stay in view, and an open preview shows itself.
  const given = reader.given.value;
  const isTyping = !given && document.activeElement?.closest(".editor");
  const isElsewhere = reader.previewed.value || isTyping;
  const ref = useScrolledTo(!isElsewhere && fault);
  // The status tells of a Python that has failed.
  if (!fault || python.state.value.phase === "failed") return null;
  /** @param {"point" | "comma"} decimal */
  const settle = (decimal) => given && visit.reread(given, { ...given.choices, decimal });
  return (
    <div class="fault" role="alert" ref={ref}>
      <p id="fault" data-testid="error" data-value={fault.message}>
        {sentence(fault.message)}
      </p>
      <div class="row">
        {fault.kind === "decimal mark" && (
          <>
            <button type="button" onClick={() => settle("point")}>
              Decimal point, as in 1,234.5
            </button>
            <button type="button" onClick={() => settle("comma")}>
              Decimal comma, as in 1.234,5
            </button>
          </>
        )}
        {fault.kind === "failure" ? (
          <button type="button" onClick={() => visit.retry()}>
            Try again
          </button>
        ) : (
          fault.kind !== "decimal mark" && <PreviewButton />
        )}
        {!fault.cell && studies.latest.value && (
          <button type="button" onClick={() => visit.dismiss()}>
            Keep the fleet I had
          </button>
        )}
      </div>
    </div>
  );
}

function PreviewButton() {
  if (!reader.given.value || reader.previewed.value) return null;
  return (
    <button type="button" class="link" onClick={() => reader.openPreview()}>
      Show what was read
    </button>
  );
}

export function Notes() {
  const notes = reader.notes.value;
  const isWaiting = visit.pasting.waiting.value > 0 && python.state.value.phase !== "ready";
  return (
    <div role="status" class="stack notes">
      {isWaiting && <p class="notice">Your paste will land when Python has loaded.</p>}
      {notes.length > 0 && (
        <ul class="notice" data-testid="notes">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      {!reader.fault.value && <PreviewButton />}
    </div>
  );
}

export function LinkRefusals() {
  const refusals = reader.refusals.value;
  if (!refusals.length) return null;
  return (
    <p class="notice" role="alert" data-testid="link-refusal">
      {refusals.map(sentence).join(" ")}
    </p>
  );
}
