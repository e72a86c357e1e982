"""A row is reused only for the same numbers, and never gives way to one that knows less."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from arp_core import Fleet, generate, solve, sweep, to_csv
from arp_core.sweeps.table import HEADER, rows_csv
from tests.unit.sweeps.helpers import Inline, rows_in

# Users hold such files. These are never written anew.
SAVED = Path(__file__).parent / "saved"
PAIR = Fleet.of([6, 4], [2, 1])
TRIO = Fleet.of([100, 600, 1900], [2, 5, 10])


@pytest.fixture
def out(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Path("rows.csv")


def rows_of(out):
    return rows_in(out.read_text(encoding="utf-8"))


def test_another_fleet_under_the_same_name_gets_its_own_row(out):
    (first,) = sweep({"mine": PAIR}, out=out)
    (second,) = sweep({"mine": TRIO}, out=out)
    assert (first.distance, second.distance) == (6, solve(TRIO).distance)
    assert rows_of(out) == [first, second]
    executor = Inline()
    renamed = replace(PAIR, names=("Ant", "Bee"))
    assert (sweep({"mine": renamed}, out=out, executor=executor), executor.submitted) == (
        [first],
        0,
    )


def test_keys_that_print_alike_keep_their_own_fleets():
    assert [row.n for row in sweep({1: PAIR, "1": TRIO})] == [2, 3]


def test_a_generated_fleets_row_has_to_match_too(refuel, out):
    (other,) = sweep([generate("uniform", 5, seed=1)])
    out.write_text(rows_csv([replace(other, seed=0)]))
    refuel("sweep", "uniform", "--sizes", 5, "--out", out)
    assert rows_of(out)[-1].distance == solve(generate("uniform", 5)).distance != other.distance


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_file_whose_numbers_or_flags_have_changed_is_solved_again(refuel, out, jobs):
    command = ["sweep", "a.csv", "b.csv", "--out", out, "--jobs", jobs]
    for name in ("a.csv", "b.csv"):
        Path(name).write_text(to_csv(PAIR))
    refuel(*command)
    Path("a.csv").write_text(to_csv(TRIO))
    err = refuel(*command).err
    assert ("already has 1 of the 2" in err, "numbers of 1 fleet may" in err) == (True, True)
    assert [(row.fleet, row.n) for row in rows_of(out)[2:]] == [("a.csv", 3)]
    refuel(*command, "--fuel", "rate", "--rate", "fuel")
    swapped = [solve(Fleet.of(fleet.rate, fleet.fuel)).distance for fleet in (TRIO, PAIR)]
    assert sorted(row.distance for row in rows_of(out)[3:]) == sorted(swapped)


def test_a_file_that_has_become_unreadable_is_not_answered_from_its_row(refuel, out):
    Path("a.csv").write_text(to_csv(PAIR))
    refuel("sweep", "a.csv", "--out", out)
    Path("a.csv").write_text("fuel,rate\n6,0\n")
    assert "the rate is 0" in refuel("sweep", "a.csv", "--out", out, status=2).err
    assert len(rows_of(out)) == 1


@pytest.mark.parametrize("name", ["without-digests.csv", "with-digests.csv"])
def test_a_released_file_goes_on(refuel, out, name):
    shutil.copy(SAVED / name, out)
    before = rows_of(out)
    Path("trio.csv").write_text(to_csv(TRIO))
    executor = Inline()
    generated = [generate("example-1", 60), generate("lognormal", 7, seed=1, sigma=0.2)]
    rows = sweep([*generated, PAIR], out=out, executor=executor)
    rows += sweep({'=1+1, "Héron"': PAIR}, out=out, executor=executor)
    assert (rows, executor.submitted) == ([before[line] for line in (2, 4, 7, 8)], 0)
    assert "already has 1 of the 1" in refuel("sweep", "trio.csv", "--out", out).err
    assert out.read_bytes() == (SAVED / name).read_bytes()

    refuel("sweep", "example-1", "--sizes", "12,13", "--out", out)
    *kept, added = rows_of(out)
    assert (kept, added.n, added.digest is None) == (before, 13, False)
    assert out.read_text(encoding="utf-8").startswith(f"{HEADER}\n")


@pytest.mark.parametrize(
    "changed",
    [Fleet.of([100, 600, 1901], [2, 5, 10]), Fleet.of([100, 600, 1900, 0], [2, 5, 10, 1])],
)
def test_a_row_without_a_digest_needs_the_same_size_and_greedy_distance(out, changed):
    shutil.copy(SAVED / "without-digests.csv", out)
    before = rows_of(out)
    (row,) = sweep({"trio.csv": changed}, out=out)
    assert (row.n, row.distance) == (len(changed), solve(changed).distance)
    assert rows_of(out) == [*before, row]


def test_retry_solves_only_the_unfinished_rows_and_replaces_them(refuel, out):
    command = ["sweep", "partition", "--out", out, "--sizes"]
    refuel(*command, "9,10", "--time-limit", 0)
    refuel(*command, "9,10,11")
    before = rows_of(out)
    assert [row.status for row in before] == ["feasible", "feasible", "optimal"]
    assert "already has 1 of the 2" in refuel(*command, "9,11", "--retry").err
    retried, *others = rows_of(out)
    assert (retried.n, retried.count) == (9, solve(generate("partition", 9)).count)
    assert others == before[1:]


def test_retry_replaces_a_row_without_a_digest(out):
    shutil.copy(SAVED / "without-digests.csv", out)
    (row,) = sweep([generate("partition", 12)], out=out, retry=True)
    assert row.status == "optimal"
    assert [other for other in rows_of(out) if other.fleet == "partition"] == [row]


def test_a_retry_that_finds_less_keeps_the_old_row(out):
    fleets = [generate("partition", 12)]
    proven = replace(sweep(fleets)[0], count=None, log10_count=None, count_error=None)
    out.write_text(rows_csv([proven]))
    executor = Inline()
    assert sweep(fleets, 0, out=out, executor=executor, retry=True) == rows_of(out) == [proven]
    assert executor.submitted == 1


def test_patterns_and_a_home_folder_need_no_shell(refuel, out, tmp_path, monkeypatch):
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    for name in ("b.csv", "a.csv", "[a].csv"):
        Path(name).write_text(to_csv(PAIR))
    refuel("sweep", "[a].csv", "--out", "~/rows.csv")
    refuel("sweep", "*.csv", "--out", "~/rows.csv")
    assert [row.fleet for row in rows_of(out)] == ["[a].csv", "a.csv", "b.csv"]
    assert "*.txt: cannot be read" in refuel("sweep", "*.txt", status=2).err
    assert sweep({"a.csv": PAIR}, out="~/rows.csv") == rows_of(out)[1:2]
