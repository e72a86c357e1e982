import { Icon } from "../../ui/Icon.jsx";

/** @import {ComponentChildren} from "preact" */

export const BLANK = "–";

/**
 * @param {object} props
 * @param {number} props.number
 * @param {string} props.title
 * @param {"ahead" | "active" | "done"} props.state
 * @param {string} props.testId
 * @param {ComponentChildren} props.children
 */
export function Step({ number, title, state, testId, children }) {
  return (
    <li
      class="step"
      data-testid={testId}
      data-state={state}
      aria-current={state === "active" ? "step" : undefined}
    >
      <h2>
        <span class="number">{number}</span>
        {title}
        {state === "done" && <Icon name="check" />}
      </h2>
      {children}
    </li>
  );
}
