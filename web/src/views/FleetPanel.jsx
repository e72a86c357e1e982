import { useEffect, useRef } from "preact/hooks";
import {
  editText,
  notes,
  open,
  openText,
  settleDecimalMark,
  solveDraft,
} from "../state/actions.js";
import { text } from "../state/draft.js";
import { fault } from "../state/search.js";
import { sentence, whole } from "../ui/format.js";
import { showAnswer } from "../ui/show-answer.js";
import { Examples } from "./Examples.jsx";
import { FleetTable } from "./FleetTable.jsx";
import { Generator } from "./Generator.jsx";
import { Share } from "./Share.jsx";

// Laying out more text than this in a box freezes a browser for seconds.
const LONGEST_SHOWN_TEXT = 200_000;

function solve() {
  solveDraft();
  showAnswer();
}

function solveText() {
  if (!text.value.trim()) return;
  openText(text.value);
  showAnswer();
}

export function FleetPanel() {
  return (
    <section class="card fleet" aria-labelledby="fleet-title">
      <div class="row apart">
        <h2 id="fleet-title">The fleet</h2>
        <button type="button" class="primary" data-testid="solve" onClick={solve}>
          Solve
        </button>
      </div>
      <Examples />
      <FleetTable />
      <FaultNotice />
      <div role="status">
        {notes.value.length > 0 && (
          <ul class="notice" data-testid="notes">
            {notes.value.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        )}
      </div>
      <TextBox />
      <div class="row">
        <button type="button" aria-disabled={!text.value.trim()} onClick={solveText}>
          Solve this text
        </button>
        <FilePicker />
      </div>
      <Generator />
      <Share />
    </section>
  );
}

function TextBox() {
  const isTooLong = text.value.length > LONGEST_SHOWN_TEXT;
  /** @param {ClipboardEvent & {currentTarget: HTMLTextAreaElement}} event */
  function onPaste(event) {
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    const pasted = event.clipboardData?.getData("text/plain");
    if (pasted?.trim() && selectionEnd - selectionStart === value.length) {
      event.preventDefault();
      openText(pasted);
    }
  }
  return (
    <label class="field">
      Or paste a table or link, or drop a file
      <textarea
        rows={3}
        spellcheck={false}
        wrap="off"
        placeholder={
          isTooLong
            ? `${whole(text.value.length)} characters were pasted: too many to show here.`
            : "name, fuel, rate\nSwift, 1200, 2\nKestrel, 69/11, 3.5"
        }
        value={isTooLong ? "" : text.value}
        onInput={(event) => editText(event.currentTarget.value)}
        onPaste={onPaste}
        onKeyDown={(event) =>
          event.key === "Enter" && (event.ctrlKey || event.metaKey) && solveDraft()
        }
      />
    </label>
  );
}

function FilePicker() {
  const picker = useRef(/** @type {HTMLInputElement | null} */ (null));
  /** @param {{currentTarget: HTMLInputElement}} event */
  function onChange({ currentTarget }) {
    const file = currentTarget.files?.[0];
    if (file) open({ file });
    // Or choosing the same file again, once mended, would be no change.
    currentTarget.value = "";
  }
  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        Open a file…
      </button>
      <input type="file" hidden ref={picker} onChange={onChange} />
    </>
  );
}

function FaultNotice() {
  const notice = useRef(/** @type {HTMLDivElement | null} */ (null));
  const found = fault.value;
  useEffect(() => {
    // Not while the visitor is typing: the cell is marked, and must stay in view.
    if (!document.activeElement?.closest("table"))
      notice.current?.scrollIntoView({ block: "nearest" });
  }, [found]);
  if (!found) return null;
  return (
    <div class="fault" role="alert" ref={notice}>
      <p id="fault" data-testid="error" data-value={found.message}>
        {sentence(found.message)}
      </p>
      {found.isAmbiguous && (
        <div class="row">
          <button type="button" onClick={() => settleDecimalMark("point")}>
            Decimal point, as in 1,234.5
          </button>
          <button type="button" onClick={() => settleDecimalMark("comma")}>
            Decimal comma, as in 1.234,5
          </button>
        </div>
      )}
    </div>
  );
}
