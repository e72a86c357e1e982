import { mode } from "../../state/page.js";
import { Menu, MenuItem } from "../../ui/Menu.jsx";
import { copying, printing, savers } from "./jobs.js";

/** @import {Study} from "../../state/study.js" */

/** @param {{study: Study | null}} props */
export function Export({ study }) {
  const isHidden = mode.isHidden.value;
  const isSolved = Boolean(study?.search.isPresentable.value);
  const hasResult = isSolved && !isHidden;
  /**
   * @param {string} label
   * @param {keyof typeof savers} file
   * @param {boolean} isThere
   */
  const saving = (label, file, isThere) => (
    <MenuItem isDisabled={!isThere} onChoose={() => savers[file].start({})}>
      {label}
    </MenuItem>
  );
  return (
    <Menu label="Export">
      {saving("Save the fleet as CSV", "fleetCsv", Boolean(study))}
      {saving("Save the fleet as JSON", "fleetJson", Boolean(study))}
      <hr />
      {saving("Save the result as CSV", "resultCsv", hasResult)}
      {saving("Save the result as JSON", "resultJson", hasResult)}
      {saving("Save a certificate", "certificate", hasResult)}
      <p class="aside">
        {isHidden
          ? "These hold the answer. Show it, and they can be saved."
          : "A proof that anyone can check: drop one on this page."}
      </p>
      <hr />
      <MenuItem
        isDisabled={!isSolved && mode.place.value === "fleet"}
        onChoose={() => printing.start({})}
      >
        {isHidden && mode.place.value === "fleet" ? "Print a worksheet" : "Print"}
      </MenuItem>
      <MenuItem isDisabled={!study} onChoose={() => copying.start({ isSnippet: true })}>
        Embed in a page
      </MenuItem>
    </Menu>
  );
}
