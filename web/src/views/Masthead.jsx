import { mode } from "../state/page.js";
import { Export } from "./share/Export.jsx";
import { Share, SharingNotices } from "./share/Share.jsx";

/** @import {ModeEvent} from "../state/mode.js" */
/** @import {Study} from "../state/study.js" */

/** @type {{place: string, title: string, event: ModeEvent}[]} */
const PLACES = [
  { place: "fleet", title: "Home", event: { type: "return to fleet" } },
  { place: "learn", title: "Learn", event: { type: "open view", view: "learn" } },
  { place: "research", title: "Research", event: { type: "open view", view: "paper" } },
];

/** @param {{study: Study | null}} props */
export function Masthead({ study }) {
  const here = mode.place.value;
  const title = <h1>The airplane refueling problem</h1>;
  if (mode.isEmbedded.value) return <header class="unseen">{title}</header>;
  return (
    <header class="masthead" tabIndex={-1}>
      {title}
      <nav aria-label="Places">
        {PLACES.map(({ place, title, event }) => (
          <button
            type="button"
            class="quiet"
            key={place}
            aria-current={place === here ? "page" : undefined}
            onClick={() => place !== here && mode.send(event)}
          >
            {title}
          </button>
        ))}
      </nav>
      <div class="export">
        <Export study={study} />
      </div>
      <Share study={study} />
      <SharingNotices study={study} />
      {here === "fleet" && (
        <p class="question">
          Planes take off together. One at a time feeds them all, runs dry and drops out.{" "}
          <b>Which order takes the last plane farthest?</b>{" "}
          <button type="button" class="link to-fleet" onClick={showFleet}>
            Enter a fleet
          </button>
        </p>
      )}
    </header>
  );
}

function showFleet() {
  const panel = document.getElementById("fleet");
  panel?.focus({ preventScroll: true });
  panel?.scrollIntoView({ block: "start" });
}
