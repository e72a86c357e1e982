import { sheet } from "../../state/page.js";
import { whole } from "../../ui/format.js";

/** @import {Study} from "../../state/study.js" */

const MOST_NAMES = 30;

/**
 * A table of jobs asks for a schedule, which is the drop-out order backwards.
 * @param {{study: Study, order: number[]}} props
 */
export function RunningOrder({ study, order }) {
  if (!sheet.value.areJobs) return null;
  const first = order.slice(-MOST_NAMES).reverse();
  const more = order.length - first.length;
  return (
    <p>
      The jobs run in the reverse of that order:{" "}
      <b translate={false}>{first.map(study.nameOf).join(", ")}</b>
      {more > 0 && ` and ${whole(more)} more`}.
    </p>
  );
}
