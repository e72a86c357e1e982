"""Where a finer bound would help: the loads at which a set can still be part of a better order.

A few partial orders are followed down the graph. Each has a margin, by which its bound exceeds
the distance to beat, and each split that it takes uses some up. This is only a guess at where to
put knots. Any knots give a true bound.
"""

import math
from bisect import bisect_left
from collections import defaultdict
from operator import itemgetter, sub

from ...base.slices import Steps
from ..sets.graph import EMPTY, ROOT, Graph
from .chords import ChordBound

# A partial order that has come to a set: its load there, and its margin.
_Arrival = tuple[int, int]
# The few orders that are followed miss the rim of those within the margin. A wider margin puts
# that rim among the losers; otherwise a search that starts from the optimum never closes its gap.
_LEEWAY = 2


def tighten(graph: Graph, bounds: ChordBound, ticks: int) -> Steps[bool]:
    """Refine the bound wherever an order might reach `ticks`. Return whether that was possible."""
    if bounds.is_tight:
        return False
    arrivals: defaultdict[int, list[_Arrival]] = defaultdict(list)
    arrivals[ROOT].append((0, _LEEWAY * (bounds.at(ROOT, 0) - ticks)))
    spans = {}
    for node in graph.parents_first:
        if arrived := sorted(arrivals.pop(node, ())):
            least, most, knots = arrived[0][0], arrived[-1][0], bounds.knots_of(node)
            # Far fewer orders than knots, so that finding the spans costs less than refining them.
            parts = 2 * math.isqrt(bisect_left(knots, most) - bisect_left(knots, least)) + 1
            width = (most - least) // parts + 1
            spans[node] = least - width + 1, most + width - 1
            _pass_on(graph, bounds, node, _thinned(arrived, width), arrivals)
        yield
    return (yield from bounds.refine(dict(reversed(spans.items()))))


def _thinned(arrived: list[_Arrival], width: int) -> list[_Arrival]:
    """Keep the best margin in each stretch of loads, and both ends, lest the spans creep inward."""
    if len(arrived) <= 2:
        return arrived
    best = {arrival[0] // width: arrival for arrival in sorted(arrived, key=itemgetter(1))}
    return sorted({arrived[0], *best.values(), arrived[-1]})


def _pass_on(
    graph: Graph,
    bounds: ChordBound,
    node: int,
    arrived: list[_Arrival],
    arrivals: defaultdict[int, list[_Arrival]],
) -> None:
    loads, margins = zip(*arrived, strict=True)
    needs = list(map(sub, bounds.along(node, loads), margins))
    for split in graph.splits[node]:
        first, end, far, near, shift = split
        part = slice(bisect_left(loads, first), bisect_left(loads, end))
        if starts := loads[part]:
            left = map(sub, bounds.of_split(node, split, starts), needs[part])
            going = [arrival for arrival in zip(starts, left, strict=True) if arrival[1] >= 0]
            if far != EMPTY:
                arrivals[far] += going
            if near != EMPTY:
                arrivals[near] += [(load + shift, margin) for load, margin in going]
