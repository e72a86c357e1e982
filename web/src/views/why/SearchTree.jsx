import { mode } from "../../state/page.js";
import { useJob } from "../../ui/hooks.js";
import { JobNotice } from "../../ui/parts.jsx";
import { TreePlayer } from "./TreePlayer.jsx";
import { WrongWayRoundOnRequest } from "./WrongWayRound.jsx";

/** @param {{study: import("../../state/study.js").Study}} props */
export function SearchTree({ study }) {
  const order = study.search.drawnOrder.value;
  useJob(study.tree, order && { order });
  const tree = study.tree.value;
  return (
    <>
      {tree && (
        <TreePlayer
          tree={tree}
          position={mode.treeStep}
          nameOf={study.nameOf}
          unit={study.units.value?.distance}
          isExcerpt={tree.rows.length < study.tableOrder.length}
          isWholeView
        />
      )}
      {!mode.isEmbedded.value && <WrongWayRoundOnRequest />}
      <JobNotice job={study.tree} />
    </>
  );
}
