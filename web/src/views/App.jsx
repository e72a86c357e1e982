import { useEffect, useState } from "preact/hooks";
import { open, openText } from "../state/actions.js";
import { Answer } from "./Answer.jsx";
import { Explore } from "./Explore.jsx";
import { FleetPanel } from "./FleetPanel.jsx";
import { Footer } from "./Footer.jsx";

export function App() {
  const isDropping = useFleetDrops();
  return (
    <>
      <main class={isDropping ? "dropping" : undefined}>
        <Answer />
        <FleetPanel />
        <Explore />
      </main>
      <Footer />
    </>
  );
}

/** Takes a file dropped, or a fleet pasted, anywhere on the page. Tells whether one is hovering. */
function useFleetDrops() {
  const [isDropping, setDropping] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    /** @param {DragEvent} event */
    function onDrag(event) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDropping(event.type === "dragover");
      const [file] = event.dataTransfer.files;
      if (event.type === "drop" && file) open({ file });
    }
    /** @param {ClipboardEvent} event */
    function onPaste({ target, clipboardData }) {
      if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) return;
      const pasted = clipboardData?.getData("text/plain");
      const file = clipboardData?.files[0];
      // A spreadsheet copies a picture of its cells along with their text.
      if (pasted?.trim()) openText(pasted);
      else if (file) open({ file });
    }
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"]))
      addEventListener(type, onDrag, options);
    addEventListener("paste", onPaste, options);
    return () => listening.abort();
  }, []);
  return isDropping;
}
