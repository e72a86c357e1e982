"""Runs of planes that have the same places in every sequential order.

Where the greedy has placed exactly the top ranks, so has every sequential order. Such places cut
the fleet into stretches that do not affect each other. A stretch has just one order if none of
its planes can lose to a plane on its near side in the greedy order. docs/search.md proves both.

A run is a row of such stretches. In a spread-out fleet a few runs hold nearly all the planes.
"""

from collections.abc import Sequence
from itertools import takewhile

from ...base.slices import Steps
from ...precedence.ranking import Ranking


def forced_runs(
    ranking: Ranking, greedy: Sequence[int], longest_near_side: int
) -> Steps[list[Sequence[int]]]:
    """Return the runs, each as its ranks from the far end. They are consecutive ranks."""
    runs = []
    run_start = stretch_start = load = 0
    lowest, is_forced = ranking.size, True
    for place, plane in enumerate(greedy):
        lowest = min(lowest, plane)
        if lowest < ranking.size - 1 - place:
            # A higher rank is still to come, so the stretch goes on.
            if is_forced and greedy[place + 1] > plane:
                following = greedy[place + 1 : place + 2 + longest_near_side]
                near = list(takewhile(plane.__lt__, following))
                is_forced = len(near) <= longest_near_side and _holds(ranking, plane, load, near)
                yield
        else:
            if not is_forced:
                runs.append(greedy[run_start:stretch_start])
                run_start = place + 1
            stretch_start, is_forced = place + 1, True
        load += ranking.rate[plane]
        if place % ranking.batch == 0:
            yield
    runs.append(greedy[run_start:])
    return [run for run in runs if run]


def _holds(ranking: Ranking, pivot: int, load: int, near: list[int]) -> bool:
    """Return whether no plane of `near` may outlast the pivot, even at its greatest load."""
    most = load + sum(ranking.rate[plane] for plane in near)
    return all(ranking.crossing(pivot, plane) + ranking.rate[plane] > most for plane in near)
