"""Where an order first parts from a better one."""

from collections.abc import Sequence
from typing import NamedTuple

from ..base.slices import Steps
from ..order import distance_on
from ..precedence.ranking import Ranking
from ..precedence.rule import Duel, duel
from .verdict import loss_against


class Parting(NamedTuple):
    """After `agreed` places the one order has the plane in row `taken`, and the other `better`."""

    agreed: int
    taken: int
    better: int


class Slip(NamedTuple):
    """The greedy's loss, as a distance and as a share, and its first choice that differs.

    The greedy chooses from the far end, so `first.agreed` counts from there.
    """

    loss: float
    share: float
    first: Parting
    reason: Duel


def parting(ranking: Ranking, rows: Sequence[int], better_rows: Sequence[int]) -> Parting | None:
    """Compare two lists of rows from their start. Identical planes count as one."""
    fuel, rate = ranking.scale.fuel, ranking.scale.rate
    for agreed, (taken, better) in enumerate(zip(rows, better_rows, strict=True)):
        if (fuel[taken], rate[taken]) != (fuel[better], rate[better]):
            return Parting(agreed, taken, better)
    return None


def greedy_slip(
    ranking: Ranking, greedy: Sequence[int], better: Sequence[int]
) -> Steps[Slip | None]:
    """Return how the greedy order falls short of another, or None if it does not."""
    loss = yield from loss_against(ranking, greedy, better)
    first = parting(ranking, greedy[::-1], better[::-1])
    if loss is None or first is None:
        return None
    agreed_rows = greedy[len(greedy) - first.agreed :]
    load = sum(ranking.scale.rate[row] for row in agreed_rows)
    taken = ranking.rows.index(first.taken)
    passed_over = ranking.rows.index(first.better)
    better_distance = distance_on(ranking.scale, better)
    return Slip(loss, loss / better_distance, first, duel(ranking, taken, passed_over, load))
