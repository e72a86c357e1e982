"""The product's fast forms against the paper's plain algorithms, and those against the oracles."""

from fractions import Fraction
from random import Random

import pytest

import arp_core
from arp_core.paper.algorithm_1_greedy import greedy
from arp_core.paper.algorithm_2_search import sequential_orders, sequential_search, trials
from arp_core.paper.algorithm_3_index_number import index_bound, index_number
from arp_core.paper.algorithm_4_heuristic import heuristic_index
from arp_core.paper.definitions import distance
from tests import oracles
from tests.samples import awkward_planes, competing_planes, fleet_of, hard_planes


def planes_for(seed, most):
    """Ties, twins and empty tanks, or planes that all compete; often with rates not whole."""
    random = Random(seed)
    n = random.randint(1, most)
    kinds = [awkward_planes(seed, most), competing_planes(random, n), hard_planes(seed, n)]
    unit = random.choice([1, Fraction(2, 7)])
    return [(fuel, rate * unit) for fuel, rate in kinds[seed % 3]]


@pytest.mark.parametrize("seed", range(90))
def test_the_fast_search_finds_what_algorithm_2_does(seed):
    fleet = fleet_of(planes_for(seed, 7))
    orders, result = list(sequential_orders(fleet)), arp_core.solve(fleet)
    assert sorted(arp_core.sequential_orders(fleet)) == sorted(orders)
    assert (result.status, result.count) == ("optimal", len(orders))
    assert result.order in orders
    assert distance(fleet, result.order) == distance(fleet, sequential_search(fleet))


@pytest.mark.parametrize("seed", range(60))
def test_the_fast_greedy_and_estimator_find_what_algorithms_1_3_and_4_do(seed):
    fleet = fleet_of(planes_for(seed, 14))
    figures = arp_core.estimate(fleet)
    assert arp_core.greedy_order(fleet) == greedy(fleet)
    assert (figures.m, figures.heuristic_m) == (index_number(fleet), heuristic_index(fleet))
    assert 10**figures.log10_index_bound == pytest.approx(index_bound(len(fleet), figures.m))


@pytest.mark.parametrize("seed", range(100, 160))
def test_the_plain_algorithms_match_the_oracles(seed):
    planes = planes_for(seed, 6)
    fleet = fleet_of(planes)
    orders = list(sequential_orders(fleet))
    assert sorted(orders) == oracles.sequential_orders(planes)
    assert orders[0] == greedy(fleet) == oracles.greedy(planes)
    assert distance(fleet, sequential_search(fleet)) == oracles.optimum(planes)
    assert index_number(fleet) == oracles.index_number(planes)
    assert heuristic_index(fleet) == oracles.heuristic_index(planes)


@pytest.mark.parametrize("seed", range(20))
def test_an_objection_names_a_pair_that_breaks_the_rule_and_its_loads(seed):
    planes = planes_for(seed, 5)
    for placed, objection in trials(fleet_of(planes)):
        pairs = oracles.breaking_pairs(planes, placed)
        assert bool(pairs) == bool(objection)
        if objection:
            rates = [planes[row][1] for row in placed]
            at = placed.index(objection.farther)
            assert (objection.farther, placed[0]) in pairs
            assert objection[1:] == (sum(rates[at + 1 :]), sum(rates[1:]) - rates[at])


def test_the_papers_own_figures():
    assert index_number(arp_core.generate("example-1", 60)) == 6
    assert index_number(arp_core.generate("example-2", 1000)) == 16
    assert len(list(sequential_orders(arp_core.generate("example-1", 6)))) == 1
