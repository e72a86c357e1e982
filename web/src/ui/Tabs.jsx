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
  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const target = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: -1 }[
      event.key
    ];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + titles.length) % titles.length;
    onSelect(index);
    document.getElementById(`tab-${index}`)?.focus();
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
