"""The chord bound: an upper bound on the best distance of every set at every load.

A set's best distance is convex in its load, so the chord between upper bounds at two loads
bounds all loads between them. The recursion is evaluated only at some loads, the knots, and
reads a split's sides by chords. Every rounding is upward.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from ...base.slices import Steps
from ..sets.graph import EMPTY, Graph, Split
from .grid import KnotGrid

# By node, with sides before their sets: the least and the greatest load between which to refine.
Spans = dict[int, tuple[int, int]]


class ChordBound:
    """Upper bounds in ticks, there from `begin` on."""

    def __init__(self, graph: Graph, memory: int) -> None:
        self._graph = graph
        self._capacity = memory // (graph.budget.per_load + graph.budget.per_distance)
        self._grid = KnotGrid(graph)
        # By node: the ascending knots, and the bound at each.
        self._knots: list[tuple[int, ...]] = [()] * len(graph.pivots)
        self._values: list[tuple[int, ...]] = [()] * len(graph.pivots)
        # The nodes that have knots besides the grid's.
        self._off_grid: set[int] = set()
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

    def of_split(self, node: int, split: Split, loads: Sequence[int]) -> list[int]:
        """Bound what one of a set's splits can reach at ascending loads."""
        _, _, far, near, shift = split
        fuel, legs = self._graph.fuel_ticks[node], self._graph.legs[node]
        near_loads = [load + shift for load in loads]
        sides = zip(self.along(far, loads), near_loads, self.along(near, near_loads), strict=True)
        return [ahead + fuel // near_load + legs + behind for ahead, near_load, behind in sides]

    def knots_of(self, node: int) -> Sequence[int]:
        return self._knots[node]

    def begin(self) -> Steps[None]:
        """Bound every set at its listed loads, or else on a coarse grid."""
        graph, grid = self._graph, self._grid
        yield from grid.prepare()
        doublings = 0.0
        for node in graph.parents_first:
            loads = graph.loads[node]
            if loads.listed is None:
                doublings += grid.doublings(node, loads.least, loads.most)
                self.is_tight = False
                yield
        wanted = graph.tuning.knots.least_per_set * len(graph.pivots)
        grid.fineness = max(1, grid.next_fineness(doublings, wanted, self._capacity // 2))
        for node in reversed(graph.parents_first):
            loads = graph.loads[node]
            knots = loads.listed or grid.knots(node, loads.least, loads.most)
            self._knots[node] = knots
            self._values[node] = yield from self._evaluate(node, knots)
            self.knots_held += len(knots)

    def refine_grid(self, spans: Spans) -> Steps[int]:
        """Bound these spans anew on a finer grid. Return its knots; 0 if none helps or fits.

        All other knots keep their values, which are still true. No knot is ever dropped, since a
        certificate needs every one that a value rests on.
        """
        graph, grid = self._graph, self._grid
        places: dict[int, slice] = {}
        doublings, replaced = 0.0, 0
        for node, (least, most) in spans.items():
            knots = self._knots[node]
            low = max(0, bisect_right(knots, least) - 1)
            high = min(len(knots), bisect_left(knots, most) + 1)
            places[node] = slice(low, high)
            if graph.loads[node].listed is None:
                doublings += grid.doublings(node, knots[low], knots[high - 1])
                replaced += high - low
            yield
        wanted = max(2 * replaced, graph.tuning.knots.least_per_set * len(spans))
        spare = self._capacity - self.knots_held + replaced
        fineness = grid.next_fineness(doublings, wanted, spare)
        if fineness <= grid.fineness or grid.holds_every_load:
            return 0
        grid.fineness = fineness
        evaluated = 0
        for node, place in places.items():
            knots = self._knots[node][place]
            if graph.loads[node].listed is None:
                on_grid = grid.knots(node, knots[0], knots[-1])
                knots = tuple(sorted({*knots, *on_grid})) if node in self._off_grid else on_grid
            self._replace(node, place, knots, (yield from self._evaluate(node, knots)))
            evaluated += len(knots)
        return evaluated

    def add_knots(self, loads_by_node: dict[int, list[int]]) -> Steps[int]:
        """Make these loads knots, sides first. Return how many were evaluated; 0 if none fit."""
        if self.knots_held + sum(map(len, loads_by_node.values())) > self._capacity:
            return 0
        evaluated = 0
        for node, loads in loads_by_node.items():
            old_knots, wanted = self._knots[node], set(loads)
            for load in loads:
                # A chord is only as good as its other end, so the neighbours are renewed too.
                right = bisect_left(old_knots, load)
                if old_knots[right] != load:
                    wanted.update(old_knots[right - 1 : right + 1])
            fresh = tuple(sorted(wanted))
            place = slice(bisect_left(old_knots, fresh[0]), bisect_right(old_knots, fresh[-1]))
            value_at = dict(zip(old_knots[place], self._values[node][place], strict=True))
            value_at.update(zip(fresh, (yield from self._evaluate(node, fresh)), strict=True))
            knots = tuple(sorted(value_at))
            self._replace(node, place, knots, tuple(map(value_at.__getitem__, knots)))
            self._off_grid.add(node)
            evaluated += len(fresh)
        return evaluated

    def release(self) -> Steps[None]:
        """Free the tables bit by bit; all at once would be one long pause."""
        while self._values:
            self._knots.pop()
            if len(self._values.pop()) > 1:
                yield

    def _replace(
        self, node: int, place: slice, knots: tuple[int, ...], values: tuple[int, ...]
    ) -> None:
        old_knots, old_values = self._knots[node], self._values[node]
        self._knots[node] = old_knots[: place.start] + knots + old_knots[place.stop :]
        self._values[node] = old_values[: place.start] + values + old_values[place.stop :]
        self.knots_held += len(self._knots[node]) - len(old_knots)

    def _evaluate(self, node: int, knots: Sequence[int]) -> Steps[tuple[int, ...]]:
        """Return, for each knot, the greatest bound of the splits that it allows."""
        best, batch = [0] * len(knots), self._graph.ranking.batch
        for split in self._graph.splits[node]:
            first, end, _, _, _ = split
            stop = bisect_left(knots, end)
            for low in range(bisect_left(knots, first), stop, batch):
                high = min(low + batch, stop)
                bounds = self.of_split(node, split, knots[low:high])
                best[low:high] = map(max, best[low:high], bounds)
                yield
        return tuple(best)
