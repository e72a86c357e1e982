import datetime
import io
import sys
import zipfile

import openpyxl
import pytest

from arp_core import Fleet, FleetError, read_fleet
from tests.oversized import workbook_with
from tests.unit.formats.exporters import workbook

HEADER = ["name", "fuel", "rate"]
ROWS = [HEADER, ["Ant", 100, 2], ["Bee", 600, 5]]
TWO = Fleet.of([100, 600], [2, 5], ["Ant", "Bee"])
DAY = datetime.date(2024, 2, 5)


def test_stored_numbers_have_no_doubtful_mark_but_text_has():
    assert read_fleet(workbook(("S", [[1.234, 0.1]]))) == Fleet.of(["1.234"], ["1/10"])
    typed = workbook(("S", [["1,234", 2]]))
    with pytest.raises(FleetError, match=r'sheet "S", cell A1: .*1234 or 1\.234'):
        read_fleet(typed)
    assert read_fleet(typed, decimal="point").fuel == (1234,)


def test_a_formula_gives_its_stored_value():
    row = b'<row r="3"><c r="A3"><f>A2*100</f><v>7</v></c><c r="B3"><v>3</v></c></row>'
    assert read_fleet(workbook_with([row])) == Fleet.of([4, 7], [2, 3])


@pytest.mark.filterwarnings("ignore::arp_core.FleetWarning")
def test_a_zero_is_no_stored_value_in_a_workbook_that_was_never_calculated():
    row = b'<row r="3"><c r="A3"><f>A2*100</f><v>0</v></c><c r="B3"><v>3</v></c></row>'
    with pytest.raises(FleetError, match="cell A3: the fuel is a formula with no stored value"):
        read_fleet(workbook_with([row]))
    assert read_fleet(workbook_with([row.replace(b"<f>A2*100</f>", b"")])).fuel == (4, 0)
    calculated = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook_with([row]))) as source,
        zipfile.ZipFile(calculated, "w") as target,
    ):
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b'fullCalcOnLoad="1"', b""))
    assert read_fleet(calculated.getvalue()).fuel == (4, 0)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["Cat", "=B2*2", 3], "cell B4: the fuel is a formula with no stored value; open"),
        (["Cat", "=B2*2", "=C2"], "cell B4: the fuel is a formula with no stored value"),
        (["Cat", 5, DAY], r"cell C4: the rate is a date or time \(2024-02-05\); format"),
        (["Cat", "#DIV/0!", 3], 'cell B4: the fuel "#DIV/0!" is not a number'),
        (["Cat", True, 3], "cell B4: the fuel is not text or a number"),
        (["Cat", None, 3], "cell B4: the fuel is missing"),
    ],
)
@pytest.mark.parametrize("after", [[], [["Dog", 750, 4]]])
def test_a_faulty_cell_is_named(row, message, after):
    with pytest.raises(FleetError, match=f'sheet "Fleet", {message}'):
        read_fleet(workbook(("Fleet", [*ROWS, row, *after])))


@pytest.mark.parametrize("gap", [[], [[]]])
@pytest.mark.parametrize("header", [[HEADER], []])
def test_rows_of_formulas_are_never_taken_for_titles_or_footers(header, gap):
    formulas = ["Cat", "=1+1", "=2+2"]
    for rows in ([formulas, *ROWS[1:]], [*ROWS[1:], *gap, formulas], [formulas]):
        with pytest.raises(FleetError, match=r"cell B\d: .*formula with no stored value"):
            read_fleet(workbook(("Fleet", [*header, *rows])))


@pytest.mark.parametrize("cell", [DAY, True, "=A2*2"])
def test_any_cell_may_stand_in_a_column_that_is_left_out(cell):
    fleet = read_fleet(workbook(("S", [["fuel", "rate", "checked"], [4, 2, cell]])))
    assert (fleet, fleet.notes) == (Fleet.of([4], [2]), ('Left out column "checked".',))


def test_the_one_sheet_with_a_fleet_is_found_and_told():
    fleet = read_fleet(workbook(("Notes", [["Read on"]]), ("Fleet", ROWS), ("Sums", [[1, 2]])))
    assert fleet == TWO
    assert fleet.notes == (
        'Read the sheet "Fleet", and not "Notes", "Sums".'
        ' If that is wrong, choose the sheet (sheet="Notes").',
    )


def test_two_fleets_need_a_choice():
    book = workbook(("Spring", ROWS[:2]), ("Autumn", ROWS))
    with pytest.raises(FleetError, match=r'"Spring", "Autumn" could each hold the fleet.*sheet='):
        read_fleet(book)
    with pytest.raises(FleetError, match='no sheet "Winter", only "Spring", "Autumn"'):
        read_fleet(book, sheet="Winter")
    assert read_fleet(book, sheet="autumn") == TWO


def test_a_hidden_sheet_is_read_only_when_chosen():
    book, file = (
        openpyxl.load_workbook(io.BytesIO(workbook(("A", ROWS), ("B", ROWS[:2])))),
        io.BytesIO(),
    )
    book["B"].sheet_state = "hidden"
    book.save(file)
    assert (read_fleet(file.getvalue()), len(read_fleet(file.getvalue(), sheet="B"))) == (TWO, 1)


def test_other_zip_files_and_damaged_ones_are_named():
    other = io.BytesIO()
    with zipfile.ZipFile(other, "w") as archive:
        archive.writestr("content.xml", "<sheet/>")
    with pytest.raises(FleetError, match=r"other than \.xlsx.*save the table as CSV"):
        read_fleet(other.getvalue())
    for damaged in (workbook(("S", ROWS))[:-100], workbook_with([b"<row>" * 200])):
        with pytest.raises(FleetError, match="damaged workbook"):
            read_fleet(damaged)


def test_without_openpyxl_the_package_is_named(monkeypatch):
    book = workbook(("S", ROWS))
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(FleetError, match="pip install openpyxl"):
        read_fleet(book)
