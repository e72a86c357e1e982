"""The sequential orders from the best down, without listing them all (Lawler's scheme).

Each order that is handed out offers its deviations: keep its splits for the lower pivots, take
another split for one set, and do the best from there. Every order is exactly one deviation.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import count

from ..base.slices import Steps
from ..precedence.compare import order_lead
from .engine import Search
from .memory import MemoryBudgetError
from .proof.prover import Prover
from .sets.graph import Graph, Split


@dataclass(slots=True)
class _Deviation:
    forced: dict[int, Split]  # by set; all other sets take their best split
    node: int  # the last set that was forced
    load: int
    ticks: int  # of the whole order once solved, and until then of all but that set
    is_solved: bool = False


def best_orders(search: Search) -> Iterator[list[int] | None]:
    """Yield orders as ranks from the far end, and None for each pause in between.

    `search` must not count, for counting frees its proof. Raises `MemoryBudgetError`.
    """
    yield from search.steps()
    if not search.is_proven or search.prover is None:
        raise MemoryBudgetError
    queue = _Queue(search.graph, search.prover)
    far_first = yield from queue.branch({}, -1)
    yield far_first
    while deviation := (yield from queue.pop_best()):
        far_first = yield from queue.branch(deviation.forced, search.graph.pivots[deviation.node])
        yield far_first


class _Queue:
    """Deviations by descending upper bound. One is solved only when it reaches the front."""

    def __init__(self, graph: Graph, prover: Prover) -> None:
        self._graph = graph
        self._prover = prover
        self._heap: list[tuple[int, int, _Deviation]] = []
        self._serial = count()

    def branch(self, forced: dict[int, Split], last_pivot: int) -> Steps[list[int]]:
        """Return the order with these forced splits, and queue its deviations."""
        graph, prover = self._graph, self._prover
        free: list[tuple[int, int]] = []
        far_first = yield from self._order(forced, free)
        ticks = yield from graph.ranking.ticks_of(far_first)
        for node, load in free:
            splits = graph.splits_at(node, load)
            if graph.pivots[node] > last_pivot and len(splits) > 1:
                outside = ticks - (yield from prover.best(node, load))
                splits.remove(prover.choice(node, load))
                for split in splits:
                    ceiling = outside + prover.slack + prover.split_ceiling(node, load, split)
                    self._push(ceiling, _Deviation({**forced, node: split}, node, load, outside))
            yield
        return far_first

    def pop_best(self) -> Steps[_Deviation | None]:
        best, beaten = None, []
        while self._heap and (best is None or -self._heap[0][0] >= best.ticks):
            deviation = heappop(self._heap)[2]
            if not deviation.is_solved:
                yield from self._solve(deviation)
                self._push(deviation.ticks + self._prover.slack, deviation)
            elif best is None:
                best = deviation
            else:
                orders = (
                    (yield from self._order(deviation.forced)),
                    (yield from self._order(best.forced)),
                )
                if (yield from order_lead(self._graph.ranking, *orders)) > 0:
                    best, deviation = deviation, best
                beaten.append(deviation)
        for deviation in beaten:
            self._push(deviation.ticks + self._prover.slack, deviation)
        return best

    def _push(self, ceiling: int, deviation: _Deviation) -> None:
        heappush(self._heap, (-ceiling, next(self._serial), deviation))

    def _solve(self, deviation: _Deviation) -> Steps[None]:
        _, _, far, near, shift = deviation.forced[deviation.node]
        end = deviation.load + shift
        deviation.ticks += self._graph.fuel_ticks[deviation.node] // end
        deviation.ticks += yield from self._prover.best(far, deviation.load)
        deviation.ticks += yield from self._prover.best(near, end)
        deviation.is_solved = True

    def _order(
        self, forced: dict[int, Split], free: list[tuple[int, int]] | None = None
    ) -> Steps[list[int]]:
        """Return the order, and add the sets that were not forced, with their loads, to `free`."""

        def choose(node: int, load: int) -> Split:
            if node in forced:
                return forced[node]
            if free is not None:
                free.append((node, load))
            return self._prover.choice(node, load)

        return self._graph.walk(choose)
