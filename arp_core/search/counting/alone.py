"""Q_n without a search for the best order."""

from contextlib import closing, suppress
from itertools import chain
from typing import NamedTuple

from ...base.slices import Clock, Steps
from ...precedence.greedy import greedy
from ...precedence.ranking import Ranking
from ..memory import MemoryBudget, MemoryBudgetError
from ..sets.graph import Graph
from .counter import OrderCounter


class KnownCount(NamedTuple):
    """What is known of Q_n. The last two are as `log10_count` and `count_error` in `Result`."""

    at_least: int
    is_exact: bool
    log10: float | None
    error: float | None


def count_orders(
    ranking: Ranking, time_limit: float, memory: int, *, widens: bool = True
) -> Steps[KnownCount]:
    """Count the sequential orders, or estimate them. Unless it `widens`, only narrow tables do."""
    graph, clock = Graph(ranking, MemoryBudget(ranking, memory)), Clock(time_limit)
    with closing(OrderCounter(graph, clock)) as counter, suppress(MemoryBudgetError):
        counting = counter.complete(widens=widens)
        for _ in chain(clock.timing(_build(graph)), clock.timing(counting)):
            if clock.seconds_left < 0:
                break
            yield
    return KnownCount(counter.at_least, counter.is_exact, *counter.figures)


def _build(graph: Graph) -> Steps[None]:
    yield from graph.build((yield from greedy(graph.ranking)))
