"""The chord bound: an upper bound on the best distance of every set at every load.

A set's best distance is convex in its load, so the chord between upper bounds at two loads
bounds all loads between them. The recursion is evaluated at knots only, and reads its
children by chords. Every rounding is upward.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from ...base.slices import Steps, batches
from ..sets.graph import EMPTY, Graph, Split

# By set, with children first: the least and the greatest load between which to refine.
Spans = dict[int, tuple[int, int]]

_COARSEST_BITS = 3
# However narrow its span of loads, a set is given the knots of this part of an octave.
_LEAST_OCTAVES = 4
# Steps are rounded down to powers of two, which makes this many knots for each one asked for.
_KNOTS_PER_OCTAVE = 1.2
# A pass with fewer knots than this spends its time going from set to set.
_KNOTS_PER_SET = 24
# After a longer stride the spans would have shrunk, and most of its knots been in vain.
_MOST_STRIDE = 3


class ChordBound:
    """Upper bounds in ticks, there from `begin` on. `latest` counts the last pass's knots."""

    def __init__(self, graph: Graph, room: int | None = None) -> None:
        """`room` is the bytes to stay within, if not the search's share."""
        self._graph = graph
        knot_bytes = graph.budget.per_load + graph.budget.per_distance
        self._capacity = (graph.budget.bounds if room is None else room) // knot_bytes
        self._knots: list[tuple[int, ...]] = [()] * len(graph.pivots)
        self._values: list[tuple[int, ...]] = [()] * len(graph.pivots)
        self._smallest_rate = [graph.ranking.rate_from[0]] * len(graph.pivots)
        self._bits = _COARSEST_BITS
        self.knots = self.latest = 0
        # Whether all loads are listed, so that no chord is ever drawn.
        self.is_tight = True

    def at(self, node: int, load: int) -> int:
        if node == EMPTY:
            return 0
        knots, values = self._knots[node], self._values[node]
        at = bisect_left(knots, load)
        if knots[at] == load:
            return values[at]
        rise = (values[at - 1] - values[at]) * (knots[at] - load)
        return values[at] + rise // (knots[at] - knots[at - 1]) + 1

    def along(self, node: int, loads: Sequence[int]) -> Sequence[int]:
        """Return `at` for ascending loads, in one sweep."""
        if node == EMPTY:
            return [0] * len(loads)
        knots, values = self._knots[node], self._values[node]
        at = bisect_left(knots, loads[0])
        if knots[at : at + len(loads)] == loads:
            return values[at : at + len(loads)]
        bounds = []
        for load in loads:
            if (knot := knots[at]) < load:
                knot = knots[at := bisect_left(knots, load, at)]
            if knot == load:
                bounds.append(values[at])
            else:
                value = values[at]
                bounds.append(
                    value + (values[at - 1] - value) * (knot - load) // (knot - knots[at - 1]) + 1
                )
        return bounds

    def of_split(self, node: int, split: Split, loads: Sequence[int]) -> list[int]:
        """Bound what one of a set's splits can reach at ascending loads."""
        _, _, far, near, shift = split
        fuel = self._graph.ranking.fuel_ticks[self._graph.pivots[node]]
        ends = [load + shift for load in loads]
        sides = zip(self.along(far, loads), ends, self.along(near, ends), strict=True)
        return [ahead + fuel // end + 1 + behind for ahead, end, behind in sides]

    def knots_of(self, node: int) -> Sequence[int]:
        return self._knots[node]

    def begin(self) -> Steps[None]:
        """Bound every set at its listed loads, or else on a coarse grid."""
        graph, smallest, octaves = self._graph, self._smallest_rate, 0.0
        for nodes in batches(graph.parents_first[::-1], graph.ranking.batch):
            for node in nodes:
                _, _, far, near, _ = graph.splits[node][0]
                rate, load_range = graph.ranking.rate[graph.pivots[node]], graph.load_ranges[node]
                smallest[node] = min(rate, smallest[far], smallest[near])
                if load_range.loads is None:
                    octaves += self._octaves(node, load_range.least, load_range.most)
                    self.is_tight = False
            yield
        wanted = _KNOTS_PER_SET * len(graph.pivots)
        self._bits = max(1, self._finer_bits(octaves, wanted, self._capacity // 2))
        for node in reversed(graph.parents_first):
            load_range = graph.load_ranges[node]
            knots = self._knots[node] = load_range.loads or self._grid(
                node, load_range.least, load_range.most
            )
            self._values[node] = yield from self._evaluate(node, knots)
            self.knots += len(knots)
        self.latest = self.knots

    def refine(self, spans: Spans) -> Steps[bool]:
        """Bound these spans anew on a finer grid. Return False if none helps or fits.

        All other knots keep their values, which are still true.
        """
        places, octaves, replaced = {}, 0.0, 0
        for node, (least, most) in spans.items():
            knots = self._knots[node]
            low = max(0, bisect_right(knots, least) - 1)
            high = min(len(knots), bisect_left(knots, most) + 1)
            places[node] = low, high
            if self._graph.load_ranges[node].loads is None:
                octaves += self._octaves(node, knots[low], knots[high - 1])
                replaced += high - low
            yield
        wanted = max(2 * replaced, _KNOTS_PER_SET * len(spans))
        bits = self._finer_bits(octaves, wanted, self._capacity - self.knots + replaced)
        if bits <= self._bits or self._bits > self._graph.ranking.number_bits + _MOST_STRIDE:
            return False
        self._bits, self.latest = bits, 0
        for node, (low, high) in places.items():
            old, old_values = self._knots[node], self._values[node]
            knots = old[low:high]
            if self._graph.load_ranges[node].loads is None:
                knots = self._grid(node, knots[0], knots[-1])
            values = yield from self._evaluate(node, knots)
            self._knots[node] = old[:low] + knots + old[high:]
            self._values[node] = old_values[:low] + values + old_values[high:]
            self.knots += len(knots) - (high - low)
            self.latest += len(knots)
        return True

    def _finer_bits(self, octaves: float, wanted: int, spare: int) -> int:
        """Return the next grid's bits, for about `wanted` knots and no more than `spare`."""
        coarsest = _KNOTS_PER_OCTAVE * max(octaves, 1e-200)
        stride = min(max(round(math.log2(wanted / coarsest)) - self._bits, 1), _MOST_STRIDE)
        return min(self._bits + stride, math.floor(math.log2(max(1, spare) / coarsest)))

    def release(self) -> Steps[None]:
        """Free the tables bit by bit; all at once would be one long pause."""
        while self._values:
            self._knots.pop()
            if len(self._values.pop()) > 1:
                yield

    def _evaluate(self, node: int, knots: Sequence[int]) -> Steps[tuple[int, ...]]:
        best, batch = [0] * len(knots), self._graph.ranking.batch
        for split in self._graph.splits[node]:
            stop = bisect_left(knots, split[1])
            for low in range(bisect_left(knots, split[0]), stop, batch):
                high = min(low + batch, stop)
                best[low:high] = map(
                    max, best[low:high], self.of_split(node, split, knots[low:high])
                )
                yield
        return tuple(best)

    def _octaves(self, node: int, least: int, most: int) -> float:
        """Return a span's length in the unit that holds 2^bits knots."""
        load_range = self._graph.load_ranges[node]
        widest = max(1, _LEAST_OCTAVES * (load_range.most - load_range.least))
        ratio = math.log1p((most - least) / (least + self._smallest_rate[node])) / math.log(2)
        return max(ratio, (most - least) / widest)

    def _grid(self, node: int, least: int, most: int) -> tuple[int, ...]:
        """Return knots that are evenly spread over log(load + smallest rate), as the curvature is.

        They are multiples of powers of two, so that a set and its far side share most of them,
        and a finer grid keeps those of a coarser one.
        """
        load_range, smallest_rate = self._graph.load_ranges[node], self._smallest_rate[node]
        widest = (_LEAST_OCTAVES * (load_range.most - load_range.least)).bit_length()
        knots = [least]
        while (load := knots[-1]) < most:
            octave = (load + smallest_rate).bit_length()
            step = 1 << max(0, min(octave, widest) - 1 - self._bits)
            octave_end = min((1 << octave) - smallest_rate, most)
            knots += range((load // step + 1) * step, octave_end + step, step)
        knots[-1] = most
        return tuple(knots)
