import { useLayoutEffect, useState } from "preact/hooks";
import { visit } from "../../state/page.js";

// More than the reader accepts, so that it names the limit without a huge file being loaded.
const MOST_BYTES = 2 ** 25;

/**
 * Opens the first file, and says so if there are more.
 * @param {File[]} files
 */
export async function openFiles([file, ...others]) {
  if (!file) return;
  const { name } = file;
  const left = others.map((other) => other.name).join(", ");
  const notes = left ? [`One file is read at a time: ${name} was opened, and not ${left}.`] : [];
  try {
    visit.open({ content: await file.slice(0, MOST_BYTES).arrayBuffer(), name, notes });
  } catch {
    const message = `${name}: the browser could not read this file`;
    const fault = { kind: /** @type {const} */ ("input"), message };
    visit.step((sheet) => ({ ...sheet, reading: { source: {}, notes, fault } }));
  }
}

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
      if (event.type === "drop") openFiles([...event.dataTransfer.files]);
    }
    /** @param {ClipboardEvent} event */
    function onPaste({ target, clipboardData }) {
      if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) return;
      const pasted = clipboardData?.getData("text/plain");
      // A spreadsheet copies a picture of its cells along with their text.
      if (pasted?.trim()) visit.openText(pasted);
      else openFiles([...(clipboardData?.files ?? [])]);
    }
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"]))
      addEventListener(type, onDrag, options);
    addEventListener("paste", onPaste, options);
    return () => listening.abort();
  }, [isOn]);
  return isDropping;
}
