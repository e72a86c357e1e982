"""Settling a table: by the library's keywords, and by the command's flags."""

import json

import pytest

from arp_core import Fleet, FleetError, read_fleet
from tests.samples import INPUTS
from tests.unit.formats.exporters import workbook

UNKNOWN = "Bird,Thirst,Juice (kg),Keeper\nAnt,2,100,Ann\nBee,5,600,Bo\n"
TWO = Fleet.of([100, 600], [2, 5], ["Ant", "Bee"])


@pytest.mark.parametrize(
    "choices",
    [
        {"fuel": "Juice (kg)", "rate": "Thirst"},
        {"fuel": "juice", "rate": "THIRST", "name": "Bird"},
        {"fuel": 3, "rate": "2", "name": 1},
        {"fuel": "Juice"},
    ],
)
@pytest.mark.parametrize("separator", [",", "\t", "   ", " "])
def test_a_column_is_chosen_by_heading_or_number(choices, separator):
    if separator == " " and "Juice" in choices.values():
        choices = {**choices, "rate": "Thirst"}
    assert read_fleet(UNKNOWN.replace(",", separator), **choices) == TWO


def test_a_choice_overrules_the_headings():
    text = "name,fuel,rate,base\nAnt,2,100,Oslo\n"
    assert read_fleet(text, fuel="rate", rate="fuel", name="base") == Fleet.of([100], [2], ["Oslo"])
    assert read_fleet(text, name=0).names == ("A1",)


def test_skipped_lines_may_hold_anything():
    assert read_fleet('[draft] "x\n7,7,7\nAnt,100,2\nBee,600,5\n', skip=2) == TWO


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({}, 'line 1: found the columns "Bird", .*fuel= and rate='),
        ({"fuel": "Oil", "rate": 2}, 'no column "Oil" for the fuel.*"Keeper", or 1 to 4'),
        ({"fuel": 5, "rate": 2}, 'no column "5"'),
        ({"fuel": 2, "rate": "Thirst"}, "one column is chosen as both the fuel and the rate"),
        ({"fuel": 4, "rate": 2}, 'line 2: the fuel "Ann" is not a number'),
        ({"fuel": 2.5}, "by its heading, or by its number"),
        ({"skip": -1}, "0 or more"),
        ({"skip": 9}, "no plane"),
    ],
)
def test_a_choice_that_cannot_be_met_is_refused(choices, message):
    with pytest.raises(FleetError, match=message):
        read_fleet(UNKNOWN, **choices)


def test_the_command_names_its_flags_and_takes_them(refuel):
    assert "--fuel and --rate" in refuel("solve", "-", stdin=UNKNOWN, status=2).err
    flags = "--fuel", "Juice", "--rate", 2, "--name", "Keeper", "--skip", 1
    found = json.loads(refuel("solve", "-", "--json", *flags, stdin="1,2\n" + UNKNOWN).out)
    assert (found["names"], found["distance"]) == (["Bo", "Ann"], pytest.approx(600 / 7 + 50))


@pytest.mark.parametrize("command", ["solve", "estimate"])
def test_the_command_takes_a_sheet(refuel, tmp_path, command):
    path = tmp_path / "fleets.xlsx"
    path.write_bytes(workbook(("One", [[4, 2]]), ("Two", [[4, 2], [6, 3]])))
    assert "--sheet" in refuel(command, path, status=2).err
    assert json.loads(refuel(command, path, "--sheet", "Two", "--json").out)["n"] == 2


def test_an_instance_that_begins_with_a_count_is_solved(refuel):
    path = INPUTS / "read/four-count-first.txt"
    printed = refuel("solve", path, "--json")
    assert json.loads(printed.out)["distance"] == pytest.approx(359.5551378446115, rel=1e-14)
    assert "--fuel 2 --rate 1" in printed.err
    swapped = refuel("solve", path, "--json", "--fuel", 2, "--rate", 1)
    assert json.loads(swapped.out)["distance"] < 1
    assert "swap" not in swapped.err
