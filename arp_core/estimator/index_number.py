"""Algorithm 3: the index number m, with the paper's m̄ and its categories."""

from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

from ..base.slices import Steps
from ..precedence.ranking import Ranking

Category = Literal["1", "2", "3-1", "3-2", "3-3"]


class IndexNumber(NamedTuple):
    m: int
    m_bar: float | None
    category: Category


def by_first_factor(ranking: Ranking) -> Steps[list[int]]:
    """Return the planes by descending fuel / rate², the higher rank first in a tie."""
    shift = 4 * max(ranking.rate).bit_length()
    keys = []
    for fuel, rate in zip(ranking.fuel, ranking.rate, strict=True):
        keys.append((fuel << shift) // (rate * rate))
        yield
    return sorted(range(ranking.size), key=keys.__getitem__)[::-1]


def index_number(ranking: Ranking, queue: list[int]) -> Steps[IndexNumber]:
    """Send planes ahead in the order of `by_first_factor` until the leader beats the rest."""
    leader = ranking.size - 1
    others = [plane for plane in queue if plane != leader]
    crossings, largest = [], (0, 1)
    for plane in others:
        numerator, denominator = ranking.exact_crossing(plane, leader)
        crossings.append(-(-numerator // denominator) if numerator > 0 else 0)
        if numerator > 0 and numerator * largest[1] > largest[0] * denominator:
            largest = numerator, denominator
        yield
    needed = list(accumulate(reversed(crossings), max, initial=0))[::-1]
    sent = load = 0
    while load < needed[sent]:
        load += ranking.rate[others[sent]]
        sent += 1
    try:
        m_bar = largest[0] / (largest[1] * min(ranking.rate))
    except OverflowError:
        m_bar = None
    return IndexNumber(sent + 1, m_bar, _category(ranking, queue, sent + 1))


def _category(ranking: Ranking, queue: list[int], m: int) -> Category:
    if ranking.settled_load == 0:
        return "1"
    # Ties go to the higher rank, so the queue ascends only if v/c² strictly descends.
    if any(one > other for one, other in pairwise(queue)):
        return "2"
    if 4 * m <= ranking.size:
        return "3-1"
    return "3-3" if 4 * m >= 3 * ranking.size else "3-2"
