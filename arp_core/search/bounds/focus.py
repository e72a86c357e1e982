"""Where more knots would help: the loads at which a set can still be part of a better order.

A few partial orders are followed down the graph. Each has a margin, by which its bound exceeds
the distance to beat, and each split that it takes uses some up. This is only a guess at where to
put knots. Any knots give a true bound.
"""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from operator import itemgetter, sub

from ...base.slices import Steps, batches
from ..sets.graph import EMPTY, ROOT, Graph
from .chords import ChordBound, Spans

# A partial order that has come to a set: its load there, and its margin.
_Arrival = tuple[int, int]
_MARGIN = itemgetter(1)


def promising_spans(graph: Graph, bound: ChordBound, margin: int) -> Steps[Spans]:
    """Return the stretch of loads in which orders within the margin come to each set."""
    arrivals: defaultdict[int, list[_Arrival]] = defaultdict(list, {ROOT: [(0, margin)]})
    spans = {}
    for node in graph.parents_first:
        if arrived := sorted(arrivals.pop(node, ())):
            (least, _), (most, _) = arrived[0], arrived[-1]
            knots = bound.knots_of(node)
            # Far fewer orders than knots, so that finding the spans costs less than refining them.
            parts = 2 * math.isqrt(bisect_left(knots, most) - bisect_left(knots, least)) + 1
            width = (most - least) // parts + 1
            spans[node] = least - width + 1, most + width - 1
            _pass_on(graph, bound, node, _thinned(arrived, width), arrivals)
        yield
    return dict(reversed(spans.items()))


def promising_loads(
    graph: Graph, bound: ChordBound, margin: int, most: int
) -> Steps[dict[int, list[int]]]:
    """Return loads at which orders within the margin come to each set, sides before their sets.

    Of those between the same two knots, only the one with the best margin is followed. If even
    these are more than `most`, none is returned.
    """
    arrivals: defaultdict[int, list[_Arrival]] = defaultdict(list, {ROOT: [(0, margin)]})
    loads = {}
    for node in graph.parents_first:
        if arrived := sorted(arrivals.pop(node, ()), key=_MARGIN):
            knots = bound.knots_of(node)
            # A later entry replaces an earlier one, so the greatest margin stays.
            best = {bisect_left(knots, load): (load, left) for load, left in arrived}
            followed = sorted(best.values())
            most -= len(followed) + graph.tuning.knots.arrivals_per_set
            if most < 0:
                return {}
            loads[node] = [load for load, _ in followed]
            for batch in batches(followed, graph.ranking.batch):
                _pass_on(graph, bound, node, batch, arrivals)
                yield
        yield
    return dict(reversed(loads.items()))


def _thinned(arrived: list[_Arrival], width: int) -> list[_Arrival]:
    """Keep the best margin in each stretch of loads, and both ends, lest the spans creep inward."""
    if len(arrived) <= 2:
        return arrived
    # A later entry replaces an earlier one, so the greatest margin stays.
    best = {arrival[0] // width: arrival for arrival in sorted(arrived, key=_MARGIN)}
    return sorted({arrived[0], *best.values(), arrived[-1]})


def _pass_on(
    graph: Graph,
    bound: ChordBound,
    node: int,
    arrived: Sequence[_Arrival],
    arrivals: defaultdict[int, list[_Arrival]],
) -> None:
    """Send each arrival on to the sides of every split that leaves it some margin."""
    loads, margins = zip(*arrived, strict=True)
    needs = list(map(sub, bound.along(node, loads), margins))
    for split in graph.splits[node]:
        first, end, far, near, shift = split
        part = slice(bisect_left(loads, first), bisect_left(loads, end))
        if allowed := loads[part]:
            left = map(sub, bound.of_split(node, split, allowed), needs[part])
            going = [arrival for arrival in zip(allowed, left, strict=True) if arrival[1] >= 0]
            if far != EMPTY:
                arrivals[far] += going
            if near != EMPTY:
                arrivals[near] += [(load + shift, margin) for load, margin in going]
