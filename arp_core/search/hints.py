"""A certificate's hints: the sets of a search's graph, each with the loads to evaluate it at.

Those are the knots of the chord bound and, for an optimum, the loads that one proof opens. The
checker's values at these loads are at least as tight as that proof's, so it succeeds as well.
"""

import math
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress

from ..base.slices import Clock, Steps
from ..errors import FleetError
from .bounds.chords import ChordBound
from .bounds.refining import Refiner
from .engine import Search
from .memory import MemoryBudgetError
from .proof.prover import Prover
from .sets.graph import EMPTY, ROOT
from .sets.splits import RankSet, Splitter

# The memory's shares in percent. The text is held up to three times over.
_FOR_BOUNDS, _FOR_PROOF, _FOR_TEXT = 45, 15, 10
_LINE_FRAME = len('    "",\n')


class Hints:
    """Finds hints of at most `size` bytes and `numbers` numbers, or raises `MemoryBudgetError`."""

    def __init__(self, search: Search, memory: int, size: int, numbers: int) -> None:
        self._graph = graph = search.graph
        self._most_numbers = numbers
        self._size = min(size, memory * _FOR_TEXT // 100)
        self._knot_bytes = graph.budget.per_load + graph.budget.per_distance
        self._most_knots = memory * _FOR_BOUNDS // 100 // self._knot_bytes
        self._proof_bytes = memory * _FOR_PROOF // 100
        self._ranks: dict[int, str] = {}
        self._forced_lines: dict[int, list[str]] = {}

    def for_optimum(self, ticks: int) -> Steps[list[str]]:
        """Refine the bound until a proof finds no order beyond this distance."""
        graph, bounds = self._graph, (yield from self._prepare())
        yield from self._within_memory(bounds, bounds.begin())
        refiner, can_refine = Refiner(graph, bounds), not bounds.is_tight
        while True:
            patience = 2 * graph.ranking.size
            patience += bounds.knots_held // graph.tuning.knots.per_opening_in_hints
            # A fresh prover, so that only the loads which this proof opens become hints.
            prover = Prover(graph, bounds, self._proof_bytes, forgets=False)
            best = yield from prover.solve(ROOT, 0, ticks, patience if can_refine else None)
            if best is not None:
                break
            can_refine = yield from refiner.refine(ticks)
        if best > ticks + prover.slack:
            raise FleetError("there is no certificate, as another order flies farther")
        opened = defaultdict(list)
        for node, load in prover.opened():
            opened[node].append(load)
            yield
        return (yield from self._lines(bounds, opened))

    def for_bound(self, ticks: int, goal: float, seconds: float) -> Steps[tuple[list[str], float]]:
        """Return hints and the bound that they prove, given an order's `ticks`.

        They are refined until that reaches `goal`, but no round begins after `seconds`.
        """
        bounds = yield from self._prepare()
        clock = Clock(seconds)
        yield from clock.timing(self._within_memory(bounds, bounds.begin()))
        lines, bound = (yield from self._lines(bounds, {})), self._ceiling(bounds)
        refiner = Refiner(self._graph, bounds)
        with suppress(MemoryBudgetError):
            while bound > goal and clock.seconds_left > 0:
                if not (yield from clock.timing(refiner.refine(ticks))):
                    break
                lines, bound = (yield from self._lines(bounds, {})), self._ceiling(bounds)
        return lines, bound

    def _ceiling(self, bounds: ChordBound) -> float:
        return math.nextafter(self._graph.ranking.scale.distance(bounds.at(ROOT, 0)), math.inf)

    def _prepare(self) -> Steps[ChordBound]:
        """Write each set as the edges of its runs of ranks, and give the bound the memory left."""
        graph, size, numbers, most_load = self._graph, self._size, self._most_numbers, 0
        edges: dict[int, tuple[int, ...]] = {EMPTY: ()}
        for node in reversed(graph.parents_first):
            _, _, far, near, _ = graph.splits[node][0]
            pivot = graph.pivots[node]
            # Where two runs of ranks meet, both lose an edge.
            own = {pivot, pivot + graph.legs[node]}
            edges[node] = tuple(sorted(own ^ set(edges[far]) ^ set(edges[near])))
            self._ranks[node] = " ".join(map(str, edges[node]))
            size -= len(self._ranks[node]) + _LINE_FRAME
            numbers -= len(edges[node])
            most_load = max(most_load, graph.loads[node].most)
            if size < 0 or numbers < 0:
                raise MemoryBudgetError
            yield
        for node in graph.runs:
            lines = yield from self._lines_within_run(node)
            self._forced_lines[node] = lines
            size -= sum(map(len, lines)) + len(lines) * _LINE_FRAME
            numbers -= sum(line.count(" ") for line in lines)
            if size < 0 or numbers < 0:
                raise MemoryBudgetError
        # The rest is left for the loads that the proof opens.
        knots = min(numbers, size // (len(str(most_load)) + 1)) * 85 // 100
        return ChordBound(graph, min(knots, self._most_knots) * self._knot_bytes)

    def _lines_within_run(self, node: int) -> Steps[list[str]]:
        """The checker knows no forced runs, so write out the sets that the graph passes over."""
        graph, lines = self._graph, []
        splitter = Splitter(graph.ranking, graph.tuning.splitting)
        run_end = graph.pivots[node] + graph.legs[node]
        waiting: list[tuple[RankSet, int]] = [((graph.pivots[node], graph.ranking.size), 0)]
        while waiting:
            planes, load = waiting.pop()
            (split,) = yield from splitter.splits(planes, load, load)
            for side, side_load in ((split.far, load), (split.near, load + split.shift)):
                if side and side[0] < run_end:
                    waiting.append((side, side_load))
                    lines.append(_line(" ".join(map(str, side)), [side_load]))
            yield
        return lines[::-1]

    def _within_memory(self, bounds: ChordBound, steps: Steps[None]) -> Steps[None]:
        for _ in steps:
            if bounds.knots_held > self._most_knots:
                raise MemoryBudgetError
            yield

    def _lines(self, bounds: ChordBound, opened: Mapping[int, list[int]]) -> Steps[list[str]]:
        lines, size, numbers = [], 0, 0
        for node, ranks in self._ranks.items():
            loads = sorted({*bounds.knots_of(node), *opened.get(node, ())})
            for line in [*self._forced_lines.get(node, ()), _line(ranks, loads)]:
                lines.append(line)
                size += len(line) + _LINE_FRAME
                numbers += line.count(" ")
            if size > self._size or numbers > self._most_numbers:
                raise MemoryBudgetError
            yield
        return lines


def _line(ranks: str, loads: list[int]) -> str:
    return f"{ranks} : {' '.join(map(str, loads))}"
