import { mode } from "../../state/page.js";
import { countText, percentAtMost, rounded, scientific } from "../../ui/format.js";
import { Q } from "../../ui/parts.jsx";
import { BLANK, Step } from "./Step.jsx";

/** @import {Answer, Count} from "../../python/shapes.js" */
/** @import {Study} from "../../state/study.js" */

const MOST_DIGITS = 13;

/**
 * @param {object} props
 * @param {Study | null} props.study
 * @param {Answer | undefined} props.answer none while it is hidden
 * @param {boolean} props.showsDigits
 * @param {() => void} props.onDigits
 */
export function ResultStep({ study, answer, showsDigits, onDigits }) {
  const distance = answer ? rounded(answer.distance) : BLANK;
  const unit = answer && study?.units.value?.distance;
  const count = countOf(answer, study);
  const isFinal = answer && study?.search.isDone.value;
  return (
    <Step number={3} title="Result" state={isFinal ? "done" : "ahead"} testId="result">
      <div class="figures">
        <div>
          <p class={valueClass(distance)}>
            <span data-testid="distance" data-value={answer?.distance ?? ""}>
              {distance}
            </span>
            {unit && <span class="unit"> {unit}</span>}
          </p>
          <p class={answer?.is_proven === false ? "detail gap" : "detail"}>
            {distanceRemark(answer)}
          </p>
          <p class="detail">
            {answer && (
              <button type="button" class="link" aria-expanded={showsDigits} onClick={onDigits}>
                all digits
              </button>
            )}
          </p>
        </div>
        <div>
          <p class={valueClass(count.text)}>
            <span class="unit in-brief">Orders to check: </span>
            <span data-testid="count" data-value={answer?.count ?? ""}>
              {count.text}
            </span>
          </p>
          <p class="detail">
            Orders worth checking, <Q />
          </p>
          <p class="detail">{count.remark}</p>
        </div>
      </div>
    </Step>
  );
}

/** @param {string} text a longer one gets smaller type, so as to stay on its line */
function valueClass({ length }) {
  if (length > 17) return "value longer";
  return length > 11 ? "value long" : "value";
}

/** @param {Answer | undefined} answer */
function distanceRemark(answer) {
  if (mode.isHidden.value) return "Hidden for now";
  if (answer && !answer.is_proven) return `At most ${percentAtMost(answer.gap)} short`;
  return "Distance reached";
}

/**
 * @param {Answer | undefined} answer
 * @param {Study | null} study
 * @returns {{text: string, remark: string}}
 */
function countOf(answer, study) {
  if (!answer) return { text: BLANK, remark: "" };
  const count = answer.shown_count;
  const all = study?.search.figures.value?.all_orders;
  const remark = all ? `of ${scientific(all.text)} possible` : "";
  if (answer.count && answer.count.length <= MOST_DIGITS) return { text: countText(count), remark };
  if (answer.count) return { text: countText(cut(count, answer.count, 4)), remark };
  if (count.kind === "estimate") return { text: countText(count), remark: "an estimate" };
  const digits = count.text.replaceAll(",", "");
  const least = digits.includes("e") || digits.length < 9 ? count : cut(count, digits, 2);
  return {
    text: study?.search.isRunning.value ? "not yet known" : "not known",
    remark: count.log10 > 0 ? countText(least) : remark,
  };
}

/**
 * Shortens a count without rounding it up, so that a lower bound stays true.
 * @param {Count} count
 * @param {string} digits
 * @param {number} kept
 */
function cut(count, digits, kept) {
  return { ...count, text: `${digits[0]}.${digits.slice(1, kept)}e${digits.length - 1}` };
}
