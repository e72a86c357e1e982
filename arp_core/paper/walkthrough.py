"""The SSA as the paper tells it, one trial at a time, for showing on a small fleet.

From the far end, each remaining plane is tried in the next place and compared with the planes
already placed. It finds the same orders as the split recursion, but runs into dead ends.
"""

from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from ..precedence.ranking import Ranking
from ..precedence.rule import Violation, violation_between

MAX_WALKTHROUGH_PLANES = 8


class Trial(NamedTuple):
    """Rows from the far end, the last of them on trial. `distance` is set for a whole order."""

    rows: list[int]
    violation: Violation | None
    distance: float | None


def trials(ranking: Ranking) -> Iterator[Trial]:
    stack = [[plane] for plane in range(ranking.size)]
    while stack:
        planes = stack.pop()
        rows = [ranking.rows[plane] for plane in planes]
        violation = _violation_by_last(ranking, planes)
        distance = None
        if violation is None:
            stack += ([*planes, plane] for plane in range(ranking.size) if plane not in planes)
            if len(planes) == ranking.size:
                distance = ranking.scale.distance(sum(ranking.scale.legs(rows)))
        yield Trial(rows, violation, distance)


def _violation_by_last(ranking: Ranking, planes: list[int]) -> Violation | None:
    loads = list(accumulate((ranking.rate[plane] for plane in planes[:-1]), initial=0))
    for place in reversed(range(len(planes) - 1)):
        if found := violation_between(ranking, planes[place], loads[place], planes[-1], loads[-1]):
            return found
    return None
