import csv
import io
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from arp_core import Fleet, FleetError, read_fleet, solve, to_csv, to_json, to_link
from arp_core.formats.editor import read_cells
from arp_core.formats.write import cells_of, result_csv, result_json
from tests.samples import INPUT_FILES, input_fleet

TRICKY = [
    "Total",
    "sum: all",
    "=1+1",
    "'=1",
    "'tis",
    "# x",
    "-",
    "a;b",
    '"',
    "fuel",
    "|",
    "12",
    "\\begin{array}",
]
names = st.sampled_from(TRICKY) | st.text(max_size=8) | st.text(",;'\"=#| \t\n1a", max_size=6)
positive = (
    st.integers(1, 10**30)
    | st.fractions(min_value="1/1000", max_value=10**6, max_denominator=10**6)
    | st.decimals("0.001", 999, places=3)
    | st.floats(1e-50, 1e50)
)
planes = st.tuples(positive | st.just(0), positive, names)
fleets = st.lists(planes, min_size=1, max_size=6).map(
    lambda rows: Fleet.of(*zip(*rows, strict=True))
)


@given(fleets)
@settings(max_examples=300)
@pytest.mark.filterwarnings("ignore::arp_core.FleetWarning")
def test_whatever_is_saved_reads_back_the_same(fleet):
    result = solve(fleet)
    for text in (
        to_csv(fleet),
        to_json(fleet),
        to_link(fleet),
        result_csv(fleet, result),
        result_json(fleet, result),
    ):
        assert read_fleet(text.encode()) == fleet
    assert read_cells(cells_of(fleet)) == fleet


@given(fleets)
def test_a_saved_csv_opens_no_formula(fleet):
    for row in csv.reader(io.StringIO(result_csv(fleet, solve(fleet)))):
        assert not any(cell.startswith(("=", "+", "-", "@")) for cell in row)


def test_names_stay_as_typed():
    assert input_fleet("read/edge-names-are-text.csv").names == (
        "<b>Lead</b>",
        "=1+1",
        'Wing "B", 飞机',
    )


@given(
    st.sampled_from([path for path in INPUT_FILES if path.suffix != ".xlsx"]),
    st.integers(0, 200),
    st.integers(0, 9),
    st.binary(max_size=4),
)
@settings(max_examples=500)
@pytest.mark.filterwarnings("ignore::arp_core.FleetWarning")
def test_a_damaged_file_gives_a_fleet_or_a_fleet_error(path, at, cut, noise):
    data = path.read_bytes()
    with suppress(FleetError):
        assert len(read_fleet(data[:at] + noise + data[at + cut :])) >= 1
