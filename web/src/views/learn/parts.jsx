// What the lesson's steps are made of.

import { useState } from "preact/hooks";
import { rounded } from "../../ui/format.js";
import { useSize } from "../../ui/hooks.js";
import { Plane, pointing } from "../../ui/Plane.jsx";
import { withUnit } from "../watch/scene.js";

/** @import {ComponentChildren} from "preact" */
/** @import {LessonPlane} from "../../python/shapes.js" */

export const UNIT = "km";

/** @param {number} distance */
export function kilometres(distance) {
  return withUnit(rounded(distance, 4), UNIT);
}

/**
 * Each plane's name, and its name with its mark for a sentence.
 * @param {LessonPlane[]} planes
 */
export function namesOf(planes) {
  const nameOf = (/** @type {number} */ row) => planes[row].name;
  const plane = (/** @type {number} */ row) => <Plane row={row} labelOf={nameOf} />;
  return { nameOf, plane };
}

/**
 * A step's conclusion is told once its task has been done, or on request, and then stays.
 * @param {boolean} isDone
 */
export function useTelling(isDone) {
  const [wasTold, setTold] = useState(false);
  if (isDone && !wasTold) setTold(true);
  return { isTold: isDone || wasTold, tell: () => setTold(true) };
}

/**
 * A step: what to know, something to touch, and then what to take away.
 * @param {object} props
 * @param {ComponentChildren} props.intro
 * @param {ComponentChildren} props.children
 * @param {ComponentChildren} props.conclusion
 * @param {ReturnType<typeof useTelling>} props.telling
 */
export function Step({ intro, children, conclusion, telling: { isTold, tell } }) {
  return (
    <>
      <div class="intro">{intro}</div>
      <div class="bench">{children}</div>
      {/* It takes the focus when its button goes. */}
      <div class="ending" tabIndex={-1}>
        <div aria-live="polite">
          {isTold && (
            <div class="conclusion" data-testid="conclusion">
              {conclusion}
            </div>
          )}
        </div>
        {!isTold && (
          <button type="button" data-testid="show-conclusion" onClick={tell}>
            Show the conclusion
          </button>
        )}
      </div>
    </>
  );
}

/**
 * @param {object} props
 * @param {string} props.label
 * @param {(size: {width: number, height: number, em: number}) => ComponentChildren} props.draw
 */
export function Picture({ label, draw }) {
  const { ref, ...size } = useSize();
  return (
    <div ref={ref} class="picture" role="img" aria-label={label}>
      {size.width > 0 && draw(size)}
    </div>
  );
}

/** @param {{children: ComponentChildren}} props what the visitor's last touch has led to */
export function Outcome({ children }) {
  return (
    <p class="outcome" role="status" data-testid="outcome">
      {children}
    </p>
  );
}

/**
 * @param {object} props
 * @param {string} props.label
 * @param {number} props.min
 * @param {number} props.max
 * @param {number} props.value
 * @param {(value: number) => void} props.onChange
 */
export function Slider({ label, onChange, ...range }) {
  return (
    <label class="playback">
      <b>{label}</b>
      <input
        type="range"
        {...range}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}

/**
 * An order. If it can change, a button between each two neighbours swaps them.
 * @param {{planes: LessonPlane[], order: number[], onChange?: (order: number[]) => void}} props
 */
export function Lineup({ planes, order, onChange }) {
  const { nameOf, plane } = namesOf(planes);
  /** @param {number} place */
  function swap(place) {
    onChange?.(order.toSpliced(place, 2, order[place + 1], order[place]));
  }
  return (
    <div class="swaps">
      <span class="aside">leaves first</span>
      <span class="aside">flies farthest</span>
      <div>
        {order.flatMap((row, place) => [
          <p key={`place ${place}`} {...pointing(row)}>
            {plane(row)}
            <span class="aside">fuel {rounded(planes[row].fuel)}</span>
            <span class="aside">rate {rounded(planes[row].rate)}</span>
          </p>,
          onChange && place + 1 < order.length && (
            <button
              type="button"
              key={`swap ${place}`}
              aria-label={`Swap ${nameOf(row)} and ${nameOf(order[place + 1])}`}
              onClick={() => swap(place)}
            >
              <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
                <path d="M2 5h12l-3-3M14 11H2l3 3" />
              </svg>
              Swap
            </button>
          ),
        ])}
      </div>
    </div>
  );
}
