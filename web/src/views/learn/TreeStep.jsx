import { useSignal } from "@preact/signals";
import { rounded } from "../../ui/format.js";
import { Q } from "../../ui/parts.jsx";
import { TreePlayer } from "../why/TreePlayer.jsx";
import { namesOf, Step, UNIT } from "./parts.jsx";

/** @param {import("../../python/shapes.js").TreeStep} props */
export function TreeStep({ planes, tree, all_orders, count }) {
  const { nameOf, plane } = namesOf(planes);
  const last = planes.length - 1;
  const position = useSignal(0);
  return (
    <Step
      intro={
        <>
          <p>
            {plane(last)} joins, with fuel {rounded(planes[last].fuel)} and rate{" "}
            {rounded(planes[last].rate)}. Of the {all_orders.text} orders, the search cuts (×) each
            with a pair <i>the wrong way round</i>: the farther plane has the lesser factor under
            the loads of both places.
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
      <TreePlayer {...{ tree, position, nameOf }} unit={UNIT} />
    </Step>
  );
}
