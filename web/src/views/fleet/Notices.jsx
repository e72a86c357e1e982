// What the reader has to say about the last input.

import { python, reader, sheet, visit } from "../../state/page.js";
import { dismissed } from "../../state/sheet.js";
import { sentence } from "../../ui/format.js";
import { useScrolledTo } from "../../ui/hooks.js";

export function FaultNotice() {
  const fault = reader.fault.value;
  // A faulty cell is marked and must stay in view, and an open preview shows itself.
  const given = sheet.value.reading?.source;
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
        {sheet.value.reading?.fault && visit.rows.value.length > 0 && (
          <button type="button" onClick={() => visit.amend(dismissed)}>
            Keep the fleet I had
          </button>
        )}
      </div>
    </div>
  );
}

function PreviewButton() {
  if (sheet.value.reading?.source?.content === undefined || reader.previewed.value) return null;
  return (
    <button type="button" class="link" onClick={() => reader.openPreview()}>
      Show what was read
    </button>
  );
}

export function Notes() {
  const notes = sheet.value.reading?.notes ?? [];
  const input = sheet.value.waiting.find(({ content }) => content !== undefined);
  const isWaiting = input && python.state.value.phase !== "ready";
  return (
    <div role="status" class="stack notes">
      {isWaiting && (
        <p class="notice">{input.name ?? "Your paste"} will be read when Python has loaded.</p>
      )}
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
  const refusals = sheet.value.reading?.refusals ?? [];
  if (!refusals.length) return null;
  return (
    <p class="notice" role="alert" data-testid="link-refusal">
      {refusals.map(sentence).join(" ")}
    </p>
  );
}
