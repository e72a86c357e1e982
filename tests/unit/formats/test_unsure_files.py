"""Files with titles, summaries and other quantities: each is read, doubted or refused."""

import json
import re
from fractions import Fraction
from pathlib import Path

import pytest

from arp_core import FleetError
from arp_core.errors import TableError
from tests.unit.formats.readings import pairs, read

UNSURE = Path(__file__).parent / "unsure"
FLEETS = json.loads((UNSURE / "fleets.json").read_text(encoding="utf-8"))
DOUBTS = {
    "dots-as-thousands.csv": r"Line 3: .*2\.111 or 2111",
    "economy-heading.csv": "kilometres per litre.*distance per fuel",
    "economy-unit.csv": "km/l.*distance per fuel",
    "formula-stores-zero.xlsx": "Row 3 .*formula that stores 0.*recalculate",
    "hidden-row.xlsx": 'Row 3 ."Tanker 2".*hidden',
    "hidden-text.html": "Table row 2 .*hidden text",
    "min-and-max.csv": "Line 6 .*minimum.*Line 7 .*maximum",
    "numbers-in-a-heading.txt": "596.*end in numbers",
    "quantity-in-name.csv": '"3 x KC-135" .*quantity',
    "range-as-fuel.csv": "Range on full tank.*a distance",
    "second-table.html": "France.*another table",
    "subtotals.csv": "North Total.*the sum.*South Total",
    "sum-under-any-label.csv": "Line 5 .*All planes.*the sum",
    "total-with-average.csv": "Line 4 .*Total",
    "unit-column.csv": 'different units in column "unit"',
    "units-disagree.csv": r"Fuel \(t\).*kg/km.*different units",
}
REFUSALS = {
    "bullets.txt": "a list in prose, not a table; write one plane a line",
    "odd-style.xlsx": "openpyxl.*cannot open; save the table as CSV",
    "sql.sql": "SQL, not a table; export",
    "strict-workbook.xlsx": "Strict Open XML.*save it as an ordinary",
    "yaml.yaml": "YAML, not a table",
}


def test_every_file_has_an_expected_result():
    expected = {*FLEETS, *(f"doubt-{x}" for x in DOUBTS), *(f"refuse-{x}" for x in REFUSALS)}
    assert {path.name for path in UNSURE.iterdir()} == {*expected, "fleets.json"}


@pytest.mark.parametrize("name", FLEETS)
def test_files_that_have_one_right_fleet(name):
    fleet = read(UNSURE / name)
    assert pairs(fleet) == [tuple(map(Fraction, plane)) for plane in FLEETS[name]]
    assert name.startswith("again-") or not fleet.doubts


@pytest.mark.parametrize("name", DOUBTS)
def test_a_doubt_names_the_place_and_what_it_looks_like(name):
    assert re.search(DOUBTS[name], " ".join(read(UNSURE / f"doubt-{name}").doubts))


@pytest.mark.parametrize(
    ("name", "planes"),
    [("subtotals.csv", [(40, 2), (60, 3), (90, 4)]), ("hidden-text.html", [(600, 5), (700, 4)])],
)
def test_the_right_fleet_is_read_where_it_is_certain(name, planes):
    assert pairs(read(UNSURE / f"doubt-{name}")) == planes


@pytest.mark.parametrize("name", REFUSALS)
def test_a_refusal_says_what_the_file_is_and_gives_no_useless_advice(name):
    with pytest.raises(FleetError, match=REFUSALS[name]) as refusal:
        read(UNSURE / f"refuse-{name}")
    assert not isinstance(refusal.value, TableError)
    assert "damaged" not in str(refusal.value)
