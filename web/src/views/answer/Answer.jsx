import { useState } from "preact/hooks";
import { textWidth } from "../../charts/axis.js";
import { mode } from "../../state/page.js";
import { Chain } from "../../ui/Chain.jsx";
import {
  countText,
  labelsFor,
  percentAtMost,
  rounded,
  scientific,
  whole,
} from "../../ui/format.js";
import { useSize } from "../../ui/hooks.js";
import { Q } from "../../ui/parts.jsx";
import { Status } from "./Status.jsx";

/** @import {Answer as Found} from "../../python/shapes.js" */
/** @import {Study} from "../../state/study.js" */

const BLANK = "–";
const LONGEST_COUNT = 13;
const MOST_NAMES = 16;

/** @param {{study: Study | null}} props */
export function Answer({ study }) {
  const [showsDigits, setShowsDigits] = useState(false);
  const isHidden = mode.isHidden.value;
  const search = study?.search;
  const shown = search?.isPresentable.value && !isHidden ? search.shown : null;
  const answer = shown?.answer;
  const distance = answer ? rounded(answer.distance) : BLANK;
  const digitsButton = (
    <button
      type="button"
      class="link"
      aria-expanded={showsDigits}
      onClick={() => setShowsDigits(!showsDigits)}
    >
      all digits
    </button>
  );
  return (
    <section class="answer" id="answer" aria-label="The answer">
      <Status study={study} />
      <div class={isHidden ? "result veiled" : "result"}>
        <dl class="headline">
          <div>
            {answer && !answer.is_proven ? (
              <dt>Best so far · {digitsButton}</dt>
            ) : (
              <dt>The last plane gets to</dt>
            )}
            <dd
              class={`distance ${bigClass(distance)}`}
              data-testid="distance"
              data-value={answer?.distance ?? ""}
            >
              {distance}
            </dd>
            <dd>
              {answer?.is_proven
                ? digitsButton
                : answer && `at most ${percentAtMost(answer.gap)} short`}
            </dd>
          </div>
          <Count answer={answer} study={study} />
        </dl>
        <Order order={shown?.order} study={study} />
        {isHidden && (
          <div class="veil">
            <p class="lead">Which order flies farthest?</p>
            <button type="button" class="primary" onClick={() => mode.send({ type: "reveal" })}>
              Show the answer
            </button>
          </div>
        )}
      </div>
      {answer && showsDigits && (
        <p class="digits" translate={false}>
          Distance {answer.distance}
          {!answer.is_proven && `; upper bound ${answer.upper_bound}`}
          {answer.count && `; count ${answer.count}`}
        </p>
      )}
    </section>
  );
}

/** @param {string} text a longer one gets smaller type, so as to stay on its line */
function bigClass({ length }) {
  return length > 16 ? "big longer" : length > 11 ? "big long" : "big";
}

/** @param {{answer: Found | undefined, study: Study | null}} props */
function Count({ answer, study }) {
  const all = study?.search.figures.value?.all_orders;
  const count = answer?.shown_count;
  let [text, remark] = [BLANK, answer && all ? `of ${scientific(all.text)} possible` : ""];
  if (answer?.count && count) {
    const digits = answer.count;
    const rough = `${digits[0]}.${digits.slice(1, 4)}e${digits.length - 1}`;
    text = countText(digits.length > LONGEST_COUNT ? { ...count, text: rough } : count);
  } else if (count?.kind === "estimate") {
    [text, remark] = [countText(count), "an estimate"];
  } else if (count) {
    text = study?.search.isRunning.value ? "not yet known" : "not known";
    if (count.log10 > 0) remark = countText(roughCount(count));
  }
  return (
    <div>
      <dt>
        Orders worth checking, <Q />
      </dt>
      <dd class={bigClass(text)} data-testid="count" data-value={answer?.count ?? ""}>
        {text}
      </dd>
      <dd>{remark}</dd>
    </div>
  );
}

/**
 * Keeps a long lower bound short, by cutting digits off.
 * @param {Found["shown_count"]} count
 */
function roughCount(count) {
  const digits = count.text.replaceAll(",", "");
  if (digits.includes("e") || digits.length < 9) return count;
  return { ...count, text: `${digits[0]}.${digits[1]}e${digits.length - 1}` };
}

/** @param {{order: number[] | undefined, study: Study | null}} props */
function Order({ order, study }) {
  const { ref, width, height, em } = useSize();
  return (
    <div class="order" data-testid="order" data-value={order?.join() ?? ""}>
      <h2>Drop-out order, first to leave first</h2>
      <div ref={ref}>
        {order && study ? (
          <Chain order={order} {...fitted(order, study.nameOf, { width, height, em })} />
        ) : (
          BLANK
        )}
      </div>
    </div>
  );
}

/**
 * Shortens the names, and then leaves out the order's middle, until the chain fits its box.
 * @param {number[]} order
 * @param {(row: number) => string} nameOf
 * @param {{width: number, height: number, em: number}} box
 */
function fitted(order, nameOf, { width, height, em }) {
  const n = order.length;
  const lines = Math.max(1, Math.floor(height / (1.5 * em)));
  for (let kept = Math.min(n, MOST_NAMES); ; kept--) {
    const head = kept < n ? Math.floor(kept / 3) : 0;
    const rows = [...order.slice(0, head), ...order.slice(n - kept + head)];
    for (const most of [24, 14, 9]) {
      const labelOf = labelsFor(rows, nameOf, most);
      const widths = rows.map((row) => textWidth(labelOf(row), em, 600) + 1.5 * em);
      if (kept < n) widths.splice(head, 0, textWidth(`${whole(n - kept)} more`, em) + 1.5 * em);
      let [line, used] = [1, 0];
      for (const next of widths)
        [line, used] = used + next > width ? [line + 1, next] : [line, used + next];
      /** @type {[number, number][]} */
      const shown = [
        [0, head],
        [n - kept + head, n],
      ];
      if (line <= lines || (kept === 1 && most === 9)) return { labelOf, shown };
    }
  }
}
