"""Whatever the search holds at a pause must be true."""

import gc
from fractions import Fraction
from itertools import count, permutations

import pytest

from arp_core import generate, sequential_orders, solve
from arp_core.base import slices
from arp_core.base.slices import finish
from arp_core.precedence.ranking import Ranking
from arp_core.search import engine
from arp_core.search.bounds.chords import ChordBound
from arp_core.search.bounds.first_bound import first_bound
from arp_core.search.engine import Search
from arp_core.search.proof.best_orders import best_orders
from benchmarks import subsets
from benchmarks.fleets import make
from tests import oracles
from tests.samples import awkward_planes, fleet_of, hard_planes


def every_pause(search):
    yield search.result
    while search.advance(0):
        yield search.result
    yield search.result


@pytest.fixture(params=["as it comes", "with every detour"])
def schedule(request, monkeypatch):
    """Small fleets end before the relaxation or the count's estimate would get a turn."""
    if request.param == "with every detour":
        for name in ("_FIRST_ROUND_COST", "_NEXT_ROUND_COST", "_MOST_HEAD_START"):
            monkeypatch.setattr(engine, name, 0)
        for name in ("_LEAST_TRIAL_SECONDS", "_WAIT_ON_WIDE_GAP", "_WAIT_ON_NARROW_GAP"):
            monkeypatch.setattr(engine, name, 0)
        monkeypatch.setattr(slices, "_TURN_SECONDS", 1e-4)
    return request.param


def test_the_upper_bound_holds_exactly_wherever_the_search_is_stopped(schedule):
    stages = set()
    for seed in range(150):
        planes = hard_planes(seed, 10) if seed < 5 else awkward_planes(seed, 8)
        optimum = oracles.optimum(planes)
        count = sum(1 for _ in sequential_orders(fleet_of(planes)))
        search = Search(fleet_of(planes))
        for result in every_pause(search):
            stages.add(search.stage)
            reached = oracles.distance(planes, result.order)
            assert result.distance == pytest.approx(float(reached), rel=1e-15)
            assert result.count_at_least <= count
            assert result.count in (None, count)
            if result.status == "optimal":
                assert reached == optimum, seed
            else:
                assert Fraction(result.upper_bound) >= optimum, seed
    assert schedule == "as it comes" or "bounding" in stages


@pytest.mark.parametrize("seed", range(8))
def test_the_chord_bound_closes_in_on_the_optimum_from_above(seed, schedule):
    planes = hard_planes(seed, 17)
    optimum = subsets.best_distance([(float(fuel), float(rate)) for fuel, rate in planes])
    bounds = [result.upper_bound for result in every_pause(Search(fleet_of(planes)))]
    assert bounds == sorted(bounds, reverse=True)
    assert len(set(bounds)) >= 3
    assert bounds[-1] == pytest.approx(optimum, rel=1e-14)


@pytest.mark.parametrize(("kind", "n"), [("partition", 120), ("inverse", 500)])
def test_a_start_from_the_optimum_is_proven_with_no_more_work(kind, n, monkeypatch):
    fleet, lookups, at = make(kind, n), count(), ChordBound.at
    monkeypatch.setattr(ChordBound, "at", lambda *given: (next(lookups), at(*given))[1])
    optimum, work = solve(fleet, None, count=False).order, next(lookups)
    search = Search(fleet, count=False, start=optimum)
    while search.advance():
        assert next(lookups) - work < 3 * work
    assert search.is_proven


def test_no_time_still_gives_an_order_and_a_bound():
    result = solve(generate("example-2", 160), time_limit=0)
    assert (result.status, result.count) == ("feasible", None)
    assert result.distance < 15.891811909741826 < result.upper_bound


def test_the_first_bound_holds_at_any_load():
    for seed in range(150):
        planes, extra = awkward_planes(seed, 5), seed % 40
        ranking = Ranking(fleet_of(planes))
        # An empty plane that flies farthest is the load.
        ahead = [(0, extra * ranking.scale.rate_unit)] if extra else []
        flights = ([*order, *ahead] for order in permutations(planes))
        best = max(oracles.distance(flight, range(len(flight))) for flight in flights)
        assert Fraction(finish(first_bound(ranking, extra))) >= best, seed


def test_the_first_bound_is_close_where_rates_grow_with_range():
    assert solve(generate("example-2", 10_000), time_limit=0).gap < 0.2


def test_the_optimum_is_reported_before_the_count():
    states = [(r.status, r.count) for r in every_pause(Search(generate("ladder", 18)))]
    assert list(dict.fromkeys(states)) == [
        ("feasible", None),
        ("optimal", None),
        ("optimal", 25_765),
    ]


def test_full_memory_ends_the_search_with_a_true_bound():
    fleet = generate("example-2", 160)
    *_, result = every_pause(Search(fleet, memory=200_000))
    assert result.status == "feasible"
    assert result.distance < 15.891811909741826 < result.upper_bound
    assert result.gap < 0.02
    with pytest.raises(MemoryError, match="1 GB"):
        list(best_orders(Search(fleet, count=False, memory=200_000)))


def test_little_memory_gives_the_same_optimum():
    fleet = generate("partition", 36)
    expected = solve(fleet, count=False).order
    # So little that the proof forgets its ceilings several times.
    search = Search(fleet, count=False, memory=4_000_000)
    finish(search.steps())
    result = search.result
    assert (result.status, result.order) == ("optimal", expected)


def test_solve_leaves_the_garbage_collector_on():
    solve(generate("example-1", 6))
    assert gc.isenabled()
