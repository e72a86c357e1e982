"""The checker's short cut past sure planes, on fleets that are large enough to take it often."""

import math
from fractions import Fraction
from itertools import accumulate
from random import Random

import pytest

from arp_core import verify
from tests import oracles

from .forging import certificate_of, claiming, is_confirmed, spread_planes, with_sets


def ranked_of(planes):
    columns = [[Fraction(number) for number in column] for column in zip(*planes, strict=True)]
    return verify.rank_planes(verify.in_ticks(*columns))


def ranks_in(edges):
    return frozenset(rank for at in range(0, len(edges), 2) for rank in range(*edges[at : at + 2]))


def splits_by_the_rule(ranked, ranks, loads):
    """The prefix rule as docs/method.md states it, with every plane compared and no short cut."""
    pivot, *others = sorted(ranks)
    v, c = ranked.fuel, ranked.rate

    def crossing(b):
        deficit = v[pivot] * c[b] ** 2 - v[b] * c[pivot] ** 2
        return math.ceil(Fraction(deficit, v[b] * c[pivot] - v[pivot] * c[b])) if deficit > 0 else 0

    crossings = {rank: crossing(rank) for rank in others}
    others.sort(key=crossings.get)
    return {
        (load, frozenset(others[:cut]), far_rate, frozenset(others[cut:]))
        for cut, far_rate in enumerate(accumulate((c[rank] for rank in others), initial=0))
        for load in loads
        if all(load + far_rate < crossings[rank] for rank in others[cut:])
        and all(load + far_rate >= crossings[rank] + c[rank] for rank in others[:cut])
    }


@pytest.mark.parametrize("seed", range(40))
def test_the_splits_are_just_those_of_the_prefix_rule(seed):
    random, ranked = Random(seed), ranked_of(spread_planes(seed, 60))
    ranges = [(Fraction(v, c), -c) for v, c in zip(ranked.fuel, ranked.rate, strict=True)]
    assert ranges == sorted(ranges)
    for pivot in range(60):
        share = random.choice([0.3, 0.9, 1])
        ranks = {pivot, *(rank for rank in range(pivot, 60) if random.random() < share)}
        loads = sorted(random.sample(range(random.choice([4, 30, 1000])), 3))
        found = {
            (load, ranks_in(split.far), split.far_rate, ranks_in(split.near))
            for split in verify.allowed_splits(ranked, verify.edges_of(ranks), loads)
            for load in split.loads
        }
        assert found == splits_by_the_rule(ranked, ranks, loads)


class CountedList(list):
    reads = 0

    def __getitem__(self, at):
        self.reads += 1
        return super().__getitem__(at)


@pytest.mark.parametrize("seed", range(4))
def test_a_pivot_meets_few_of_the_planes_of_a_spread_out_fleet(seed):
    ranked = ranked_of(spread_planes(seed, 4000))
    fuel = CountedList(ranked.fuel)
    for pivot in range(0, 3999, 40):
        verify.find_rivals(ranked._replace(fuel=fuel), pivot, (pivot + 1, 4000), 0)
    assert fuel.reads / 100 < 200


@pytest.mark.parametrize("seed", range(12))
def test_forged_claims_about_a_large_fleet(seed):
    random, planes = Random(seed), spread_planes(seed, 120)
    file = certificate_of(planes)
    best, sets = oracles.distance(planes, file["order"]), file["proof"]["sets"]
    assert is_confirmed(file)
    for _ in range(6):
        order, at = list(file["order"]), random.randrange(119)
        order.insert(min(119, at + random.choice([1, 2, 50])), order.pop(at))
        assert is_confirmed(claiming(file, order)) == (oracles.distance(planes, order) == best)
    assert not is_confirmed(with_sets(file, [hint for hint in sets if hint[:2] != "0 "]))
    # Higher loads make more planes look sure, but must not serve for the lower ones.
    raised = [f"{hint.split(' : ')[0]} : {10**6}" if hint[:2] != "0 " else hint for hint in sets]
    assert not is_confirmed(with_sets(file, raised))
    stopped = claiming(file, file["order"][::-1], status="feasible")
    assert is_confirmed({**stopped, "upper_bound": float(best) * (1 + 1e-15)})
    assert not is_confirmed({**stopped, "upper_bound": float(best) * (1 - 1e-15)})
