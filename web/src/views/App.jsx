import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { mode, reader, studies, visit } from "../state/page.js";
import { isPrinting } from "../ui/hooks.js";
import { Answer } from "./answer/Answer.jsx";
import { Terms } from "./answer/Terms.jsx";
import { Explore } from "./Explore.jsx";
import { Footer } from "./Footer.jsx";
import { FleetPanel } from "./fleet/FleetPanel.jsx";
import { FaultNotice, LinkRefusals } from "./fleet/Notices.jsx";
import { Preview } from "./fleet/Preview.jsx";
import { CertificateCheck } from "./research/CertificateCheck.jsx";
import { Handout } from "./share/Handout.jsx";
import { Share } from "./share/Share.jsx";
import { Plan } from "./watch/Plan.jsx";

export function App() {
  const isEmbedded = mode.isEmbedded.value;
  const isDropping = useFleetDrops(!isEmbedded);
  const study = studies.shown.value;
  useLayoutEffect(() => {
    document.body.classList.toggle("embedded", isEmbedded);
  }, [isEmbedded]);
  return (
    <>
      <main class={isDropping ? "dropping" : undefined}>
        <div class="stage">
          {reader.previewed.value && <Preview />}
          <CertificateCheck />
          <LinkRefusals />
          {isEmbedded && <FaultNotice />}
          <div class="card">
            <Answer study={study} />
            <Explore study={study} />
            {isEmbedded && (
              <a
                class="full-page"
                href={location.href.replace("&embed=1", "")}
                target="_blank"
                rel="noopener"
              >
                Open the full page
              </a>
            )}
          </div>
        </div>
        {!isEmbedded && (
          <>
            <div class="side">
              <FleetPanel />
              <Share study={study} />
            </div>
            <div class="more">
              {mode.view.value === "flight" && <Plan study={study} />}
              <Terms study={study} />
            </div>
          </>
        )}
        {isPrinting.value && study && <Handout study={study} />}
      </main>
      {!isEmbedded && <Footer />}
    </>
  );
}

/**
 * Takes a file dropped, or a fleet pasted, anywhere on the page. Tells whether one is hovering.
 * @param {boolean} isOn
 */
function useFleetDrops(isOn) {
  const [isDropping, setDropping] = useState(false);
  useEffect(() => {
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
