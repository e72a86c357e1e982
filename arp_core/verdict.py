"""How a given order fares: its distance, the sequential rule, and its loss against the best."""

from collections.abc import Sequence
from typing import NamedTuple

from .result import Result
from .search.compare import order_lead
from .search.ranking import Ranking
from .search.rule import Violation, find_violation
from .slices import Steps


class Verdict(NamedTuple):
    """`loss` and `is_optimal` are None while the optimum is not proven."""

    distance: float
    violation: Violation | None
    loss: float | None
    is_optimal: bool | None


def judge(ranking: Ranking, order: Sequence[int], best: Result) -> Steps[Verdict]:
    far_first = ranking.far_first_of(order)
    ticks = yield from ranking.ticks_of(far_first)
    violation = yield from find_violation(ranking, far_first)
    distance = ranking.scale.distance(ticks)
    if best.status != "optimal":
        return Verdict(distance, violation, None, None)
    optimum = ranking.far_first_of(best.order)
    loss = (yield from ranking.ticks_of(optimum)) - ticks
    is_optimal = loss <= ranking.size and not (yield from order_lead(ranking, optimum, far_first))
    loss = 0 if is_optimal else max(0, loss)
    return Verdict(distance, violation, ranking.scale.distance(loss), is_optimal)
