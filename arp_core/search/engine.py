"""The whole search, as one computation that can be paused at any moment.

It always holds an order and a true upper bound. It improves both until the order is proven
optimal, and then counts the sequential orders.
"""

import math
from collections.abc import Iterator
from time import perf_counter
from typing import Literal

from ..fleet import Fleet
from ..result import Result
from ..slices import Steps
from .bound import Bounds
from .count import Tally
from .first_bound import first_bound
from .graph import ROOT, Graph
from .greedy import greedy
from .memory import OutOfRoomError, Room
from .proof import Prover
from .ranking import Ranking
from ..slices import finish

Stage = Literal["starting", "splitting", "proving", "counting", "done"]

_FIRST_BITS = 3
# A proof that needs this fine a grid is long enough to fit in a first count on the way.
_HARD_BITS = 8
# Opening a set in the proof costs about as much as this many knots.
_KNOTS_PER_OPENING = 8


class Search:
    """Call `advance` until it returns False, and read `result` whenever you like."""

    def __init__(self, fleet: Fleet, *, count: bool = True, time_limit: float = math.inf) -> None:
        self._began = perf_counter()
        self._fleet = fleet
        self._wants_count = count
        self._time_limit = time_limit
        self.seconds = 0.0
        self.ranking = Ranking(fleet)
        self.graph = Graph(self.ranking, Room(self.ranking))
        self.tally = Tally(self.graph, self._seconds_left)
        self.stage: Stage = "starting"
        self.greedy: list[int] | None = None
        self.is_proven = False
        self.is_out_of_memory = False
        self.bits = _FIRST_BITS
        rank_order = range(self.ranking.size - 1, -1, -1)
        self._keep(list(rank_order), finish(self.ranking.ticks_of(rank_order)))
        self._upper_bound = finish(first_bound(self.ranking))
        self._steps: Iterator[None] = self._run()
        self.seconds = perf_counter() - self._began

    def advance(self, seconds: float) -> bool:
        """Search for about this long. Return whether there is more to do, and time to do it."""
        self._began = perf_counter()
        pause_at = self._began + min(seconds, self._time_limit - self.seconds)
        try:
            if pause_at > self._began:
                for _ in self._steps:
                    if perf_counter() >= pause_at:
                        break
        finally:
            self.seconds += perf_counter() - self._began
        return self.stage != "done" and self.seconds < self._time_limit

    def close(self) -> None:
        """End the search, so that its memory goes with the last reference to it."""
        self._steps = iter(())

    @property
    def result(self) -> Result:
        distance = self.ranking.scale.distance(self._ticks)
        return Result(
            n=self.ranking.size,
            status="optimal" if self.is_proven else "feasible",
            distance=distance,
            upper_bound=distance if self.is_proven else max(distance, self._upper_bound),
            order=self._order,
            names=self._names,
            count=self.tally.at_least if self.tally.exact else None,
            count_at_least=self.tally.at_least,
            seconds=self.seconds,
        )

    def _seconds_left(self) -> float:
        return self._time_limit - self.seconds - (perf_counter() - self._began)

    def _run(self) -> Steps[None]:
        far_first = yield from greedy(self.ranking)
        yield from self._offer(far_first)
        self.greedy = far_first
        try:
            self.stage = "splitting"
            yield
            yield from self.graph.build()
            self.stage = "proving"
            yield from self._prove()
            if self._wants_count:
                self.stage = "counting"
                yield from self.tally.complete()
        except OutOfRoomError:
            self.is_out_of_memory = True
        self.stage = "done"

    def _prove(self) -> Steps[None]:
        """Refine the bound and retry the proof, giving the two about equal time."""
        graph, bounds = self.graph, Bounds(self.graph)
        prover = Prover(graph, bounds)
        best = None
        while best is None:
            yield from bounds.refine(self.bits)
            ceiling = self.ranking.scale.distance(bounds.at(ROOT, 0))
            self._upper_bound = min(self._upper_bound, math.nextafter(ceiling, math.inf))
            yield from self._offer((yield from graph.walk(prover.most_promising)))
            finer = bounds.finer_bits()
            if self._wants_count and (self.bits >= _HARD_BITS or not bounds.is_tight and not finer):
                yield from self.tally.begin()
            patience = 2 * self.ranking.size + bounds.knots // _KNOTS_PER_OPENING
            best = yield from prover.solve(ROOT, 0, self._ticks, patience if finer else None)
            self.bits = finer or self.bits
        self._keep((yield from graph.walk(prover.choice)), best)
        self.is_proven = True
        yield from bounds.release()

    def _offer(self, far_first: list[int]) -> Steps[None]:
        ticks = yield from self.ranking.ticks_of(far_first)
        if ticks > self._ticks:
            self._keep(far_first, ticks)

    def _keep(self, far_first: list[int], ticks: int) -> None:
        order = self.ranking.order_of(far_first)
        names = tuple(map(self._fleet.names.__getitem__, order))
        self._order, self._names, self._ticks = order, names, ticks
