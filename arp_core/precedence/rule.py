"""The rule that makes an order sequential, and the pair of planes that breaks it."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import NamedTuple

from ..base.slices import Steps
from .ranking import Ranking


class Duel(NamedTuple):
    """Two planes' factors at one load, in the fleet's own units. The greater factor wins."""

    load: float
    farther_factor: float
    nearer_factor: float
    is_tie: bool


class Violation(NamedTuple):
    """The plane in row `farther` flies farther than `nearer`, yet beats it at neither end."""

    farther: int
    nearer: int
    at_far_end: Duel
    at_near_end: Duel


def violation_between(
    ranking: Ranking, farther: int, farther_load: int, nearer: int, nearer_load: int
) -> Violation | None:
    """Test one pair: the farther plane must win where it is, or where the nearer one is."""
    loads = farther_load, nearer_load - ranking.rate[farther]
    if ranking.beats(farther, nearer, loads[0]) or ranking.beats(farther, nearer, loads[1]):
        return None
    duels = [duel(ranking, farther, nearer, load) for load in loads]
    return Violation(ranking.rows[farther], ranking.rows[nearer], *duels)


def duel(ranking: Ranking, farther: int, nearer: int, load: int) -> Duel:
    one, other = factor(ranking, farther, load), factor(ranking, nearer, load)
    return Duel(float(load * ranking.scale.rate_unit), float(one), float(other), one == other)


def factor(ranking: Ranking, plane: int, load: int) -> Fraction:
    """Return fuel / (rate × (rate + load)) in the fleet's own units."""
    rate, scale = ranking.rate[plane], ranking.scale
    whole = Fraction(ranking.fuel[plane], rate * (rate + load))
    return whole * scale.fuel_unit / scale.rate_unit**2


def find_violation(ranking: Ranking, far_first: Sequence[int]) -> Steps[Violation | None]:
    """Return a pair that breaks the rule, neighbours if possible; None if there is none."""
    rates = [ranking.rate[plane] for plane in far_first]
    loads = dict(zip(far_first, accumulate(rates, initial=0), strict=False))

    def test(one: int, other: int) -> Violation | None:
        farther, nearer = (one, other) if loads[one] < loads[other] else (other, one)
        return violation_between(ranking, farther, loads[farther], nearer, loads[nearer])

    for pair in pairwise(far_first):
        if found := test(*pair):
            return found
        yield
    # For each rank, the plane from that rank on that drops out first.
    nearest_from = list(range(ranking.size))
    for plane in reversed(range(ranking.size - 1)):
        nearest_from[plane] = max(plane, nearest_from[plane + 1], key=loads.__getitem__)
    for plane in range(ranking.size - 1):
        # Those that beat it even at this load need only fly farther, so one test covers them.
        load = max(0, loads[plane] - ranking.largest_rate_from[plane + 1])
        winners = ranking.winners_from(plane, load)
        equals_end = ranking.longer_ranges_from(plane)
        suspects = list(range(equals_end, winners))
        if winners < ranking.size:
            suspects.append(nearest_from[winners])
        if equals_end > plane + 1:
            # Equal ranges must be in rank order, which it is enough to test link by link.
            suspects.append(plane + 1)
        for other in suspects:
            if found := test(plane, other):
                return found
            yield
    return None
