"""A price for each plane, for the bound that needs no graph (see dual_bound.py).

Any prices give a true bound. These make it tight: they are the dual values of an order, in the
relaxation where a plane may be flown in pieces, and a piece at load s is worth
range / (s + rate / 2) for each unit of rate.
"""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate

from ...base.slices import Steps, batches
from ...precedence.ranking import Ranking

# All prices together are raised by this share of the distance. Planes too small to matter are
# then never looked at, and rounding cannot bring a price to zero.
_SURCHARGE = 1e-6


class Kinds:
    """The distinct planes in floats, by ascending rank. Twins are one kind, with one price."""

    def __init__(self) -> None:
        self.fuel: list[float] = []
        self.rate: list[float] = []
        self.ranks: list[range] = []
        self.of_rank: list[int] = []
        self.total_rate = 0.0

    def read(self, ranking: Ranking) -> Steps[None]:
        fuel_unit, fuel_divisor = ranking.scale.fuel_unit.as_integer_ratio()
        rate_unit, rate_divisor = ranking.scale.rate_unit.as_integer_ratio()
        last, first_twin = None, 0
        for ranks in batches(range(ranking.size), ranking.batch):
            for rank in ranks:
                plane = ranking.fuel[rank], ranking.rate[rank]
                if plane != last:
                    self.fuel.append(plane[0] * fuel_unit / fuel_divisor)
                    self.rate.append(plane[1] * rate_unit / rate_divisor)
                    self.ranks.append(range(0))
                    last, first_twin = plane, rank
                self.ranks[-1] = range(first_twin, rank + 1)
                self.of_rank.append(len(self.ranks) - 1)
            yield
        self.total_rate = ranking.rate_from[0] * rate_unit / rate_divisor

    def legs(self, far_first: Sequence[int]) -> list[float]:
        """Return the legs of an order of kinds."""
        ends = accumulate(map(self.rate.__getitem__, far_first))
        return [self.fuel[kind] / end for kind, end in zip(far_first, ends, strict=True)]


def prices_from(kinds: Kinds, far_first: Sequence[int], spacing: float) -> Steps[list[float]]:
    """Price each kind by an order of kinds, trying it at loads that are `spacing` apart.

    The order should be the greedy one. A better order gives worse prices, as its neighbours are
    no longer in the relaxation's own sequence.
    """
    fuel, rate = kinds.fuel, kinds.rate
    starts = [0.0, *accumulate(map(rate.__getitem__, far_first))]
    # No plane may pay off past the total rate.
    prices = [v / (kinds.total_rate + c / 2) for v, c in zip(fuel, rate, strict=True)]
    # The toll is what the planes further on would lose if this load grew by one unit. A plane's
    # price is what it is worth in its place, less the toll on its rate.
    toll = 0.0
    loads, tolls = [math.inf], [0.0]
    for places in batches(range(len(far_first) - 1, -1, -1)):
        for place in places:
            kind, end = far_first[place], starts[place + 1]
            if end * (1 + spacing) <= loads[-1]:
                loads.append(end)
                tolls.append(toll)
            worth = fuel[kind] / (end + rate[kind] / 2)
            prices[kind] = max(prices[kind], worth - rate[kind] * toll)
            toll += worth / (starts[place] + rate[kind] / 2)
        yield
    # By ascending load from here on, with load 0 in place of the infinite one.
    loads = [0.0, *reversed(loads[1:])]
    tolls = [toll, *reversed(tolls[1:])]
    surcharge = _SURCHARGE * sum(kinds.legs(far_first)) / len(far_first)
    for batch in batches(range(len(prices)), 64):
        for kind in batch:
            prices[kind] = _raised(fuel[kind], rate[kind], prices[kind] + surcharge, loads, tolls)
        yield
    return prices


def _raised(
    fuel: float, rate: float, price: float, loads: list[float], tolls: list[float]
) -> float:
    """Raise a price to what the plane would gain at any of these loads.

    Otherwise the bound would fly the plane there over and over.
    """
    half, cost, at = rate / 2, 0.0, len(loads)
    # Tolls only rise towards the far end, so the plane gains nothing until it is worth this one.
    while True:
        at = bisect_left(loads, fuel / (price + cost) - half, 0, at) - 1
        if at < 0:
            return price
        cost = rate * tolls[at]
        gain = fuel / (loads[at] + half) - cost
        if gain > price:
            price = gain
