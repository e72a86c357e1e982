import { useRef } from "preact/hooks";
import { mode } from "../state/page.js";
import { Tabs } from "../ui/Tabs.jsx";
import { Count } from "./count/Count.jsx";
import { Guess } from "./guess/Guess.jsx";
import { Learn } from "./learn/Learn.jsx";
import { Experiments } from "./research/Experiments.jsx";
import { PaperTables } from "./research/PaperTables.jsx";
import { FlightView } from "./watch/FlightView.jsx";
import { BestOrders } from "./why/BestOrders.jsx";
import { Crossings } from "./why/Crossings.jsx";
import { SearchTree } from "./why/SearchTree.jsx";

/** @import {View} from "../state/mode.js" */
/** @import {Study} from "../state/study.js" */

/** @type {{title: string, views: [View, string?][]}[]} */
const TABS = [
  { title: "Flight", views: [["flight"]] },
  { title: "Guess", views: [["guess"]] },
  {
    title: "Why",
    views: [
      ["why", "Crossings"],
      ["tree", "The search"],
      ["best", "Best orders"],
    ],
  },
  { title: "Learn", views: [["learn"]] },
  { title: "Count", views: [["count"]] },
  {
    title: "Research",
    views: [
      ["paper", "The paper’s tables"],
      ["experiments", "Experiments"],
    ],
  },
];
const ON_FLEET = { guess: Guess, why: Crossings, tree: SearchTree, best: BestOrders, count: Count };

/** @param {{study: Study | null}} props */
export function Explore({ study }) {
  const view = mode.view.value;
  const selected = TABS.findIndex(({ views }) => views.some(([name]) => name === view));
  const { views } = TABS[selected];
  const ready = study?.search.isPresentable.value ? study : null;
  return (
    <section class="explore" aria-label="Explore the answer">
      <Tabs
        label="Views"
        titles={TABS.map(({ title }) => title)}
        selected={selected}
        onSelect={(index) => mode.send({ type: "open view", view: TABS[index].views[0][0] })}
      >
        {views.length > 1 && (
          <fieldset class="chips" aria-label={TABS[selected].title}>
            {views.map(([name, title]) => (
              <button
                type="button"
                key={name}
                aria-pressed={name === view}
                onClick={() => mode.send({ type: "open view", view: name })}
              >
                {title}
              </button>
            ))}
          </fieldset>
        )}
        <Content key={view} view={view} study={ready} />
      </Tabs>
    </section>
  );
}

/** @param {{view: View, study: Study | null}} props */
function Content({ view, study }) {
  if (view === "flight") return <FlightView study={study} />;
  if (view === "learn") return <Learn />;
  if (view === "paper") return <PaperTables />;
  if (view === "experiments") return <Experiments />;
  return <FleetView view={view} study={study} />;
}

/** @param {{view: keyof typeof ON_FLEET, study: Study | null}} props */
function FleetView({ view, study }) {
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  // On a phone the table lies below, and must not jump while a number is being typed.
  const isTyping = document.activeElement?.closest(".editor");
  const height = isTyping ? box.current?.offsetHeight : undefined;
  const Shown = ON_FLEET[view];
  const isSpoiler = mode.isHidden.value && (view === "tree" || view === "best");
  return (
    <div class="view" ref={box} style={{ minHeight: height ? `${height}px` : "" }}>
      {isSpoiler ? (
        <p class="aside">This view would give the answer away. It appears once that is shown.</p>
      ) : study ? (
        <Shown key={study.digest} study={study} />
      ) : (
        <p class="aside">This view appears once a fleet is being solved.</p>
      )}
    </div>
  );
}
