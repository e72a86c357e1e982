"""An upper bound on the distance that needs nothing but the ranking.

With H the harmonic number of a real argument and u the smallest rate, a leg at load t is at
most range · (H((t + rate) / u) − H(t / u)). H is concave, so the rank order maximises the sum
of these. The bound is nearly tight when the rates are nearly equal.
"""

import math

from ..slices import Steps
from .ranking import Ranking

_EULER = 0.5772156649015329
# Far more than the rounding of a few operations per term and a correctly rounded sum.
_MARGIN = 1e-12


def first_bound(ranking: Ranking, load: int = 0) -> Steps[float]:
    """Bound the distance that the whole fleet adds when it starts at `load`."""
    smallest_rate = min(ranking.rate)
    terms = []
    shorter_range = 0.0
    for plane in range(ranking.size):
        solo_range = ranking.scale.distance(ranking.fuel_ticks[plane] // ranking.rate[plane] + 1)
        # Summed by parts: each step up in range counts for all the planes from there on.
        x = (load + ranking.rate_from[plane]) / smallest_rate + 0.5
        harmonic_at_most = math.log(x) + _EULER + 1 / (24 * x * x)
        terms.append((solo_range - shorter_range) * harmonic_at_most)
        shorter_range = solo_range
        if plane % ranking.batch == 0:
            yield
    harmonic_at_least = math.log(load / smallest_rate + 0.5) + _EULER if load else 0.0
    return math.fsum(terms) * (1 + _MARGIN) - shorter_range * harmonic_at_least
