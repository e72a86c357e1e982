"""A fleet in whole numbers, and the fixed-point unit in which distances are summed."""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate

from ..fleet import Fleet


class Scale:
    """Fuel and rates as integers, by row. Loads are then integers too.

    Distances are counted in ticks: whole multiples of `tick`, a unit so small that a leg with any
    fuel has over 2^79 of them. A leg is `fuel_ticks[row] // (load + rate[row])` ticks, which is
    less than one tick short, so k legs are less than k ticks short of the truth.
    """

    def __init__(self, fleet: Fleet) -> None:
        self.fuel, self.fuel_unit = _integers(fleet.fuel)
        self.rate, self.rate_unit = _integers(fleet.rate)
        load_bits = sum(self.rate).bit_length()
        smallest_tank = min(filter(None, self.fuel), default=1)
        # Orders differ by less as loads grow. Finer ticks only spare exact comparisons.
        bits_per_leg = min(max(80, 40 + 2 * load_bits), 512)
        shift = max(0, bits_per_leg + load_bits - smallest_tank.bit_length())
        self.fuel_ticks = [fuel << shift for fuel in self.fuel]
        self.tick = self.fuel_unit / self.rate_unit / (1 << shift)

    def legs(self, far_first: Sequence[int]) -> list[int]:
        """Return the ticks that each of these rows adds, listed from the far end."""
        loads = accumulate(map(self.rate.__getitem__, far_first))
        return [self.fuel_ticks[row] // end for row, end in zip(far_first, loads, strict=True)]

    def distance(self, ticks: int) -> float:
        return ticks * self.tick.numerator / self.tick.denominator


def _integers(column: Sequence[Fraction]) -> tuple[list[int], Fraction]:
    """Return the column as the smallest whole multiples of one unit, and that unit."""
    common = math.lcm(*{value.denominator for value in column})
    whole = [value.numerator * (common // value.denominator) for value in column]
    divisor = math.gcd(*(value.numerator for value in column)) or 1
    return [value // divisor for value in whole], Fraction(divisor, common)
