"""Step 1 of the SSA: every sequential order, one at a time and with no dead ends."""

from collections.abc import Iterator
from itertools import accumulate

from ..base.slices import finish
from ..precedence.greedy import greedy
from ..precedence.ranking import Ranking
from .sets.splits import RankSet, RankSplit, Splitter, size_of
from .tuning import Splitting

# A set, its load, and the place of its farthest plane in the order.
_Task = tuple[RankSet, int, int]


def all_orders(ranking: Ranking) -> Iterator[list[int]]:
    """Yield the sequential orders as ranks from the far end, in one list that is reused.

    Every plane is the pivot of exactly one set of an order, and only lower ranks decide which
    set that is. So the choices of split, taken by rank, count up like an odometer. Each set's
    first split is the greedy's, and a set is split only once the odometer reaches it. That lets
    the first orders of a huge fleet come at once.
    """
    far_first = finish(greedy(ranking))
    yield far_first
    size, splitter = ranking.size, Splitter(ranking, Splitting())
    # All by plane: the set whose pivot it is, the set and load that it last split, the splits
    # found there, and the one that is chosen.
    tasks = _tasks_in(ranking, far_first)
    split_for: list[tuple[RankSet, int] | None] = [None] * size
    splits: list[list[RankSplit]] = [[]] * size
    chosen = [0] * size

    def splits_of(plane: int) -> list[RankSplit]:
        planes, load, _ = tasks[plane]
        if split_for[plane] != (planes, load):
            split_for[plane] = planes, load
            splits[plane] = finish(splitter.splits(planes, load, load))
        return splits[plane]

    while True:
        turned = size - 1
        while turned >= 0 and chosen[turned] + 1 == len(splits_of(turned)):
            chosen[turned] = 0
            turned -= 1
        if turned < 0:
            return
        chosen[turned] += 1
        for plane in range(turned, size):
            _, load, place = tasks[plane]
            _, _, far, near, shift = splits_of(plane)[chosen[plane]]
            own_place = place + size_of(far)
            far_first[own_place] = plane
            if far:
                tasks[far[0]] = far, load, place
            if near:
                tasks[near[0]] = near, load + shift, own_place + 1
        yield far_first


def _tasks_in(ranking: Ranking, far_first: list[int]) -> list[_Task]:
    """Return each plane's set in this order: itself, and the higher ranks on either side."""
    loads = list(accumulate((ranking.rate[plane] for plane in far_first), initial=0))
    tasks: list[_Task] = []
    # The largest sets so far, by their first place and by the one past their last.
    starting: dict[int, RankSet] = {}
    ending: dict[int, RankSet] = {}
    for place in sorted(range(ranking.size), key=far_first.__getitem__, reverse=True):
        plane, far, near = far_first[place], ending.pop(place, ()), starting.pop(place + 1, ())
        # An edge that two runs share is no edge of their union.
        planes = tuple(sorted({plane, plane + 1} ^ {*far} ^ {*near}))
        start = place - size_of(far)
        starting[start] = ending[place + 1 + size_of(near)] = planes
        tasks.append((planes, loads[start], start))
    return tasks[::-1]
