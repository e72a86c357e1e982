// The views of the shown fleet, under their tabs.

import { useRef } from "preact/hooks";
import { mode, studies, visit } from "../state/page.js";
import { Tabs } from "../ui/Tabs.jsx";
import { Estimator } from "./estimate/Estimator.jsx";
import { Guess } from "./guess/Guess.jsx";
import { FlightView } from "./watch/FlightView.jsx";
import { BestOrders } from "./why/BestOrders.jsx";
import { Crossings } from "./why/Crossings.jsx";
import { SearchTree } from "./why/SearchTree.jsx";

/** @import {FunctionComponent} from "preact" */
/** @import {View} from "../state/mode.js" */
/** @import {Study} from "../state/study.js" */

/**
 * @typedef {object} FleetView
 * @property {View} name as links spell it
 * @property {string} tab
 * @property {string} [title] among the views that share a tab
 * @property {FunctionComponent<{study: Study}>} Shown
 * @property {boolean} [isSpoiler] whether it cannot be shown without the answer
 */

/** @type {FleetView[]} */
const VIEWS = [
  { name: "flight", tab: "Flight", Shown: FlightView },
  { name: "guess", tab: "Guess", Shown: Guess },
  { name: "why", tab: "Why", title: "Neighbours", Shown: Crossings },
  { name: "tree", tab: "Why", title: "The search", Shown: SearchTree, isSpoiler: true },
  { name: "best", tab: "Why", title: "Best orders", Shown: BestOrders, isSpoiler: true },
  { name: "count", tab: "Estimate", Shown: Estimator },
];
const TABS = [...Map.groupBy(VIEWS, ({ tab }) => tab).values()];

/** @param {{study: Study | null}} props */
export function Explore({ study }) {
  const view = VIEWS.find(({ name }) => name === mode.view.value) ?? VIEWS[0];
  const selected = TABS.findIndex((views) => views.includes(view));
  /** @param {FleetView} chosen */
  const open = (chosen) => mode.send({ type: "open view", view: chosen.name });
  return (
    <section class="explore" aria-label="Explore the answer">
      <Tabs
        label="Views"
        titles={TABS.map(([{ tab }]) => tab)}
        selected={selected}
        onSelect={(index) => open(TABS[index][0])}
      >
        {view.title && (
          <fieldset class="chips" aria-label={view.tab}>
            {TABS[selected].map((one) => (
              <button
                type="button"
                key={one.name}
                aria-pressed={one === view}
                onClick={() => open(one)}
              >
                {one.title}
              </button>
            ))}
          </fieldset>
        )}
        <Content
          key={view.name}
          view={view}
          study={study?.search.isPresentable.value ? study : null}
        />
      </Tabs>
    </section>
  );
}

/** @param {{view: FleetView, study: Study | null}} props */
function Content({ view, study }) {
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  // On a phone the table lies below, and must not jump while a number is being typed.
  const isTyping = document.activeElement?.closest(".editor");
  const height = isTyping ? box.current?.getBoundingClientRect().height : undefined;
  return (
    <div class="view" ref={box} style={{ minHeight: height ? `${height}px` : "" }}>
      {contentOf(view, study)}
    </div>
  );
}

/**
 * @param {FleetView} view
 * @param {Study | null} study
 */
function contentOf({ name, Shown, isSpoiler }, study) {
  if (isSpoiler && mode.isHidden.value)
    return (
      <p class="awaited">This view would give the answer away. It appears once that is shown.</p>
    );
  // The flight stays from one fleet to the next, so that an edit is seen to move it.
  if (name === "flight" && studies.latest.value) return <FlightView study={study} />;
  if (study) return <Shown key={study.digest} study={study} />;
  const isComing = ["loading", "running"].includes(visit.status.value);
  return (
    <p class="awaited">
      {isComing ? "This view appears in a moment." : "This view appears once there is a fleet."}
    </p>
  );
}
