import dataclasses
import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import arp_core
from arp_core import Fleet, FleetError, Result, distance, estimate, generate, legs, solve
from arp_core.formats.write import result_fields
from tests.samples import CLEAN


def test_the_public_names():
    """Programs rely on these. Add to the list, but never take from it."""
    promised = """Estimate Fleet FleetError Leg Plane Result distance estimate generate greedy_order
        is_sequential legs read_fleet sequential_orders solve to_csv to_json to_link
        Finding SweepRow check_certificate sweep to_certificate
        FleetWarning SearchInterrupted plot_flight"""
    assert sorted(arp_core.__all__) == sorted(promised.split())


@pytest.mark.parametrize(
    "tenth",
    [
        0.1,
        "0.1",
        ".1",
        "1/10",
        "1e-1",
        Decimal("0.10"),
        Fraction(1, 10),
        np.float64(0.1),
        np.float32(0.1),
    ],
)
def test_every_kind_of_number_is_read_exactly(tenth):
    assert Fleet.of([tenth], [1]).fuel == (Fraction(1, 10),)


def test_numpy_integers_do_not_overflow():
    fleet = Fleet.of(np.array([2**62, 2**62 - 1]), np.array([2**40, 3]))
    assert fleet == Fleet.of([2**62, 2**62 - 1], [2**40, 3])
    assert solve(fleet).order == (0, 1)


@pytest.mark.parametrize(
    ("fuel", "rate", "message"),
    [
        ([], [], "no plane"),
        ([1, 2], [1], "2 fuel values but 1 rates"),
        ([1, -2], [1, 1], "row 2: the fuel is -2"),
        ([1], [0], "row 1: the rate is 0"),
        ([float("nan")], [1], "not a number"),
        ([float("inf")], [1], "not a number"),
        ([True], [1], "is a bool"),
        ([None], [1], "missing"),
        ([[1]], [1], "is a list"),
        (["1/0"], [1], "divides by zero"),
        ("12", "34", "must be a list"),
        (4, 2, "must be a list"),
        ([10**5000], [1], "1e50"),
        ([Decimal("1e999999999")], [1], "1e50"),
        (["1e-51"], [1], "1e-50"),
        (["1." + "1" * 100], [1], "100 characters"),
        ([Fraction(3**200 + 1, 3**200)], [1], "100 characters"),
        ([1] * 100_001, [1] * 100_001, "100,000"),
        ([1] * 600, [Fraction(1, 10**6 + k) for k in range(600)], "1,000 digits"),
    ],
)
def test_bad_columns_are_refused(fuel, rate, message):
    with pytest.raises(FleetError, match=message):
        Fleet.of(fuel, rate)


def test_names_are_limited_and_cannot_steer_a_terminal():
    assert Fleet.of([1, 1], [1, 1], ["\x1b[2Ja\r\nb", " "]).names == ("\ufffd[2Ja b", "A2")
    with pytest.raises(FleetError, match="200 characters"):
        Fleet.of([1], [1], ["x" * 201])


def test_values_pickle_and_are_immutable():
    for value in (CLEAN, generate("ladder"), solve(CLEAN), estimate(CLEAN)):
        assert pickle.loads(pickle.dumps(value)) == value
        with pytest.raises(dataclasses.FrozenInstanceError):
            setattr(value, dataclasses.fields(value)[0].name, None)


def test_errors_survive_a_process_pool():
    with pytest.raises(ValueError, match="row 1") as caught:
        Fleet.of([1], [0])
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_a_count_past_pythons_printing_limit_prints():
    result = Result(1, "optimal", 1.0, 1.0, (0,), ("A1",), 10**5000, 10**5000, 0.0)
    assert "about 1.000e5000" in str(result)
    assert "1.000e5000" in repr(result)
    assert result_fields(result)["count"] == "1" + "0" * 5000


def test_legs_account_for_all_the_fuel():
    plan = legs(CLEAN, [4, 2, 1, 3, 0])
    for leg in plan:
        own_burn = leg.length * CLEAN.rate[leg.row]
        assert leg.handed_over + own_burn == pytest.approx(CLEAN.fuel[leg.row])
    assert plan[-1].drop_out_point == 1522.1171311780008


@pytest.mark.parametrize(
    ("order", "message"),
    [
        ([0, 1, 2, 3], "leaves out Condor"),
        ([0, 0], "Kestrel .* twice"),
        ([-1], "row -1"),
        ("ab", "zero-based"),
    ],
)
def test_a_bad_order_is_refused(order, message):
    with pytest.raises(FleetError, match=message):
        distance(CLEAN, order)


@pytest.mark.parametrize("limit", [-1, float("nan"), "5"])
def test_a_bad_time_limit_is_refused(limit):
    with pytest.raises(FleetError, match="time limit"):
        solve(CLEAN, time_limit=limit)


@pytest.mark.parametrize(
    "arguments",
    [
        {"family": "nope"},
        {"n": 0},
        {"n": 100_001},
        {"n": 2.5},
        {"seed": -1},
        {"sigma": float("nan")},
    ],
)
def test_a_bad_recipe_is_refused(arguments):
    with pytest.raises(FleetError):
        generate(**{"family": "lognormal", **arguments})
