"""Algorithm 1, the greedy: find one sequential order.

Assumes: nothing beyond fuel ≥ 0 and rates > 0.
Cost: n sorts of the planes, O(n² log n) operations on fractions.
Departs from the printed text: equal factors go to the higher rank, not to the earlier row.
Fast form: `precedence/greedy.py`.
"""

from ..fleet import Fleet
from .definitions import Order, contenders


def greedy(fleet: Fleet, placed: Order = ()) -> Order:
    """Fill the places from the far end, each with the plane that beats all others there.

    `placed` holds the planes that have the farthest places already. The order need not be optimal.

    >>> from .definitions import FOUR_PLANES
    >>> [FOUR_PLANES.names[plane] for plane in greedy(FOUR_PLANES)]
    ['C', 'D', 'B', 'A']
    """
    while len(placed) < len(fleet):
        winner = contenders(fleet, placed)[0]
        placed = (winner, *placed)
    return placed
