"""The library's ways into the search."""

from collections.abc import Callable, Iterator
from contextlib import nullcontext

from .base.interrupts import Interruption, interrupts_deferred
from .base.rescue import attach
from .base.slices import collector_paused, finish
from .fleet import Fleet, checked_fleet
from .inputs import (
    DEFAULT_TIME_LIMIT,
    FleetSource,
    as_fleet,
    check_progress,
    checked_gap,
    checked_seconds,
)
from .order import Order, checked_order
from .precedence.greedy import greedy
from .precedence.ranking import Ranking
from .precedence.rule import find_violation
from .progress import reports, search_line, show_line
from .result import Result
from .search import Search, all_orders, best_orders

Progress = bool | Callable[[Result], object] | None


class SearchInterrupted(KeyboardInterrupt):
    """The `KeyboardInterrupt` that Ctrl-C, or a notebook's stop button, raises in `solve`.

    If nothing caught it, a notebook or the Python prompt still has it as `sys.last_value`.

    Attributes:
        result: The best order so far, with a true upper bound. `solve` can `start` from it.

    >>> try:
    ...     result = solve("#fuel=6,4&rate=2,1")
    ... except SearchInterrupted as interruption:
    ...     result = interruption.result
    """

    def __init__(self, result: Result) -> None:
        super().__init__(result)
        self.result = result

    def __str__(self) -> str:
        return (
            f"the best order so far (distance {self.result.distance:.10g},"
            f" gap {self.result.gap:.2g}) is kept as this exception's .result;"
            " in a notebook, that is sys.last_value.result"
        )


def solve(
    fleet: FleetSource,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    *,
    count: bool = True,
    gap: float | None = None,
    start: Order | None = None,
    progress: Progress = None,
) -> Result:
    """Find the optimal drop-out order, prove it, and count Q_n (Algorithm 2, the SSA).

    Args:
        fleet: A `Fleet`, or whatever `read_fleet` takes, such as a path or a DataFrame.
        time_limit: The seconds to search at most; None for no limit.
        count: Whether to go on to Q_n once the optimum is proven.
        gap: End the search once `Result.gap` is at most this, such as 0.01 for 1%. A search that
            is proven by then goes on to Q_n.
        start: An order to begin from, or an earlier `Result` of this fleet. The new one is never
            worse, even with a limit of 0. The proof and the count begin anew.
        progress: True shows a bar on standard error. A function gets the `Result` so far a few
            times a second and at the end, and ends the search by returning False.

    Returns:
        The result. If the search ended early, that is the best order so far with a true upper
        bound, and its `stopped_by` says why.

    Raises:
        FleetError: The fleet cannot be read, `start` is not this fleet's, or the time limit or the
            gap is no number from 0 up.
        TypeError: `progress` is neither a bool nor a function.
        SearchInterrupted: Ctrl-C was pressed. Its `result` is the best so far. Any other exception
            that ends the search, such as one in `progress`, carries that `result` too.

    >>> solve(Fleet.of(fuel=[4, "69/11", "96/11"], rate=[2, 3, 4])).order
    (2, 1, 0)
    """
    seconds = checked_seconds(time_limit, "time limit")
    gap = checked_gap(gap)
    check_progress(progress, "the Result so far")
    fleet = as_fleet(fleet)
    order = None if start is None else checked_order(fleet, start)
    # The user's own function may leave garbage, which only the collector can free.
    collector = nullcontext() if callable(progress) else collector_paused()
    with interrupts_deferred() as interruption, collector:
        search = Search(fleet, count=count, time_limit=seconds, gap=gap, start=order)
        try:
            _run(search, progress, interruption)
        except BaseException as error:
            search.stop("memory" if isinstance(error, MemoryError) else "interrupt")
            if type(error) is not KeyboardInterrupt:
                attach(error, "result", search.result, "the best order so far")
                raise
            interruption.has_come = True
        finally:
            result = search.result
            # Freed here, or the collector would have to sweep it, and a traceback would hold it.
            search.close()
            del search
    if interruption.has_come:
        raise SearchInterrupted(result)
    return result


def _run(search: Search, progress: Progress, interruption: Interruption) -> None:
    try:
        for _ in reports(search):
            _report(search, progress)
            if interruption.has_come:
                search.stop("interrupt")
            if search.stopped_by:
                return
        _report(search, progress)
    finally:
        if progress is True:
            show_line(search_line(search), end="\n")


def _report(search: Search, progress: Progress) -> None:
    if progress is True:
        show_line(search_line(search))
    elif callable(progress):
        try:
            if _is_false(progress(search.result)):
                search.stop("progress")
        except Exception:
            search.stop("progress")
            raise


def _is_false(answer: object) -> bool:
    """Tell Python's False and numpy's from None, and from whatever else a function returns."""
    return type(answer).__name__ in ("bool", "bool_") and not answer


def sequential_orders(fleet: Fleet, *, best: bool = False) -> Iterator[tuple[int, ...]]:
    """Go through the orders that Q_n counts. They are made as they are asked for.

    Args:
        fleet: The fleet.
        best: Whether they come by descending distance, which takes a proof of the optimum first.

    Returns:
        An iterator of orders, each as zero-based rows with the first dropped first.

    Raises:
        TypeError: `fleet` is no `Fleet`.
        MemoryError: With `best`, the proof would need more than 1 GB.

    >>> list(sequential_orders(Fleet.of(fuel=["9/4", 8, 63], rate=[1, 2, 7]), best=True))
    [(0, 2, 1), (2, 1, 0)]
    """
    if best:
        search = Search(checked_fleet(fleet), count=False)
        # A None is a pause between two orders.
        return map(search.ranking.order_of, filter(None, best_orders(search)))
    ranking = Ranking(checked_fleet(fleet))
    return map(ranking.order_of, all_orders(ranking))


def greedy_order(fleet: Fleet) -> tuple[int, ...]:
    """Return the order of Algorithm 1. It is quick and sequential, but need not be optimal.

    Args:
        fleet: The fleet.

    Returns:
        Zero-based rows, first dropped first.

    Raises:
        TypeError: `fleet` is no `Fleet`.

    >>> greedy_order(Fleet.of(fuel=[100, 600, 1900], rate=[2, 5, 10]))
    (2, 1, 0)
    """
    ranking = Ranking(checked_fleet(fleet))
    return ranking.order_of(finish(greedy(ranking)))


def is_sequential(fleet: Fleet, order: Order) -> bool:
    """Tell whether an order is one of those that Q_n counts.

    Args:
        fleet: The fleet.
        order: Its zero-based rows, first dropped first, or its `Result`.

    Returns:
        Whether every pair of planes keeps the rule of docs/method.md.

    Raises:
        TypeError: `fleet` is no `Fleet`.
        FleetError: The order does not hold every row once, or the result is another fleet's.

    >>> fleet = Fleet.of(fuel=[100, 600, 1900], rate=[2, 5, 10])
    >>> is_sequential(fleet, [0, 2, 1]), is_sequential(fleet, [0, 1, 2])
    (True, False)
    """
    rows = checked_order(fleet, order)
    ranking = Ranking(fleet)
    return finish(find_violation(ranking, ranking.far_first_of(rows))) is None
