"""How a given order fares: its distance, the sequential rule, and its loss against the best."""

from collections.abc import Sequence
from typing import NamedTuple

from ..base.slices import Steps
from ..precedence.compare import order_lead
from ..precedence.ranking import Ranking
from ..precedence.rule import Violation, find_violation
from ..result import Result


class Verdict(NamedTuple):
    """`loss` and `is_optimal` are None while the optimum is not proven."""

    distance: float
    violation: Violation | None
    loss: float | None
    is_optimal: bool | None


def judge(ranking: Ranking, order: Sequence[int], best: Result) -> Steps[Verdict]:
    """Judge an order of rows against the best that the search has found."""
    far_first = ranking.far_first_of(order)
    ticks = yield from ranking.ticks_of(far_first)
    distance = ranking.scale.distance(ticks)
    violation = yield from find_violation(ranking, far_first)
    if best.status != "optimal":
        return Verdict(distance, violation, None, None)
    loss = yield from loss_against(ranking, order, best.order)
    return Verdict(distance, violation, loss or 0.0, loss is None)


def loss_against(
    ranking: Ranking, order: Sequence[int], other: Sequence[int]
) -> Steps[float | None]:
    """Return by how much `order` falls short of `other`, or None if it does not.

    A loss too small for the ticks to tell is 0.
    """
    own_ranks = ranking.far_first_of(order)
    other_ranks = ranking.far_first_of(other)
    own_ticks = yield from ranking.ticks_of(own_ranks)
    other_ticks = yield from ranking.ticks_of(other_ranks)
    loss = other_ticks - own_ticks
    falls_short = loss > 0
    # Each leg is rounded by up to a tick, so a close call needs the exact comparison.
    if abs(loss) <= ranking.size:
        falls_short = (yield from order_lead(ranking, other_ranks, own_ranks)) > 0
    return ranking.scale.distance(max(0, loss)) if falls_short else None
