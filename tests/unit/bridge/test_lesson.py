"""Each claim of the lesson, against the oracles."""

import math
from fractions import Fraction
from itertools import combinations, permutations

import pytest

from arp_core.bridge.lesson import LARGE_FLEET, lesson
from tests import oracles

LESSON = lesson()


def planes_of(step):
    return [(Fraction(plane["fuel"]), Fraction(plane["rate"])) for plane in step["planes"]]


def factor(planes, row, load):
    return oracles.strength(planes, row, load)[0]


def test_the_thrifty_plane_should_be_last_though_the_other_gets_farther_alone():
    step = LESSON["swap"]
    planes = planes_of(step)
    shorter, longer = (flight["track"] for flight in step["flights"])
    reached = [oracles.distance(planes, track["rows"]) for track in (shorter, longer)]
    assert [shorter["ends"][-1], longer["ends"][-1]] == pytest.approx(reached)
    assert step["gain"] == reached[1] - reached[0] > 0
    alone = [oracles.distance(planes, [row]) for row in range(2)]
    assert [plane["solo_range"] for plane in step["planes"]] == alone
    big, small = longer["rows"]
    assert alone[big] > alone[small]
    assert planes[big][1] > planes[small][1]


def test_the_greater_factor_wins_at_every_load_and_the_winner_changes_once():
    step = LESSON["neighbours"]
    pair = planes_of(step)
    (early, _, _), (late, crossing, _) = step["chart"]["reigns"]
    assert 0 < crossing < step["meetings"][-1].load
    assert pair[early][1] < pair[late][1]
    assert oracles.distance(pair, [late]) > oracles.distance(pair, [early])
    for load, factors, distances in step["meetings"]:
        # A plane with an empty tank that outlasts both is a load and nothing else.
        beyond = [2] if load else []
        orders = [[1, 0, *beyond], [0, 1, *beyond]]
        flown = [oracles.distance([*pair, (0, load)], order) for order in orders]
        assert distances == pytest.approx(flown)
        assert factors == pytest.approx([factor(pair, row, load) for row in range(2)])
        lead = flown[early] - flown[late]
        assert (lead > 0, lead < 0) == (load < crossing, load > crossing)
        assert (factors[early] > factors[late]) == (lead > 0)


def test_no_single_swap_mends_the_greedy_but_sending_its_farthest_plane_home_first_does():
    step = LESSON["greedy"]
    planes = planes_of(step)
    nearest, second, farthest = greedy = oracles.greedy(planes)
    assert (step["greedy"], step["best"]) == (greedy, (farthest, nearest, second))
    assert step["first_factors"] == pytest.approx([factor(planes, row, 0) for row in range(3)])
    assert oracles.distance(planes, step["best"]) == oracles.optimum(planes)

    leads = {tuple(track["rows"]): lead for track, lead in step["attempts"]}
    reached = oracles.distance(planes, greedy)
    assert leads == pytest.approx(
        {order: oracles.distance(planes, order) - reached for order in permutations(range(3))}
    )
    # The step has a sentence for the greedy, for the best order, and for those that fall short.
    assert {order for order, lead in leads.items() if lead >= 0} == {greedy, step["best"]}
    assert leads[step["best"]] > 0

    fuel, rate = planes[farthest]
    assert step["own_loss"] == pytest.approx(fuel / rate - fuel / sum(c for _, c in planes))
    unburdened = oracles.distance(planes, (nearest, second))
    assert step["others_gain"] == pytest.approx(unburdened - (reached - fuel / rate))


def test_the_count_is_that_of_the_orders_with_no_pair_the_wrong_way_round():
    step = LESSON["tree"]
    planes = planes_of(step)
    orders = list(permutations(range(len(planes))))
    kept = [order for order in orders if not oracles.breaking_pairs(planes, order)]
    assert (step["all_orders"]["text"], step["count"]) == (str(len(orders)), len(kept))
    steps, winner = step["tree"]["steps"], step["tree"]["winner"]
    found = [trial["distance"] for trial in steps if trial["distance"]]
    assert sorted(found) == sorted(float(oracles.distance(planes, order)) for order in kept)
    assert steps[winner]["distance"] == float(oracles.optimum(planes))
    assert oracles.distance(planes, oracles.greedy(planes)) < oracles.optimum(planes)


def test_past_the_last_crossing_the_longer_range_wins_and_the_count_slows_down():
    step = LESSON["growth"]
    planes = list(zip(LARGE_FLEET.fuel, LARGE_FLEET.rate, strict=True))
    crossing = Fraction(step["last_crossing"])
    by_range = sorted(range(len(planes)), key=lambda row: oracles.distance(planes, [row]))
    for shorter, longer in combinations(by_range, 2):
        for load in (crossing + Fraction(1, 100), 1000 * crossing):
            assert factor(planes, longer, load) > factor(planes, shorter, load)

    m = oracles.index_number(planes)
    assert (step["m"], step["inflection_point"]) == (m, 2 * m)
    # Place m is the first whose load lies past the crossing in every order.
    rates = sorted(rate for _, rate in planes)
    assert sum(rates[: m - 2]) < crossing < sum(rates[: m - 1])

    counts = [int(size["count"]["text"].replace(",", "")) for size in step["sizes"]]
    assert counts[:9] == [len(oracles.sequential_orders(planes[:k])) for k in range(1, 10)]
    assert counts[2 * m - 1] > 50 * counts[m - 1]
    assert counts[4 * m - 1] < 5 * counts[2 * m - 1]
    for size in step["sizes"]:
        assert size["count"]["kind"] == "exact"
        assert size["all_orders"]["log10"] == pytest.approx(math.log10(math.factorial(size["k"])))
