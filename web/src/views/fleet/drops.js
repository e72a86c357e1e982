import { useLayoutEffect, useState } from "preact/hooks";
import { visit } from "../../state/page.js";

/**
 * Takes a file dropped, or a fleet pasted, anywhere on the page. Tells whether one is hovering.
 * @param {boolean} isOn
 */
export function useFleetDrops(isOn) {
  const [isDropping, setDropping] = useState(false);
  useLayoutEffect(() => {
    if (!isOn) return;
    const listening = new AbortController();
    const options = { signal: listening.signal };
    /** @param {DragEvent} event */
    function onDrag(event) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDropping(event.type === "dragover");
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) visit.open({ file });
    }
    /** @param {ClipboardEvent} event */
    function onPaste({ target, clipboardData }) {
      if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) return;
      const pasted = clipboardData?.getData("text/plain");
      const file = clipboardData?.files[0];
      // A spreadsheet copies a picture of its cells along with their text.
      if (pasted?.trim()) visit.openText(pasted);
      else if (file) visit.open({ file });
    }
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"]))
      addEventListener(type, onDrag, options);
    addEventListener("paste", onPaste, options);
    return () => listening.abort();
  }, [isOn]);
  return isDropping;
}
