"""A few types of plane, with a number of each."""

import io
import json

import pandas as pd
import pytest

from arp_core import Fleet, FleetError, generate, solve, to_csv, to_json
from arp_core.formats.editor import read_paste
from arp_core.formats.preview import preview
from tests.unit.formats.exporters import workbook
from tests.unit.formats.readings import pairs, read, settled

TYPES = "name,quantity,fuel,rate\nKC-135,3,90,8\nVoyager,1,111,7\n"
FRAME = pd.read_csv(io.StringIO(TYPES))
PLANES = Fleet.of(
    [90, 90, 90, 111], [8, 8, 8, 7], ["KC-135 #1", "KC-135 #2", "KC-135 #3", "Voyager"]
)
SOURCES = {
    **{
        word: TYPES.replace("quantity", word)
        for word in ("Qty", "count", "Anzahl", "No. of planes", "# of planes")
    },
    "tabs": TYPES.replace(",", "\t"),
    "spaces": TYPES.replace(",", " "),
    "frame": FRAME,
    "frame of floats": FRAME.astype({"quantity": float}),
    "across": FRAME.T.to_csv(header=False),
    "JSON": FRAME.to_json(orient="records"),
    "workbook": workbook(("Fleet", [list(FRAME), *FRAME.to_numpy().tolist()])),
    "a total of rows": TYPES + "Total,4,201,15\n",
    "a total of planes": TYPES + "Total,,381,31\n",
    "none of a type": TYPES + "Il-78,0,85,11\n",
}


@pytest.mark.parametrize("kind", SOURCES)
def test_a_quantity_makes_that_many_planes(kind):
    fleet = read(SOURCES[kind])
    assert (fleet, fleet.doubts) == (PLANES, ())


def test_the_column_can_be_chosen_or_refused(refuel):
    assert read(TYPES.replace("quantity", "lots"), quantity="lots") == PLANES
    assert read(TYPES.partition("\n")[2], quantity=2) == PLANES
    assert read(TYPES, quantity=0).names == ("KC-135", "Voyager")
    assert json.loads(refuel("solve", "-", "--json", "--quantity", 0, stdin=TYPES).out)["n"] == 2


def test_a_quantity_in_a_name_is_read_on_request():
    text = "name,fuel,rate\n3 x KC-135,90,8\nVoyager,111,7\n"
    assert settled(text) == pairs(PLANES)
    assert read(text, quantity=1) == PLANES


@pytest.mark.parametrize("row", ["Overall,4,201,15", "Overall,4,381,31", "Overall,,381,31"])
def test_a_sum_under_another_label_is_left_out_with_all_its_planes(row):
    assert len(read(TYPES + row).doubts) == 1
    assert settled(TYPES + row) == pairs(PLANES)


def test_a_blank_quantity_is_one_plane_and_a_doubt():
    fleet = read(TYPES.replace(",1,", ",,"))
    assert fleet == PLANES
    assert "Line 3" in fleet.doubts[0]


@pytest.mark.parametrize("cell", ["2.5", "-1", "many", "1.000"])
def test_a_faulty_quantity_is_refused(cell):
    with pytest.raises(FleetError, match=r"line 3: the quantity .*whole number.*quantity="):
        read(TYPES.replace(",1,", f",{cell},"))


@pytest.mark.parametrize("cell", ["99998", "9" * 90, "1e40"])
def test_too_many_planes_are_refused_before_they_are_made(cell):
    with pytest.raises(FleetError, match="limit of 100,000 planes"):
        read(TYPES.replace(",1,", f",{cell},"))


@pytest.mark.parametrize("write", [to_csv, to_json])
def test_the_count_of_a_saved_result_is_no_quantity(write):
    fleet = generate("example-1", 12)
    result = solve(fleet)
    saved = read(write(fleet, result))
    assert result.count == 399
    assert (saved, saved.doubts) == (fleet, ())


def test_a_paste_and_the_preview_know_quantities():
    assert read_paste(TYPES.replace(",", "\t"), 0) is None  # a whole fleet, and no block of cells
    assert preview(TYPES).roles == ["name", "quantity", "fuel", "rate"]
