"""The forecast on a clock that moves on for each look at it, so that no test is timed."""

from itertools import count

import pytest

from arp_core import generate
from arp_core.base.slices import finish
from arp_core.estimator.estimate import estimate_by
from arp_core.estimator.forecast import Forecaster
from arp_core.search import Search
from tests.fleets import make


def search_of(fleet, **options):
    looks = count()
    return Search(fleet, now=lambda: next(looks) * 1e-5, **options)


def forecasts_of(search):
    """Yield the search's clock, whether it has its proof, and the forecast, after each slice."""
    forecaster, has_more = Forecaster(search), True
    while has_more:
        has_more = search.advance(0.002)
        yield search.clock.seconds, search.is_proven, finish(forecaster.forecast())


@pytest.mark.parametrize(("family", "n"), [("example-2", 150), ("ladder", 40), ("uniform", 500)])
def test_a_forecast_stays_ahead_of_the_search_and_gives_way_to_the_facts(family, n):
    seen = list(forecasts_of(search_of(generate(family, n))))
    *running, (ended_at, _, last) = seen
    assert last.total_seconds == pytest.approx(ended_at, abs=1e-3)
    assert len({times.total_seconds for *_, times in running}) > 2
    for now, is_proven, times in running:
        assert times.total_seconds >= max(now, times.proof_seconds)
        if is_proven:
            assert times.proof_seconds == pytest.approx(last.proof_seconds, abs=0.01)
        else:
            assert times.proof_seconds > now


def test_a_search_that_has_not_begun_is_not_called_out_of_reach():
    times = finish(Forecaster(search_of(generate("uniform", 500))).forecast())
    assert 0 < times.proof_seconds <= times.total_seconds


def test_what_the_memory_rules_out_is_out_of_reach():
    search = search_of(generate("partition", 60), memory=20_000)
    *_, (_, is_proven, last) = forecasts_of(search)
    assert search.is_out_of_memory
    assert not is_proven
    assert last == (None, None)


@pytest.mark.parametrize(
    ("kind", "can_be_counted"), [("steps", True), ("two-size-steps", True), ("powers", False)]
)
def test_nearly_equal_planes_can_be_counted_if_their_loads_coincide(kind, can_be_counted):
    search = search_of(make(kind, 60))
    while not search.has_sets:
        search.advance(0)
    times = finish(Forecaster(search).forecast())
    assert times.proof_seconds is not None
    assert (times.total_seconds is not None) == can_be_counted


def test_the_probe_outlasts_the_look_for_forced_runs():
    looks = count()
    search = Search(make("heavy-tail", 3000), now=lambda: next(looks) * 3e-4)
    finish(estimate_by(search, 60))
    assert search.sets_split > 0
