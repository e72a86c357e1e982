"""Step 1 of the SSA: every sequential order, one at a time and with no dead ends."""

from collections.abc import Iterator

from ..base.slices import finish
from ..precedence.ranking import Ranking
from .sets.splits import RankSet, RankSplit, Splitter, size_of
from .tuning import Splitting

# A set, its load, and the place of its farthest plane in the order.
_Task = tuple[RankSet, int, int]


def all_orders(ranking: Ranking) -> Iterator[list[int]]:
    """Yield the sequential orders as ranks from the far end, in one list that is reused.

    Every plane is the pivot of exactly one set of an order, and only lower ranks decide which
    set that is. So the choices of split, taken by rank, count up like an odometer. No graph is
    built, which lets the first orders of a huge fleet come at once.
    """
    size, splitter = ranking.size, Splitter(ranking, Splitting())
    # All by plane: the set whose pivot it is, the set and load that it last split, the splits
    # found there, and the one that is chosen.
    tasks: list[_Task] = [((0, size), 0, 0)] * size
    split_for: list[tuple[RankSet, int] | None] = [None] * size
    splits: list[list[RankSplit]] = [[]] * size
    chosen = [0] * size
    far_first = [0] * size
    turned = 0
    while turned >= 0:
        for plane in range(turned, size):
            planes, load, place = tasks[plane]
            if split_for[plane] != (planes, load):
                split_for[plane] = planes, load
                splits[plane] = finish(splitter.splits(planes, load, load))
            _, _, far, near, shift = splits[plane][chosen[plane]]
            own_place = place + size_of(far)
            far_first[own_place] = plane
            if far:
                tasks[far[0]] = far, load, place
            if near:
                tasks[near[0]] = near, load + shift, own_place + 1
        yield far_first
        turned = size - 1
        while turned >= 0 and chosen[turned] + 1 == len(splits[turned]):
            chosen[turned] = 0
            turned -= 1
        chosen[turned] += 1
