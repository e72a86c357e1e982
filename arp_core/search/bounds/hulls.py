"""Lower convex hulls of points that begin with a load and a number of ticks."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

Point = TypeVar("Point", bound=tuple[int, ...])


def extend_hull(hull: list[Point], points: Iterable[Point]) -> None:
    """Add ascending points to a hull, and drop those that are no longer its corners.

    >>> hull = [(0, 9)]
    >>> extend_hull(hull, [(1, 8), (2, 3), (2, 4), (5, 0)])
    >>> hull
    [(0, 9), (2, 3), (5, 0)]
    """
    for point in points:
        load, ticks = point[0], point[1]
        if hull and hull[-1][0] == load:
            continue
        while len(hull) > 1:
            left, middle = hull[-2], hull[-1]
            fall_before, fall_after = left[1] - middle[1], middle[1] - ticks
            if fall_before * (load - middle[0]) > fall_after * (middle[0] - left[0]):
                break
            hull.pop()
        hull.append(point)


def main_corners(hull: Sequence[Point], tolerance: int) -> list[Point]:
    """Return a hull's ends, and enough corners that no other lies `tolerance` below their chords.

    >>> main_corners([(0, 20), (1, 15), (2, 11), (3, 10), (4, 10)], 1)
    [(0, 20), (2, 11), (4, 10)]
    """
    previous = start = hull[0]
    kept = [start]
    # To stay near the corners that it passes over, a chord from `start` must fall this steeply.
    fall, run = -1, 0
    for corner in hull[1:]:
        if (start[1] - corner[1]) * run < fall * (corner[0] - start[0]):
            start, fall, run = previous, -1, 0
            kept.append(start)
        least_fall, its_run = start[1] - corner[1] - tolerance, corner[0] - start[0]
        if least_fall * run > fall * its_run:
            fall, run = least_fall, its_run
        previous = corner
    return [*kept, previous] if len(hull) > 1 else kept
