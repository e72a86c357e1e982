from random import Random

import pytest

from arp_core import greedy_order
from arp_core.precedence.ranking import Ranking
from tests import oracles
from tests.samples import awkward_planes, competing_planes, fleet_of


def test_no_plane_below_the_challengers_wins():
    passed_over = 0
    for seed in range(200):
        planes, random = awkward_planes(seed, 12), Random(seed)
        ranking = Ranking(fleet_of(planes))
        for plane, row in enumerate(ranking.rows):
            load = random.choice([0, 1, random.randint(0, sum(ranking.rate))])
            own_load = load * ranking.scale.rate_unit
            strength = oracles.strength(planes, row, own_load)
            for other in ranking.rows[: ranking.challengers_from(plane, load)]:
                assert oracles.strength(planes, other, own_load) < strength, seed
                passed_over += 1
    assert passed_over > 500


@pytest.mark.parametrize("seed", range(8))
def test_crowds_of_challengers_between_lone_planes_give_the_plain_greedy(seed):
    """The tournament is needed for each crowd, and falls behind in between."""
    random, planes = Random(seed), []
    for level in range(2):
        crowd = competing_planes(random, 45)
        shortest = min(fuel // rate for fuel, rate in crowd)
        planes += [(fuel * 10 ** (12 * level + 12) // shortest, rate) for fuel, rate in crowd]
        planes += [(7 ** (14 * level + lone), random.randint(1, 9)) for lone in range(14, 24)]
    assert greedy_order(fleet_of(planes)) == oracles.greedy(planes)
