// The views of the shown fleet, under their tabs.

import { useRef } from "preact/hooks";
import { mode, python, studies, visit } from "../state/page.js";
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
 * @property {string} subject what it shows, for a visitor who has to wait for it
 * @property {boolean} [isSpoiler] whether it cannot be shown without the answer
 */

/** @type {FleetView[]} */
const VIEWS = [
  { name: "flight", tab: "Flight", Shown: FlightView, subject: "the best flight, leg by leg" },
  { name: "guess", tab: "Guess", Shown: Guess, subject: "the planes for you to put in order" },
  {
    name: "why",
    tab: "Why",
    title: "Neighbours",
    Shown: Crossings,
    subject: "which of two neighbours should fly farther",
  },
  {
    name: "tree",
    tab: "Why",
    title: "The search",
    Shown: SearchTree,
    subject: "the search, step by step",
    isSpoiler: true,
  },
  {
    name: "best",
    tab: "Why",
    title: "Best orders",
    Shown: BestOrders,
    subject: "the best orders, ranked",
    isSpoiler: true,
  },
  { name: "count", tab: "Estimate", Shown: Estimator, subject: "how hard the fleet is" },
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
function contentOf({ name, tab, Shown, subject, isSpoiler }, study) {
  if (isSpoiler && mode.isHidden.value)
    return (
      <p class="awaited">This view would give the answer away. It appears once that is shown.</p>
    );
  // The flight stays from one fleet to the next, so that an edit is seen to move it.
  if (name === "flight" && studies.latest.value) return <FlightView study={study} />;
  const { phase, fraction } = python.state.value;
  const isLoading = phase === "loading" || phase === "starting";
  // Even of the opening fleet, which comes solved with the page, only Python can tell why.
  if (study && !(isLoading && tab === "Why")) return <Shown key={study.digest} study={study} />;
  if (isLoading)
    return (
      <div class="awaited" role="status">
        <p>This view will show {subject}. It waits for the solver, which is loading.</p>
        <progress aria-label="Loading the solver" value={fraction ?? 0} />
      </div>
    );
  return (
    <p class="awaited">
      This view will show {subject}
      {visit.status.value === "running" ? " in a moment." : ", once there is a fleet."}
    </p>
  );
}
