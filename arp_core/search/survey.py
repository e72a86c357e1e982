"""How much work the proof and the count will be, told from the sets that are split so far."""

import operator
from typing import NamedTuple

from ..base.slices import Steps, batches
from .engine import Search
from .sets.graph import EMPTY, ROOT, Graph
from .sets.load_range import LoadRange

# More loads than any table holds, even after a split has taken only a sliver of them.
_COUNTLESS = 1e12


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
    # From above: what its parents hand on, but no more than fit below the last crossing.
    loads = [0.0] * len(graph.pivots)
    loads[ROOT] = 1
    for batch in batches(nodes):
        for node in batch:
            possible = ranges[node]
            span = max(0, min(possible.most, graph.ranking.settled_load) - possible.least) + 1
            loads[node] = (
                len(possible.listed) if possible.listed else min(loads[node], span, _COUNTLESS)
            )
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
