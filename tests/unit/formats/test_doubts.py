"""Each kind of doubt: what raises it, what settles it, and what must not raise it."""

import io
import json
import re
import warnings
from random import Random

import openpyxl
import pandas as pd
import pytest

from arp_core import Fleet, FleetError, FleetWarning, generate, read_fleet, to_csv, to_json
from arp_core.errors import TableError
from arp_core.families import FAMILIES
from arp_core.formats.editor import read_paste
from tests.unit.formats.readings import pairs, read, settled

HEAD = "name,fuel,rate\n"
BODY = "Ant,40,2\nBee,65,3\nCat,92,8\nDog,13,6\n"
FOUR = [(40, 2), (65, 3), (92, 8), (13, 6)]
SUMMED = HEAD + BODY + "Overall,210,19\n"


def html(*rows):
    return "<table><tr><th>fuel<th>rate" + "".join(rows) + "</table>"


def saved(change):
    """Return the four planes as a workbook, after a change to its sheet."""
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in [("fuel", "rate"), *FOUR[:2], (7, 7), *FOUR[2:]]:
        book.active.append(row)
    change(book.active)
    book.save(file)
    return file.getvalue()


def hide_row(sheet):
    sheet.row_dimensions[4].hidden = True


def strike_row(sheet):
    for cell in sheet[4]:
        cell.font = openpyxl.styles.Font(strike=True)


SETTLED_TO_FOUR = {
    "a sum": (SUMMED, "Line 6 .*the sum"),
    "a sum on top": (HEAD + "Kaikki,210,19\n" + BODY, "Line 2 .*the sum"),
    "a sum sorted in": (HEAD + BODY.replace("Bee", "Alle,210,19\nBee"), "Line 3 .*the sum"),
    "a sum with no names": ("40 2\n65 3\n92 8\n13 6\n210 19", "Line 5 .*the sum"),
    "subtotals": (
        HEAD + BODY.replace("Cat", "North,105,5\nCat") + "South,105,14\nBoth,210,19\n",
        "North.*South.*Both|Both.*North.*South",
    ),
    "subtotals on top": (
        HEAD + "North,105,5\n" + BODY.replace("Cat", "South,105,14\nCat"),
        "North.*the sum.*South",
    ),
    "a sum, then a mean": (SUMMED + "Keskiarvo,52.5,4.75\n", "Overall.*sum.*Keskiarvo.*average"),
    "a rounded average": (HEAD + BODY + "Average,53,5\n", "Average.*average"),
    "a rounded average, unknown": (HEAD + BODY + "Typical,53,4.8\n", "Typical.*average"),
    "a median": (HEAD + BODY + "Median,52.5,4.5\n", "Median.*median"),
    "total fuel, average rate": (
        HEAD + BODY + "Fleet,210,4.75\n",
        "sum of the fuel and average rate",
    ),
    "extremes": (HEAD + BODY + "Low,13,2\nHigh,92,8\n", "minimum.*maximum"),
    "a sum across": ("name,A,B,C,D,All\nfuel,40,65,92,13,210\nrate,2,3,8,6,19", "Column 6 .*sum"),
    "a sum in JSON": (
        pd.read_csv(io.StringIO(SUMMED)).to_json(orient="records"),
        "Plane 5 .*Overall",
    ),
    "a hidden row": (saved(hide_row), "Row 4 .*is hidden"),
    "a struck row": (saved(strike_row), "Row 4 .*is struck out"),
    "a hidden row in HTML": (
        html("<tr hidden><td>7<td>7", *(f"<tr><td>{a}<td>{b}" for a, b in FOUR)),
        "Table row 2 .*is hidden",
    ),
    "a title against the order": (
        "Burn per km and then fuel on board\n2,40\n3,65\n8,92\n6,13",
        "Line 1 .*may name the columns in another order",
    ),
    "a word left over": (
        "# fuel kontra rate\n1,40,2\n2,65,3\n3,92,8\n4,13,6",
        '"kontra" is no known heading',
    ),
    "a header in two rows": (
        "Fuel,Reserve,Burn\non board,fuel,rate\n40,1,2\n65,1,3\n92,1,8\n13,1,6",
        "header may have two rows: line 1",
    ),
    "a rival for the fuel": (
        "Capacity (pax),Gas (gal),rate\n180,40,2\n90,65,3\n70,92,8\n20,13,6",
        "pax.*number of people",
    ),
    "a rival with a unit": (
        "Capacity,Gas (gal),rate\n180,40,2\n90,65,3\n70,92,8\n20,13,6",
        "Gas .gal.. could be the fuel too",
    ),
}


@pytest.mark.parametrize("kind", SETTLED_TO_FOUR)
def test_a_doubt_is_settled_by_its_remedy(kind):
    source, words = SETTLED_TO_FOUR[kind]
    assert re.search(words, " ".join(read(source).doubts))
    assert settled(source) == FOUR


@pytest.mark.parametrize(
    ("source", "planes", "words"),
    [
        (html("<tr><td><s>500</s> 600<td>5"), [(600, 5)], "struck out text"),
        (html("<tr><td><span class=sortkey>07</span>600<td>5"), [(600, 5)], "hidden text"),
        (html("<tr><td>2<span>1</span>/<span>2</span><td>5"), [(10.5, 5)], "pieced together"),
        ("fuel,rate\n40,2\n...\n", [(40, 2)], "cut short"),
        ("fuel,rate\n40 kg,2 lb/km", [(40, 2)], "different units"),
        ("fuel,Verbrauch [km pro Liter]\n40,2", [(40, 2)], "distance per fuel"),
        ("fuel,consumption\ngal,mpg\n40,2", [(40, 2)], "distance per fuel"),
        ("Fuel (1000 kg),Rate (kg/km)\n40,2", [(40, 2)], "different units"),
        ("fuel,ед,rate\n40,кг,2\n65,л,3", [(40, 2), (65, 3)], "different units"),
        ("fuel,rate\n1.500,2\n250,3", [(1.5, 2), (250, 3)], "1.500 or 1500"),
        ("|name|fuel|rate|\n|~~Ant~~|40|2|", [(40, 2)], "struck out"),
        ("A,40,9\nB,90,3\nHighest,90,9", [(40, 9), (90, 3), (90, 9)], "maximum"),
        ("fuel,Hourly rate ($)\n40,2", [(40, 2)], "money"),
        ("name,n,fuel,rate\nAnt,3,40,2", [(40, 2)], "how many"),
        ("7 40\n3 65\nName: fuel, dtype: int64", [(7, 40), (3, 65)], "only row labels"),
        ("```\n40,2\n```\nor\n```\n65,3\n```", [(40, 2)], "another holds numbers"),
    ],
)
def test_other_doubts(source, planes, words):
    fleet = read(source)
    assert pairs(fleet) == planes
    assert words in " ".join(fleet.doubts)


def test_a_hidden_column_is_doubted_only_if_it_is_read():
    def hiding(letter):
        return saved(lambda sheet: setattr(sheet.column_dimensions[letter], "hidden", True))

    assert "rate that is in a hidden column" in read(hiding("B")).doubts[0]
    assert not read(hiding("C")).doubts


def test_a_point_among_whole_numbers():
    text = "fuel\trate\n600\t5\n1.900\t10"
    assert settled(text) == [(600, 5), (1900, 10)]
    assert not read(text, decimal="point").doubts
    assert not read(text.replace("600", "1600")).doubts
    assert not read(text.replace("\t5", "\t2.5")).doubts


def test_a_label_anywhere_and_the_numbers_get_a_row_skipped():
    fleet = read("base,name,fuel,rate\nOslo,Ant,40,2\nRome,Bee,65,3\nTotal,both,105,5")
    assert (pairs(fleet), fleet.doubts) == (FOUR[:2], ())


@pytest.mark.parametrize(
    "source",
    [
        HEAD + BODY + "Max,50,5\n737 MAX,70,7\nTotal,330,31\n",
        "name,fuel,rate,state\nAnt,40,2,good\nBee,40,2,average\nCat,92,8,poor\n",
        "40 2\n40 2\n40 2\n65 3\n65 3\n40 2",
        "Plane,Fuel (litres),Rate (l/100 km)\n" + BODY,
        "Plane,Fuel for max range (kg),Burn (kg/nm)\n" + BODY,
        "No.,fuel,rate\n107,40,2\n53,65,3",
        to_csv(Fleet.of([1, 2, 3], [1, 2, 3])),
        to_csv(Fleet.of([1, 2, 3], [1, 2, 3], ["A", "B", "Total"])),
        to_json(Fleet.of([1, 2, 3], [1, 2, 3], ["A", "B", "Overall"])),
    ],
    ids=lambda source: repr(source[:40]),
)
def test_a_clean_file_raises_no_doubt(source):
    assert read(source).doubts == ()


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("n", [3, 5, 12, 1500])
def test_generated_fleets_raise_no_doubt_even_without_names(family, n):
    fleet = generate(family, n, seed=n)
    assert read(to_csv(fleet)).doubts == ()
    if family not in ("example-1", "example-2"):
        assert read(re.sub(r"(?m)^\w+,", "", to_csv(fleet))).doubts == ()


@pytest.mark.parametrize("figure", [sum, lambda values: round(sum(values) / len(values), 1)])
def test_a_summary_is_found_below_a_long_table(figure):
    random = Random(5)
    planes = [(random.randint(1, 9) ** 4, random.randint(1, 9)) for _ in range(3000)]
    last = tuple(figure(column) for column in zip(*planes, strict=True))
    assert settled("".join(f"{fuel},{rate}\n" for fuel, rate in [*planes, last])) == planes


def test_a_frame_with_an_empty_row_or_numbered_columns():
    frame = pd.DataFrame([[40, 2, 7], [None, None, None], [65, 3, 9]])
    assert "Row 2 of the DataFrame is empty" in read(frame.iloc[:, :2]).doubts[0]
    doubts = read(frame.dropna(), fuel=1, rate=2).doubts
    assert "fuel=1 was read as column 1" in doubts[0]
    assert not read(frame.dropna().set_axis([1, 2, 3], axis=1), fuel=1, rate=2).doubts


def test_pasted_cells_are_doubted_too():
    (doubt,) = read_paste((BODY + "\nOverall,210,19").replace(",", "\t"), 0).doubts
    assert doubt.remedies[0].without == [5]


def test_the_library_warns_once_for_each_doubt():
    with warnings.catch_warnings(record=True, action="always") as caught:
        fleet = read_fleet(SUMMED)
    assert [(x.category, str(x.message)) for x in caught] == [(FleetWarning, *fleet.doubts)]
    assert caught[0].filename == __file__
    assert set(fleet.doubts) <= set(fleet.notes)


def test_the_command_warns_or_refuses(refuel):
    printed = refuel("solve", "-", "--json", stdin=SUMMED)
    assert json.loads(printed.out)["n"] == 5
    assert re.fullmatch(r".*warning: Line 6 .*Overall.*\n", printed.err)
    refused = refuel("solve", "-", "--strict", stdin=SUMMED, status=2)
    assert ("Overall" in refused.err, refused.out) == (True, "")
    assert not refuel("solve", "-", "--strict", stdin=HEAD + BODY).err


@pytest.mark.parametrize(
    "text",
    [
        "Dear all,\nthe fuel and the rate are attached.\n",
        "4\n5\n",
        "<fleet>\n<plane fuel='4' rate='2'/>\n</fleet>",
        "[plane]\nfuel = x\nrate = y\n",
    ],
)
def test_no_choice_is_advised_where_none_can_help(text):
    with pytest.raises(FleetError) as refusal:
        read(text)
    assert not isinstance(refusal.value, TableError)
