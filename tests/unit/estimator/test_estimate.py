import math
from fractions import Fraction
from itertools import combinations
from random import Random

import pytest

from arp_core import Fleet, FleetError, estimate, generate, solve
from arp_core.estimator.advice import Forecast
from arp_core.estimator.growth import growth, sample_sizes
from tests import oracles
from tests.samples import awkward_planes, competing_planes, fleet_of


@pytest.mark.parametrize(
    ("family", "n", "m", "figure", "category"),
    [
        ("example-1", 6, 6, 6, "3-3"),
        ("example-1", 12, 6, 2772, "3-2"),
        ("example-1", 24, 6, 2.02e5, "3-1"),
        ("example-1", 36, 6, 1.95e6, "3-1"),
        ("example-1", 48, 6, 9.20e6, "3-1"),
        ("example-1", 60, 6, 3.00e7, "3-1"),
        ("example-2", 32, 16, 4.81e9, "3-2"),
        ("example-2", 160, 16, 6.50e21, "3-1"),
        ("example-2", 320, 16, 3.16e26, "3-1"),
        ("example-2", 1000, 16, 1.08e34, "3-1"),
    ],
)
def test_the_papers_figures(family, n, m, figure, category):
    found = estimate(generate(family, n))
    assert (found.m, found.inflection_point, found.category) == (m, 2 * m, category)
    assert 10**found.log10_index_bound == pytest.approx(figure, rel=5e-3)
    assert found.log10_worst_case == pytest.approx(math.log10(2 ** (n - 2)))
    assert found.m_all_pairs == m
    assert found.m_bar == {"example-1": 10, "example-2": 2000}[family]
    if n >= 60:
        assert found.heuristic_m == {"example-1": 5, "example-2": 15}[family]


def test_algorithms_3_and_4_match_their_definitions():
    for seed in range(250):
        planes = awkward_planes(seed, 11)
        found = estimate(fleet_of(planes))
        assert found.m == oracles.index_number(planes) <= math.ceil(found.m_bar) + 1, seed
        assert found.heuristic_m == oracles.heuristic_index(planes), seed
        greedy = float(oracles.distance(planes, oracles.greedy(planes)))
        assert found.greedy_distance == pytest.approx(greedy, rel=1e-15)


def first_settled_place(planes):
    """Try all planes in the far places, and all pairs, until the higher rank wins every time."""
    n = len(planes)
    ranks = sorted(range(n), key=lambda row: oracles.rank_key(planes, row))
    for place in range(1, n):
        loads = {sum(rate for _, rate in beyond) for beyond in combinations(planes, place - 1)}
        if all(
            oracles.strength(planes, lower, load) < oracles.strength(planes, higher, load)
            for load in sorted(loads)
            for lower, higher in combinations(ranks, 2)
        ):
            return place
    return n


def test_no_fleet_exceeds_the_proven_bound():
    """Ties, twins, empty tanks, and rates that are no whole numbers."""
    fleets = [awkward_planes(seed, 7) for seed in range(200)]
    fleets += [competing_planes(Random(seed), 2 + seed % 6) for seed in range(150)]
    fleets += [[(fuel, Fraction(rate, 7)) for fuel, rate in planes] for planes in fleets[-50:]]
    decided_by = set()
    for planes in fleets:
        if not any(fuel for fuel, _ in planes):
            continue
        n, place, found = len(planes), first_settled_place(planes), estimate(fleet_of(planes))
        far_ends, catalan = math.perm(n, place - 1), math.comb(2 * n, n) // (n + 1)
        assert found.m_all_pairs == place, planes
        assert 10**found.log10_proven_bound == pytest.approx(min(far_ends, catalan))
        count = len(oracles.sequential_orders(planes))
        assert count <= min(far_ends, catalan)
        assert math.log10(count) <= found.log10_proven_bound
        assert found.m <= place or not found.category.startswith("3")
        if count > 1:
            decided_by.add("M" if far_ends < catalan else "Catalan")
    assert decided_by == {"M", "Catalan"}


def test_the_figure_of_lemma_5_can_be_exceeded():
    rates = range(20, 28)
    fleet = Fleet.of([*(c * (c + 100) for c in rates), 5705], [*rates, 35])
    found, result = estimate(fleet), solve(fleet)
    assert (found.category, found.m, round(10**found.log10_index_bound)) == ("3-1", 2, 16)
    assert (result.count, result.distance) == (40, pytest.approx(379.0016631760159, rel=1e-12))


@pytest.mark.parametrize(
    ("fuel", "rate", "category"),
    [([9], [2], "1"), ([1, 1], [1, 1], "1"), ([1, 8], [1, 2], "1"), ([4, 6, 99], [2, 2.9, 1], "2")],
)
def test_categories(fuel, rate, category):
    assert estimate(Fleet.of(fuel, rate)).category == category


def test_a_huge_hard_fleet_gets_its_figures_and_leaves_out_the_slow_one():
    found = estimate(generate("ladder", 20_000))
    assert found.log10_worst_case == pytest.approx(19_998 * math.log10(2))
    assert (found.heuristic_m, found.log10_heuristic_bound) == (None, None)
    assert "left out" in str(found)


@pytest.mark.parametrize(
    ("forecast", "outlook", "words"),
    [
        (Forecast(0.1, 0.2), "proof-and-count", "exact count in under a second"),
        (
            Forecast(3.2, 140),
            "proof",
            "3 seconds, and an estimate of Q_n. The exact count would take about 2 min",
        ),
        (Forecast(3.2, None), "proof", "count looks out of reach"),
        (Forecast(44, None), "gap", "proof would take about 40 seconds"),
        (Forecast(None, None), "gap", "proof looks out of reach"),
    ],
)
def test_advice_for_ten_seconds(forecast, outlook, words):
    assert forecast.outlook(10) == outlook
    assert words in forecast.advice(10)


def test_a_bad_budget_is_refused():
    with pytest.raises(FleetError, match="budget"):
        estimate(generate("identical"), budget=-1)


def test_growth_is_table_2():
    points = {point.k: point for point in growth(generate("example-1", 60), 6) if point}
    assert [points[k].at_least for k in (6, 12, 24, 36, 48, 60)] == [1, 399, 2323, 4339, 6355, 8371]
    assert all(point.is_exact for point in points.values())
    assert points[5].log10_index_bound is None


def test_growth_samples_a_large_fleet_at_its_inflection_point_and_its_end():
    sizes = sample_sizes(100_000, 777)
    assert {1554, 100_000} <= set(sizes)
    assert len(sizes) < 90
