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
    far_first = ranking.far_first_of(order)
    distance = ranking.scale.distance((yield from ranking.ticks_of(far_first)))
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
    own, others = ranking.far_first_of(order), ranking.far_first_of(other)
    loss = (yield from ranking.ticks_of(others)) - (yield from ranking.ticks_of(own))
    is_close = abs(loss) <= ranking.size
    lead = (yield from order_lead(ranking, others, own)) if is_close else loss
    return ranking.scale.distance(max(0, loss)) if lead > 0 else None
