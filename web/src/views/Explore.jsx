import { useState } from "preact/hooks";
import { estimate, fleet, isRunning, order } from "../state/search.js";
import { Tabs } from "../ui/Tabs.jsx";
import { Flight } from "./Flight.jsx";
import { Forecast } from "./Forecast.jsx";
import { Growth } from "./Growth.jsx";
import { OwnOrder } from "./OwnOrder.jsx";
import { SearchView } from "./SearchView.jsx";

const VIEWS = [
  { title: "Flight", View: Flight },
  { title: "Forecast", View: Forecast },
  { title: "Inflection point", View: Growth },
  { title: "Search", View: SearchView },
  { title: "Try your own order", View: OwnOrder },
];

export function Explore() {
  const [selected, select] = useState(0);
  const { View } = VIEWS[selected];
  // A view's state belongs to one fleet: it is dropped while the next one is being read.
  const isReady = fleet.value && order.value && (estimate.value || !isRunning.value);
  return (
    <section class="card explore" aria-label="Explore the answer">
      <Tabs
        label="Views"
        titles={VIEWS.map(({ title }) => title)}
        selected={selected}
        onSelect={select}
      >
        {isReady ? (
          <View />
        ) : (
          <p class="aside waiting">This view appears once a fleet is being solved.</p>
        )}
      </Tabs>
    </section>
  );
}
