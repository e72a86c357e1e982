import { useLayoutEffect, useState } from "preact/hooks";
import { isCalm } from "../../ui/hooks.js";

// With reduced motion, the flight is a slide show of this many stills.
const STILLS = 10;

/**
 * Plays a flight, by moving the share of it that has been flown from where it is to 1.
 * @param {import("@preact/signals").Signal<number>} share
 * @param {number} durationMs of the whole flight
 */
export function usePlayback(share, durationMs) {
  const [tookOffAt, setTookOffAt] = useState(/** @type {number | null} */ (null));
  // Another flight waits for its own Play.
  useLayoutEffect(() => setTookOffAt(null), [share]);
  useLayoutEffect(() => {
    if (tookOffAt === null) return;
    let frame = requestAnimationFrame(function step() {
      const flown = Math.min(1, (performance.now() - tookOffAt) / durationMs);
      share.value = isCalm() ? Math.floor(flown * STILLS) / STILLS : flown;
      if (flown < 1) frame = requestAnimationFrame(step);
      else setTookOffAt(null);
    });
    return () => cancelAnimationFrame(frame);
  }, [tookOffAt]);
  return {
    isPlaying: tookOffAt !== null,
    play() {
      const from = share.peek() < 1 ? share.peek() : 0;
      setTookOffAt(performance.now() - from * durationMs);
    },
    /** @param {number} at */
    stop(at = share.peek()) {
      setTookOffAt(null);
      share.value = at;
    },
  };
}
