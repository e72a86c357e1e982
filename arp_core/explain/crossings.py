"""Each plane's 1/factor is a straight line in the load, and the lowest line wins."""

from fractions import Fraction
from typing import NamedTuple

from ..base.slices import Steps
from ..precedence.ranking import Ranking


class Reign(NamedTuple):
    """The plane of this rank beats all others from `load` on, until the next reign."""

    plane: int
    load: Fraction


def reigns(ranking: Ranking) -> Steps[list[Reign]]:
    """Return the lower envelope of the lines, with loads in the fleet's own units.

    The lines flatten as the rank rises, so each one ends the envelope of those before it. An
    empty tank has no line.

    >>> from arp_core import Fleet
    >>> from arp_core.slices import finish
    >>> finish(reigns(Ranking(Fleet.of(fuel=[44, 69], rate=[2, 3]))))
    [Reign(plane=0, load=Fraction(0, 1)), Reign(plane=1, load=Fraction(20, 1))]
    """
    envelope: list[tuple[int, int, int]] = []  # a plane, and its first load as a fraction
    for plane in range(ranking.size):
        above, below = 0, 1
        while envelope:
            last, last_above, last_below = envelope[-1]
            above, below = ranking.exact_crossing(last, plane)
            if above > 0 and above * last_below > last_above * below:
                break
            envelope.pop()
            above, below = 0, 1
        if ranking.fuel[plane]:
            envelope.append((plane, above, below))
        yield
    unit = ranking.scale.rate_unit
    return [Reign(plane, Fraction(above, below) * unit) for plane, above, below in envelope]


def height(ranking: Ranking, plane: int, load: Fraction) -> float:
    """Return 1/factor, which is rate × (rate + load) / fuel."""
    scale = ranking.scale
    rate = ranking.rate[plane] * scale.rate_unit
    return float(rate * (rate + load) / (ranking.fuel[plane] * scale.fuel_unit))
