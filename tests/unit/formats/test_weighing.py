"""Both errors of a doubt: raised on a clean table, and missing where something was left out."""

from collections import Counter, defaultdict
from fractions import Fraction
from random import Random

import pytest

from arp_core import Fleet, FleetError, solve, to_csv, to_json
from tests.unit.formats.readings import pairs, read
from tests.unit.formats.weighed_tables import WAYS, clean_table, tricky_table

HEAD = "name,fuel,rate\n"


def outcome(text, planes):
    try:
        fleet = read(text)
    except FleetError:
        return "refused"
    return "doubted" if fleet.doubts else "right" if pairs(fleet) == planes else "wrong"


def test_few_clean_tables_are_doubted():
    tables = defaultdict(list)
    for text, planes in map(clean_table, range(1000)):
        tables[outcome(text, planes)].append((text, planes))
    assert tables["wrong"] == []
    assert len(tables["doubted"]) <= 10
    # Above a table with commas and no header, a title with a comma is like a mistyped plane.
    for text, planes in tables["refused"]:
        title, *rows = text.splitlines()
        assert (", " in title, len(rows)) == (True, len(planes))
        assert pairs(read(text, skip=1)) == planes


@pytest.mark.parametrize("way", WAYS)
def test_no_table_becomes_another_fleet_in_silence(way):
    outcomes = Counter(outcome(*tricky_table(way, seed)) for seed in range(30))
    assert outcomes["wrong"] == 0
    assert outcomes["doubted"] >= 5


@pytest.mark.parametrize(
    ("rows", "is_doubted"),
    [
        ("Auk,100,1\nTern,200,2\nSkua,300,3", False),
        ("Auk,410,3\nTern,920,7\nSkua,1330,10", True),
        ("A,410,3\nB,920,7\nC,1330,10", False),
        ("Plane 1,410,3\nPlane 2,920,7\nPlane 3,1330,10", False),
        ("A,100,1\nB,200,2\nAll,300,3", True),
        ("Auk,100,1\nTern,200,2\n\nSkua,300,3", True),
        ("Auk,40,2\nTern,60,3\nSkua,100,5\nKite,70,4", False),
        ("Auk,40,2\nTern,60,3\nNorth,100,5\nKite,70,4\nOwl,20,3\nSouth,90,7", True),
        ("Auk,410,3\nTern,920,7\nSkua,2650,12\nLowest,410,3\nHighest,2650,12", True),
        ("Auk,410,3\nMax,920,7\nSkua,920,7", False),
    ],
)
def test_what_speaks_for_a_summary(rows, is_doubted):
    assert bool(read(HEAD + rows).doubts) == is_doubted


@pytest.mark.parametrize(
    ("heading", "cells", "planes", "is_doubted"),
    [
        ("qty", [1, 2, 3, 4, 5], 15, False),
        ("copies", [5, 5, 5, 5, 5], 25, False),
        ("count", [2, 1, 3, 4, 5], 15, False),
        ("count", [1, 2, 3, 4], 10, True),
        ("count", [1, 2, 3, 4, 5], 5, True),
        ("count", [4, 4, 4, 4], 16, True),
        ("qty", [400, 750, 2000], 3, True),
        ("qty", [400.5, 750, 2000], 3, True),
        ("qty", [500, 750, 2000], 3250, False),
        ("qty", [3, 120, 12], 135, False),
        ("Engines", [2, 4, 2], 3, False),
        ("No. of engines", [2, 4, 2], 3, False),
        ("Year", [1998, 2004, 1998], 3, False),
        ("No.", [1, 2, 3], 3, False),
    ],
)
def test_a_heading_alone_makes_no_planes(heading, cells, planes, is_doubted):
    rows = zip(["410,3", "920,7", "2650,12", "333,5", "515,4"], cells, strict=False)
    text = f"fuel,rate,{heading}\n" + "\n".join(f"{plane},{cell}" for plane, cell in rows)
    fleet = read(text)
    assert (len(fleet), bool(fleet.doubts)) == (planes, is_doubted)
    assert not read(text, quantity=0).doubts


@pytest.mark.parametrize(
    ("line", "is_doubted"),
    [
        ("shape: (2, 3)", False),
        ("# A tibble: 2 × 3", False),
        ("(2, 3)", False),
        ("> dim(d)\n[1] 2 3", False),
        ("# old: 12 3", False),
        ("(40, 3)", True),
        ("Skua 2 3", True),
        ("#7 410 3", True),
    ],
)
def test_a_tables_size_or_a_comment_is_no_lost_plane(line, is_doubted):
    assert bool(read(f"{line}\nname\tfuel\trate\nA\t410\t3\nB\t920\t7").doubts) == is_doubted


def test_mysqls_footer_is_no_plane():
    table = "| fuel | rate |\n| 471 | 9 |\n| 120 | 5 |\n2 rows in set (0.01 sec)"
    assert (pairs(read(table)), read(table).doubts) == ([(471, 9), (120, 5)], ())


def test_a_header_on_each_page_is_no_second_table():
    assert not read(f"{HEAD}A,410,3\nB,920,7\n\n{HEAD}C,2650,12").doubts


@pytest.mark.parametrize("seed", range(60))
def test_what_we_save_with_default_names_reopens_without_a_doubt(seed):
    random = Random(seed)
    numbers = [1, 2, 3, 12, 596, 410, "2.111", "1.125", "437.251", "69/11"]
    planes = [random.choices(numbers, k=2) for _ in range(random.randint(1, 4))]
    planes.append([sum(map(Fraction, column)) for column in zip(*planes, strict=True)])
    fleet = Fleet.of(*zip(*planes[: len(planes) - seed % 2], strict=True))
    for write in to_csv, to_json:
        for text in write(fleet), write(fleet, solve(fleet)):
            again = read(text)
            assert (again, again.doubts) == (fleet, ())


def test_a_number_is_respelt_only_where_it_could_be_mistaken():
    assert "2.1110" in to_csv(Fleet.of([596, "2.111"], [1, 2]))
    assert "2.111," in to_csv(Fleet.of([5960, "2.111"], [1, 2]))


def test_a_printed_columns_footer_refuses_only_where_the_row_labels_would_be_the_fuel():
    footer = "\nName: fleet, dtype: object"
    assert pairs(read(f"0  Auk  29  14\n1  Owl  88  12\n{footer}")) == [(29, 14), (88, 12)]
    with pytest.raises(FleetError, match="one printed column"):
        read(f"0  29\n1  88\n{footer}")
