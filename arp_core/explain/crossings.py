"""Which plane has the greatest factor at each load.

A plane's 1/factor is a straight line in the load, so this is the lower envelope of those lines.
It tells which of two neighbours should fly farther, and what the greedy takes. It does not tell
the best order.
"""

from collections.abc import Iterable
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from ..base.slices import Steps
from ..precedence.ranking import Ranking


class Reign(NamedTuple):
    """The plane of this rank has the greatest factor from `load` on, until the next reign."""

    plane: int
    load: Fraction


class Overtaking(NamedTuple):
    """The factor of the plane `higher` passes that of `lower` at `load`. Both are ranks."""

    load: Fraction
    lower: int
    higher: int


def overtakings(ranking: Ranking, planes: Iterable[int]) -> list[Overtaking]:
    """Return every crossing above load 0 among these ranks, by ascending load."""
    found = []
    for lower, higher in combinations(sorted(planes), 2):
        numerator, denominator = ranking.exact_crossing(lower, higher)
        if numerator > 0 and denominator > 0:
            load = Fraction(numerator, denominator) * ranking.scale.rate_unit
            found.append(Overtaking(load, lower, higher))
    return sorted(found)


def reigns(ranking: Ranking) -> Steps[list[Reign]]:
    """Return the reigns by ascending load, in the fleet's own units. An empty tank has none.

    The lines flatten as the rank rises, so each one ends the envelope of those before it.

    >>> from arp_core import Fleet
    >>> from arp_core.base.slices import finish
    >>> finish(reigns(Ranking(Fleet.of(fuel=[44, 69], rate=[2, 3]))))
    [Reign(plane=0, load=Fraction(0, 1)), Reign(plane=1, load=Fraction(20, 1))]
    """
    envelope: list[Reign] = []
    for plane in range(ranking.size):
        if ranking.fuel[plane]:
            _take_over(ranking, envelope, plane)
        yield
    return [Reign(plane, load * ranking.scale.rate_unit) for plane, load in envelope]


def _take_over(ranking: Ranking, envelope: list[Reign], plane: int) -> None:
    """Add a plane of a higher rank than all before, and drop the reigns that it leaves empty."""
    while envelope:
        last = envelope[-1]
        numerator, denominator = ranking.exact_crossing(last.plane, plane)
        crossing = Fraction(numerator, denominator) if numerator > 0 else Fraction(0)
        if crossing > last.load:
            envelope.append(Reign(plane, crossing))
            return
        envelope.pop()
    envelope.append(Reign(plane, Fraction(0)))


def inverse_factor(ranking: Ranking, plane: int, load: Fraction) -> float:
    """Return 1/factor, which is rate × (rate + load) / fuel."""
    scale = ranking.scale
    rate = ranking.rate[plane] * scale.rate_unit
    return float(rate * (rate + load) / (ranking.fuel[plane] * scale.fuel_unit))
