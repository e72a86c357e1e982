/** @import {ComponentChildren} from "preact" */

/**
 * @param {object} props
 * @param {string} props.label
 * @param {string[]} props.titles
 * @param {number} props.selected
 * @param {(index: number) => void} props.onSelect
 * @param {ComponentChildren} props.children the selected tab's content
 */
export function Tabs({ label, titles, selected, onSelect, children }) {
  /**
   * The arrows only move the focus, since opening a tab may hide the answer or start a long job.
   * @param {KeyboardEvent & {currentTarget: HTMLElement}} event
   */
  function onKeyDown(event) {
    const tabs = [...event.currentTarget.querySelectorAll("button")];
    const focused = tabs.indexOf(/** @type {HTMLButtonElement} */ (event.target));
    const target = { ArrowLeft: focused - 1, ArrowRight: focused + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    tabs.at(target % tabs.length)?.focus();
  }
  return (
    <>
      <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {titles.map((title, index) => (
          <button
            type="button"
            role="tab"
            key={title}
            id={`tab-${index}`}
            aria-selected={index === selected}
            aria-controls="tab-panel"
            tabIndex={index === selected ? 0 : -1}
            onClick={() => onSelect(index)}
          >
            {title}
          </button>
        ))}
      </div>
      <div role="tabpanel" id="tab-panel" tabIndex={-1} aria-labelledby={`tab-${selected}`}>
        {children}
      </div>
    </>
  );
}
