import pytest

from arp_core import Fleet, FleetError, solve
from arp_core.errors import AmbiguousNumberError, CellError
from arp_core.formats.editor import read_cells, read_paste, unit_clashes
from tests.samples import INPUTS

PASTED = INPUTS / "pasted"
NAME, FUEL, RATE = range(3)


def four_planes_after(name, column, decimal=None):
    rows = [["Ant", "100", "2"], ["Bee", "600", "5"], ["Cat", "1900", "10"], ["Dog", "750", "4"]]
    paste = read_paste((PASTED / name).read_bytes().decode(), column, decimal)
    for row, (cell,) in zip(rows, paste.cells, strict=True):
        row[column] = cell
    return rows


@pytest.mark.parametrize(
    ("name", "column", "distance"),
    [
        ("dots-as-thousands.txt", FUEL, 987.2532467532467),
        ("decimal-commas.txt", RATE, 326.94945210321663),
    ],
)
def test_the_decimal_mark_is_judged_over_the_whole_paste(name, column, distance):
    fleet = read_cells(four_planes_after(name, column))
    assert solve(fleet).distance == pytest.approx(distance, rel=1e-14)


def test_a_blank_keeps_its_row():
    rows = four_planes_after("blank-first-cell.txt", FUEL)
    assert [row[FUEL] for row in rows] == ["", "666", "1999", "777"]


def test_commas_alone_are_asked_about():
    with pytest.raises(AmbiguousNumberError, match=r"line 1 .*1200 or 1\.200"):
        four_planes_after("commas-alone.txt", FUEL)
    assert four_planes_after("commas-alone.txt", FUEL, "point")[0][FUEL] == "1200"
    assert four_planes_after("commas-alone.txt", FUEL, "comma")[0][FUEL] == "1.200"


@pytest.mark.parametrize(
    ("text", "column", "cells"),
    [
        ("4\t2\r\n\t\r\n6\t\r\n", FUEL, [["4", "2"], ["", ""], ["6", ""]]),
        ("1.200\t2,5\n", FUEL, [["1200", "2.5"]]),
        ('"Red\nKite"\t4\nOwl\t6\n', NAME, [["Red Kite", "4"], ["Owl", "6"]]),
        ("Tanker 2\nBoeing 737\n747\n", NAME, [["Tanker 2"], ["Boeing 737"], ["747"]]),
        ("Ant\t4\t2\nBee\t6\t3", NAME, [["Ant", "4", "2"], ["Bee", "6", "3"]]),
        ("2\t\n3\t\n", RATE, [["2"], ["3"]]),
        ("4\nn/a\n", FUEL, [["4"], ["n/a"]]),
    ],
)
def test_a_block_lands_cell_by_cell(text, column, cells):
    assert read_paste(text, column).cells == cells


@pytest.mark.parametrize(
    ("text", "focused", "column"),
    [
        ("Oak\t700\t5", FUEL, NAME),
        ("Oak\t700\t5\r\nElm\t800\t6\r\n", RATE, NAME),
        ("700\t5", RATE, FUEL),
        ("Oak\t700", RATE, NAME),
    ],
)
def test_a_block_that_would_overhang_lands_in_its_own_columns(text, focused, column):
    paste = read_paste(text, focused)
    assert (paste.column, paste.cells[0]) == (column, text.splitlines()[0].split("\t"))
    assert "so that they fit" in paste.notes[0]


@pytest.mark.parametrize(
    ("table", "pasted", "clashing"),
    [
        (("kg", "kg/km"), ("lb", None), ["fuel"]),
        (("kg", "kg/km"), ("lb", "lb/mi"), ["fuel", "rate"]),
        (("kg", "kg/km"), ("kg", "kg/mi"), ["rate"]),
        (("l", "l/km"), (None, "l/100 km"), ["rate"]),
        (("kg", None), ("1000 kg", None), ["fuel"]),
        (("lb", None), (None, "kg/km"), [None]),
        (("L", "L per km"), ("litres", "l/km"), []),
        (("kg", None), (None, "kg/km"), []),
        (("kg", "kg/km"), (None, None), []),
        ((None, None), ("lb", None), []),
    ],
)
def test_units_clash_unless_only_their_spelling_differs(table, pasted, clashing):
    table, pasted = (dict(zip(("fuel", "rate"), x, strict=True)) for x in (table, pasted))
    assert [role for role, _ in unit_clashes(table, pasted)] == clashing


def test_the_heading_of_a_column_is_left_out_and_told():
    paste = read_paste("Fuel (kg)\n4\n6\n", FUEL)
    assert (paste.cells, paste.notes) == ([["4"], ["6"]], ['Left out the heading "Fuel (kg)".'])


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("rate\tfuel\n2\t4\n", FUEL),
        ("name,fuel,rate\nAnt,4,2\n", RATE),
        ("4 2\n6 3\n", FUEL),
        ("4\t2\n6\t3\n", NAME),
        ("4\t2\tAnt\n", FUEL),
        ("1\tAnt\t4\t2\n", FUEL),
        ("Ant\t4\t2\nBee\t6\t3\nTotal\t10\t5\n", NAME),
        ("| v | c |\n|--|--|\n| 4 | 2 |", NAME),
        ("[[4, 2]]", FUEL),
        ("#fuel=4&rate=2", NAME),
    ],
)
def test_a_whole_fleet_is_no_block(text, column):
    assert read_paste(text, column) is None


def test_two_decimal_marks_in_a_paste_are_refused():
    with pytest.raises(FleetError, match=r"line 2 of the pasted cells: .*use the same mark"):
        read_paste("1,5\n2.5\n", RATE)


def test_typed_cells():
    assert read_cells([["", "1.200", "2,5"], ["", "", ""]]) == Fleet.of(["1.2"], ["2.5"])
    with pytest.raises(CellError, match="row 2: the rate is 0"):
        read_cells([["", "", ""], ["Ant", "4", "0"]])
    with pytest.raises(CellError, match=r"row 1: .*1200 or 1\.200"):
        read_cells([["Ant", "1,200", "2"]])
