"""Step 1 of the SSA: every sequential order, one at a time and with no dead ends."""

from collections.abc import Iterator

from ..slices import finish
from .ranking import Ranking
from .splits import Cut, Group, cuts_of, pivot_of, whole_fleet

# A set, its load, and the place of its farthest plane in the order.
_Task = tuple[Group, int, int]


def all_orders(ranking: Ranking) -> Iterator[list[int]]:
    """Yield the sequential orders as ranks from the far end, in one list that is reused.

    Every plane is the pivot of exactly one set of an order, and only lower ranks decide which
    set that is. So the choices of cut, taken by rank, count up like an odometer. No graph is
    built, which lets the first orders of a huge fleet come at once.
    """
    size = ranking.size
    tasks: list[_Task] = [(whole_fleet(), 0, 0)] * (size + 1)
    cut_for: list[tuple[Group, int] | None] = [None] * size
    cuts: list[list[Cut]] = [[]] * size
    chosen = [0] * size
    far_first = [0] * size
    turned = 0
    while turned >= 0:
        for plane in range(turned, size):
            group, load, place = tasks[plane]
            if cut_for[plane] != (group, load):
                cut_for[plane] = group, load
                cuts[plane] = finish(cuts_of(ranking, group, load, load))
            _, _, far, near, shift = cuts[plane][chosen[plane]]
            own_place = place + len(far[0]) + size - far[1]
            far_first[own_place] = plane
            tasks[pivot_of(far)] = far, load, place
            tasks[pivot_of(near)] = near, load + shift, own_place + 1
        yield far_first
        turned = size - 1
        while turned >= 0 and chosen[turned] + 1 == len(cuts[turned]):
            chosen[turned] = 0
            turned -= 1
        chosen[turned] += 1
