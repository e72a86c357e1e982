"""Algorithm 4: the heuristic index m̃, from the greedy with each plane in turn farthest.

`paper/algorithm_4_heuristic.py` takes that literally, which is n greedy orders.
Three short cuts leave its result as it is: twins are tried once, a start whose bound is below the
best so far is skipped, and an order is followed only until it rejoins the plain greedy one.
"""

from itertools import accumulate

from ..base.slices import Steps
from ..precedence.compare import order_lead
from ..precedence.greedy import Tournament, completed_by_rank
from ..precedence.ranking import Ranking
from ..search import first_bound

# Work is counted, not timed, so that every machine leaves m̃ out for the same fleets. The unit
# is adding one leg; the allowance is about a third of a second, less the plain greedy order.
_WORK_PER_BATCH = 500
_WORK_PER_GREEDY_STEP = 70
_WORK_PER_BOUNDED_PLANE = 6
_WORK_PER_COMPARED_PLANE = 3
_PLANES_COPIED_PER_WORK = 8


def heuristic_index(ranking: Ranking, queue: list[int], greedy: list[int]) -> Steps[int | None]:
    """Return how many planes fly farther than the leader in the best of those orders.

    `queue` is `by_first_factor`, and `greedy` the order of Algorithm 1. Return None if that
    would take too long.
    """
    starts = _Starts(ranking, greedy)
    best = greedy
    best_ticks = yield from ranking.ticks_of(greedy)
    tried = {(ranking.fuel[queue[0]], ranking.rate[queue[0]])}
    # The queue's head starts the plain greedy order, and the paper leaves out its last plane.
    for first in queue[1:-1]:
        # A twin would only tie, and the first order wins a tie.
        numbers = ranking.fuel[first], ranking.rate[first]
        if numbers in tried:
            continue
        tried.add(numbers)
        if starts.allowance < 0:
            return None
        ceiling = yield from starts.ceiling(first)
        if ceiling < ranking.scale.distance(best_ticks):
            continue
        found = yield from starts.greedy_after(first)
        if found is None:
            return None
        order, ticks = found
        lead = ticks - best_ticks
        # Each leg is rounded by under a tick, so a lead this small needs exact fractions.
        if abs(lead) <= ranking.size:
            lead = yield from order_lead(ranking, order, best)
            starts.allowance -= _WORK_PER_COMPARED_PLANE * ranking.size
        if lead > 0:
            best, best_ticks = order, ticks
    return best.index(ranking.size - 1)


class _Starts:
    """Greedy orders with a given plane farthest, within an allowance of work."""

    def __init__(self, ranking: Ranking, greedy: list[int]) -> None:
        self._ranking = ranking
        self._greedy = greedy
        self._place = dict(zip(greedy, range(ranking.size), strict=True))
        self._ticks_from: list[int] = []
        self._tournament = Tournament(ranking)
        self._bounds: dict[int, float] = {}
        self.allowance = _WORK_PER_BATCH * ranking.batch - _WORK_PER_GREEDY_STEP * 2 * ranking.size

    def ceiling(self, first: int) -> Steps[float]:
        """Bound the distance of any order that has this plane farthest."""
        ranking = self._ranking
        rate = ranking.rate[first]
        # A smaller load only raises the bound on the rest, so round it down to a power of two.
        load = 2 ** (rate.bit_length() - 1)
        if load not in self._bounds:
            self._bounds[load] = yield from first_bound(ranking, load)
            self.allowance -= _WORK_PER_BOUNDED_PLANE * ranking.size
        own_leg = ranking.scale.distance(ranking.fuel_ticks[first] // rate + 1)
        return own_leg + self._bounds[load]

    def greedy_after(self, first: int) -> Steps[tuple[list[int], int] | None]:
        """Return the order and its ticks, or None once the allowance is spent."""
        ranking = self._ranking
        # Prepared late, as the bounds often rule out every start.
        if not self._ticks_from:
            legs = ranking.scale.legs([ranking.rows[plane] for plane in self._greedy])
            self._ticks_from = list(accumulate(reversed(legs), initial=0))[::-1]
            yield from self._tournament.winner()
        tournament = self._tournament.copy()
        tournament.place(first)
        self.allowance -= ranking.size // _PLANES_COPIED_PER_WORK
        placed, latest = [first], self._place[first]
        # Once the same planes are ahead as in the plain greedy order, the rest is the same too.
        while latest >= len(placed):
            # Past the last crossing the greedy only follows the ranks.
            if tournament.load >= ranking.settled_load:
                order = completed_by_rank(ranking, placed)
                self.allowance -= ranking.size
                return order, (yield from ranking.ticks_of(order))
            self.allowance -= _WORK_PER_GREEDY_STEP
            if self.allowance < 0:
                return None
            placed.append((yield from tournament.winner()))
            tournament.place(placed[-1])
            latest = max(latest, self._place[placed[-1]])
        ticks = (yield from ranking.ticks_of(placed)) + self._ticks_from[len(placed)]
        return placed + self._greedy[len(placed) :], ticks
