"""A row is known under another spelling of its name, and is never taken for another fleet's."""

from dataclasses import replace
from pathlib import Path

import pytest

from arp_core import Fleet, generate, sweep, to_csv
from arp_core.sweeps.table import rows_csv
from tests.unit.sweeps.helpers import Inline, rows_in

PAIR = Fleet.of([6, 4], [2, 1])
TRIO = Fleet.of([100, 600, 1900], [2, 5, 10])


@pytest.fixture
def out(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("d").mkdir()
    for name in ("d/a.csv", "d/b.csv", "a.csv"):
        Path(name).write_text(to_csv(PAIR))
    return Path("rows.csv")


def names_in(out):
    return [row.fleet for row in rows_in(out.read_text())]


def respell(out, **cells):
    first, *others = rows_in(out.read_text())
    out.write_text(rows_csv([replace(first, **cells), *others]))


@pytest.mark.parametrize(
    ("fleets", "saved"),
    [
        ({"007": PAIR}, {"fleet": "7"}),
        ({"1.50": PAIR}, {"fleet": "1,5"}),
        ({"1e3": PAIR}, {"fleet": "1.00E+03"}),
        ({3: PAIR}, {"fleet": "3.0"}),
        ([generate("lognormal", 5, sigma=1 / 3)], {"sigma": 0.333333333333333}),
        ([generate("lognormal", 5, sigma=1 / 3)], {"sigma": 0.33}),
        ([generate("uniform", 5, seed=2**63 + 1)], {"seed": int(9.22337203685478e18)}),
    ],
    ids=lambda value: "fleets" if isinstance(value, list) else str(next(iter(value))),
)
def test_a_row_that_a_spreadsheet_respelled_is_reused(out, fleets, saved):
    rows, executor = sweep(fleets, out=out), Inline()
    respell(out, **saved)
    assert (sweep(fleets, out=out, executor=executor), executor.submitted) == (rows, 0)


def test_a_retry_replaces_the_respelled_row(out):
    sweep({"007": TRIO}, 0, out=out)
    respell(out, fleet="7")
    rows = sweep({"007": TRIO}, out=out, retry=True)
    assert (rows[0].status, rows_in(out.read_text())) == ("optimal", rows)


def test_a_row_that_is_respelled_during_the_sweep_is_not_added_again(out):
    executor = Inline(before={2: lambda: respell(out, fleet="7")})
    sweep({"007": PAIR, "008": PAIR}, out=out, executor=executor)
    assert names_in(out) == ["7", "008"]


@pytest.mark.parametrize("name", ["./d/a.csv", "d//a.csv", "d/../d/a.csv", "{here}/d/a.csv"])
def test_one_file_has_one_row_under_any_path(refuel, out, name):
    name, executor = name.format(here=Path.cwd()), Inline()
    refuel("sweep", "d/a.csv", name, "--out", out)
    assert "already has 1 of the 1" in refuel("sweep", name, "--out", out).err
    assert len(sweep([name, Path(name)], out=out, executor=executor)) == 2
    assert (executor.submitted, names_in(out)) == (0, ["d/a.csv"])


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (["d/a.csv"], ["d/b.csv"]),
        (["d/a.csv"], ["a.csv"]),
        ({"a": PAIR}, {"./a": PAIR}),
        ({"007": PAIR}, {"7": PAIR}),
        ({"1.10": PAIR}, {"1.1": PAIR}),
        ({"7": PAIR}, {"007": TRIO}),
        ({"7": PAIR}, {"007": PAIR, "7": PAIR}),
        ([generate("ladder", 4)], [generate("ladder", 4, seed=1)]),
        ([generate("ladder", 4, seed=2**63 + 1)], [generate("ladder", 4, seed=2**63 + 2)]),
        ([generate("lognormal", 4, sigma=0.1)], [generate("lognormal", 4, sigma=0.14)]),
    ],
)
def test_different_files_keys_seeds_and_numbers_keep_rows_of_their_own(out, first, second):
    (before,) = sweep(first, out=out)
    added = sweep(second, out=out)[0]
    assert rows_in(out.read_text()) == [before, added]
