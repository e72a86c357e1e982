from fractions import Fraction

import pytest

from arp_core import Fleet, distance, generate, greedy_order, is_sequential, solve
from tests.fleets import make
from tests.references import REFERENCES
from tests.samples import input_fleet


@pytest.mark.parametrize(("kind", "n", "count", "optimum"), REFERENCES)
def test_reference_fleet(kind, n, count, optimum):
    fleet = make(kind, n)
    result = solve(fleet, time_limit=None, count=count is not None)
    assert (result.status, result.count) == ("optimal", count)
    assert result.distance == result.upper_bound == pytest.approx(optimum, rel=1e-12)
    assert is_sequential(fleet, result.order)


def test_the_known_optimal_order_of_example_1():
    fleet = generate("example-1", 12)
    known = [row - 1 for row in (5, 6, 7, 8, 10, 11, 12, 9, 4, 3, 2, 1)]
    assert distance(fleet, known) == solve(fleet).distance


@pytest.mark.parametrize(
    ("family", "n", "reached"),
    [("example-1", 60, 29.37449808835533), ("example-2", 1000, 72.59587635741777)],
)
def test_the_greedy_falls_short(family, n, reached):
    fleet = generate(family, n)
    assert distance(fleet, greedy_order(fleet)) == pytest.approx(reached, rel=1e-12)


def test_the_papers_rounded_table_is_another_fleet():
    exact = generate("example-1", 12)
    assert solve(Fleet.of([round(fuel, 2) for fuel in exact.fuel], exact.rate)).count == 406


@pytest.mark.parametrize(
    ("name", "order", "count", "optimum"),
    [
        ("read/edge-one-plane.csv", (0,), 1, 4.5),
        ("read/edge-empty-tank.csv", (0, 1, 2), 1, 6),
        ("read/edge-twins.csv", (3, 2, 1, 0), 1, Fraction(125, 12)),
        ("read/edge-big-integers.csv", (1, 0, 2), 1, 2**53 * Fraction(11, 6) + Fraction(5, 2)),
        ("read/edge-near-tie-above.csv", (2, 1, 0), 2, Fraction(3031, 270)),
        ("read/edge-near-tie-below.csv", (0, 2, 1), 2, Fraction(3031, 270)),
        ("read/clean.csv", (4, 2, 1, 3, 0), 1, 1522.1171311780008),
    ],
)
def test_edge_file(name, order, count, optimum):
    result = solve(input_fleet(name))
    assert (result.order, result.count, result.distance) == (order, count, float(optimum))


@pytest.mark.parametrize(("nudge", "order"), [(1, (2, 1, 0)), (-1, (0, 2, 1))])
def test_a_tie_too_close_for_ticks_is_decided_exactly(nudge, order):
    fleet = Fleet.of([Fraction(61, 27) + Fraction(nudge, 10**45), 8, 63], [1, 2, 7])
    assert solve(fleet).order == order


def test_the_extremes_of_size_are_solved():
    result = solve(Fleet.of(["1e50", "1e-50", "1e50", 0], ["1e-50", "1e50", "1e50", 1]))
    assert (result.order, result.distance) == ((3, 1, 2, 0), 1e100)
