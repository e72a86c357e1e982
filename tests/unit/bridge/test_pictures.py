"""What the pictures are drawn from, against the oracles."""

from fractions import Fraction
from itertools import pairwise
from random import Random

import pytest

from tests import oracles
from tests.samples import awkward_planes
from tests.unit.bridge.page import Page

SEEDS = range(40)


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
    assert tuple(race["greedy_order"]) == greedy
    assert (race["greedy_slip"] is None) == (oracles.distance(planes, greedy) == optimum)
    if not race["is_optimal"]:
        agreed, taken, better = race["parting"]
        assert (taken, better) == (guess[agreed], shown["order"][agreed])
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
    assert race["greedy_slip"] == [[0, 0, 1], [0, 25, 24, False]]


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
def test_the_trees_leaves_are_the_sequential_orders(seed):
    page, planes = Page(), awkward_planes(seed, 6)
    steps = page.ask("tree", fleet=page.load(planes), order=list(range(len(planes))))["steps"]

    def order_at(step):
        return () if step is None else (steps[step]["row"], *order_at(steps[step]["parent"]))

    leaves = [order_at(at) for at, step in enumerate(steps) if step["distance"] is not None]
    assert sorted(leaves) == oracles.sequential_orders(planes)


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
    assert differing == {(4, 2), (7, 0), (7, 1), (8, 3)}
    assert len({row["why"] for row in rows}) == 3
