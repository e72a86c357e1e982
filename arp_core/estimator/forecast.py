"""How long the search will take, from what it has done so far.

The sets that are split give the pace for the rest. The number of loads that they can start at
gives the cost of the proof and of the count. The aim is to be right within a factor of ten.
"""

import operator
from functools import cached_property
from time import perf_counter

from ..base.slices import Steps, batches
from ..search.counting.counter import MAX_WIDTH
from ..search.engine import Search
from ..search.sets.graph import EMPTY, ROOT, Graph
from ..search.sets.load_range import Reach
from .advice import Forecast

# Long enough to split a thousand sets, and too short for anyone to wait for.
PROBE_SECONDS = 0.15

# Costs in legs, the time to add one leg of this fleet on this machine. That unit takes in both
# the machine's speed and the length of the numbers. They are fitted: see docs/benchmarks.md.
_LEGS_TO_SPLIT_A_SET = 400
_LEGS_TO_PROVE_A_SET = 200
_LEGS_PER_KNOT = 20
_LEGS_PER_COUNTED_LOAD = 10
# The search fills its memory within minutes, so one that needs more legs than this never ends.
_MOST_LEGS = 5e9
# A survey of the sets costs a tenth of splitting them, so the next waits until they have grown.
_SURVEY_GROWTH = 4
# More loads than any table holds, even after a split has taken only a sliver of them.
_COUNTLESS = 1e12


class Forecaster:
    """Follows one search. Each forecast takes in all its progress, and facts replace guesses."""

    def __init__(self, search: Search) -> None:
        self._search = search
        self._surveyed = 0
        # In legs for the whole fleet. Before any set is split: one set and one load to a plane.
        self._proving = float(_LEGS_TO_PROVE_A_SET * search.ranking.size)
        self._counting: float | None = _LEGS_PER_COUNTED_LOAD * search.ranking.size

    def forecast(self) -> Steps[Forecast]:
        search, sets = self._search, len(self._search.graph.parents_first)
        now, began = search.clock.seconds, search.stage_began
        if search.stage == "done":
            proof = began.get("counting", now) if search.is_proven else None
            return Forecast(proof, now if search.tally.exact else None)
        if sets > _SURVEY_GROWTH * self._surveyed:
            yield from self._survey()
        if search.is_proven:
            proof = began.get("counting", now)
        else:
            proof = self._end_of(
                began.get("proving") or now + self._splitting_left(), self._proving
            )
            if proof - now > _MOST_LEGS * self._leg_seconds:
                return Forecast(None, None)
        if self._counting is None or search.tally.has_given_up:
            return Forecast(proof, None)
        return Forecast(proof, self._end_of(proof, self._counting))

    def _splitting_left(self) -> float:
        guess = _LEGS_TO_SPLIT_A_SET * self._search.ranking.size * self._leg_seconds
        return self._search.splitting_left if self._surveyed else guess

    def _end_of(self, start: float, legs: float) -> float:
        """A stage that overruns is given half as long again, as its rounds keep growing."""
        now = self._search.clock.seconds
        return max(start + legs * self._leg_seconds, now + (now - start) / 2)

    def _survey(self) -> Steps[None]:
        graph, greedy = self._search.graph, self._search.greedy or []
        self._surveyed = len(graph.parents_first)
        widths = yield from _widths(graph)
        # How many planes are really in play: the greedy takes these ahead of a longer range.
        freedom = 1 + sum(map(operator.lt, greedy, greedy[1:]))
        # Each of them adds a chord's error and brings the best orders closer together, so the
        # proof needs about freedom² / 2 knots in a set, or all its loads if those are fewer.
        knots = sum(min(width, 1 + freedom**2 // 2) for width in widths)
        self._proving = (
            _LEGS_TO_PROVE_A_SET * len(widths) + _LEGS_PER_KNOT * knots
        ) / graph.fraction
        # The count needs every load, but each plane in play can only double them.
        widths = [min(width, 1 << min(freedom, 30)) for width in widths]
        loads = sum(widths) / graph.fraction
        self._counting = _LEGS_PER_COUNTED_LOAD * loads if max(widths) <= MAX_WIDTH else None

    @cached_property
    def _leg_seconds(self) -> float:
        ranking = self._search.ranking
        fuel, load = max(ranking.fuel_ticks), ranking.rate_from[0]
        legs, start = 0, perf_counter()
        # Long enough for a browser's coarse clock.
        while (seconds := perf_counter() - start) < 0.005:
            ticks = 0
            for extra in range(ranking.batch):
                ticks += fuel // (load + extra)
            legs += ranking.batch
        return seconds / max(1, legs)


def _widths(graph: Graph) -> Steps[list[float]]:
    """Return, for each set split so far, about how many of its loads need telling apart."""
    nodes, reaches = graph.parents_first, graph.reach
    # From above: what its parents hand on, but no more than fit below the last crossing.
    loads = [0.0] * len(graph.pivots)
    loads[ROOT] = 1
    for batch in batches(nodes):
        for node in batch:
            reach = reaches[node]
            span = max(0, min(reach.most, graph.ranking.settled_load) - reach.least) + 1
            loads[node] = len(reach.loads) if reach.loads else min(loads[node], span, _COUNTLESS)
            for first, end, far, near, _ in graph.splits[node]:
                handed_on = max(1, loads[node] * _share(reach, first, end))
                loads[far] += handed_on
                loads[near] += handed_on
        yield
    # From below: a count has a step only where a split begins or one of its sides has a step.
    steps = [_COUNTLESS] * len(graph.pivots)
    steps[EMPTY] = 0
    for batch in batches(nodes[::-1]):
        for node in batch:
            own = sum(
                1 + sum(steps[side] * _part(end - first, reaches[side]) for side in (far, near))
                for first, end, far, near, _ in graph.splits[node]
            )
            steps[node] = min(_COUNTLESS, own - 1)
        yield
    return [min(loads[node], steps[node] + 1) for node in nodes]


def _share(reach: Reach, first: int, end: int) -> float:
    """Return the share of a set's loads that a split is for."""
    loads = reach.within(first, end)
    if reach.loads:
        return len(loads) / len(reach.loads)
    return _part(loads[-1] + 1 - loads[0], reach)


def _part(length: int, reach: Reach) -> float:
    """Return how much of a set's span this length covers. What lies in it is taken as even."""
    span = reach.most + 1 - reach.least
    return 1.0 if length >= span else length / span
