"""Planes in rank order, and the exact loads at which one starts to beat another."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate, pairwise

from ..base.scale import Scale
from ..base.slices import Steps
from ..fleet import Fleet


class Ranking:
    """A fleet sorted by ascending solo range. Inside the search, a plane is its rank.

    Among equal ranges the larger rate ranks lower, and among identical planes the later row.
    `rows`, `fuel`, `rate` and `fuel_ticks` are listed by rank, in the whole numbers of `Scale`.
    """

    def __init__(self, fleet: Fleet) -> None:
        scale = Scale(fleet)
        self.scale = scale
        self.size = len(fleet)
        # Two different ranges lie at least 1/rate² apart, so these integers keep them apart.
        shift = 2 * max(scale.rate).bit_length()
        keys = [(fuel << shift) // rate for fuel, rate in zip(scale.fuel, scale.rate, strict=True)]
        self.rows = sorted(range(self.size), key=scale.rate.__getitem__)[::-1]
        self.rows.sort(key=keys.__getitem__)
        # Each solo range, times a constant and rounded down.
        self.range_keys = [keys[row] for row in self.rows]
        self.fuel = [scale.fuel[row] for row in self.rows]
        self.rate = [scale.rate[row] for row in self.rows]
        self.fuel_ticks = [scale.fuel_ticks[row] for row in self.rows]
        # The sum and the greatest of the rates from each rank on, and 0 past the last.
        self.rate_from = list(accumulate(reversed(self.rate), initial=0))[::-1]
        self.largest_rate_from = list(accumulate(reversed(self.rate), max, initial=0))[::-1]
        self.smallest_rate = min(self.rate)
        # From this load on every plane beats all that rank below it.
        self.settled_load = max(
            (self.crossing(*pair) for pair in pairwise(range(self.size))), default=0
        )
        self.number_bits = max(self.rate_from[0], max(self.fuel)).bit_length()
        # How many planes or loads to handle between two pauses; long numbers are slower.
        self.batch = max(16, 4096 // (1 + self.number_bits**2 // 50_000))

    def crossing(self, lower: int, higher: int) -> int:
        """Return the least load from which `higher` should fly farther than `lower`.

        Ties go to `higher`, so that each pair has one winner at every load.

        >>> Ranking(Fleet.of(fuel=[44, 69], rate=[2, 3])).crossing(0, 1)
        20
        """
        rate, higher_rate = self.rate[lower], self.rate[higher]
        if higher_rate <= rate:
            return 0
        # The formula of docs/method.md. A share is a solo range times both rates.
        share, higher_share = self.fuel[lower] * higher_rate, self.fuel[higher] * rate
        deficit = higher_share * rate - share * higher_rate
        # Two negations round the quotient up.
        return -(deficit // (higher_share - share)) if deficit < 0 else 0

    def exact_crossing(self, lower: int, higher: int) -> tuple[int, int]:
        """Return the crossing as a fraction, whose numerator is not positive if there is none."""
        lower_rate, higher_rate = self.rate[lower], self.rate[higher]
        lower_share, higher_share = self.fuel[lower] * higher_rate, self.fuel[higher] * lower_rate
        return lower_share * higher_rate - higher_share * lower_rate, higher_share - lower_share

    def winners_from(self, plane: int, load: int) -> int:
        """Return a rank from which on every plane beats `plane` at `load`, in O(log n)."""
        rate, largest_rate = self.rate[plane], self.largest_rate_from[plane + 1]
        if load >= self.settled_load or largest_rate <= rate:
            return plane + 1
        # b wins if range_b / (rate_b + load) ≥ range / (rate + load); try the largest rate_b.
        needed = (self.range_keys[plane] + 1) * (largest_rate + load) // (rate + load) + 1
        return bisect_left(self.range_keys, needed, plane + 1)

    def challengers_from(self, plane: int, load: int) -> int:
        """Return a rank below which no plane beats `plane` at `load`, in O(log n)."""
        # As in `winners_from`, but with the smallest rate, which gives the best chance.
        needed = self.range_keys[plane] * (self.smallest_rate + load) // (self.rate[plane] + load)
        return bisect_left(self.range_keys, needed, 0, plane)

    def longer_ranges_from(self, plane: int) -> int:
        """Return the first rank with a longer range. Those in between always beat `plane`."""
        return bisect_right(self.range_keys, self.range_keys[plane], plane + 1)

    def order_of(self, far_first: Sequence[int]) -> tuple[int, ...]:
        """Turn ranks listed from the far end into rows, first dropped first."""
        return tuple(map(self.rows.__getitem__, reversed(far_first)))

    def far_first_of(self, order: Sequence[int]) -> list[int]:
        """Undo `order_of`."""
        rank_of = dict(zip(self.rows, range(self.size), strict=True))
        return [rank_of[row] for row in reversed(order)]

    def beats(self, one: int, other: int, load: int) -> bool:
        """Return whether `one` should fly farther than its neighbour `other` at this load."""
        if one > other:
            return load >= self.crossing(other, one)
        return load < self.crossing(one, other)

    def ticks_of(self, far_first: Sequence[int], load: int = 0) -> Steps[int]:
        """Return the distance of ranks listed from the far end, when they start at `load`."""
        ticks = 0
        for start in range(0, len(far_first), self.batch):
            for plane in far_first[start : start + self.batch]:
                load += self.rate[plane]
                ticks += self.fuel_ticks[plane] // load
            yield
        return ticks
