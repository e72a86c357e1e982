"""An upper bound that needs no graph, from a price for each plane.

Let every plane be flown any number of times, for its price each time. The gain G(t) is at
least what can then be gained from load t on: it is never negative, and for every plane

    G(t) ≥ fuel / (t + rate) − price + G(t + rate).

Summed along any order, that gives distance ≤ G(0) + the sum of the prices. G is kept convex, and
straight between its knots. The right side is then convex, so testing the knots is enough.
"""

import math
from array import array
from bisect import bisect_left
from collections.abc import Sequence
from operator import itemgetter
from typing import NamedTuple

from ...base.slices import Steps, batches
from .prices import Kinds


class _Line(NamedTuple):
    """A slope of scale / load − offset, which is the highest of all from the load `start` on."""

    start: float
    scale: float
    offset: float


class Doubling(NamedTuple):
    """The loads from half of `top` to `top`, and the kinds that had to be tested there."""

    top: float
    awake: Sequence[int]


class DualBound:
    """G, built from the total rate back to load 0, one doubling of the load at a time."""

    def __init__(self, kinds: Kinds, prices: list[float], closest_spacing: float) -> None:
        self._closest_spacing = closest_spacing
        self._kinds = kinds
        self._prices = prices
        # Loads are negated, so that they ascend. A slope is G's fall on the knot's right.
        self._knots = [-kinds.total_rate]
        self._values = [0.0]
        self._slopes = [0.0]
        # From this load up a plane's inequality is known to hold, so it sleeps until then.
        self._wakes_at = [kinds.total_rate] * len(prices)
        self.doublings: list[Doubling] = []

    def regrets(self, planes: Sequence[int], load: float) -> list[float]:
        """Return by how much each plane, at this load, keeps an order short of the bound."""
        fuel, rate = self._kinds.fuel, self._kinds.rate
        allowed = zip(planes, self._allowed_legs(planes, load), strict=True)
        return [leg - fuel[kind] / (load + rate[kind]) for kind, leg in allowed]

    def _allowed_legs(self, planes: Sequence[int], load: float) -> list[float]:
        """Return G(load) − G(load + rate) + price."""
        knots, values, slopes = self._knots, self._values, self._slopes
        rate, prices = self._kinds.rate, self._prices
        at = bisect_left(knots, -load)
        value = values[at] - slopes[at] * (load + knots[at])
        legs = []
        for kind in planes:
            end = load + rate[kind]
            at = bisect_left(knots, -end)
            legs.append(value - values[at] + slopes[at] * (end + knots[at]) + prices[kind])
        return legs

    def build(self, spacing: float, smallness: float) -> Steps[float]:
        """Return the bound, with knots up to `spacing` apart.

        A plane counts as small while its rate is at most `smallness` times the load.
        """
        rate, smallest_rate = self._kinds.rate, min(self._kinds.rate)
        load = self._kinds.total_rate
        while load:
            bottom = load / 2 if load > smallest_rate / 4 else 0.0
            awake = [kind for kind, wakes_at in enumerate(self._wakes_at) if wakes_at > bottom]
            self.doublings.append(Doubling(load, array("i", awake)))
            large = [kind for kind in awake if rate[kind] > smallness * bottom]
            small = [kind for kind in awake if rate[kind] <= smallness * bottom]
            yield
            lines = yield from self._lines(small, bottom)
            awake = large
            while load > bottom:
                step = spacing * (self._closest_spacing + math.sqrt(len(awake) / len(rate)))
                load = max(bottom, (load + smallest_rate) / (1 + step) - smallest_rate)
                while lines and lines[-1].start > load:
                    lines.pop()
                slope = lines[-1].scale / load - lines[-1].offset if lines else 0.0
                self._add_knot(load, slope)
                awake = [kind for kind in large if self._wakes_at[kind] > load]
                for batch in batches(awake):
                    self._test(batch)
                    yield
                yield
        return self._rounded_up()

    def _lines(self, small: list[int], bottom: float) -> Steps[list[_Line]]:
        """Return the least slope that satisfies all the small planes in a doubling.

        A leg is at most the integral of range / (s + rate / 2) over its loads s. So it is enough
        that G falls by that, less price / rate. As a function of 1 / s this lies under its tangent
        in the doubling's middle, and the tangents of all planes have one upper envelope.
        """
        fuel, rate, wakes_at = self._kinds.fuel, self._kinds.rate, self._wakes_at
        slope, middle = self._slopes[-1], 1.4 * bottom
        tangents = []
        for batch in batches(small):
            for kind in batch:
                c, price = rate[kind], self._prices[kind]
                wakes_at[kind] = fuel[kind] / (slope * c + price) - c / 2
                if wakes_at[kind] > bottom:
                    bend = fuel[kind] / c / (middle + c / 2) ** 2
                    tangents.append((bend * middle * middle, price / c - bend * c / 2))
            yield
        return (yield from _upper_envelope(tangents))

    def _add_knot(self, load: float, slope: float) -> None:
        self._slopes.append(max(slope, self._slopes[-1]))
        self._values.append(self._values[-1] + self._slopes[-1] * (-self._knots[-1] - load))
        self._knots.append(-load)

    def _test(self, planes: Sequence[int]) -> None:
        """Steepen the newest piece of G until these planes are satisfied at its knot."""
        fuel, rate, wakes_at = self._kinds.fuel, self._kinds.rate, self._wakes_at
        load, width = -self._knots[-1], self._knots[-1] - self._knots[-2]
        rise = 0.0
        for kind, allowed in zip(planes, self._allowed_legs(planes, load), strict=True):
            # G is convex, so at smaller loads it allows at least this leg too.
            wakes_at[kind] = fuel[kind] / allowed - rate[kind]
            if wakes_at[kind] > load:
                excess = fuel[kind] / (load + rate[kind]) - allowed
                # A plane that ends inside the piece gains from its slope only over its own rate.
                rise = max(rise, excess / min(rate[kind], width))
        self._slopes[-1] += rise
        self._values[-1] = self._values[-2] + self._slopes[-1] * width

    def _rounded_up(self) -> float:
        """Return G(0) plus the prices, and more than all rounding can have taken from it.

        Each leg, price and value of G is at most the bound. One test therefore errs by less than
        2^-50 of it for each knot that G was summed over and each line that the envelope dropped,
        and 64 more for the rest of its arithmetic and for reading the fleet as floats.
        """
        planes = self._kinds.of_rank
        bound = self._values[-1] + math.fsum(map(self._prices.__getitem__, planes))
        return bound * (1 + (len(planes) + 1) * (len(self._knots) + len(planes) + 64) * 2.0**-50)


def _upper_envelope(tangents: list[tuple[float, float]]) -> Steps[list[_Line]]:
    """Return, by ascending load, those lines (scale, offset) that are the highest somewhere."""
    tangents.sort(key=itemgetter(0), reverse=True)
    lines: list[_Line] = []
    for part in batches(tangents):
        for scale, offset in part:
            if lines and offset >= lines[-1].offset:
                continue
            while lines:
                last = lines[-1]
                start = (last.scale - scale) / (last.offset - offset)
                if start > last.start:
                    break
                lines.pop()
            lines.append(_Line(start if lines else 0.0, scale, offset))
        yield
    return lines
