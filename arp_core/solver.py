"""The library's ways into the search."""

from collections.abc import Iterable, Iterator

from .base.slices import collector_paused, finish
from .fleet import Fleet
from .inputs import DEFAULT_TIME_LIMIT as DEFAULT_TIME_LIMIT
from .inputs import checked_seconds as checked_seconds
from .order import checked_order
from .precedence.greedy import greedy
from .precedence.ranking import Ranking
from .precedence.rule import find_violation
from .result import Result
from .search.engine import Search
from .search.listing import all_orders
from .search.proof.best_orders import best_orders


def solve(
    fleet: Fleet, time_limit: float | None = DEFAULT_TIME_LIMIT, *, count: bool = True
) -> Result:
    """Find the optimal drop-out order and, if `count` is set, Q_n (Algorithm 2, the SSA).

    After `time_limit` seconds (None for no limit), or if the search would need more than 1 GB,
    the result is the best order so far with a true upper bound.

    >>> solve(Fleet.of(fuel=[4, "69/11", "96/11"], rate=[2, 3, 4])).order
    (2, 1, 0)
    """
    with collector_paused():
        search = Search(fleet, count=count, time_limit=checked_seconds(time_limit, "time limit"))
        finish(search.steps())
        result = search.result
        # Freed here, or the collector would first have to sweep it.
        search.close()
        del search
    return result


def sequential_orders(fleet: Fleet, *, best: bool = False) -> Iterator[tuple[int, ...]]:
    """Yield each sequential order as zero-based rows, first dropped first.

    The orders are made as they are asked for. With `best` they come by descending distance,
    which takes a proof first, and raises `MemoryError` if that would need more than 1 GB.

    >>> list(sequential_orders(Fleet.of(fuel=["9/4", 8, 63], rate=[1, 2, 7]), best=True))
    [(0, 2, 1), (2, 1, 0)]
    """
    if best:
        search = Search(fleet, count=False)
        return map(search.ranking.order_of, filter(None, best_orders(search)))
    ranking = Ranking(fleet)
    return map(ranking.order_of, all_orders(ranking))


def greedy_order(fleet: Fleet) -> tuple[int, ...]:
    """Return the order of Algorithm 1. It is sequential, but need not be optimal."""
    ranking = Ranking(fleet)
    return ranking.order_of(finish(greedy(ranking)))


def is_sequential(fleet: Fleet, order: Iterable[int]) -> bool:
    """Return whether an order of zero-based rows is one of those that Q_n counts."""
    ranking = Ranking(fleet)
    far_first = ranking.far_first_of(checked_order(fleet, order))
    return finish(find_violation(ranking, far_first)) is None
