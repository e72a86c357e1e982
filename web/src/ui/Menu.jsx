// A button with the platform's popover, which closes on Escape or on a click elsewhere.

import { useId, useRef, useState } from "preact/hooks";
import { Icon } from "./Icon.jsx";

/** @import {ComponentChildren} from "preact" */

const MARGIN_PX = 8;

/** @param {{label: string, children: ComponentChildren}} props */
export function Menu({ label, children }) {
  const id = useId();
  const button = useRef(/** @type {HTMLButtonElement | null} */ (null));
  const [isOpen, setOpen] = useState(false);

  /** @param {ToggleEvent & {currentTarget: HTMLElement}} event */
  function onBeforeToggle({ newState, currentTarget }) {
    setOpen(newState === "open");
    if (newState === "open" && button.current) placeUnder(button.current, currentTarget);
  }
  return (
    <>
      <button type="button" ref={button} popovertarget={id} aria-expanded={isOpen}>
        {label}
        <Icon name="more" />
      </button>
      <div class="menu" id={id} popover="auto" onBeforeToggle={onBeforeToggle}>
        {children}
      </div>
    </>
  );
}

/**
 * @param {object} props
 * @param {() => void} props.onChoose
 * @param {boolean} [props.isDisabled]
 * @param {boolean} [props.isCurrent]
 * @param {ComponentChildren} props.children
 */
export function MenuItem({ onChoose, isDisabled, isCurrent, children }) {
  /** @param {{currentTarget: HTMLElement}} event */
  function choose({ currentTarget }) {
    currentTarget.parentElement?.hidePopover();
    onChoose();
  }
  return (
    <button
      type="button"
      disabled={isDisabled}
      aria-current={isCurrent || undefined}
      onClick={choose}
    >
      {children}
      {isCurrent && <Icon name="check" />}
    </button>
  );
}

/**
 * The style sheet keeps the menu within the screen. Not every browser has anchor positioning.
 * @param {HTMLElement} button
 * @param {HTMLElement} menu
 */
function placeUnder(button, menu) {
  const { left, bottom } = button.getBoundingClientRect();
  menu.style.setProperty("--left", `${left + scrollX}px`);
  menu.style.top = `${bottom + scrollY + MARGIN_PX}px`;
}
