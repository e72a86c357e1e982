"""Algorithm 4: the heuristic index m̃, which stands in for m in the paper's figure.

Assumes: nothing beyond fuel ≥ 0 and rates > 0.
Cost: n − 1 runs of Algorithm 1.
Departs from the printed text: places are counted from the far end. This is the pseudo-code's one
round; the paper's Table 4 comes out if it is repeated at every place (`tables/reproductions.py`).
Fast form: `estimator/heuristic.py`.
"""

from ..fleet import Fleet
from .algorithm_1_greedy import greedy
from .definitions import Order, contenders, distance, leader


def heuristic_index(fleet: Fleet) -> int:
    """Return how many planes fly farther than the leader in the `best_start`.

    >>> from .definitions import FOUR_PLANES
    >>> heuristic_index(FOUR_PLANES)
    1
    """
    far_first = best_start(fleet)[::-1]
    return far_first.index(leader(fleet))


def best_start(fleet: Fleet, placed: Order = ()) -> Order:
    """Try each plane in the next place, finish greedily, and return the best of these orders.

    The plane with the least factor is not tried, unless it is the only one.
    """
    planes = contenders(fleet, placed)
    orders = [greedy(fleet, (plane, *placed)) for plane in planes[:-1] or planes]
    return max(orders, key=lambda order: distance(fleet, order))
