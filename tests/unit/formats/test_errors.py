"""A refusal names the place and the cause, and has them as fields for the code that needs them."""

import pickle

import pytest
from openpyxl.utils import column_index_from_string

from arp_core import FleetError, read_fleet
from arp_core.errors import TableError, in_source, without_choices
from tests.unit.formats.exporters import workbook


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("fuel,rate\n4,0", "fleet.txt, line 2: the rate is 0"),
        ("a,b\n4,2", "fleet.txt, line 1: found the columns"),
        ("fuel\trate\n11,899\t2", "fleet.txt, line 2: the fuel"),
        ('{"planes": [4]}', "fleet.txt, plane 1: this is not a plane"),
        ('{"planes": [\n{"fuel": 4', "fleet.txt, line 2: the file is cut short"),
        ('{"planes": [\n{"fuel": 4]}', "fleet.txt, line 2, column 11: this is not valid JSON"),
        ("#fuel=4&rate=0", "fleet.txt, plane 1 of the link: the rate is 0"),
        ("fuel,rate\n", "fleet.txt: there is no plane"),
    ],
)
def test_a_place_follows_the_name_of_its_file(text, start, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "fleet.txt").write_text(text)
    with pytest.raises(FleetError) as caught:
        read_fleet("fleet.txt")
    assert str(caught.value).startswith(start)
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_the_words_of_a_message_decide_nothing():
    assert str(in_source("a", FleetError("line 3 is long"))) == "a: line 3 is long"
    error = TableError("x; y", "skip", place="Zeile 3", advice="do z")
    assert (error.seen, error.cause) == ("Zeile 3: x; y", "Zeile 3: x; y; do z")
    assert str(in_source("a", without_choices(error))) == "a, Zeile 3: x; y; do z"


@pytest.mark.parametrize(("planes", "column"), [(2, "GZ"), (300, "XFD")])
def test_a_stray_value_far_to_the_right_is_named(planes, column):
    stray = [None] * (column_index_from_string(column) - 1) + ["x"]
    rows = [["fuel", "rate"], *[[100, 2]] * planes, *[[]] * (348 - planes), stray]
    with pytest.raises(FleetError, match=f'cell {column}350: "x" stands in .* at most 200'):
        read_fleet(workbook(("Fleet", rows)))


def test_a_stray_value_is_named_in_the_export_of_such_a_sheet():
    with pytest.raises(FleetError, match='line 3: "x" stands in column 208'):
        read_fleet(f"fuel,rate{',' * 206}\n100,2{',' * 206}\n{',' * 207}x")


@pytest.mark.parametrize(
    "text",
    [
        *(f"name,fuel,{heading}\nAnt,100,2" for heading in ("km/l", "Rate (mpg)", "Fuel economy")),
        "fuel km/l\n100 2\n600 5",
        "Ant,100 l,2 km/l\nBee,600 l,5 km/l",
        "fuel,100,600,700\nkm per litre,2,5,3",
        '[{"fuel": 100, "kmpl": 2}]',
    ],
)
def test_distance_per_fuel_is_refused_as_the_inverse_of_a_rate(text):
    with pytest.raises(FleetError, match=r"inverse of a rate\. Replace .* x by 1/x"):
        read_fleet(text)


def test_choosing_such_a_column_is_not_offered_as_the_way_out():
    with pytest.raises(FleetError, match=r'head them "rate"$'):
        read_fleet("name,fuel,km/l\nAnt,100,2")
    with pytest.raises(TableError, match=r"unless another column is the rate.*rate="):
        read_fleet("name,fuel,km/l,x\nAnt,100,2,7")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("tank,capacity,rate,mpg\n4,5,2,9", "could each be the fuel"),
        ("fuel,rate,mpg\n4,0,9", "the rate is 0"),
        ("Economy,4,5,6\nFirst,7,9,8", "3 columns of numbers"),
    ],
)
def test_distance_per_fuel_hides_no_other_cause(text, cause):
    with pytest.raises(FleetError, match=cause):
        read_fleet(text)
