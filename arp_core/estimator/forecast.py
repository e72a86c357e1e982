"""How long the search will take, from what it has done so far.

The sets that are split give the pace for the rest. The number of loads that they can start at
gives the cost of the proof and of the count. The aim is to be right within a factor of ten.
"""

from functools import cached_property

from ..base.slices import Steps
from ..search import Search, workload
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


class Forecaster:
    """Follows one search. Each forecast takes in all its progress, and facts replace guesses."""

    def __init__(self, search: Search) -> None:
        self._search = search
        self._surveyed = 0
        # In legs for the whole fleet. Before any set is split: one set and one load to a plane.
        self._proving = float(_LEGS_TO_PROVE_A_SET * search.ranking.size)
        self._counting: float | None = _LEGS_PER_COUNTED_LOAD * search.ranking.size

    def forecast(self) -> Steps[Forecast]:
        search, sets = self._search, self._search.sets_split
        now, began = search.clock.seconds, search.stage_began
        if search.stage == "done":
            proof = began.get("counting", now) if search.is_proven else None
            return Forecast(proof, now if search.result.count else None)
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
        if self._counting is None or not search.may_count_exactly:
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
        self._surveyed = self._search.sets_split
        work = yield from workload(self._search)
        self._proving = _LEGS_TO_PROVE_A_SET * work.sets + _LEGS_PER_KNOT * work.knots
        loads = work.counted_loads
        self._counting = None if loads is None else _LEGS_PER_COUNTED_LOAD * loads

    @cached_property
    def _leg_seconds(self) -> float:
        ranking = self._search.ranking
        fuel, load = max(ranking.fuel_ticks), ranking.rate_from[0]
        legs, start = 0, self._search.clock.now()
        # Long enough for a browser's coarse clock.
        while (seconds := self._search.clock.now() - start) < 0.005:
            ticks = 0
            for extra in range(ranking.batch):
                ticks += fuel // (load + extra)
            legs += ranking.batch
        return seconds / max(1, legs)
