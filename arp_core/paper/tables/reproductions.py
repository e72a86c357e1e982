"""Two readings that give the paper's values where ours differ.

They show how its tables can come about, not what its authors ran. docs/method.md has the caveats.
"""

from itertools import accumulate
from operator import truediv

from ...base.slices import Steps
from ...fleet import Fleet
from ...precedence.greedy import Tournament, completed_by_rank
from ...precedence.ranking import Ranking

# So many binary places hold every double from 1/16 up, and the factors here are about 1/11.
_BINARY_PLACES = 56


def with_rounded_factors(fleet: Fleet, load: int) -> Fleet:
    """Table 2: return a fleet whose exact factors at `load` are this one's as doubles, scaled.

    In Example 1 all factors tie at load 20. Rounding parts them, which lets more orders through.
    """
    tanks = []
    for fuel, rate in zip(fleet.fuel, fleet.rate, strict=True):
        factor = float(fuel) / float(rate) / float(rate + load)
        tanks.append(int(factor * 2**_BINARY_PLACES) * rate * (rate + load))
    return Fleet.of(tanks, fleet.rate)


def repeated_heuristic(ranking: Ranking) -> Steps[list[int]]:
    """Table 4: fill place after place by Algorithm 4. Return the ranks beyond the leader.

    In plain form, each round is `best_start(fleet, placed)` of `algorithm_4_heuristic.py`, and
    fixes only the plane that it put in the next place.
    """
    leader = ranking.size - 1
    placed: list[int] = []
    waiting = Tournament(ranking)
    tanks = list(map(float, ranking.fuel))
    rates = list(map(float, ranking.rate))
    while True:
        planes = _by_descending_factor(ranking, placed, waiting.load)
        distances = {}
        for plane in planes[:-1] or planes:
            far_end = yield from _greedy_far_end(ranking, placed, waiting, plane)
            distances[plane] = _distance(_arranged(tanks, far_end), _arranged(rates, far_end))
            yield
        winner = max(distances, key=distances.__getitem__)
        if winner == leader:
            return placed
        placed.append(winner)
        waiting.place(winner)
        yield from waiting.winner()  # plays the matches once, for all the copies to come


def _by_descending_factor(ranking: Ranking, placed: list[int], load: int) -> list[int]:
    def factor(plane: int) -> float:
        rate = ranking.rate[plane]
        return ranking.fuel[plane] / (rate * (rate + load))

    by_descending_rank = completed_by_rank(ranking, placed)[len(placed) :]
    return sorted(by_descending_rank, key=factor, reverse=True)


def _greedy_far_end(
    ranking: Ranking, placed: list[int], waiting: Tournament, plane: int
) -> Steps[list[int]]:
    """Put `plane` in the next place, and go on greedily until the rest follow in rank order."""
    far_end = [*placed, plane]
    if waiting.load + ranking.rate[plane] >= ranking.settled_load:
        return far_end
    waiting = waiting.copy()
    waiting.place(plane)
    while len(far_end) < ranking.size and waiting.load < ranking.settled_load:
        far_end.append((yield from waiting.winner()))
        waiting.place(far_end[-1])
    return far_end


# Table 4 adds up 35 million legs, so the two functions below leave the loops to Python's own code.


def _arranged(by_rank: list[float], far_end: list[int]) -> list[float]:
    """Return `[by_rank[plane] for plane in completed_by_rank(ranking, far_end)]`."""
    rest = by_rank.copy()
    for plane in sorted(far_end, reverse=True):
        del rest[plane]
    return [by_rank[plane] for plane in far_end] + rest[::-1]


def _distance(tanks: list[float], rates: list[float]) -> float:
    """Add up fuel / (rate + load), for planes listed from the far end."""
    total: float = sum(map(truediv, tanks, accumulate(rates)))
    return total
