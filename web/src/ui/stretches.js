// Which places of a long order are shown.

/** @typedef {[start: number, end: number]} Stretch */

/**
 * The same places within an order of `n`, as ascending stretches with gaps between them.
 * @param {Stretch[]} stretches
 * @param {number} n
 */
export function merged(stretches, n) {
  /** @type {Stretch[]} */
  const found = [];
  for (const [from, to] of stretches.toSorted(([one], [other]) => one - other)) {
    const [start, end] = [Math.max(0, from), Math.min(n, to)];
    const last = found.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else if (start < end) found.push([start, end]);
  }
  return found;
}

/**
 * A short order whole. Of a long one, its far end, and the first and the last of these places with
 * their neighbours.
 * @param {number[]} places ascending
 * @param {number} n
 * @param {number} most the longest order that is shown whole, and the most places that are picked
 * @returns {Stretch[]}
 */
export function stretchesAround(places, n, most) {
  if (n <= most) return [[0, n]];
  const half = Math.floor(most / 2);
  const picked = [...places.slice(0, half), ...places.slice(-half), n - 2];
  // Wider stretches swallow the gaps whose button would take more room than their planes.
  const wide = merged(
    picked.map((place) => [place - 2, place + 3]),
    n,
  );
  return wide.map(([start, end]) => [start <= 1 ? 0 : start + 1, end === n ? n : end - 1]);
}
