// The one way in for a file, a pasted table or a link.

import { useRef, useState } from "preact/hooks";
import { reader, sheet, visit } from "../../state/page.js";
import { withText } from "../../state/sheet.js";
import { whole } from "../../ui/format.js";
import { openFiles } from "./drops.js";

// Laying out more text than this in a box freezes a browser for seconds.
const LONGEST_SHOWN_TEXT = 200_000;

/** @param {{onSolve: () => void}} props */
export function Import({ onSolve }) {
  // Edits solve themselves, so the button stands out only when something waits for it.
  const hasText = sheet.value.isTextPending && sheet.value.text.trim();
  const isAwaited = hasText || (visit.status.value === "idle" && reader.isComplete.value);
  return (
    <section class="stack import" aria-labelledby="import-title">
      <h3 id="import-title">Import</h3>
      <TextBox />
      <div class="row apart">
        <div>
          <FilePicker />
        </div>
        <button
          type="button"
          class={isAwaited ? "primary" : "quiet"}
          data-testid="solve"
          onClick={onSolve}
        >
          Solve
        </button>
      </div>
    </section>
  );
}

function TextBox() {
  const { text } = sheet.value;
  // The browser knows nothing of a paste that was read at once, so the page's Undo takes it back.
  const [hasPasted, setPasted] = useState(false);
  const isTooLong = text.length > LONGEST_SHOWN_TEXT;
  /** @param {ClipboardEvent & {currentTarget: HTMLTextAreaElement}} event */
  function onPaste(event) {
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    const pasted = event.clipboardData?.getData("text/plain");
    if (pasted?.trim() && selectionEnd - selectionStart === value.length) {
      event.preventDefault();
      setPasted(true);
      visit.openText(pasted);
    }
  }
  return (
    <label class="field">
      Paste a table or link, or drop a file
      <textarea
        rows={text ? 5 : 2}
        spellcheck={false}
        wrap="off"
        translate={false}
        placeholder={
          isTooLong
            ? `${whole(text.length)} characters were pasted: too many to show here.`
            : "name, fuel, rate\nKite, 1200, 3.5"
        }
        value={isTooLong ? "" : text}
        data-ours={hasPasted || undefined}
        onInput={({ currentTarget: { value } }) => {
          setPasted(false);
          visit.step((before) => withText(before, value), "text");
        }}
        onBlur={() => setPasted(false)}
        onPaste={onPaste}
        onKeyDown={(event) =>
          event.key === "Enter" && (event.ctrlKey || event.metaKey) && visit.solve()
        }
      />
    </label>
  );
}

function FilePicker() {
  const picker = useRef(/** @type {HTMLInputElement | null} */ (null));
  /** @param {{currentTarget: HTMLInputElement}} event */
  function onChange({ currentTarget }) {
    openFiles([...(currentTarget.files ?? [])]);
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
