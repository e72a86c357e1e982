"""How much work the proof and the count will be, told from the sets that are split so far."""

import operator
from fractions import Fraction
from typing import NamedTuple

from ..base.slices import Steps, batches
from .engine import Search
from .sets.graph import EMPTY, ROOT, Graph
from .sets.load_range import LoadRange

# More loads than any table holds, even after a split has taken only a sliver of them.
_COUNTLESS = 1e12
# Clusters are looked for at the least rate and at its parts, down to this one.
_MOST_PARTS = 8
# With more planes the clusters are too wide to matter, and looking would need a pause.
_MOST_CLUSTERED_PLANES = 1000


class Workload(NamedTuple):
    """Guesses for the whole fleet. `counted_loads` is None if no table could hold them."""

    sets: float
    knots: float
    counted_loads: float | None


def workload(search: Search) -> Steps[Workload]:
    """Survey the sets of a search that has split at least one."""
    graph, greedy = search.graph, search.greedy or []
    widths = yield from _widths(graph)
    # How many planes are really in play: the greedy takes these ahead of a longer range.
    freedom = 1 + sum(map(operator.lt, greedy, greedy[1:]))
    # Each of them adds a chord's error and brings the best orders closer together, so the
    # proof needs about freedom² / 2 knots in a set, or all its loads if those are fewer.
    knots = sum(min(width, 1 + freedom**2 // 2) for width in widths)
    # The count needs every load, but each plane in play can only double them.
    counted = [min(width, 1 << min(freedom, 30)) for width in widths]
    widest = graph.tuning.counting.most_width
    return Workload(
        sets=len(widths) / graph.fraction,
        knots=knots / graph.fraction,
        counted_loads=sum(counted) / graph.fraction if max(counted) <= widest else None,
    )


def _widths(graph: Graph) -> Steps[list[float]]:
    """Return, for each set split so far, about how many of its loads need telling apart."""
    nodes, ranges = graph.parents_first, graph.loads
    spacing, cluster_width = _clusters(graph.ranking.rate)
    # From above: what its parents hand on, but no more than fit below the last crossing.
    loads = [0.0] * len(graph.pivots)
    loads[ROOT] = 1
    for batch in batches(nodes):
        for node in batch:
            possible = ranges[node]
            span = max(0, min(possible.most, graph.ranking.settled_load) - possible.least) + 1
            if possible.listed:
                loads[node] = len(possible.listed)
            else:
                in_clusters = (span // spacing + 1) * cluster_width
                loads[node] = min(loads[node], span, in_clusters, _COUNTLESS)
            for first, end, far, near, _ in graph.splits[node]:
                handed_on = max(1, loads[node] * _share(possible, first, end))
                loads[far] += handed_on
                loads[near] += handed_on
        yield
    # From below: a count has a step only where a split begins or one of its sides has a step.
    steps = [_COUNTLESS] * len(graph.pivots)
    steps[EMPTY] = 0
    for batch in batches(nodes[::-1]):
        for node in batch:
            own = sum(
                1 + sum(steps[side] * _part(end - first, ranges[side]) for side in (far, near))
                for first, end, far, near, _ in graph.splits[node]
            )
            steps[node] = min(_COUNTLESS, own - 1)
        yield
    return [min(loads[node], steps[node] + 1) for node in nodes]


def _clusters(rates: list[int]) -> tuple[int, int]:
    """Return how far apart the clusters of loads lie, and about how many loads each can hold.

    Where each rate is close to a multiple of one size, so is each load. (1, 1) means no clusters.

    >>> _clusters([2000, 2001, 3002, 3003]), _clusters([20, 27, 31, 49, 55, 68])
    ((1000, 5), (1, 1))
    """
    choices = [(1, 1)]
    if len(rates) <= _MOST_CLUSTERED_PLANES:
        for parts in range(1, _MOST_PARTS + 1):
            spacing = max(1, min(rates) // parts)
            # How far each rate lies above or below its nearest multiple.
            offsets = [(rate + spacing // 2) % spacing - spacing // 2 for rate in rates]
            middle = sorted(offsets)[len(offsets) // 2]
            choices.append((spacing, 1 + sum(abs(offset - middle) for offset in offsets)))
    return min(choices, key=lambda choice: Fraction(choice[1], choice[0]))


def _share(possible: LoadRange, first: int, end: int) -> float:
    """Return the share of a set's loads that a split is for."""
    loads = possible.within(first, end)
    if possible.listed:
        return len(loads) / len(possible.listed)
    return _part(loads[-1] + 1 - loads[0], possible)


def _part(length: int, possible: LoadRange) -> float:
    """Return how much of a set's span this length covers. What lies in it is taken as even."""
    span = possible.most + 1 - possible.least
    return 1.0 if length >= span else length / span
