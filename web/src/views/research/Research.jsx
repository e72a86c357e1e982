import { mode, paper } from "../../state/page.js";
import { JobNotice } from "../../ui/parts.jsx";
import { Tabs } from "../../ui/Tabs.jsx";
import { Claims } from "./Claims.jsx";
import { Experiments } from "./Experiments.jsx";
import { claims, usePaperJobs } from "./jobs.js";
import { PaperTables } from "./PaperTables.jsx";

const VIEWS = /** @type {const} */ ([
  { name: "paper", title: "The paper’s tables", Shown: Paper },
  { name: "experiments", title: "Experiments", Shown: Experiments },
]);

/** What belongs to no one fleet. */
export function Research() {
  const selected = VIEWS.findIndex(({ name }) => name === mode.view.value);
  const { Shown } = VIEWS[Math.max(0, selected)];
  return (
    <section class="card place" aria-labelledby="research-title">
      <h2 id="research-title">Research</h2>
      <Tabs
        label="Research"
        titles={VIEWS.map(({ title }) => title)}
        selected={selected}
        onSelect={(index) => mode.send({ type: "open view", view: VIEWS[index].name })}
      >
        <Shown />
      </Tabs>
    </section>
  );
}

function Paper() {
  usePaperJobs();
  return (
    <div class="view sections">
      <Claims />
      <JobNotice job={claims} />
      {claims.phase.value === "done" && <PaperTables />}
      <JobNotice job={paper} />
    </div>
  );
}
