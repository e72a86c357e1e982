"""Where Q_n cannot be counted: its lower bound and its estimate."""

import math

import pytest

from arp_core import generate, solve
from arp_core.base.slices import Clock, finish
from arp_core.search import Search, Tuning
from arp_core.search.counting.counter import OrderCounter
from arp_core.search.counting.sampling import Sampler
from arp_core.search.tuning import Counting, Schedule
from tests import oracles
from tests.clocks import stepping_clock
from tests.fleets import make
from tests.samples import fleet_of, hard_planes

LADDER_30 = 85_090_299


def graph_of(fleet):
    graph = Search(fleet).graph
    finish(graph.build())
    return graph


def errors_off(estimate, truth):
    return abs(10 ** (math.log10(truth) - estimate.log10) - 1) / estimate.error


def test_a_count_that_cannot_fit_is_estimated_above_a_proven_lower_bound():
    result = solve(generate("partition", 48), time_limit=None)
    assert (result.status, result.count) == ("optimal", None)
    assert 2**40 < result.count_at_least < 10**result.log10_count <= 2**46
    assert 0 < result.count_error <= 0.02
    assert "(estimated); at least" in str(result)


def test_the_estimate_is_seeded_and_gives_way_to_the_exact_count():
    tuning = Tuning(counting=Counting(least_head_start=0, head_start_per_set=0))
    runs = []
    for _ in range(2):
        search, seen = Search(generate("ladder", 30), tuning=tuning), {}
        while search.stage != "done":
            search.advance(0)
            result = search.result
            seen[result.count, result.log10_count, result.count_error] = None
        runs.append(list(seen))
    assert runs[0] == runs[1]
    unknown, (no_count, log10, error), exact = runs[0]
    assert (unknown, no_count) == ((None, None, None), None)
    assert 10**log10 == pytest.approx(LADDER_30, rel=3 * error)
    assert exact == (LADDER_30, math.log10(LADDER_30), 0)


def test_a_proof_that_goes_on_shares_its_time_with_the_estimate():
    tuning = Tuning(Schedule(most_proof_head_start=0))
    search = Search(generate("partition", 160), tuning=tuning, now=stepping_clock(1e-5))
    while search.advance() and search.result.log10_count is None:
        pass
    assert (search.stage, search.result.status) == ("proving", "feasible")
    assert 0 < search.result.count_error < 0.1


def test_the_draws_are_unbiased_however_rough_the_tables():
    for seed in range(3):
        planes = hard_planes(seed, 8)
        graph, truth = graph_of(fleet_of(planes)), len(oracles.sequential_orders(planes))
        found = [finish(Sampler(graph, 1).estimate(draws)) for draws in range(40)]
        assert len(set(found)) > 1
        assert sum(10**each.log10 for each in found) / 40 == pytest.approx(truth, rel=0.02)


def test_the_truth_lies_within_three_stated_errors():
    misses = []
    for seed in range(50):
        kind = ("ladder", "weak-power", "decades")[seed % 3]
        fleet = make(kind, 14 + seed // 2) if seed % 2 else fleet_of(hard_planes(seed, 22))
        found = finish(Sampler(graph_of(fleet), 8).estimate())
        misses.append(found is None or errors_off(found, solve(fleet).count) > 3)
    assert sum(misses) <= 3


def test_nothing_is_reported_that_rests_on_one_heavy_draw():
    assert finish(Sampler(graph_of(make("weak-power", 150)), 2).estimate()) is None


def test_a_rounded_count_is_a_close_lower_bound():
    counter = OrderCounter(graph_of(generate("ladder", 30)), Clock())
    finish(counter.complete(widens=False))
    assert not counter.is_exact
    assert LADDER_30 / 2 < counter.at_least < LADDER_30


def test_a_count_that_would_overrun_the_time_is_given_up():
    class RunningOut:
        """Each look at it takes a second."""

        seconds = 0.0

        @property
        def seconds_left(self):
            self.seconds += 1
            return 30 - self.seconds

    clock = RunningOut()
    counter = OrderCounter(graph_of(generate("ladder", 60)), clock)
    finish(counter.complete())
    assert not counter.is_exact
    assert counter.estimate
    assert clock.seconds < 10
