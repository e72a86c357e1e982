"""The tables' rows: each printed value beside ours, and beside its reproduction."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from ...base.slices import Steps
from ...base.wording import power_text, readable_count
from ...estimator.figures import log10_index_bound, log10_worst_case
from ...estimator.heuristic import heuristic_index
from ...estimator.index_number import by_first_factor, index_number
from ...families import generate
from ...precedence.greedy import greedy
from ...precedence.ranking import Ranking
from ...search import DEFAULT_MEMORY, count_orders
from . import printed
from .reproductions import repeated_heuristic, with_rounded_factors

Figure = Literal[
    "count", "heuristic_m", "worst_case", "bound", "heuristic_bound", "bound_m_16", "bound_m_10"
]

# By table: why some of our values differ from the printed ones, and what the reproduction does.
WHY = {
    2: "All factors tie at load 20, and we decide those ties exactly; one way of rounding the"
    " factors to doubles breaks some of them, and gives the printed counts.",
    4: "We run Algorithm 4 once, as its pseudo-code reads; repeated at every place, it gives the"
    " printed values.",
    5: "The last printed value is what the formula gives at 8, not at the 6 that stands beside it.",
}

_TIED_LOAD = 20
_NOT_KNOWN = "not known"


class Entry(NamedTuple):
    """One figure, written as the paper writes it. With no `paper`, there is no `reproduced`."""

    figure: Figure
    paper: str | None
    ours: str
    reproduced: str | None


class TableRow(NamedTuple):
    """`table` is the number that the paper prints."""

    table: int
    n: int
    entries: list[Entry]


def paper_rows(memory: int = DEFAULT_MEMORY) -> Iterator[TableRow | None]:
    """Yield each row as soon as it is computed, and None for each pause in between."""
    for n in printed.TABLE_2:
        yield TableRow(2, n, (yield from _table_2(n, memory)))
    for n in printed.TABLE_4:
        yield TableRow(4, n, (yield from _table_4(n, memory)))
    for n in printed.TABLE_5:
        yield TableRow(5, n, _table_5(n))


def _table_2(n: int, memory: int) -> Steps[list[Entry]]:
    worst_case, bound, count = printed.TABLE_2[n]
    fleet = generate("example-1", n)
    ranking = Ranking(fleet)
    queue = yield from by_first_factor(ranking)
    index = yield from index_number(ranking, queue)
    exact = yield from _count(ranking, memory)
    rounded = yield from _count(Ranking(with_rounded_factors(fleet, _TIED_LOAD)), memory)
    return [
        _read_one_way("worst_case", worst_case, _worst_case(n)),
        _read_one_way("bound", bound, _bound(n, index.m)),
        Entry("count", count, exact, rounded),
    ]


def _table_4(n: int, memory: int) -> Steps[list[Entry]]:
    heuristic_m, heuristic_bound, bound, worst_case = printed.TABLE_4[n]
    ranking = Ranking(generate("example-2", n))
    queue = yield from by_first_factor(ranking)
    index = yield from index_number(ranking, queue)
    greedy_order = yield from greedy(ranking)
    once = yield from heuristic_index(ranking, queue, greedy_order)
    repeated = len((yield from repeated_heuristic(ranking)))
    count = yield from _count(ranking, memory)
    return [
        Entry("heuristic_m", heuristic_m, _NOT_KNOWN if once is None else str(once), str(repeated)),
        Entry("heuristic_bound", heuristic_bound, _bound(n, once), _bound(n, repeated)),
        _read_one_way("bound", bound, _bound(n, index.m)),
        _read_one_way("worst_case", worst_case, _worst_case(n)),
        Entry("count", None, count, None),
    ]


def _table_5(n: int) -> list[Entry]:
    """The paper does not say which planes it chose, so these are its formulas at its indices."""
    worst_case, bound_m_16, bound_m_10, heuristic_bound = printed.TABLE_5[n]
    return [
        _read_one_way("worst_case", worst_case, _worst_case(n)),
        _read_one_way("bound_m_16", bound_m_16, _bound(n, 16)),
        _read_one_way("bound_m_10", bound_m_10, _bound(n, 10)),
        Entry("heuristic_bound", heuristic_bound, _bound(n, 6), _bound(n, 8)),
    ]


def _read_one_way(figure: Figure, paper: str, ours: str) -> Entry:
    """Where there is no second reading, our value is the reproduction too."""
    return Entry(figure, paper, ours, reproduced=ours)


def _count(ranking: Ranking, memory: int) -> Steps[str]:
    count = yield from count_orders(ranking, math.inf, memory)
    return readable_count(count.at_least) if count.is_exact else _NOT_KNOWN


def _worst_case(n: int) -> str:
    return power_text(log10_worst_case(n))


def _bound(n: int, m: int | None) -> str:
    return power_text(log10_index_bound(n, m)) if m else _NOT_KNOWN
