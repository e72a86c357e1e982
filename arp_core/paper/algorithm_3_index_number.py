"""Algorithm 3: the index number m, from which the paper forecasts Q_n.

Assumes: in the paper, that the solo range v/c rises as v/c² falls (category 3). The steps are
defined for any fleet.
Cost: O(m n) comparisons of factors, after one sort.
Departs from the printed text: m counts the leader's own place too. That gives the 6 and 16 of the
paper's examples, where its pseudo-code stops at 5 and 15.
Fast form: `estimator/index_number.py`.
"""

from math import comb

from ..fleet import Fleet
from .definitions import Order, beats, contenders, leader, load_of


def index_number(fleet: Fleet) -> int:
    """Send the other planes ahead, by descending v/c², until the leader beats all that wait.

    Return the leader's place then, counted from the far end.

    >>> from .definitions import FOUR_PLANES
    >>> index_number(FOUR_PLANES)
    3
    """
    top = leader(fleet)
    waiting = [plane for plane in contenders(fleet) if plane != top]
    placed: Order = ()
    while not all(beats(fleet, top, plane, load_of(fleet, placed)) for plane in waiting):
        placed = (waiting.pop(0), *placed)
    return len(placed) + 1


def index_bound(n: int, m: int) -> int:
    """Return (m²/n)·C(n, m), a whole number. The paper claims that Q_n is less once n > 2m.

    That is no true bound: see docs/claims.md.

    >>> index_bound(12, 6)
    2772
    """
    return m * m * comb(n, m) // n
