"""What the pictures are drawn from, against the oracles."""

from fractions import Fraction
from itertools import pairwise
from random import Random

import pytest

from tests import oracles
from tests.samples import awkward_planes, planes_that_fool_the_greedy
from tests.unit.bridge.page import Page

SEEDS = range(40)
FLEETS = [
    *(awkward_planes(seed, 6) for seed in SEEDS),
    *(planes_that_fool_the_greedy(seed) for seed in range(20)),
]


def twins_by_row(planes, order):
    waiting, listed = list(range(len(planes))), []
    for row in order:
        listed.append(next(twin for twin in waiting if planes[twin] == planes[row]))
        waiting.remove(listed[-1])
    return listed


@pytest.mark.parametrize("seed", SEEDS)
def test_the_race_judges_as_the_oracle_does(seed):
    page, planes = Page(), awkward_planes(seed, 6)
    guess = Random(seed).sample(range(len(planes)), len(planes))
    fleet = page.load(planes)
    shown = page.solve(fleet)
    race = page.ask("race", fleet=fleet, guess=guess, shown=shown)
    optimum, greedy = oracles.optimum(planes), oracles.greedy(planes)
    assert race["guess"]["ends"][-1] == pytest.approx(float(oracles.distance(planes, guess)))
    assert race["is_optimal"] == (oracles.distance(planes, guess) == optimum)
    assert race["greedy_order"] == twins_by_row(planes, greedy)
    best = twins_by_row(planes, shown["order"])
    assert race["best"]["rows"] == best
    assert (race["greedy_slip"] is None) == (oracles.distance(planes, greedy) == optimum)
    if not race["is_optimal"]:
        agreed, taken, better = race["parting"]
        assert (taken, better) == (guess[agreed], best[agreed])
        assert [planes[r] for r in guess[:agreed]] == [planes[r] for r in shown["order"][:agreed]]
        assert planes[taken] != planes[better]


def test_a_tie_is_called_a_tie_and_a_near_tie_is_not():
    for fuel, is_tie in ((1, True), (1 + Fraction(1, 10**30), False)):
        page = Page()
        fleet = page.load([(fuel, 1), (1, 1)])
        race = page.ask("race", fleet=fleet, guess=[0, 1], shown=page.solve(fleet))
        assert race["is_optimal"] is is_tie
        assert race["violation"][2] == [0, 1, 1, is_tie]


def test_the_greedys_slip_comes_with_its_reason():
    page = Page()
    fleet = page.load([(100, 2), (600, 5), (1900, 10)])
    race = page.ask("race", fleet=fleet, guess=None, shown=page.solve(fleet))
    assert race["greedy_slip"][2:] == [[0, 0, 1], [0, 25, 24, False]]


@pytest.mark.parametrize("seed", SEEDS)
def test_each_reign_is_the_oracles_winner(seed):
    page, planes = Page(), awkward_planes(seed, 8)
    found = page.ask("crossings", fleet=page.load(planes))
    fuelled = [row for row, (fuel, _) in enumerate(planes) if fuel]
    assert sorted(row for row, _, _ in found["lines"]) == fuelled
    assert bool(found["reigns"]) == bool(fuelled)
    for (row, start, _), (_, end, _) in pairwise([*found["reigns"], (0, found["end"], 0)]):
        if end > start * (1 + 1e-9):
            load = (Fraction(start) + Fraction(end)) / 2
            assert row == max(fuelled, key=lambda other: oracles.strength(planes, other, load))


@pytest.mark.parametrize("seed", SEEDS)
def test_every_crossing_is_told_and_those_in_reach_are_in_the_chart(seed):
    page, planes = Page(), awkward_planes(seed, 8)
    found = page.ask("crossings", fleet=page.load(planes))
    fuelled = [row for row, (fuel, _) in enumerate(planes) if fuel]
    far = Fraction(10**200)
    assert sorted((row, passed) for (row, _, _), passed in found["crossings"]) == [
        (row, passed)
        for row in fuelled
        for passed in fuelled
        if factor(planes, row, 0) < factor(planes, passed, 0)
        and factor(planes, row, far) > factor(planes, passed, far)
    ]
    for (row, load, inverse_factor), passed in found["crossings"]:
        factors = [factor(planes, plane, Fraction(load)) for plane in (row, passed)]
        assert factors == pytest.approx([1 / inverse_factor] * 2)
        assert load < found["end"] or load >= found["total_rate"]


def load_at(planes, order, place):
    return sum(planes[row][1] for row in order[place + 1 :])


def factor(planes, row, load):
    return oracles.strength(planes, row, load)[0]


def swapped(order, place):
    return (*order[:place], order[place + 1], order[place], *order[place + 2 :])


@pytest.mark.parametrize("planes", FLEETS)
def test_of_two_neighbours_the_greater_factor_should_fly_farther(planes):
    order = tuple(Random(0).sample(range(len(planes)), len(planes)))
    for place, (nearer, farther) in enumerate(pairwise(order)):
        load = load_at(planes, order, place + 1)
        lead = factor(planes, farther, load) - factor(planes, nearer, load)
        gain = oracles.distance(planes, order) - oracles.distance(planes, swapped(order, place))
        assert (lead > 0, lead < 0) == (gain > 0, gain < 0)


@pytest.mark.parametrize("planes", FLEETS)
def test_what_the_why_view_says_of_the_greedy_and_the_optimum(planes):
    page = Page()
    fleet = page.load(planes)
    best = page.solve(fleet)["order"]
    chart = page.ask("crossings", fleet=fleet, best=best)
    for row, load, inverse_factor in chart["stands"]:
        true_load = load_at(planes, best, best.index(row))
        assert load == pytest.approx(true_load)
        assert inverse_factor * factor(planes, row, true_load) == pytest.approx(1)

    greedy, optimum = oracles.greedy(planes), oracles.optimum(planes)
    reached = oracles.distance(planes, greedy)
    assert (chart["greedy_slip"] is None) == (reached == optimum)
    if reached == optimum:
        return
    loss, share, (agreed, taken, better), (load, *factors, _) = chart["greedy_slip"]
    assert (loss, share) == pytest.approx((optimum - reached, 1 - reached / optimum))
    place = len(planes) - 1 - agreed
    assert (taken, better) == (twins_by_row(planes, greedy)[place], best[place])
    assert load == pytest.approx(load_at(planes, best, place))
    assert factors == pytest.approx([factor(planes, row, load) for row in (taken, better)])
    for place in range(len(planes) - 1):
        assert oracles.distance(planes, swapped(greedy, place)) <= reached


def test_without_the_best_order_the_crossings_tell_nothing_of_it():
    page = Page()
    fleet = page.load(planes_that_fool_the_greedy(0))
    page.solve(fleet)
    chart = page.ask("crossings", fleet=fleet)
    assert (chart["stands"], chart["greedy_slip"]) == ([], None)


def order_at(steps, step):
    return () if step is None else (steps[step]["row"], *order_at(steps, steps[step]["parent"]))


@pytest.mark.parametrize("planes", FLEETS)
def test_the_tree_cuts_what_the_oracle_cuts_and_ends_on_the_shown_optimum(planes):
    page = Page()
    fleet = page.load(planes)
    best = page.solve(fleet)["order"]
    tree = page.ask("tree", fleet=fleet, order=best)
    whole_orders, last = [], len(planes) - 1
    for at, step in enumerate(tree["steps"]):
        order = order_at(tree["steps"], at)
        # The oracle lets the earlier of identical planes fly farther, and the tree the later.
        mirrored = oracles.breaking_pairs(planes[::-1], [last - row for row in order])
        pairs = [(last - farther, last - nearer) for farther, nearer in mirrored]
        assert bool(pairs) == bool(step["violation"])
        if pairs:
            farther, nearer, *duels = step["violation"]
            assert (farther, nearer) in pairs
            for load, *factors, _ in duels:
                assert factors == pytest.approx(
                    [factor(planes, row, Fraction(load)) for row in (farther, nearer)]
                )
        elif len(order) == len(planes):
            assert step["distance"] == float(oracles.distance(planes, order))
            whole_orders.append(list(order))
    assert sorted(whole_orders) == sorted(
        twins_by_row(planes, order) for order in oracles.sequential_orders(planes)
    )
    assert list(order_at(tree["steps"], tree["winner"])) == twins_by_row(planes, best)


def test_a_large_fleets_tree_is_that_of_its_farthest_planes():
    page = Page()
    fleet = page.ask("load", recipe={"family": "example-1", "n": 30})["id"]
    best = page.solve(fleet)["order"]
    tree = page.ask("tree", fleet=fleet, order=best)
    assert order_at(tree["steps"], tree["winner"]) == tuple(best[-5:])


@pytest.mark.parametrize("planes", FLEETS[::4])
def test_the_fuel_passed_on_is_what_the_others_burn_over_the_leg(planes):
    page, order = Page(), list(range(len(planes)))
    flight = page.ask("flight", fleet=page.load(planes), order=order)
    for place, (fuel, rate) in enumerate(planes):
        others = load_at(planes, order, place)
        assert flight["handed_over"][place] == pytest.approx(others * fuel / (rate + others))


def test_a_large_flight_is_a_sample_of_the_whole_one():
    page = Page()
    loaded = page.ask("load", recipe={"family": "uniform", "n": 900})
    whole, sample = (
        page.ask("flight", fleet=loaded["id"], order=list(range(900)), is_whole=is_whole)
        for is_whole in (True, False)
    )
    places = sample["track"]["places"]
    assert (places[0], places[-1], len(places) <= 200) == (0, 899, True)
    for key in ("fuel", "burning", "legs"):
        assert sample[key] == [whole[key][place] for place in places]
    assert whole["legs"] == pytest.approx(
        [v / c for v, c in zip(whole["fuel"], whole["burning"], strict=True)]
    )


def test_the_papers_tables_differ_only_where_the_page_says_why():
    rows = list(Page().run("paper"))
    differing = {
        (row["table"], column)
        for row in rows
        for column, (_, printed, ours, _) in enumerate(row["entries"])
        if printed not in (None, ours)
    }
    assert differing == {(2, 2), (4, 0), (4, 1), (5, 3)}
    assert len({row["why"] for row in rows}) == 3
