import { useRef, useState } from "preact/hooks";
import { isSameTable } from "../../state/draft.js";
import { draft, studies, visit } from "../../state/page.js";
import { PRESETS } from "../../state/presets.js";
import { whole } from "../../ui/format.js";
import { FleetTable } from "./FleetTable.jsx";
import { Generator } from "./Generator.jsx";
import { FaultNotice, Notes } from "./Notices.jsx";

// Laying out more text than this in a box freezes a browser for seconds.
const LONGEST_SHOWN_TEXT = 200_000;

/** On a phone the answer is a screen away from the button just pressed. */
function showAnswer() {
  document.getElementById("answer")?.scrollIntoView({ block: "nearest" });
}

export function FleetPanel() {
  const [isGenerating, setGenerating] = useState(false);
  function solve() {
    visit.solve();
    showAnswer();
  }
  function solveText() {
    if (!draft.text.value.trim()) return;
    visit.openText(draft.text.value);
    showAnswer();
  }
  return (
    <section class="card fleet" aria-labelledby="fleet-title">
      <div class="row apart">
        <h2 id="fleet-title">Fleet</h2>
        <button
          type="button"
          aria-expanded={isGenerating}
          aria-controls={isGenerating ? "generator" : undefined}
          onClick={() => setGenerating(!isGenerating)}
        >
          Generate
        </button>
        <FilePicker />
        <button type="button" class="primary" data-testid="solve" onClick={solve}>
          Solve
        </button>
      </div>
      {isGenerating && <Generator />}
      <FleetTable />
      <FaultNotice />
      <Notes />
      <Examples />
      <TextBox />
      <div class="row">
        <button type="button" aria-disabled={!draft.text.value.trim()} onClick={solveText}>
          Solve this text
        </button>
      </div>
    </section>
  );
}

function Examples() {
  const recipe = studies.shown.value?.fleet.value.recipe;
  const active = PRESETS.find(({ rows, recipe: own }) =>
    rows
      ? isSameTable(rows, draft.rows.value)
      : own?.family === recipe?.family && own?.n === recipe?.n,
  );
  return (
    <div class="stack examples">
      <fieldset class="chips" aria-label="Examples">
        {PRESETS.map((preset) => (
          <button
            type="button"
            key={preset.label}
            aria-pressed={preset === active}
            title={preset.why}
            onClick={() => {
              visit.open({ rows: preset.rows, recipe: preset.recipe });
              showAnswer();
            }}
          >
            {preset.label}
          </button>
        ))}
      </fieldset>
      <p class="aside">
        {active?.why ?? "The rate is the fuel that a plane burns per unit of distance."}
      </p>
    </div>
  );
}

function TextBox() {
  const text = draft.text.value;
  const isTooLong = text.length > LONGEST_SHOWN_TEXT;
  /** @param {ClipboardEvent & {currentTarget: HTMLTextAreaElement}} event */
  function onPaste(event) {
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    const pasted = event.clipboardData?.getData("text/plain");
    if (pasted?.trim() && selectionEnd - selectionStart === value.length) {
      event.preventDefault();
      visit.openText(pasted);
    }
  }
  return (
    <label class="field">
      Or paste a table or link, or drop a file
      <textarea
        rows={3}
        spellcheck={false}
        wrap="off"
        translate={false}
        placeholder={
          isTooLong
            ? `${whole(text.length)} characters were pasted: too many to show here.`
            : "name, fuel, rate\nSwift, 1200, 2\nKestrel, 69/11, 3.5"
        }
        value={isTooLong ? "" : text}
        onInput={(event) => visit.editText(event.currentTarget.value)}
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
    const file = currentTarget.files?.[0];
    if (file) visit.open({ file });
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
