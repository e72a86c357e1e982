"""The family `puzzle`: small fleets with round numbers, which no easy rule solves.

Fleets are drawn until one is hard. A seed's fleet is frozen for good, and with it the verdict on
every draw before it. So this file decides in whole numbers, and leans on no solver that may change.
A draw of n planes costs O(n 2^n) additions.
"""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import cache
from itertools import accumulate
from math import lcm
from typing import NamedTuple

# Two planes have no order but the easy ones, and more than ten are no work by hand.
_SIZES = range(3, 11)
# No easy rule may fly more than this share of the optimum.
_EASY_SHARE = Fraction(995, 1000)

# Gives a random whole number from the first to the second, both included.
Draw = Callable[[int, int], int]


class _Plane(NamedTuple):
    fuel: int
    rate: int


def puzzle(n: int, draw: Draw) -> tuple[list[int], list[int]]:
    """Return the fuel and the rates of the first hard draw, or of any at another size."""
    planes = _drawn(n, draw)
    while n in _SIZES and not _is_hard(planes):
        planes = _drawn(n, draw)
    return [plane.fuel for plane in planes], [plane.rate for plane in planes]


def _drawn(n: int, draw: Draw) -> list[_Plane]:
    """Draw planes that would all cross at one load, and then move each tank by up to a tenth."""
    rates = list(range(2, max(15, 2 * n + 3) + 1))
    # The start of a shuffle, so that the rates are distinct and the table gives nothing away.
    for row in range(n):
        other = draw(row, len(rates) - 1)
        rates[row], rates[other] = rates[other], rates[row]
    del rates[n:]
    load = sum(rates) * draw(5, 15) // 100
    scale = draw(1, 3)
    tanks = [scale * rate * (rate + load) for rate in rates]
    return [
        _Plane(10 * (tank + draw(-(tank // 10), tank // 10)), rate)
        for tank, rate in zip(tanks, rates, strict=True)
    ]


def _is_hard(planes: list[_Plane]) -> bool:
    """Return whether every easy rule is free of ties, and falls short in both directions.

    The greedy's order is sequential, and so is a better one: hence Q_n is at least 2.
    """
    over = _reciprocals(sum(plane.rate for plane in planes))
    easy = 0
    for order in _easy_orders(planes, over):
        if order is None:
            return False
        easy = max(easy, _distance(order, over), _distance(order[::-1], over))
    return easy <= _EASY_SHARE * _optimum(planes, over)


@cache
def _reciprocals(most: int) -> list[int]:
    """Return 1/k at each index k up to `most`, times a constant that makes them all whole."""
    unit = lcm(*range(1, most + 1))
    return [0, *(unit // k for k in range(1, most + 1))]


def _easy_orders(planes: list[_Plane], over: list[int]) -> Iterator[list[_Plane] | None]:
    """Yield the table, its sorts by c, v, v/c and v/c², and the greedy's order; None for a tie."""
    yield planes
    yield sorted(planes, key=lambda plane: plane.rate)
    for power in range(3):
        by_key = {plane.fuel * over[plane.rate] ** power: plane for plane in planes}
        yield [by_key[key] for key in sorted(by_key)] if len(by_key) == len(planes) else None
    yield _greedy(planes, over)


def _greedy(planes: list[_Plane], over: list[int]) -> list[_Plane] | None:
    waiting, placed, load = planes.copy(), [], 0
    while waiting:
        factors = [fuel * over[rate] * over[rate + load] for fuel, rate in waiting]
        if factors.count(max(factors)) > 1:
            return None
        placed.append(waiting.pop(factors.index(max(factors))))
        load += placed[-1].rate
    return placed


def _distance(far_first: Sequence[_Plane], over: list[int]) -> int:
    fed = accumulate(plane.rate for plane in far_first)
    return sum(plane.fuel * over[rate] for plane, rate in zip(far_first, fed, strict=True))


def _optimum(planes: list[_Plane], over: list[int]) -> int:
    """Return the best distance, from that of every subset. A subset is a mask of bits."""
    fed = [0]
    for plane in planes:
        fed += [rate + plane.rate for rate in fed]
    tanks = [(1 << row, plane.fuel) for row, plane in enumerate(planes)]
    best = [0]
    for subset in range(1, len(fed)):
        leg = over[fed[subset]]
        best.append(max([best[subset ^ bit] + fuel * leg for bit, fuel in tanks if subset & bit]))
    return best[-1]
