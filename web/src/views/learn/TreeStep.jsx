import { useSignal } from "@preact/signals";
import { Q } from "../../ui/parts.jsx";
import { TreePlayer } from "../why/TreePlayer.jsx";
import { namesOf, Step, UNIT } from "./parts.jsx";

/** @param {import("../../python/shapes.js").TreeStep} props */
export function TreeStep({ planes, tree, all_orders, count }) {
  const position = useSignal(0);
  return (
    <Step
      intro={
        <>
          <p>
            {planes.length} planes have {all_orders.text} orders, but the factors rule most out. Any
            two planes are <i>the wrong way round</i> if the farther one has the lesser factor both
            at its own place and at the other’s. The search cuts (×) every such order.
          </p>
          <p class="task">Play the search.</p>
        </>
      }
      moral={
        <>
          <b>
            <Q /> counts the orders with no pair the wrong way round:
          </b>{" "}
          here {count} of {all_orders.text}. They are called <i>sequential</i>. A best order is
          always among them, so only they need checking.
        </>
      }
    >
      <TreePlayer {...{ tree, position }} nameOf={namesOf(planes).nameOf} unit={UNIT} />
    </Step>
  );
}
