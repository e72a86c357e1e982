from fractions import Fraction
from itertools import islice, permutations
from random import Random

import pytest

from arp_core import distance, greedy_order, is_sequential, sequential_orders, solve
from arp_core.base.slices import finish
from arp_core.precedence.ranking import Ranking
from arp_core.precedence.rule import find_violation
from tests import baseline, oracles, subsets
from tests.samples import awkward_planes, fleet_of, hard_planes


@pytest.mark.parametrize("block", range(10))
def test_count_listing_and_optimum_match_brute_force(block):
    for seed in range(60 * block, 60 * block + 60):
        planes = awkward_planes(seed, 7)
        fleet, expected = fleet_of(planes), oracles.sequential_orders(planes)
        result = solve(fleet)
        assert (result.status, result.count) == ("optimal", len(expected)), seed
        assert sorted(sequential_orders(fleet)) == expected, seed
        assert result.order in expected, seed
        assert oracles.distance(planes, result.order) == oracles.optimum(planes), seed
        assert result.distance == pytest.approx(float(oracles.optimum(planes)), rel=1e-15)
        assert distance(fleet, result.order) == result.distance
        assert greedy_order(fleet) == oracles.greedy(planes), seed


@pytest.mark.parametrize("seed", range(6))
def test_counts_with_more_loads_than_are_listed_match_brute_force(seed):
    planes = hard_planes(seed, 11)
    assert solve(fleet_of(planes)).count == len(oracles.sequential_orders(planes))


@pytest.mark.parametrize("seed", range(4))
def test_a_count_that_meets_in_the_middle_matches_the_listing(seed):
    fleet = fleet_of(hard_planes(seed, 18))
    assert solve(fleet).count == sum(1 for _ in sequential_orders(fleet))


@pytest.mark.parametrize("seed", range(40))
def test_optimum_matches_the_subset_programme(seed):
    planes = hard_planes(seed, 12 + seed % 7) if seed % 2 else awkward_planes(seed, 18)
    expected = subsets.best_distance([(float(fuel), float(rate)) for fuel, rate in planes])
    assert solve(fleet_of(planes)).distance == pytest.approx(expected, rel=1e-13)


def test_best_orders_come_by_exactly_descending_distance():
    for seed in range(250):
        planes = hard_planes(seed, 10) if seed < 4 else awkward_planes(seed, 8)
        fleet = fleet_of(planes)
        ranked = list(sequential_orders(fleet, best=True))
        distances = [oracles.distance(planes, order) for order in ranked]
        assert distances == sorted(distances, reverse=True), seed
        assert sorted(ranked) == sorted(sequential_orders(fleet)), seed
        assert ranked[0] == solve(fleet).order, seed


def test_the_best_of_many_orders_are_the_top_of_the_full_list():
    fleet = fleet_of(hard_planes(1, 16))
    everything = sorted(sequential_orders(fleet), key=lambda order: -distance(fleet, order))
    assert list(islice(sequential_orders(fleet, best=True), 25)) == everything[:25]


def test_the_rule_names_a_pair_that_really_breaks_it():
    outcomes = set()
    for seed in range(400):
        planes, random = awkward_planes(seed, 12), Random(seed)
        fleet = fleet_of(planes)
        ranking = Ranking(fleet)
        for order in map(list, islice(sequential_orders(fleet), 3)):
            assert is_sequential(fleet, order)
            order.insert(random.randrange(len(order)), order.pop(random.randrange(len(order))))
            pairs = oracles.breaking_pairs(planes, order)
            found = finish(find_violation(ranking, ranking.far_first_of(order)))
            assert found[:2] in pairs if pairs else found is None, seed
            outcomes.add(bool(pairs))
    assert outcomes == {True, False}


def test_the_rule_finds_a_pair_that_are_not_neighbours():
    distant = 0
    for seed in range(150):
        planes = awkward_planes(seed, 5)
        fleet, expected = fleet_of(planes), oracles.sequential_orders(planes)
        for order in permutations(range(len(planes))):
            assert is_sequential(fleet, order) == (order in expected), seed
            gaps = [
                order.index(a) - order.index(b) for a, b in oracles.breaking_pairs(planes, order)
            ]
            distant += min(gaps, default=0) > 1
    assert distant


def test_shuffling_or_scaling_changes_no_count():
    for seed in range(100):
        planes = awkward_planes(seed, 16)
        result = solve(fleet_of(planes))
        Random(seed).shuffle(planes)
        scaled = solve(
            fleet_of([(fuel * Fraction(7, 3), rate * Fraction(2, 11)) for fuel, rate in planes])
        )
        assert solve(fleet_of(planes)).count == scaled.count == result.count, seed
        assert scaled.distance == pytest.approx(result.distance * 77 / 6, rel=1e-14)


@pytest.mark.parametrize("seed", range(6))
def test_jumping_over_ranks_agrees_with_the_plain_recursion(seed):
    """Only a large, spread-out fleet makes the jumps that skip comparisons."""
    random = Random(seed)
    rates = [random.uniform(1, 10) for _ in range(120)]
    planes = [(rate * random.lognormvariate(0, 0.15), rate) for rate in rates]
    count, best = baseline.count_and_best(planes)
    result = solve(fleet_of(planes))
    assert (result.count, result.distance) == (count, pytest.approx(best, rel=1e-13))
    assert greedy_order(fleet_of(planes)) == oracles.greedy(planes)
