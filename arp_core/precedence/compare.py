"""Exact comparison of two orders, for when their distances in ticks are too close to tell."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import accumulate

from ..base.slices import Steps
from .ranking import Ranking


def exact_lead(ranking: Ranking, moves: Iterable[tuple[int, int, int]]) -> Steps[int]:
    """Return a number with the sign of one order's distance less another's.

    `moves` holds, for each plane in which they differ, the plane and the summed rate that it
    feeds in the one and in the other.
    """
    fuel_by_rate: defaultdict[int, int] = defaultdict(int)
    for plane, one, other in moves:
        fuel_by_rate[one] += ranking.fuel[plane]
        fuel_by_rate[other] -= ranking.fuel[plane]
        yield
    numerator, denominator = 0, 1
    for rate, fuel in fuel_by_rate.items():
        if fuel:
            numerator, denominator = numerator * rate + fuel * denominator, denominator * rate
            yield
    return numerator


def order_lead(ranking: Ranking, one: Sequence[int], other: Sequence[int]) -> Steps[int]:
    """Return `exact_lead` of two whole orders, given as ranks from the far end."""
    rate = ranking.rate.__getitem__
    other_ends = dict(zip(other, accumulate(map(rate, other)), strict=True))
    ends = zip(one, accumulate(map(rate, one)), strict=True)
    moves = [(plane, end, other_ends[plane]) for plane, end in ends if end != other_ends[plane]]
    return (yield from exact_lead(ranking, moves))
