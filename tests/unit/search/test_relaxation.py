"""The bound that needs no graph works in floats, and must be true all the same."""

from fractions import Fraction
from random import Random

import pytest

from arp_core import distance, solve
from arp_core.base.slices import finish
from arp_core.precedence.greedy import greedy
from arp_core.precedence.ranking import Ranking
from arp_core.search.bounds.relaxation import Relaxation
from arp_core.search.tuning import Relaxing
from tests import oracles
from tests.fleets import make
from tests.samples import awkward_planes, competing_planes, fleet_of, hard_planes


def rounds_of(fleet):
    """Yield each round's bound and order."""
    ranking = Ranking(fleet)
    relaxation = Relaxation(ranking, finish(greedy(ranking)), Relaxing())
    for _ in Relaxing().rounds:
        yield finish(relaxation.bound()), ranking.order_of(finish(relaxation.order()))


def extreme_planes(seed):
    """Tanks and rates from the whole range that a fleet may have."""
    random = Random(seed)
    powers = random.choice([2, 10, 49])

    def number():
        return random.randint(1, 9) * Fraction(10) ** random.randint(-powers, powers)

    return [(number(), number()) for _ in range(random.randint(1, 7))]


def test_the_bound_is_never_below_the_oracles_optimum():
    fleets = [awkward_planes(seed, 8) for seed in range(150)]
    fleets += [hard_planes(seed, 8) for seed in range(10)] + [*map(extreme_planes, range(30))]
    for planes in fleets:
        if optimum := oracles.optimum(planes):
            for bound, order in rounds_of(fleet_of(planes)):
                assert Fraction(bound) >= optimum, planes
                assert sorted(order) == list(range(len(planes)))


def test_the_bound_holds_where_most_planes_count_as_small():
    for seed in range(25):
        fleet = fleet_of(competing_planes(Random(seed), 45))
        optimum = solve(fleet, count=False).distance
        assert all(bound >= optimum for bound, _ in rounds_of(fleet)), seed


@pytest.mark.parametrize(
    ("kind", "optimum"),
    [
        ("inverse", 6.6466533338561264),
        ("power", 6784.1042347416),
        ("weak-power", 19543.507090294053),
    ],
)
def test_the_bound_and_its_order_close_in_where_the_greedy_is_far_off(kind, optimum):
    fleet = make(kind, 1000)
    *_, (bound, order) = rounds_of(fleet)
    assert optimum <= bound < optimum * 1.002
    assert distance(fleet, order) > optimum * 0.999
