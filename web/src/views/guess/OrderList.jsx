import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { rounded, whole } from "../../ui/format.js";
import { isCalm } from "../../ui/hooks.js";
import { Icon } from "../../ui/Icon.jsx";
import { useLibrary } from "../../ui/library.js";
import { PlaneBadge, pointing } from "../../ui/Plane.jsx";
import { Name } from "../../ui/parts.jsx";

/** @import {Study} from "../../state/study.js" */

const PAGE = 12;
const LONG_PRESS_MS = 350;

/**
 * The visitor's order, first dropped first. A long one is shown a page at a time.
 * @param {object} props
 * @param {Study} props.study
 * @param {number[]} props.order
 * @param {(order: number[]) => void} props.onDrag
 * @param {(order: number[]) => void} props.onChange
 */
export function OrderList({ study, order, onDrag, onChange }) {
  const n = order.length;
  const lastPage = Math.max(0, n - PAGE);
  // The far end first: those planes fly most of the way.
  const [first, setFirst] = useState(lastPage);
  const turnTo = (/** @type {number} */ place) => setFirst(Math.min(lastPage, Math.max(0, place)));
  /** @type {(from: number, to: number) => number[]} */
  const moved = (from, to) => order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
  const { list, dragging } = useDragging({
    onMove: (from, to) => onDrag(moved(first + from, first + to)),
    onDrop: (from, to) => onChange(moved(first + from, first + to)),
  });
  const focus = useRef("");
  useLayoutEffect(() => {
    const target = focus.current && list.current?.querySelector(focus.current);
    if (target instanceof HTMLElement) target.focus();
    focus.current = "";
  }, [order]);

  /**
   * @param {number} from
   * @param {number} to
   * @param {string} control which of the plane's controls keeps the focus
   */
  function move(from, to, control) {
    if (!Number.isInteger(to) || to < 0 || to >= n || to === from) return;
    focus.current = `[data-row="${order[from]}"] ${control}`;
    if (to < first || to >= first + PAGE) turnTo(to - PAGE / 2);
    onChange(moved(from, to));
  }

  const { rows, approximations } = study.fleet.value;
  const short = (/** @type {string} */ text) =>
    Object.hasOwn(approximations, text) ? rounded(approximations[text], 3) : text;
  return (
    <div class="stack">
      <p class="aside">Drag or use the arrows. The top one drops out first.</p>
      <ol class="own" aria-label="Your order" ref={list} style={{ "--digits": String(n).length }}>
        {order.slice(first, first + PAGE).map((row, below) => {
          const [place, [name, fuel, rate]] = [first + below, rows[row]];
          return (
            <li key={row} data-row={row}>
              <input
                type="number"
                min={1}
                max={n}
                aria-label={`Place of ${name}`}
                value={place + 1}
                onKeyDown={(event) => {
                  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
                  if (!step || event.isComposing) return;
                  event.preventDefault();
                  move(place, place + step, "input");
                }}
                onChange={({ currentTarget }) => {
                  const to = currentTarget.valueAsNumber - 1;
                  // A place that does not exist must not stay in the box.
                  currentTarget.value = `${place + 1}`;
                  move(place, to, "input");
                }}
              />
              <div class="plate" {...pointing(row)}>
                <span class="grip">
                  <Icon name="grip" />
                </span>
                <div class="facts">
                  <span class="who">
                    <PlaneBadge row={row} />
                    <Name text={name} />
                  </span>
                  <span class="aside">
                    <span class="symbol">fuel {short(fuel)},</span>{" "}
                    <span class="symbol">rate {short(rate)}</span>
                  </span>
                </div>
              </div>
              {[-1, 1].map((step) => (
                <button
                  type="button"
                  key={step}
                  class="quiet"
                  data-step={step}
                  aria-label={`Drop ${name} ${step < 0 ? "earlier" : "later"}`}
                  aria-disabled={order[place + step] === undefined}
                  onClick={() => move(place, place + step, `[data-step="${step}"]`)}
                >
                  <Icon name={step < 0 ? "up" : "down"} />
                </button>
              ))}
            </li>
          );
        })}
      </ol>
      {n > PAGE && (
        <div class="row">
          <button type="button" aria-disabled={first === 0} onClick={() => turnTo(first - PAGE)}>
            Earlier
          </button>
          <button
            type="button"
            aria-disabled={first === lastPage}
            onClick={() => turnTo(first + PAGE)}
          >
            Later
          </button>
          <input
            type="range"
            aria-label="First place shown"
            min={1}
            max={lastPage + 1}
            value={first + 1}
            onInput={(event) => turnTo(event.currentTarget.valueAsNumber - 1)}
          />
          <span class="aside">of {whole(n)} places</span>
        </div>
      )}
      {dragging.hasFailed && (
        <p class="notice" role="alert">
          Dragging did not load; the arrows work.{" "}
          <button type="button" onClick={dragging.load}>
            Try again
          </button>
        </p>
      )}
    </div>
  );
}

/** @param {Record<"onMove" | "onDrop", (from: number, to: number) => void>} handlers */
function useDragging(handlers) {
  const list = useRef(/** @type {HTMLOListElement | null} */ (null));
  const latest = useRef(handlers);
  latest.current = handlers;
  const dragging = useLibrary("dragging");
  const Sortable = dragging.library;
  useLayoutEffect(() => {
    if (!Sortable || !list.current) return;
    const sortable = new Sortable(list.current, {
      handle: ".plate",
      // A finger that moves on at once scrolls the page, unless it is on the grip.
      delayOnTouchOnly: true,
      touchStartThreshold: 8,
      // One behaviour for mouse and finger, in place of the browser's own drag and drop.
      forceFallback: true,
      fallbackOnBody: true,
      fallbackClass: "own-dragged",
      animation: isCalm() ? 0 : 120,
      onChange: ({ oldIndex = 0, newIndex = 0 }) => latest.current.onMove(oldIndex, newIndex),
      onEnd: ({ item, from, oldIndex = 0, newIndex = 0 }) => {
        // Preact owns the list, and must find it as it left it.
        item.remove();
        from.insertBefore(item, from.children[oldIndex] ?? null);
        latest.current.onDrop(oldIndex, newIndex);
      },
    });
    /** @param {PointerEvent} event */
    function chooseDelay({ target }) {
      const isOnGrip = target instanceof Element && target.closest(".grip");
      sortable.option("delay", isOnGrip ? 0 : LONG_PRESS_MS);
    }
    sortable.el.addEventListener("pointerdown", chooseDelay, { capture: true });
    return () => sortable.destroy();
  }, [Sortable]);
  return { list, dragging };
}
