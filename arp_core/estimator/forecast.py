"""How long the search will take, from what it has done so far.

The sets that are split give the pace for the rest. The number of loads that they can start at
gives the cost of the proof and of the count. The aim is to be right within a factor of ten.
"""

from functools import cached_property
from typing import NamedTuple

from ..base.slices import Steps
from ..search import Search, Workload, workload
from .advice import Forecast

# Long enough to split a thousand sets, and too short for anyone to wait for.
PROBE_SECONDS = 0.15
# The search fills its memory within minutes, so one that needs more legs than this never ends.
_MOST_LEGS = 5e9
# A survey of the sets costs a tenth of splitting them, so the next waits until they have grown.
_SURVEY_GROWTH = 4
# Long enough for a browser's coarse clock.
_TIMING_SECONDS = 0.005


class Costs(NamedTuple):
    """What the search's work costs, as multiples of the time to add one leg.

    That unit takes in both the machine's speed and the length of the fleet's numbers.
    """

    per_set: float
    per_knot: float
    per_counted_load: float


# `python build.py bench forecast-fit` finds these. Run it again after a change to the search.
FITTED_COSTS = Costs(per_set=5000, per_knot=2, per_counted_load=5)


class Evidence(NamedTuple):
    """All that a forecast rests on. Times are seconds on the search's clock."""

    now: float
    leg_seconds: float
    work: Workload
    proof_begins: float
    proven_at: float | None


def predict(evidence: Evidence, costs: Costs = FITTED_COSTS) -> Forecast:
    """Forecast the proof and the count of a search that has not ended."""
    now, work = evidence.now, evidence.work

    def end_of_stage(start: float, legs: float) -> float:
        # A stage that overruns is given half as long again, as its rounds keep growing.
        return max(start + legs * evidence.leg_seconds, now + (now - start) / 2)

    proof = evidence.proven_at
    if proof is None:
        legs = costs.per_set * work.sets + costs.per_knot * work.knots
        proof = end_of_stage(evidence.proof_begins, legs)
        if proof - now > _MOST_LEGS * evidence.leg_seconds:
            return Forecast(None, None)
    if work.counted_loads is None:
        return Forecast(proof, None)
    return Forecast(proof, end_of_stage(proof, costs.per_counted_load * work.counted_loads))


class Forecaster:
    """Follows one search. Each forecast takes in all its progress, and facts replace guesses."""

    def __init__(self, search: Search) -> None:
        self._search = search
        self._sets_surveyed = 0
        # Until a set is split, assume one set and one load for each plane.
        planes = search.ranking.size
        self._work = Workload(sets=planes, knots=planes, counted_loads=planes)

    def forecast(self) -> Steps[Forecast]:
        search = self._search
        if search.stage == "done":
            counted_at = search.clock.seconds if search.result.count else None
            return Forecast(self._proven_at(), counted_at)
        evidence = yield from self.evidence()
        return predict(evidence)

    def evidence(self) -> Steps[Evidence]:
        search = self._search
        now = search.clock.seconds
        if search.sets_split > _SURVEY_GROWTH * self._sets_surveyed:
            self._sets_surveyed = search.sets_split
            self._work = yield from workload(search)
        work = self._work
        if not search.may_count_exactly:
            work = work._replace(counted_loads=None)
        splitting_left = search.splitting_left if self._sets_surveyed else 0
        proof_begins = search.stage_began.get("proving", now + splitting_left)
        return Evidence(now, self._leg_seconds, work, proof_begins, self._proven_at())

    def _proven_at(self) -> float | None:
        search = self._search
        if not search.is_proven:
            return None
        return search.stage_began.get("counting", search.clock.seconds)

    @cached_property
    def _leg_seconds(self) -> float:
        """Time how long this machine takes to add one leg of this fleet."""
        ranking, now = self._search.ranking, self._search.clock.now
        fuel = max(ranking.fuel_ticks)
        load = ranking.rate_from[0]
        legs = 0
        start = now()
        while True:
            ticks = 0
            for extra in range(ranking.batch):
                ticks += fuel // (load + extra)
            legs += ranking.batch
            seconds = now() - start
            if seconds >= _TIMING_SECONDS:
                return seconds / legs
