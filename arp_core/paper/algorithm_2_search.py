"""Algorithm 2, the Sequential Search Algorithm (SSA): list the sequential orders, take the best.

An order is built from its far end, one plane at a time. Each new plane is held against all that
fly farther. If one of those plainly ought to drop out before it, the branch ends. The orders
that survive are the sequential ones. `definitions.py` has the words.

Assumes: that some optimal order is sequential, which docs/method.md proves.
Cost: O(n) operations on fractions for each trial. Dead ends can make the trials 2^n or more even
where Q_n is 1, so this form is for up to ten planes or so.
Departs from the printed text: the pseudo-code hands a threshold down its recursion, where this
tests each pair. docs/method.md says how `objection_to` reads the paper's Definition 4, and why.
Fast form: `search/`, which finds the same orders by splitting sets of planes.
"""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from ..fleet import Fleet
from .definitions import Order, beats, contenders, distance, load_of


class Objection(NamedTuple):
    """A plane that flies `farther` than the one on trial, yet beats it at neither of two loads."""

    farther: int
    at_far_end: Fraction
    at_near_end: Fraction


class Trial(NamedTuple):
    """The far end of an order, whose first plane is on trial. An objection makes it a dead end."""

    placed: Order
    objection: Objection | None


def sequential_search(fleet: Fleet) -> Order:
    """Return an optimal order (the paper's step 2).

    >>> from .definitions import FOUR_PLANES
    >>> [FOUR_PLANES.names[plane] for plane in sequential_search(FOUR_PLANES)]
    ['A', 'C', 'D', 'B']
    """
    return max(sequential_orders(fleet), key=lambda order: distance(fleet, order))


def sequential_orders(fleet: Fleet) -> Iterator[Order]:
    """Yield the Q_n sequential orders (the paper's step 1). The first is the greedy's.

    >>> from .definitions import FOUR_PLANES
    >>> list(sequential_orders(FOUR_PLANES))
    [(2, 3, 1, 0), (1, 3, 2, 0), (0, 2, 3, 1)]
    """
    for placed, objection in trials(fleet):
        if objection is None and len(placed) == len(fleet):
            yield placed


def trials(fleet: Fleet, placed: Order = ()) -> Iterator[Trial]:
    """Try each plane in the next place, and go on from those that meet no objection."""
    for plane in contenders(fleet, placed):
        trial = Trial((plane, *placed), objection_to(fleet, plane, placed))
        yield trial
        if trial.objection is None:
            yield from trials(fleet, trial.placed)


def objection_to(fleet: Fleet, plane: int, placed: Order) -> Objection | None:
    """Return the nearest of the placed planes that has no reason to outlast `plane`, if any.

    Were one of the two to move up to the other, they would meet at one of two loads. An order is
    sequential if, in every pair, the farther plane wins at one of these at least.
    """
    load = at_far_end = load_of(fleet, placed)
    for farther in placed:
        at_far_end -= fleet.rate[farther]
        at_near_end = load - fleet.rate[farther]
        if not any(beats(fleet, farther, plane, at) for at in (at_far_end, at_near_end)):
            return Objection(farther, at_far_end, at_near_end)
    return None
