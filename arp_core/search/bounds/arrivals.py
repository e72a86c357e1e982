"""Where more knots would help: the loads at which a set can still be part of a better order.

Partial orders are followed down the graph while their bound reaches the distance to beat. Each
arrives at a set with a load, and needs some distance from it. They are too many to follow, but
the set's best distance is convex: if it falls short at the corners of the arrivals' lower hull,
it falls short for them all. So the corners stand for the rest, within a tolerance.

This only chooses the knots. Any knots give a true bound.
"""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from operator import itemgetter

from ...base.slices import Steps, batches
from ..sets.graph import EMPTY, ROOT, Graph
from .chords import ChordBound
from .hulls import extend_hull, main_corners

# A load, the ticks needed, and the margin by which the set's bound exceeds those.
_Arrival = tuple[int, int, int]
_Waiting = defaultdict[int, list[_Arrival]]
_LOAD, _MARGIN = itemgetter(0), itemgetter(2)
# An arrival that waits for its set's turn takes the memory of this many knots.
_KNOTS_PER_ARRIVAL = 2


def promising_loads(
    graph: Graph, bound: ChordBound, ticks: int, tolerance: int
) -> Steps[dict[int, Sequence[int]]]:
    """Return the loads at which orders that might reach `ticks` come to each set, sides first.

    Return none if they would not fit in the memory.
    """
    waiting: _Waiting = defaultdict(list, {ROOT: [(0, ticks, 0)]})
    loads: dict[int, Sequence[int]] = {}
    room = bound.spare_knots - _KNOTS_PER_ARRIVAL
    for node in graph.parents_first:
        if arrived := waiting.pop(node, None):
            room += _KNOTS_PER_ARRIVAL * len(arrived)
            if len(arrived) > 1:
                arrived = yield from _thinned(graph, bound, node, arrived, tolerance)
            loads[node] = tuple(map(_LOAD, arrived))
            for batch in batches(arrived, graph.ranking.batch):
                sent = _pass_on(graph, bound, node, batch, waiting)
                room -= len(batch) + _KNOTS_PER_ARRIVAL * sent
                if room < 0:
                    return {}
                yield
    return dict(reversed(loads.items()))


def _thinned(
    graph: Graph, bound: ChordBound, node: int, arrived: list[_Arrival], tolerance: int
) -> Steps[list[_Arrival]]:
    """Return the arrivals to follow, by ascending load."""
    arrived.sort()
    hull: list[_Arrival] = []
    for batch in batches(arrived, graph.ranking.batch):
        extend_hull(hull, batch)
        yield
    corners = main_corners(hull, tolerance)
    if len(corners) == len(arrived):
        return corners
    yield
    # The set need not fall short at the corners yet, so a long chord between two of them would be
    # loose. The arrival with the best margin in each stretch of loads keeps the chords short.
    width = _longest_chord(bound, node, hull[0][0], hull[-1][0], tolerance)
    best = {arrival[0] // width: arrival for arrival in sorted(arrived, key=_MARGIN)}
    for load, _, _ in corners:
        best.pop(load // width, None)
    yield
    return sorted([*corners, *best.values()])


def _longest_chord(bound: ChordBound, node: int, least: int, most: int, tolerance: int) -> int:
    """Guess how long a chord may be, between these loads, to stay within the tolerance.

    A distance d falls about as d / (1 + load / s) does, for some s. A chord of length w is then
    too high by d × (w / 2s)².
    """
    distance = bound.at(node, least)
    fall = max(1, distance - bound.at(node, most))
    return 2 * math.isqrt(tolerance * distance) * (most - least) // fall + 1


def _pass_on(
    graph: Graph, bound: ChordBound, node: int, arrived: Sequence[_Arrival], waiting: _Waiting
) -> int:
    """Send each arrival to the sides of the splits that leave it a margin. Return how many went."""
    loads, needs, _ = zip(*arrived, strict=True)
    fuel, legs = graph.fuel_ticks[node], graph.legs[node]
    sent = 0
    for first, end, far, near, shift in graph.splits[node]:
        allowed = slice(bisect_left(loads, first), bisect_left(loads, end))
        if not (far_loads := loads[allowed]):
            continue
        near_loads = [load + shift for load in far_loads]
        to_far, to_near = waiting[far], waiting[near]
        sent -= len(to_far) + len(to_near)
        bounds = bound.along(far, far_loads), bound.along(near, near_loads)
        for load, near_load, need, ahead, behind in zip(
            far_loads, near_loads, needs[allowed], *bounds, strict=True
        ):
            margin = ahead + fuel // near_load + legs + behind - need
            if margin >= 0:
                if far != EMPTY:
                    to_far.append((load, ahead - margin, margin))
                if near != EMPTY:
                    to_near.append((near_load, behind - margin, margin))
        sent += len(to_far) + len(to_near)
    return sent
