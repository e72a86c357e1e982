"""Tables 4, 7 and 8 of Cui and Li, computed afresh beside the values that they print."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..base.exact import readable_count
from ..base.slices import Steps
from ..estimator.estimate import estimate_by
from ..estimator.figures import log10_index_bound, log10_worst_case, power_text
from ..families import generate
from ..search.engine import Search

# n: 2^(n−2), the bound for m, Q_n
_TABLE_4 = {
    6: ("16", "6", "1"),
    12: ("1,024", "2,772", "399"),
    24: ("4.19e6", "2.02e5", "2,323"),
    36: ("1.72e10", "1.95e6", "4,374"),
    48: ("7.04e13", "9.20e6", "6,355"),
    60: ("2.88e17", "3.00e7", "8,406"),
}
# n: m̃, the bound for m̃, the bound for m, 2^(n−2)
_TABLE_7 = {
    32: ("13", "1.83e9", "4.81e9", "1.07e9"),
    160: ("10", "1.42e15", "6.50e21", "3.65e47"),
    320: ("10", "8.41e17", "3.16e26", "5.34e95"),
    480: ("10", "3.39e19", "1.57e29", "7.80e143"),
    640: ("10", "4.63e20", "1.25e31", "1.14e192"),
    800: ("10", "3.50e21", "3.70e32", "1.67e240"),
    960: ("10", "1.82e22", "5.85e33", "2.44e288"),
    1000: ("10", "2.63e22", "1.08e34", "2.68e300"),
}
# 2^(n−2), and the bound for each of these values of m
_TABLE_8_SIZE, _TABLE_8_INDICES = 500, (16, 10, 6)
_TABLE_8 = ("8.18e149", "2.93e29", "4.92e19", "1.17e16")


class Cell(NamedTuple):
    """`printed` is None where the paper gives no value."""

    computed: str
    printed: str | None


class Line(NamedTuple):
    table: int
    n: int
    cells: list[Cell]


def paper_lines(memory: int) -> Iterator[Line | None]:
    """Yield the tables' lines, and None for each pause in between."""
    for n, printed in _TABLE_4.items():
        m, _, count = yield from _solved("example-1", n, memory)
        computed = [power_text(log10_worst_case(n)), _bound(n, m), count]
        yield Line(4, n, list(map(Cell, computed, printed)))
    for n, more_printed in _TABLE_7.items():
        m, heuristic_m, count = yield from _solved("example-2", n, memory)
        heuristic = [str(heuristic_m), _bound(n, heuristic_m)] if heuristic_m else ["not known"] * 2
        computed = [*heuristic, _bound(n, m), power_text(log10_worst_case(n))]
        yield Line(7, n, [*map(Cell, computed, more_printed), Cell(count, None)])
    n = _TABLE_8_SIZE
    computed = [power_text(log10_worst_case(n)), *(_bound(n, m) for m in _TABLE_8_INDICES)]
    yield Line(8, n, list(map(Cell, computed, _TABLE_8)))


def _solved(family: str, n: int, memory: int) -> Steps[tuple[int, int | None, str]]:
    """Return m, m̃ and Q_n."""
    search = Search(generate(family, n), memory=memory)
    try:
        figures = yield from estimate_by(search, math.inf)
        yield from search.steps()
        count = search.result.count
    finally:
        search.close()
    return figures.m, figures.heuristic_m, "not known" if count is None else readable_count(count)


def _bound(n: int, m: int) -> str:
    return power_text(log10_index_bound(n, m))
