"""Knots at the loads where promising orders arrive, which nearly equal planes need."""

from fractions import Fraction
from random import Random

import pytest

from arp_core import check_certificate, sequential_orders, solve, to_certificate
from arp_core.base.slices import finish
from arp_core.search import Search, Tuning
from arp_core.search.bounds.chords import ChordBound
from arp_core.search.bounds.focus import promising_loads, promising_spans
from arp_core.search.sets.graph import ROOT
from arp_core.search.tuning import Knots, Splitting
from tests import oracles, subsets
from tests.clocks import stepping_clock
from tests.fleets import SLOWEST_HUNTED, crossing_at, hunted, make
from tests.samples import awkward_planes, fleet_of
from tests.unit.search.pauses import assert_true_at_every_pause

# Fleets small enough for the oracles would otherwise list their loads, and need no chords.
EAGER = Tuning(
    splitting=Splitting(listed_loads=1),
    knots=Knots(least_per_set=1, arrivals_per_knot=9, arrivals_per_set=0, gap_for_arrivals=9),
)


def small_planes(seed):
    if seed % 3 == 0:
        return awkward_planes(seed, 9)
    random = Random(seed)
    near_twins = [random.choice([2, 3]) * 10**6 + random.randint(0, 5) for _ in range(9)]
    fleet = hunted(seed, 9) if seed % 6 == 1 else crossing_at(Fraction(1, 2), near_twins)
    return list(zip(fleet.fuel, fleet.rate, strict=True))


def test_both_kinds_of_knots_in_turn_keep_the_bound_true_and_lose_no_knot():
    off_grid = 0
    for seed in range(60):
        planes = small_planes(seed)
        graph, optimum = Search(fleet_of(planes), tuning=EAGER).graph, oracles.optimum(planes)
        finish(graph.build())
        bound, tick = ChordBound(graph, 10**8), graph.ranking.scale.tick
        finish(bound.begin())
        for turn in range(5):
            before = [set(bound.knots_of(node)) for node in graph.parents_first]
            margin = bound.at(ROOT, 0) - optimum // tick
            if turn % 2:
                finish(bound.refine_grid(finish(promising_spans(graph, bound, margin))))
            else:
                held = bound.knots_held
                finish(bound.add_knots(finish(promising_loads(graph, bound, margin, 10**6))))
                off_grid += bound.knots_held - held
            assert bound.at(ROOT, 0) * tick >= optimum, seed
            after = [set(bound.knots_of(node)) for node in graph.parents_first]
            assert all(map(set.issubset, before, after)), seed
    assert off_grid > 200


def test_an_eager_search_is_true_wherever_it_is_stopped():
    for seed in range(45):
        planes = small_planes(seed)
        fleet = fleet_of(planes)
        count = sum(1 for _ in sequential_orders(fleet))
        search = Search(fleet, tuning=EAGER)
        assert_true_at_every_pause(search, planes, oracles.optimum(planes), count)


@pytest.mark.parametrize(("kind", "n"), [("powers", 13), ("steps", 13)])
def test_differences_that_no_float_sees_are_decided_as_by_the_oracle(kind, n):
    fleet = make(kind, n)
    planes = list(zip(fleet.fuel, fleet.rate, strict=True))
    optimum, count = oracles.optimum(planes), sum(1 for _ in sequential_orders(fleet))
    assert_true_at_every_pause(Search(fleet), planes, optimum, count)


@pytest.mark.parametrize("seed", [114, 553, 1193, *SLOWEST_HUNTED[19]])
def test_hunted_fleets_agree_with_the_subset_programme_and_are_confirmed(seed):
    fleet = hunted(seed, 19)
    result = solve(fleet, count=False)
    planes = [(float(fuel), float(rate)) for fuel, rate in zip(fleet.fuel, fleet.rate, strict=True)]
    assert result.distance == pytest.approx(subsets.best_distance(planes), rel=1e-13)
    assert check_certificate(to_certificate(fleet, result)).confirmed


@pytest.mark.parametrize("kind", ["powers", "late-steps", "three-size-steps"])
def test_forty_nearly_equal_planes_are_confirmed(kind):
    fleet = make(kind, 40)
    result = solve(fleet, count=False)
    assert result.status == "optimal"
    assert check_certificate(to_certificate(fleet, result)).confirmed


def test_the_grid_alone_does_not_prove_nearly_equal_planes_with_twice_the_work():
    def searched(knots, time_limit):
        tuning, now = Tuning(knots=knots), stepping_clock(1e-9)
        search = Search(
            make("powers", 24), count=False, time_limit=time_limit, tuning=tuning, now=now
        )
        finish(search.steps())
        return search

    usual = searched(Knots(), 1e-3)
    assert usual.is_proven
    assert not searched(Knots(arrivals_per_knot=0), 2 * usual.clock.seconds).is_proven
