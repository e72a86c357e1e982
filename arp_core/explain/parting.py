"""Where an order first parts from a better one."""

from collections.abc import Sequence
from typing import NamedTuple

from ..precedence.ranking import Ranking
from ..precedence.rule import Duel, duel


class Parting(NamedTuple):
    """After `agreed` places the one order has the plane in row `taken`, and the other `better`."""

    agreed: int
    taken: int
    better: int


def parting(ranking: Ranking, rows: Sequence[int], better_rows: Sequence[int]) -> Parting | None:
    """Compare two lists of rows from their start. Identical planes count as one."""
    fuel, rate = ranking.scale.fuel, ranking.scale.rate
    for agreed, (taken, better) in enumerate(zip(rows, better_rows, strict=True)):
        if (fuel[taken], rate[taken]) != (fuel[better], rate[better]):
            return Parting(agreed, taken, better)
    return None


def greedy_slip(
    ranking: Ranking, greedy: Sequence[int], better: Sequence[int]
) -> tuple[Parting, Duel] | None:
    """Return the greedy's first choice that the better order does not share, and its reason.

    Both are orders of rows. The greedy chooses from the far end, so `agreed` counts from there.
    """
    slip = parting(ranking, greedy[::-1], better[::-1])
    if slip is None:
        return None
    load = sum(ranking.scale.rate[row] for row in greedy[len(greedy) - slip.agreed :])
    taken, passed_over = map(ranking.rows.index, (slip.taken, slip.better))
    return slip, duel(ranking, taken, passed_over, load)
