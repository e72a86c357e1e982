"""Forced runs are passed in one step, and nothing may be lost by that."""

from itertools import combinations
from random import Random

import pytest

from arp_core import check_certificate, generate, sequential_orders, solve, to_certificate
from arp_core.base.slices import finish
from arp_core.precedence.greedy import greedy
from arp_core.precedence.ranking import Ranking
from arp_core.search import Search
from arp_core.search.sets.forced import forced_runs
from tests import oracles
from tests.fleets import make
from tests.samples import awkward_planes, fleet_of
from tests.unit.search.pauses import assert_true_at_every_pause


def grouped_planes(seed, groups):
    """Groups of ever shorter range. Each ties at a load near its own, and some hold twins."""
    random, planes = Random(seed), []
    for group in range(groups):
        rates = [random.randint(1, 6) for _ in range(random.randint(1, 4))]
        load = sum(rate for _, rate in planes) + random.randint(0, 2 * sum(rates))
        size = random.choice([2, 4, 4, 5]) * 3 ** (groups - group)
        planes += [(size * rate * (rate + load), rate) for rate in rates]
    random.shuffle(planes)
    return planes


def runs_of(ranking, longest_near_side=64):
    return finish(forced_runs(ranking, finish(greedy(ranking)), longest_near_side))


def small_fleets():
    """Yield planes with whole rates, and their rows in the greedy order from the far end."""
    for seed in range(240):
        planes = grouped_planes(seed, 2 + seed % 2)[:7]
        yield planes, oracles.greedy(planes)[::-1]


def greedy_of(planes, rows, load):
    far_first = []
    while rest := set(rows) - set(far_first):
        far_first.append(max(rest, key=lambda row: oracles.strength(planes, row, load)))
        load += planes[far_first[-1]][1]
    return tuple(far_first)


def beyond_the_pivot(planes, far_first):
    pivot = min(far_first, key=lambda row: oracles.rank_key(planes, row))
    return frozenset(far_first[: far_first.index(pivot)])


def test_step_1_a_far_side_holds_that_of_the_sets_own_greedy_order():
    more_than_that = 0
    for planes, _ in small_fleets():
        for rows in combinations(range(len(planes)), 4):
            for load in (0, 3, 11):
                least = beyond_the_pivot(planes, greedy_of(planes, rows, load))
                far_sides = oracles.splits(planes, rows, load)
                assert all(least <= far for far in far_sides), (planes, rows, load)
                more_than_that += len(far_sides) > 1
    assert more_than_that > 50


def test_step_2_top_ranks_that_the_greedy_takes_first_fly_farthest_in_every_sequential_order():
    cuts_beside_choices = 0
    for planes, far_first in small_fleets():
        by_rank = sorted(far_first, key=lambda row: oracles.rank_key(planes, row))
        orders = oracles.sequential_orders(planes)
        for size in range(1, len(planes)):
            if (top := set(by_rank[-size:])) == set(far_first[:size]):
                for others in combinations(by_rank[:-size], 2):
                    assert greedy_of(planes, [*top, *others], 0)[:size] == far_first[:size]
                assert all(set(order[-size:]) == top for order in orders), planes
                cuts_beside_choices += len(orders) > 1
    assert cuts_beside_choices > 20


def test_step_3_a_piece_of_the_greedy_order_has_one_split_if_its_pivot_keeps_its_near_side():
    kept = lost = 0
    for planes, far_first in small_fleets():
        for start, end in combinations(range(len(planes) + 1), 2):
            piece, load = far_first[start:end], sum(planes[row][1] for row in far_first[:start])
            assert greedy_of(planes, piece, load) == piece
            far = beyond_the_pivot(planes, piece)
            pivot, *near = piece[len(far) :]
            most = load + sum(planes[row][1] for row in piece if row != pivot)
            # The load at which each would have to beat the pivot, to fly farther than it.
            may_pass = [
                oracles.strength(planes, row, most - planes[row][1])
                > oracles.strength(planes, pivot, most - planes[row][1])
                for row in near
            ]
            if near and not any(may_pass):
                assert oracles.splits(planes, piece, load) == {far}, (planes, piece)
                kept += 1
            lost += len(oracles.splits(planes, piece, load)) > 1
    assert min(kept, lost) > 20


def test_a_run_has_the_same_places_in_every_sequential_order():
    beside_choices = out_of_rank_order = 0
    for seed in range(200):
        planes = grouped_planes(seed, 3) if seed % 2 else awkward_planes(seed, 8)
        ranking, orders = Ranking(fleet_of(planes)), oracles.sequential_orders(planes)
        for run in runs_of(ranking, 1 + seed % 5):
            places = slice(min(run), max(run) + 1)
            assert {order[places] for order in orders} == {ranking.order_of(run)}, seed
            beside_choices += len(orders) > 1
            out_of_rank_order += run != sorted(run, reverse=True)
    assert min(beside_choices, out_of_rank_order) > 20


def test_a_search_with_runs_is_true_wherever_it_is_stopped():
    with_runs_and_choices = 0
    for seed in range(40):
        planes = grouped_planes(seed, 3)
        search, count = Search(fleet_of(planes)), len(oracles.sequential_orders(planes))
        assert_true_at_every_pause(search, planes, oracles.optimum(planes), count)
        with_runs_and_choices += bool(search.graph.runs) and count > 1
    assert with_runs_and_choices > 10


def test_the_best_orders_and_the_certificate_pass_through_runs():
    for seed in range(40):
        planes = grouped_planes(seed, 7)
        fleet = fleet_of(planes)
        result, ranked = solve(fleet), list(sequential_orders(fleet, best=True))
        # The listing splits every set, and knows no runs.
        assert sorted(ranked) == sorted(sequential_orders(fleet)), seed
        distances = [oracles.distance(planes, order) for order in ranked]
        assert distances == sorted(distances, reverse=True), seed
        assert (result.order, result.count) == (ranked[0], len(ranked)), seed
        assert check_certificate(to_certificate(fleet, result)).confirmed, seed


@pytest.mark.parametrize("kind", ["spread", "uniform", "wide-lognormal"])
def test_a_spread_out_fleet_needs_few_sets(kind):
    fleet = make(kind, 3000)
    search = Search(fleet)
    finish(search.steps())
    assert search.sets_split < len(fleet) / 5
    assert search.result.count == sum(1 for _ in sequential_orders(fleet))
    assert check_certificate(to_certificate(fleet, search.result)).confirmed


def test_a_fleet_in_which_all_pairs_compete_has_no_run():
    assert runs_of(Ranking(generate("ladder", 30))) == []
