// A control that goes away would drop the keyboard's focus to the top of the page. The nearest
// region around it, one with a tabindex, takes the focus instead.

export function catchFallingFocus() {
  /** @type {EventTarget[]} the focused control, and then what lies around it */
  let trail = [];
  addEventListener("focusin", (event) => {
    trail = event.composedPath();
  });
  addEventListener("pointerdown", () => {
    trail = [];
  });
  const observer = new MutationObserver(() => {
    const [control, ...around] = trail;
    if (!(control instanceof HTMLElement) || isUsable(control) || !document.hasFocus()) return;
    const region = around.find(
      (part) => part instanceof HTMLElement && part.hasAttribute("tabindex") && isUsable(part),
    );
    if (region instanceof HTMLElement) region.focus({ preventScroll: true });
  });
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ["hidden", "disabled"],
  });
}

/** @param {HTMLElement} element */
function isUsable(element) {
  return element.isConnected && !element.matches("[hidden], :disabled");
}
