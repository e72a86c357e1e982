"""Every file under tests/inputs is read, doubted or refused, as its folder says."""

import re

import pytest

from arp_core import FleetError, check_certificate
from arp_core.errors import TableError
from tests.samples import CLEAN, INPUT_FILES, INPUTS
from tests.unit.formats.readings import RIGHT_PLANES, pairs, read, settled

DOUBTS = {
    "closing-comment.csv": "cut short: line 4",
    "comment-header-and-index.txt": "columns are unclear .line 2",
    "count-row.csv": 'Line 5 ."Count".*the count',
    "deviation-row.csv": 'Line 5 ."Std dev".*standard deviation',
    "dots-as-thousands.csv": r"Line 3: .*2\.111 or 2111",
    "economy-heading.csv": "kilometres per litre.*distance per fuel",
    "economy-unit.csv": "km/l.*distance per fuel",
    "formula-stores-zero.xlsx": "Row 3 .*formula that stores 0.*recalculate",
    "header-0-1.csv": "Line 1 .*a header.*skip=1",
    "hidden-row.xlsx": 'Row 3 ."Tanker 2".*hidden',
    "hidden-text.html": "Table row 2 .*hidden text",
    "jobs-and-machines.txt": "Line 1 .*jobs and machines.*skip=1",
    "min-and-max.csv": "Line 6 .*minimum.*Line 7 .*maximum",
    "numbers-in-a-heading.txt": "596.*end in numbers",
    "one-column-export.csv": "Column 1 .*row labels",
    "planes-still-flying.csv": '"Number of planes" may only count the rows',
    "price-as-rate.csv": '"Hourly rate".*"GPH" could be the rate',
    "quantity-as-hash.csv": '"#" may say how many',
    "quantity-as-no.csv": '"No." may say how many',
    "quantity-descending.csv": '"Number" may say how many',
    "quantity-in-a-phrase.csv": '"Quantity available" may say how many',
    "quantity-in-name.csv": '"3 x KC-135" .*quantity',
    "quantity-is-fuel.csv": '"Quantity" looks like an amount of fuel',
    "range-as-fuel.csv": "Range on full tank.*a distance",
    "running-count.csv": '"Count" may only count the rows',
    "seats-as-fuel.csv": '"Capacity".*"Gas" could be the fuel',
    "second-table.html": "France.*another table",
    "side-by-side.csv": '"fuel.1".*more planes',
    "size-of-the-fleet.csv": '"n_planes" may only count the rows',
    "stacked-tables.csv": "Line 7 .*second table",
    "subtotals.csv": "North Total.*the sum.*South Total",
    "sum-under-any-label.csv": "Line 5 .*All planes.*the sum",
    "three-decimals.txt": r"Line 2: .*437\.250 or 437250",
    "total-with-average.csv": "Line 4 .*Total",
    "typed-above-a-paste.txt": "Line 1 .*Auk.*skipped",
    "typed-under-a-paste.txt": "Line 4 .*Skua.*skipped",
    "unit-column.csv": 'different units in column "unit"',
    "units-disagree.csv": r"Fuel \(t\).*kg/km.*different units",
    "unnamed-last-plane.json": "Plane 3 .*the sum",
}
# The first remedy of each doubt leads to the right fleet.
SETTLED_BY_A_CLICK = [
    "count-row.csv",
    "deviation-row.csv",
    "price-as-rate.csv",
    "quantity-as-hash.csv",
    "quantity-as-no.csv",
    "quantity-descending.csv",
    "quantity-in-a-phrase.csv",
    "seats-as-fuel.csv",
    "stacked-tables.csv",
]
# Only an edit of the file, or the second remedy, leads there.
READ_AS_ANOTHER_FLEET = [
    "planes-still-flying.csv",
    "side-by-side.csv",
    "typed-above-a-paste.txt",
    "typed-under-a-paste.txt",
]
NO_TABLES = {
    "bullets.txt": "a list in prose, not a table; write one plane a line",
    "odd-style.xlsx": "openpyxl.*cannot open; save the table as CSV",
    "sql.sql": "SQL, not a table; export",
    "strict-workbook.xlsx": "Strict Open XML.*save it as an ordinary",
    "yaml.yaml": "YAML, not a table",
}
REFUSALS = {
    **NO_TABLES,
    "ambiguous-comma.txt": "11,899.*11899 or 11.899.*decimal mark",
    "huge-exponent.csv": "limit.*1e50",
    "missing-cell.csv": "line 3: the fuel",
    "negative-fuel.csv": "line 3: the fuel",
    "newer-version.json": "newer release",
    "no-planes.csv": "there is no plane",
    "not-a-number.csv": "line 4: the fuel",
    "number-in-name.txt": r"line \d: .*more than one way.*fuel= and rate=",
    "one-row-shifted.txt": r"line \d: .*more than one way.*fuel= and rate=",
    "typo-in-first-row.txt": "line 1: the fuel",
    "unknown-columns.csv": '"alpha", "beta", "gamma".*"fuel".*"rate"',
    "zero-rate.csv": "zero-rate.csv, line 4: the rate",
}


def each_file_in(folder):
    paths = [path for path in INPUT_FILES if path.parent.name == folder]
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.name)


def test_every_expected_result_has_its_file():
    expected = {*RIGHT_PLANES, *(INPUTS / "doubted" / name for name in DOUBTS)}
    assert expected | {INPUTS / "refused" / name for name in REFUSALS} <= {*INPUT_FILES}


@each_file_in("read")
def test_a_file_is_read_rightly_with_no_doubt(path):
    fleet = read(path)
    assert fleet.doubts == ()
    if not path.name.startswith("edge-"):  # the search's and the writers' tests hold these
        assert pairs(fleet) == RIGHT_PLANES[path]
    if path.name.startswith("same-") and path.stem not in ("same-fractions", "same-no-header"):
        assert fleet.names == CLEAN.names


@each_file_in("doubted")
def test_a_doubt_names_the_place_and_what_it_looks_like(path):
    fleet = read(path)
    assert re.search(DOUBTS[path.name], " ".join(fleet.doubts))
    if path.name in SETTLED_BY_A_CLICK:
        assert settled(path) == RIGHT_PLANES[path]
    elif path in RIGHT_PLANES and path.name not in READ_AS_ANOTHER_FLEET:
        assert pairs(fleet) == RIGHT_PLANES[path]


@each_file_in("refused")
def test_a_refusal_names_the_cause_and_gives_no_useless_advice(path):
    with pytest.raises(FleetError, match=REFUSALS[path.name]) as refusal:
        read(path)
    if path.name in NO_TABLES:
        assert not isinstance(refusal.value, TableError)
        assert "damaged" not in str(refusal.value)


def test_the_certificate_with_a_link_is_confirmed():
    assert check_certificate((INPUTS / "read/certificate-with-a-link.json").read_bytes()).confirmed
