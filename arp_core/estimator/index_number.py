"""Algorithm 3: the index number m, with the paper's m̄ and its categories; and our M.

`paper/algorithm_3_index_number.py` has the plain form.
"""

from bisect import bisect_left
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
    # Two different factors lie at least 1/rate⁴ apart, so these whole numbers keep them apart.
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
    crossings = []
    for plane in others:
        crossings.append(ranking.crossing(plane, leader))
        yield
    # By the number of planes sent ahead: the load from which the leader beats all the rest.
    needed = list(accumulate(reversed(crossings), max, initial=0))[::-1]
    sent = 0
    load = 0
    while load < needed[sent]:
        load += ranking.rate[others[sent]]
        sent += 1
    m = sent + 1
    last_to_cross = [plane for plane, at in zip(others, crossings, strict=True) if at == needed[0]]
    m_bar = yield from _m_bar(ranking, last_to_cross)
    return IndexNumber(m, m_bar, _category(ranking, queue, m))


def all_pairs_index(ranking: Ranking) -> int:
    """Return M: the place from which no pair changes its winner, whoever flies beyond; at most n.

    >>> from arp_core import generate
    >>> all_pairs_index(Ranking(generate("fixed-m", 20)))
    11
    """
    lightest_loads = list(accumulate(sorted(ranking.rate), initial=0))
    return min(ranking.size, bisect_left(lightest_loads, ranking.settled_load) + 1)


def is_claimed(category: str, n: int, m: int) -> bool:
    """Return whether the paper's Lemma 5 claims its figure for such a fleet."""
    return category.startswith("3") and n > 2 * m


def _m_bar(ranking: Ranking, planes: list[int]) -> Steps[float | None]:
    """Divide the leader's largest crossing with these planes, unrounded, by the least rate."""
    largest, its_denominator = 0, 1
    for plane in planes:
        numerator, denominator = ranking.exact_crossing(plane, ranking.size - 1)
        if numerator > 0 and numerator * its_denominator > largest * denominator:
            largest, its_denominator = numerator, denominator
        yield
    try:
        return largest / (its_denominator * min(ranking.rate))
    except OverflowError:
        return None


def _category(ranking: Ranking, queue: list[int], m: int) -> Category:
    if ranking.settled_load == 0:
        return "1"
    # Ties go to the higher rank, so the queue ascends only if v/c² strictly descends.
    if any(one > other for one, other in pairwise(queue)):
        return "2"
    return contest_category(m, ranking.size)


def contest_category(m: int, n: int) -> Category:
    """Return the category of a fleet in which every pair competes."""
    if 4 * m <= n:
        return "3-1"
    return "3-3" if 4 * m >= 3 * n else "3-2"
