"""A sweep's table, after it was cut short or another program has saved it."""

import csv
import io
from dataclasses import astuple, replace
from pathlib import Path

import pandas as pd
import pytest

from arp_core import Fleet, generate, sweep
from arp_core.sweeps.reading import read_table
from arp_core.sweeps.table import HEADER, rows_csv
from tests.unit.sweeps.helpers import Inline, rows_in

SAVED = Path(__file__).parent / "saved"
PAIR = Fleet.of([6, 4], [2, 1])
FLEETS = [
    generate("example-1", 12),
    generate("example-1", 24),
    generate("example-1", 6),
    generate("lognormal", 7, seed=1, sigma=0.2),
    PAIR,
]
LONG_COUNT = 52389094428262881


@pytest.fixture(scope="module")
def rows():
    """Each optional column has an empty cell, which makes pandas read it as floats."""
    return sweep(FLEETS) + sweep([generate("partition", 12)], time_limit=0)


def assert_alike(found, rows):
    for one, other in zip(found, rows, strict=True):
        assert list(astuple(one)) == [
            pytest.approx(value, rel=1e-13) if isinstance(value, float) else value
            for value in astuple(other)
        ]


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"index": False},
        {"index": False, "quoting": csv.QUOTE_ALL},
        {"quoting": csv.QUOTE_NONNUMERIC, "na_rep": "NA"},
        {"index": False, "sep": ";", "decimal": ",", "encoding": "utf-8-sig"},
        {"index": False, "sep": "\t", "lineterminator": "\r\n"},
        {"index": False, "lineterminator": "\r"},
        {"index": False, "encoding": "utf-16"},
        {"index": False, "encoding": "utf-16-be", "sep": "\t", "lineterminator": "\r\n"},
        {"index": False, "encoding": "utf-32"},
        {"index": False, "columns": HEADER.split(",")[::-1]},
    ],
    ids=str,
)
def test_a_row_deleted_with_pandas_is_the_only_one_solved_again(tmp_path, rows, options):
    out, executor = tmp_path / "rows.csv", Inline()
    pd.read_csv(io.StringIO(rows_csv(rows))).drop(index=1).to_csv(out, **options)
    found = sweep(FLEETS, out=out, executor=executor)
    assert executor.submitted == 1
    found[1] = replace(found[1], seconds=rows[1].seconds)
    assert_alike(found, rows[:-1])
    assert sorted(pd.read_csv(out)["n"]) == sorted(row.n for row in rows)


def test_pandas_may_add_its_index_again_and_again(rows):
    text = rows_csv(rows)
    for _ in range(3):
        text = pd.read_csv(io.StringIO(text)).to_csv()
    assert_alike(rows_in(text), rows)


@pytest.mark.parametrize("name", ["libreoffice.csv", "libreoffice-german.csv"])
def test_what_libreoffice_saved_holds_the_same_rows(name):
    original, saved = ((SAVED / file).read_text("utf-8") for file in ("with-digests.csv", name))
    assert_alike(rows_in(saved), rows_in(original))


@pytest.mark.parametrize("date", ["3-Jan", "01. Mrz", "2026-03-01", "03/01/26", "46082"])
def test_a_category_that_was_taken_for_a_date_is_restored(rows, date):
    text = rows_csv(rows[:3])
    assert sorted(row.category for row in rows[:3]) == ["3-1", "3-2", "3-3"]
    for row in rows[:3]:
        text = text.replace(f",{row.category},", f",{date},")
    assert rows_in(text) == rows[:3]


@pytest.mark.parametrize(
    ("cell", "error", "count"),
    [
        ("399.0", "0.0", 399),
        ("9007199254740991.0", "0.0", 2**53 - 1),
        ("9007199254740992.0", "0.0", None),
        ("5.238909442826288e+16", "0.0", None),
        ("1.23457E+11", "0", None),
        ("52389094428262800", "0", None),
        ("52389094428262800", "0.0", 52389094428262800),
        ("52389094428262881", "0", LONG_COUNT),
        ("523890944282628", "0", 523890944282628),
    ],
)
def test_a_count_that_may_have_been_rounded_is_not_taken_for_exact(rows, cell, error, count):
    text = rows_csv(rows[:1]).replace(",399,", f",{cell},").replace(",0.0,", f",{error},")
    assert rows_in(text)[0].count == count


def test_a_rounded_count_is_told_and_a_retry_finds_it_again(refuel, tmp_path, rows):
    out = tmp_path / "rows.csv"
    out.write_text(rows_csv(rows[:1]).replace(",399,", ",4E+02,"))
    command = ["sweep", "example-1", "--sizes", 12, "--out", out]
    assert "--retry counts again" in refuel(*command).err
    assert refuel(*command, "--retry").err == ""
    assert [row.count for row in rows_in(out.read_text())] == [399]


def test_the_manuals_way_to_a_dataframe_keeps_every_digit(rows):
    counts = [LONG_COUNT, None, 10**400]
    frame = pd.DataFrame([replace(rows[0], count=count) for count in counts], dtype=object)
    assert list(frame["count"]) == counts


def test_a_table_cut_at_any_byte_gives_its_whole_rows_and_no_other(tmp_path):
    fleets = {"plain": PAIR, 'Héron, "the bird"': PAIR}
    rows = sweep(fleets)
    whole, out = rows_csv(rows).encode(), tmp_path / "rows.csv"
    one_of_each_state = {}
    for size in range(len(whole) + 1):
        kept = max(0, whole[: size + 1].count(b"\n") - 1)
        table = read_table(io.BytesIO(whole[:size]))
        assert table.rows == rows[:kept]
        one_of_each_state[kept, table.can_append, table.is_cut_short, size == 0] = size
    for (kept, *_), size in one_of_each_state.items():
        out.write_bytes(whole[:size])
        executor = Inline()
        found = sweep(fleets, out=out, executor=executor)
        assert (found[:kept], executor.submitted) == (rows[:kept], 2 - kept)
        assert rows_in(out.read_text(encoding="utf-8")) == found


@pytest.mark.parametrize("name", ["without-digests.csv", "with-digests.csv"])
def test_a_last_row_without_a_line_end_is_kept(tmp_path, name):
    out, saved = tmp_path / "rows.csv", (SAVED / name).read_text(encoding="utf-8")
    out.write_text(saved.rstrip(), encoding="utf-8")
    added = sweep({"new": PAIR}, out=out)
    assert rows_in(out.read_text(encoding="utf-8")) == rows_in(saved) + added


def test_a_table_in_utf16_keeps_its_names_and_becomes_utf8_with_its_next_row(tmp_path):
    out, rows = tmp_path / "rows.csv", sweep({"机队": PAIR})
    out.write_bytes(rows_csv(rows).encode("utf-16"))
    added = sweep({"机队": PAIR, "new": PAIR}, out=out)[1:]
    assert out.read_bytes() == rows_csv(rows + added).encode()


def test_blank_rows_a_second_header_and_an_old_code_page_are_no_obstacle(tmp_path):
    out, rows = tmp_path / "rows.csv", sweep({"Héron": PAIR})
    out.write_text(f"{HEADER}\n{rows_csv(rows)}{',' * 15}\n\n", encoding="cp1252")
    assert sweep({"Héron": PAIR}, out=out) == rows
