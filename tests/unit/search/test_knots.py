"""Knots at the loads where promising orders arrive."""

from fractions import Fraction
from itertools import pairwise
from random import Random

import pytest

from arp_core import check_certificate, sequential_orders, solve, to_certificate
from arp_core.base.slices import finish
from arp_core.search import Search, Tuning
from arp_core.search.bounds.chords import ChordBound
from arp_core.search.bounds.hulls import extend_hull, main_corners
from arp_core.search.bounds.refining import Refiner
from arp_core.search.sets.graph import ROOT
from arp_core.search.tuning import Knots, Splitting
from tests import oracles, subsets
from tests.fleets import SLOWEST_HUNTED, crossing_at, hunted, make, mixed
from tests.samples import awkward_planes, fleet_of
from tests.unit.search.pauses import assert_true_at_every_pause

# Fleets small enough for the oracles would otherwise list their loads, and need no chords.
EAGER = Tuning(
    splitting=Splitting(listed_loads=1),
    knots=Knots(least_fineness=1, most_fineness=1, parts_of_distance=1),
)


def small_planes(seed):
    if seed % 3 == 0:
        return awkward_planes(seed, 9)
    random = Random(seed)
    near_twins = [random.choice([2, 3]) * 10**6 + random.randint(0, 5) for _ in range(9)]
    fleet = hunted(seed, 9) if seed % 6 == 1 else crossing_at(Fraction(1, 2), near_twins)
    return list(zip(fleet.fuel, fleet.rate, strict=True))


def begun(fleet, memory=10**8, **options):
    """Return a fleet's sets, and the first chord bound on them."""
    search = Search(fleet, **options)
    finish(search.graph.build())
    bound = ChordBound(search.graph, memory)
    finish(bound.begin())
    return search.graph, bound


def rounds(graph, bound, ticks):
    """Yield the bound's margin over these ticks, at first and after each round."""
    refiner = Refiner(graph, bound)
    yield bound.at(ROOT, 0) - ticks
    while finish(refiner.refine(ticks)):
        yield bound.at(ROOT, 0) - ticks


def optimum_in_ticks(graph, fleet):
    order = solve(fleet, None, count=False).order
    return finish(graph.ranking.ticks_of(graph.ranking.far_first_of(order)))


def test_the_rounds_alone_bring_the_bound_down_to_the_optimum_and_never_below():
    began_loose = 0
    for seed in range(60):
        planes = small_planes(seed)
        graph, bound = begun(fleet_of(planes), tuning=EAGER)
        margins = list(rounds(graph, bound, oracles.optimum(planes) // graph.ranking.scale.tick))
        assert margins == sorted(margins, reverse=True), seed
        # Each leg and each chord is rounded up by a tick.
        assert 0 <= margins[-1] <= 3 * len(planes), seed
        began_loose += margins[0] > 10**6
    assert began_loose > 20


@pytest.mark.parametrize("seed", [41, 45, 55, 95])
def test_the_gap_keeps_falling_as_the_knots_grow(seed):
    """On these fleets, an even grid over a sample's loads leaves the gap standing near 1e-4."""
    fleet = mixed(seed, 120)
    graph, bound = begun(fleet)
    ticks, first_knots = optimum_in_ticks(graph, fleet), bound.knots_held
    gaps = []
    for margin in rounds(graph, bound, ticks):
        gaps.append(margin / ticks)
        assert bound.knots_held < 25 * first_knots
        if gaps[-1] < 1e-15:
            break
    assert gaps[0] > 1e-4 > 1e-15 > gaps[-1]
    assert all(after < before / 2 for before, after in pairwise(gaps))


def test_the_rounds_end_only_when_their_memory_is_nearly_full():
    fleet = make("ladder", 120)
    graph, bound = begun(fleet, memory=3_000_000)
    ticks = optimum_in_ticks(graph, fleet)
    first, *_, last = rounds(graph, bound, ticks)
    assert first / 100 > last > 3 * len(fleet)
    assert 0 <= bound.spare_knots < bound.knots_held


def test_no_point_lies_far_below_the_chords_of_the_main_corners():
    random, passed_over = Random(0), 0
    for tolerance in [0, 3, 50, 400] * 25:
        loads = [random.randrange(100) for _ in range(40)]
        points = sorted((load, (100 - load) ** 2 + random.randrange(60)) for load in loads)
        hull = []
        extend_hull(hull, points)
        corners = main_corners(hull, tolerance)
        assert (corners[0][0], corners[-1][0]) == (min(loads), max(loads))
        for (left, high), (right, low) in pairwise(corners):
            for load, ticks in points:
                chord = high - Fraction((high - low) * (load - left), right - left)
                assert ticks >= chord - tolerance or not left <= load <= right
        passed_over += len(hull) - len(corners)
    assert passed_over > 100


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


@pytest.mark.parametrize("seed", range(12))
def test_mixed_fleets_agree_with_the_subset_programme_and_larger_ones_are_confirmed(seed):
    fleet = mixed(seed, 16)
    planes = [(float(fuel), float(rate)) for fuel, rate in zip(fleet.fuel, fleet.rate, strict=True)]
    search = Search(fleet, count=False, tuning=EAGER)
    finish(search.steps())
    assert search.result.distance == pytest.approx(subsets.best_distance(planes), rel=1e-13)
    larger = mixed(seed, 50)
    assert check_certificate(to_certificate(larger, solve(larger, count=False))).confirmed
