import { useState } from "preact/hooks";
import { mode, reader, studies, visit } from "../../state/page.js";
import { Menu, MenuItem } from "../../ui/Menu.jsx";
import { EXAMPLES, exampleOf } from "./examples.js";
import { FleetTable } from "./FleetTable.jsx";
import { Generator } from "./Generator.jsx";
import { Import } from "./Import.jsx";
import { goToUnfinished } from "./moves.js";
import { FaultNotice, Notes } from "./Notices.jsx";

/** @import {Example} from "./examples.js" */

export function FleetPanel() {
  const [isGenerating, setGenerating] = useState(false);
  const fleet = studies.shown.value?.fleet.value;
  const current = fleet && exampleOf(fleet);
  /** @param {Example} example */
  function open({ rows, recipe, units }) {
    visit.open({ rows, recipe, units });
    showAnswer();
  }
  function solve() {
    visit.solve();
    if (reader.isReading.peek() || !goToUnfinished()) showAnswer();
  }
  return (
    <section class="card fleet" id="fleet" aria-labelledby="fleet-title" tabIndex={-1}>
      <div class="row apart">
        <h2 id="fleet-title">Fleet</h2>
        <Menu label="Examples">
          {EXAMPLES.map((example) => (
            <MenuItem
              key={example.label}
              isCurrent={example === current}
              onChoose={() => open(example)}
            >
              {example.label}
            </MenuItem>
          ))}
        </Menu>
        <button
          type="button"
          aria-expanded={isGenerating}
          aria-controls={isGenerating ? "generator" : undefined}
          onClick={() => setGenerating(!isGenerating)}
        >
          Generate
        </button>
      </div>
      {isGenerating && <Generator onGenerated={showAnswer} />}
      <FleetTable />
      {!reader.previewed.value && <FaultNotice />}
      <Notes />
      {current && !mode.isHidden.value && <p class="aside">{current.why}</p>}
      <Import onSolve={solve} />
    </section>
  );
}

/** On a phone the answer is a screen away from the button just pressed. */
function showAnswer() {
  document.getElementById("answer")?.scrollIntoView({ block: "nearest" });
}
