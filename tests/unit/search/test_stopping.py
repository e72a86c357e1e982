"""Whatever the search holds at a pause must be true."""

import gc
from contextlib import suppress
from fractions import Fraction
from itertools import permutations

import pytest

from arp_core import generate, sequential_orders, solve
from arp_core.base.slices import finish
from arp_core.precedence.ranking import Ranking
from arp_core.search import Search, Tuning, best_orders, first_bound
from arp_core.search.tuning import Schedule
from tests import oracles, subsets
from tests.clocks import stepping_clock
from tests.fleets import make
from tests.samples import awkward_planes, fleet_of, hard_planes
from tests.unit.search.pauses import every_pause

# Small fleets end before the relaxation or the count's estimate would get a turn.
SCHEDULES = {
    "as it comes": Schedule(),
    "with every detour": Schedule(
        first_round_cost=0,
        next_round_cost=0,
        wait_on_wide_gap=0,
        wait_on_narrow_gap=0,
        least_splitting_time=0,
        most_proof_head_start=0,
        turn=5e-5,
    ),
}


@pytest.fixture(params=SCHEDULES)
def schedule(request):
    return request.param


def search_of(planes, schedule):
    return Search(fleet_of(planes), tuning=Tuning(SCHEDULES[schedule]), now=stepping_clock(1e-6))


def test_the_upper_bound_holds_exactly_wherever_the_search_is_stopped(schedule):
    stages = set()
    for seed in range(150):
        planes = hard_planes(seed, 10) if seed < 5 else awkward_planes(seed, 8)
        optimum = oracles.optimum(planes)
        count = sum(1 for _ in sequential_orders(fleet_of(planes)))
        search = search_of(planes, schedule)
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
    bounds = [result.upper_bound for result in every_pause(search_of(planes, schedule))]
    assert bounds == sorted(bounds, reverse=True)
    assert len(set(bounds)) >= 3
    assert bounds[-1] == pytest.approx(optimum, rel=1e-14)


@pytest.mark.parametrize(("kind", "n"), [("partition", 120), ("inverse", 500)])
def test_a_start_from_the_optimum_is_proven_with_no_more_work(kind, n):
    fleet = make(kind, n)
    first = Search(fleet, count=False, now=stepping_clock(1e-9))
    finish(first.steps())
    optimum, work = first.result.order, first.clock.seconds
    search = Search(fleet, count=False, start=optimum, now=stepping_clock(1e-9))
    while search.advance(1e-6):
        assert search.clock.seconds < 3 * work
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


def test_an_interrupt_at_any_look_at_the_clock_leaves_a_true_result():
    planes = hard_planes(3, 9)
    optimum, statuses = oracles.optimum(planes), set()
    for looks in range(0, 400, 3):
        moments = iter(range(10**6))
        search = Search(fleet_of(planes), now=lambda: 0.0)

        def now(moments=moments, looks=looks):
            if next(moments) == looks:
                raise KeyboardInterrupt
            return 0.0

        search.clock.now = now
        with suppress(KeyboardInterrupt):
            finish(search.steps())
        result = search.result
        statuses.add(result.status)
        reached = oracles.distance(planes, result.order)
        assert result.distance == pytest.approx(float(reached), rel=1e-15)
        assert reached == optimum if result.status == "optimal" else result.upper_bound >= optimum
    assert statuses == {"feasible", "optimal"}
