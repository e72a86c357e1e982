"""An upper bound on the distance that needs nothing but the ranking.

A leg is the plane's range times rate / (rate + load). So each step up in range counts for all
planes from that rank on, weighted by the sum of their shares. That sum is greatest if they fly
farthest and are cut into planes of their smallest rate, which makes it a harmonic number. The
bound is nearly tight when planes of similar range have similar rates.
"""

import math

from ...base.slices import Steps
from ...precedence.ranking import Ranking

_EULER = 0.5772156649015329
# Far more than the rounding of a few operations per term and a correctly rounded sum.
_MARGIN = 1e-12


def first_bound(ranking: Ranking, load: int = 0) -> Steps[float]:
    """Bound the distance that the whole fleet adds when it starts at `load`."""
    terms = []
    solo_range = _range(ranking, ranking.size - 1)
    smallest_rate, harmonic_before = math.inf, 0.0
    for plane in reversed(range(ranking.size)):
        if ranking.rate[plane] < smallest_rate:
            smallest_rate = ranking.rate[plane]
            harmonic_before = math.log(load / smallest_rate + 0.5) + _EULER if load else 0.0
        # The harmonic number H(k) is just below log(x) + γ + 1 / (24 x²), where x = k + 1/2.
        x = (load + ranking.rate_from[plane]) / smallest_rate + 0.5
        harmonic_after = (math.log(x) + _EULER + 1 / (24 * x * x)) * (1 + _MARGIN)
        shorter_range = _range(ranking, plane - 1) if plane else 0.0
        terms.append((solo_range - shorter_range) * (harmonic_after - harmonic_before))
        solo_range = shorter_range
        if plane % ranking.batch == 0:
            yield
    return math.fsum(terms)


def _range(ranking: Ranking, plane: int) -> float:
    return ranking.scale.distance(ranking.fuel_ticks[plane] // ranking.rate[plane] + 1)
