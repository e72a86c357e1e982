// What views need from the browser, and from the state's jobs.

import { signal } from "@preact/signals";
import { options } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { python } from "../state/page.js";

/** @import {PythonJob} from "../state/python-job.js" */

export const isPrinting = signal(false);
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
matchMedia("print").addEventListener("change", ({ matches }) => setPrinting(matches));

/**
 * Redraws at once. Preact would wait for the running script, which `print()` holds until the
 * pages have been laid out.
 * @param {boolean} value
 */
function setPrinting(value) {
  let redraw = () => {};
  options.debounceRendering = (drawQueued) => {
    redraw = drawQueued;
  };
  isPrinting.value = value;
  options.debounceRendering = undefined;
  redraw();
}

export function isCalm() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/**
 * Has a job's values brought up to date with `args`. The job goes on when the view is gone.
 * @template Args, Value
 * @param {PythonJob<Args, Value> | undefined} job
 * @param {Args | null | false} args
 */
export function useJob(job, args) {
  // A dead Python is restarted by the visitor, who has to see that it died.
  const isDead = python.state.value.phase === "failed";
  useLayoutEffect(() => {
    if (args && !isDead) job?.need(args);
  });
}

/** Measures an element, in pixels. `em` is the size of its type. */
export function useSize() {
  const ref = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [size, setSize] = useState({ width: 0, height: 0, em: 13 });
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box) return;
    const measure = () => {
      const em = Number.parseFloat(getComputedStyle(box).fontSize);
      if (box.clientWidth) setSize({ width: box.clientWidth, height: box.clientHeight, em });
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    return () => observer.disconnect();
  }, []);
  return { ref, ...size };
}

/**
 * Brings an element into view whenever there is a new cause.
 * @param {unknown} cause
 */
export function useScrolledTo(cause) {
  const ref = useRef(/** @type {HTMLDivElement | null} */ (null));
  useLayoutEffect(() => {
    if (cause) ref.current?.scrollIntoView({ block: "nearest" });
  }, [cause]);
  return ref;
}
