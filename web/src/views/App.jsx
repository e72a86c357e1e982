// The page's frame. Each place has a body of its own, and the three steps are in all of them.

import { useLayoutEffect } from "preact/hooks";
import { mode, reader, studies } from "../state/page.js";
import { Answer } from "./answer/Answer.jsx";
import { Explore } from "./Explore.jsx";
import { Footer } from "./Footer.jsx";
import { useFleetDrops } from "./fleet/drops.js";
import { FleetPanel } from "./fleet/FleetPanel.jsx";
import { FaultNotice, LinkRefusals } from "./fleet/Notices.jsx";
import { Preview } from "./fleet/Preview.jsx";
import { useUndoing } from "./fleet/undoing.js";
import { Learn } from "./learn/Learn.jsx";
import { Masthead } from "./Masthead.jsx";
import { CertificateCheck } from "./research/CertificateCheck.jsx";
import { Research } from "./research/Research.jsx";
import { Handout } from "./share/Handout.jsx";

export function App() {
  const isEmbedded = mode.isEmbedded.value;
  const place = mode.place.value;
  const study = studies.shown.value;
  const hasTable = place === "fleet" && !isEmbedded;
  const isDropping = useFleetDrops(!isEmbedded);
  useUndoing(place === "fleet");
  useLayoutEffect(() => {
    document.body.classList.toggle("embedded", isEmbedded);
  }, [isEmbedded]);
  return (
    <>
      <Masthead study={study} />
      <main data-place={place} class={isDropping ? "dropping" : undefined} tabIndex={-1}>
        <div class="stage">
          {reader.previewed.value && <Preview />}
          <CertificateCheck />
          <LinkRefusals />
          {!hasTable && !reader.previewed.value && <FaultNotice />}
          {place === "fleet" ? (
            <div class="card solution">
              <Answer study={study} isBrief={isEmbedded} />
              <Explore study={study} />
              {isEmbedded && <FullPageLink />}
            </div>
          ) : (
            <>
              {place === "learn" ? <Learn /> : <Research />}
              <div class="card reminder">
                <p class="aside">The fleet on Home</p>
                <Answer study={study} isBrief />
              </div>
              {isEmbedded && <FullPageLink />}
            </>
          )}
        </div>
        {hasTable && <FleetPanel />}
        {study && place === "fleet" && <Handout study={study} />}
      </main>
      {!isEmbedded && <Footer />}
    </>
  );
}

function FullPageLink() {
  /** @param {{currentTarget: HTMLAnchorElement}} event */
  function refresh({ currentTarget }) {
    currentTarget.href = fullAddress();
  }
  // The address follows the view a moment after it has been drawn.
  return (
    <a
      class="full-page"
      href={fullAddress()}
      target="_blank"
      rel="noopener"
      onPointerDown={refresh}
      onFocus={refresh}
    >
      Open the full page
    </a>
  );
}

function fullAddress() {
  return location.href.replace("&embed=1", "");
}
