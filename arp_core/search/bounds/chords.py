"""The chord bound: an upper bound on the best distance of every set at every load.

A set's best distance is convex in its load, so the chord between upper bounds at two loads
bounds all loads between them. The recursion is evaluated only at some loads, the knots, and
reads a split's sides by chords. Every rounding is upward.

Cost: a set with k knots holds 2k integers, and `at` takes O(log k) steps. Bounding a set with s
splits takes O(s k log k) at most, as each split is evaluated only at the knots that allow it.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from ...base.slices import Steps, batches
from ..sets.graph import EMPTY, Graph, Split
from .grid import KnotGrid
from .hulls import extend_hull

# So many old knots on either side of the new ones are looked at too, as they may lie too high.
_RIM = 8


class ChordBound:
    """Upper bounds in ticks, there from `begin` on."""

    def __init__(self, graph: Graph, memory: int) -> None:
        self._graph = graph
        self._capacity = memory // (graph.budget.per_load + graph.budget.per_distance)
        # By node: the ascending knots, and the bound at each.
        self._knots: list[tuple[int, ...]] = [()] * len(graph.pivots)
        self._values: list[tuple[int, ...]] = [()] * len(graph.pivots)
        self.knots_held = 0
        # Whether all loads are listed, so that no chord is ever drawn.
        self.is_tight = True

    def at(self, node: int, load: int) -> int:
        if node == EMPTY:
            return 0
        knots, values = self._knots[node], self._values[node]
        right = bisect_left(knots, load)
        if knots[right] == load:
            return values[right]
        rise = (values[right - 1] - values[right]) * (knots[right] - load)
        return values[right] + rise // (knots[right] - knots[right - 1]) + 1

    def along(self, node: int, loads: Sequence[int]) -> Sequence[int]:
        """Return `[self.at(node, load) for load in loads]` for ascending loads, in one sweep."""
        if node == EMPTY:
            return [0] * len(loads)
        knots, values = self._knots[node], self._values[node]
        right = bisect_left(knots, loads[0])
        if knots[right : right + len(loads)] == loads:
            return values[right : right + len(loads)]
        bounds = []
        knot = knots[right]
        for load in loads:
            if knot < load:
                right = bisect_left(knots, load, right)
                knot = knots[right]
            value = values[right]
            if knot != load:
                rise = (values[right - 1] - value) * (knot - load)
                value += rise // (knot - knots[right - 1]) + 1
            bounds.append(value)
        return bounds

    def _of_split(self, node: int, split: Split, loads: Sequence[int]) -> list[int]:
        """Bound what one of a set's splits can reach at ascending loads."""
        _, _, far, near, shift = split
        fuel, legs = self._graph.fuel_ticks[node], self._graph.legs[node]
        near_loads = [load + shift for load in loads]
        sides = zip(self.along(far, loads), near_loads, self.along(near, near_loads), strict=True)
        return [ahead + fuel // near_load + legs + behind for ahead, near_load, behind in sides]

    @property
    def spare_knots(self) -> int:
        """How many more fit in the memory."""
        return self._capacity - self.knots_held

    def knots_of(self, node: int) -> Sequence[int]:
        return self._knots[node]

    def most_promising(self, node: int, load: int) -> Split:
        """Return the split that seems best. Following these gives a good order."""
        splits, fuel = self._graph.splits_at(node, load), self._graph.fuel_ticks[node]
        if len(splits) == 1:
            return splits[0]

        def promise(split: Split) -> int:
            _, _, far, near, shift = split
            near_load = load + shift
            return self._guess(far, load) + fuel // near_load + self._guess(near, near_load)

        return max(splits, key=promise)

    def _guess(self, node: int, load: int) -> int:
        """Return no bound, but a likelier distance: the chord, bent as its neighbours suggest.

        Splits differ by less than a chord's error, so the straight chord often picks a poor one.
        """
        knots, values = self._knots[node], self._values[node]
        right = bisect_left(knots, load)
        if len(knots) < 3 or knots[right] == load:
            return self.at(node, load)
        low, high = max(0, right - 2), min(len(knots) - 1, right + 1)
        run_before, fall_before = knots[low + 1] - knots[low], values[low] - values[low + 1]
        run_after, fall_after = knots[high] - knots[high - 1], values[high - 1] - values[high]
        # The parabola whose slope changes as much, from the middle of the one to that of the other.
        bend = fall_before * run_after - fall_after * run_before
        twice_apart = knots[high] + knots[high - 1] - knots[low + 1] - knots[low]
        sag = bend * (load - knots[right - 1]) * (knots[right] - load)
        return self.at(node, load) - sag // (run_before * run_after * twice_apart)

    def begin(self) -> Steps[None]:
        """Bound every set at its listed loads, or else on a coarse grid."""
        graph, grid = self._graph, KnotGrid(self._graph)
        yield from grid.prepare(self._capacity // 2)
        for node in reversed(graph.parents_first):
            listed = graph.loads[node].listed
            self.is_tight &= listed is not None
            knots = self._knots[node] = listed or grid.knots(node)
            self._values[node] = yield from self._evaluate(node, knots)
            self.knots_held += len(knots)

    def add_knots(self, node: int, loads: Sequence[int]) -> Steps[None]:
        """Bound a set anew at these ascending loads, and drop the knots that then lie too high.

        Only knots above a chord go. So the bound never rises, and no certificate needs them.
        """
        knots, values = self._knots[node], self._values[node]
        low = max(0, bisect_left(knots, loads[0]) - _RIM)
        high = bisect_right(knots, loads[-1]) + _RIM
        points = list(zip(loads, (yield from self._evaluate(node, loads)), strict=True))
        points += zip(knots[low:high], values[low:high], strict=True)
        points.sort()
        hull: list[tuple[int, int]] = []
        for batch in batches(points, self._graph.ranking.batch):
            extend_hull(hull, batch)
            yield
        new_knots, new_values = zip(*hull, strict=True)
        self._knots[node] = knots[:low] + new_knots + knots[high:]
        self._values[node] = values[:low] + new_values + values[high:]
        self.knots_held += len(self._knots[node]) - len(knots)

    def release(self) -> Steps[None]:
        """Free the tables bit by bit; all at once would be one long pause."""
        while self._values:
            self._knots.pop()
            if len(self._values.pop()) > 1:
                yield

    def _evaluate(self, node: int, knots: Sequence[int]) -> Steps[tuple[int, ...]]:
        """Return, for each knot, the greatest bound of the splits that it allows."""
        best, batch = [0] * len(knots), self._graph.ranking.batch
        for split in self._graph.splits[node]:
            first, end, _, _, _ = split
            stop = bisect_left(knots, end)
            for low in range(bisect_left(knots, first), stop, batch):
                high = min(low + batch, stop)
                bounds = self._of_split(node, split, knots[low:high])
                best[low:high] = map(max, best[low:high], bounds)
                yield
        return tuple(best)
