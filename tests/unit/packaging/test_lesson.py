"""Each claim of the lesson: quoted from the page, computed by its own words, and compared."""

import math
import random
import re
from fractions import Fraction
from itertools import combinations, pairwise, permutations

import pytest

from arp_core import Fleet, solve
from arp_core.base.slices import finish
from arp_core.explain.tree import search_tree
from tests import oracles
from tests.samples import ROOT
from web.packaging.lesson import LARGE_FLEET, lesson, pair_test

LESSON = lesson()


def says(view, *quotes):
    """Fail if a sentence has been reworded, so that its test is read again too."""
    (path,) = (ROOT / "web" / "src" / "views").rglob(f"{view}.jsx")
    source = path.read_text(encoding="utf-8").replace('{" "}', " ")
    words = " ".join(re.sub(r"</?(b|i|p|li|ol|span|small)\b[^>]*>", "", source).split())
    assert [quote for quote in quotes if quote not in words] == []


def small_fleets(n, how_many):
    """Planes whose factors cross at light loads. Small numbers make ties and twins common."""
    chance = random.Random(n)
    for _ in range(how_many):
        rates = [chance.randint(1, 6) for _ in range(n)]
        crossing = chance.randint(1, 8)
        yield [(rate * (rate + crossing) + chance.randint(-1, 1), rate) for rate in rates]


def fleet_of(planes):
    return Fleet.of(*zip(*planes, strict=True))


def planes_of(step):
    return [(Fraction(plane["fuel"]), Fraction(plane["rate"])) for plane in step["planes"]]


def factor(planes, row, load):
    fuel, rate = planes[row]
    return Fraction(fuel) / (rate * (rate + load))


def two_loads(planes, order, nearer, farther):
    outlasting = order[order.index(farther) + 1 :]
    between = order[order.index(nearer) + 1 : order.index(farther)]
    first = sum(planes[row][1] for row in outlasting)
    return first, first + sum(planes[row][1] for row in between)


def wrong_pairs(planes, order):
    """The pairs that are the wrong way round, by the lesson's words."""

    def size(row, load):
        return factor(planes, row, load), Fraction(*planes[row])

    return [
        (nearer, farther)
        for nearer, farther in combinations(order, 2)
        if all(
            size(farther, load) < size(nearer, load)
            for load in two_loads(planes, order, nearer, farther)
        )
    ]


def worth_checking(planes):
    orders = permutations(range(len(planes)))
    return [order for order in orders if not wrong_pairs(planes, order)]


def test_the_thrifty_plane_should_be_last_though_the_other_gets_farther_alone():
    says("SwapStep", "farther in the right order", "should be the last: it is cheap to feed")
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


def test_the_greater_gain_wins_at_every_load_and_the_winner_changes_once():
    says(
        "NeighboursStep",
        "leaving first fuel ÷ (both rates + load)",
        "flying farther fuel ÷ (rate + load)",
        "The one that gains more wins the farther place",
        "The higher line gains more",
        "past {rounded(crossing)}, {plane(late)} wins",
    )
    step = LESSON["neighbours"]
    pair = planes_of(step)
    (early, _, _), (late, crossing, _) = step["chart"]["reigns"]
    assert 0 < crossing < len(step["meetings"]) - 1
    for load, meeting in enumerate(step["meetings"]):
        near_rate = pair[0][1] + pair[1][1] + load
        assert (meeting["load"], meeting["near_rate"]) == (load, near_rate)
        for row, (fuel, rate) in enumerate(pair):
            near_leg, far_leg = fuel / near_rate, fuel / (rate + load)
            assert meeting["stakes"][row] == {
                "near_leg": float(near_leg),
                "far_leg": float(far_leg),
                "gain": float(far_leg - near_leg),
                "far_rate": rate + load,
                "factor": float(factor(pair, row, load)),
            }
        lead = lead_of_flying_farther(pair, early, load)
        first, second = (meeting["stakes"][row] for row in (early, late))
        assert first["gain"] - second["gain"] == pytest.approx(lead)
        assert (lead > 0, lead < 0) == (load < crossing, load > crossing)
        assert (first["factor"] > second["factor"]) == (lead > 0)


def lead_of_flying_farther(pair, row, load):
    # A plane with an empty tank that outlasts both is a load and nothing else.
    planes, beyond = [*pair, (0, load)], [2] if load else []
    other = 1 - row
    farther, nearer = [other, row, *beyond], [row, other, *beyond]
    return oracles.distance(planes, farther) - oracles.distance(planes, nearer)


def test_cancelling_and_dividing_turns_any_two_gains_into_the_factors():
    says(
        "NeighboursStep",
        "write each gain as one fraction. The other plane’s rate appears on top",
        "Cancel the shared {near_rate}, and divide both by the two rates",
        "That keeps the winner",
        "factor, fuel ÷ (rate × (rate + load))",
        "the one with the greater factor should fly farther",
    )
    for pair in [planes_of(LESSON["neighbours"]), *small_fleets(2, 50)]:
        for load in range(10):
            shared = pair[0][1] + pair[1][1] + load
            for row, (fuel, rate) in enumerate(pair):
                gain = Fraction(fuel, rate + load) - Fraction(fuel, shared)
                assert gain == Fraction(fuel * pair[1 - row][1], (rate + load) * shared)
                assert gain * shared / (pair[0][1] * pair[1][1]) == factor(pair, row, load)
                is_greater = factor(pair, row, load) > factor(pair, 1 - row, load)
                assert is_greater == (lead_of_flying_farther(pair, row, load) > 0)


def test_no_single_swap_mends_the_greedy_but_sending_its_farthest_plane_home_first_does():
    says(
        "GreedyStep",
        "fills the places from the far end",
        "It gives each place to the plane with the greatest factor",
        "The load is the summed rate of the planes already placed",
        "It takes two swaps",
        "Any one swap makes it worse",
        "If it leaves first, it loses {kilometres(numbers.own_loss)} of its own leg",
    )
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


@pytest.mark.parametrize(("n", "how_many"), [(3, 60), (4, 120), (5, 15)])
def test_counting_by_the_lessons_words_gives_the_solvers_count(n, how_many):
    says(
        "WrongWayRound",
        "Take any two planes of an order, neighbours or not",
        "fuel ÷ (rate × (rate + load)), at two loads",
        "the summed rates of the planes that outlast both",
        "that, plus the rates of the planes between the two",
        "If the one that flies farther has the smaller factor both times, the pair is the wrong",
        "If two factors are equal, the plane with the greater fuel ÷ rate wins",
        "Swapping identical planes makes no new order",
    )
    says("TreeStep", "orders with no pair the wrong way round", "a best order is always among them")
    counts = set()
    for planes in small_fleets(n, how_many):
        kept = worth_checking(planes)
        count = len({tuple(planes[row] for row in order) for order in kept})
        assert solve(fleet_of(planes)).count == count, planes
        assert max(oracles.distance(planes, order) for order in kept) == oracles.optimum(planes)
        counts.add(count)
    assert len(counts) > 1


def test_the_two_loads_are_those_at_which_the_pair_would_meet():
    says(
        "WrongWayRound",
        "the loads you get by moving either plane next to the other",
        "for neighbours they are the same",
    )
    planes = planes_of(LESSON["tree"])
    for order in permutations(range(len(planes))):
        for nearer, farther in combinations(order, 2):
            meetings = []
            for mover, host in [(nearer, farther), (farther, nearer)]:
                others = [row for row in order if row != mover]
                meetings.append(sum(planes[row][1] for row in others[others.index(host) + 1 :]))
            test = pair_test(fleet_of(planes), order, farther, nearer)
            loads = [bout.load for bout in test["bouts"]]
            assert loads == meetings == list(two_loads(planes, order, nearer, farther))
            assert (loads[0] == loads[1]) == ((nearer, farther) in pairwise(order))
            assert test["is_cut"] == ((nearer, farther) in wrong_pairs(planes, order))


def test_the_example_is_cut_and_the_exercise_is_kept_by_its_second_load():
    says(
        "TreeStep",
        "has the smaller factor both times. The order is cut",
        "has the greater factor once. That is enough: the order is kept",
        "All other pairs pass",
    )
    step = LESSON["tree"]
    planes = planes_of(step)
    for test, wins in [(step["worked"], [False, False]), (step["exercise"], [False, True])]:
        farther, nearer = test["farther"], test["nearer"]
        for (carried, load, factors, winner), is_won in zip(test["bouts"], wins, strict=True):
            assert load == sum(planes[row][1] for row in carried) > 0
            assert factors == pytest.approx(
                [factor(planes, row, load) for row in (farther, nearer)]
            )
            assert (factors[0] > factors[1]) == (winner == farther) == is_won
    assert wrong_pairs(planes, step["exercise"]["order"]) == []


def test_the_steps_tree_finds_the_orders_that_its_words_keep():
    step = LESSON["tree"]
    planes = planes_of(step)
    kept = worth_checking(planes)
    assert (step["all_orders"]["text"], step["count"]) == ("24", len(kept))
    steps, winner = step["tree"]["steps"], step["tree"]["winner"]
    found = [trial["distance"] for trial in steps if trial["distance"]]
    assert sorted(found) == sorted(float(oracles.distance(planes, order)) for order in kept)
    assert steps[winner]["distance"] == float(oracles.optimum(planes))
    assert oracles.distance(planes, oracles.greedy(planes)) < oracles.optimum(planes)


def test_following_the_lines_beside_the_tree_grows_that_tree():
    says(
        "Algorithm",
        "Try each plane in turn as the one that flies farthest",
        "Put each plane that is left in the next place. If no pair is the wrong way round, build",
        "If a pair is the wrong way round, cut the branch (×) and go back",
        "When every plane is placed, note the order’s distance",
        "take the noted order that flies farthest",
    )

    def follow(planes, placed=()):
        for row in set(range(len(planes))) - set(placed):
            order = (row, *placed)
            is_cut = bool(wrong_pairs(planes, order))
            is_noted = not is_cut and len(order) == len(planes)
            yield order, (is_cut, float(oracles.distance(planes, order)) if is_noted else None)
            if not is_cut:
                yield from follow(planes, order)

    without_twins = [planes for planes in small_fleets(5, 20) if len(set(planes)) == 5]
    assert without_twins
    for planes in without_twins:
        tree = finish(search_tree(fleet_of(planes), range(5)))
        orders, drawn = {None: ()}, {}
        for at, step in enumerate(tree["steps"]):
            orders[at] = (step["row"], *orders[step["parent"]])
            drawn[orders[at]] = (step["violation"] is not None, step["distance"])
        assert drawn == dict(follow(planes))
        assert oracles.distance(planes, orders[tree["winner"]]) == oracles.optimum(planes)


def test_past_the_last_crossing_the_longer_range_wins_and_the_count_slows_down():
    says(
        "GrowthStep",
        "each with more fuel and a higher rate",
        "each pair goes to the plane that gets farther alone",
        "That holds from the {ordinal(m_all_pairs)} farthest place on",
        "index number, here m = {m} too, waits only until the longest range wins",
        "After a burst, each plane multiplies the orders worth checking by less and less",
        "plane multiplies all orders by {n}",
    )
    step = LESSON["growth"]
    planes = list(zip(LARGE_FLEET.fuel, LARGE_FLEET.rate, strict=True))
    assert all(one[0] < other[0] and one[1] < other[1] for one, other in pairwise(planes))
    crossing = Fraction(step["last_crossing"])
    by_range = sorted(range(len(planes)), key=lambda row: oracles.distance(planes, [row]))
    for shorter, longer in combinations(by_range, 2):
        for load in (crossing + Fraction(1, 100), 1000 * crossing):
            assert factor(planes, longer, load) > factor(planes, shorter, load)

    m = oracles.index_number(planes)
    assert (step["m_all_pairs"], step["m"], step["inflection_point"]) == (m, m, 2 * m)
    # Place M is the first whose load lies past the crossing in every order.
    rates = sorted(rate for _, rate in planes)
    assert sum(rates[: m - 2]) < crossing < sum(rates[: m - 1])

    counts = [int(size["count"]["text"].replace(",", "")) for size in step["sizes"]]
    assert counts[:9] == [len(oracles.sequential_orders(planes[:k])) for k in range(1, 10)]
    growths = [size["growth"] for size in step["sizes"]]
    assert growths == [after / before for before, after in pairwise([1, *counts])]
    assert all(earlier > later for earlier, later in pairwise(growths[m:]))
    assert counts[2 * m - 1] > 50 * counts[m - 1]
    assert counts[4 * m - 1] < 5 * counts[2 * m - 1]
    for size in step["sizes"]:
        assert size["count"]["kind"] == "exact"
        assert size["all_orders"]["log10"] == pytest.approx(math.log10(math.factorial(size["k"])))
