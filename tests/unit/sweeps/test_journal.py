"""A sweep's file, while other programs and other sweeps are about."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

from arp_core import FleetError, generate, sweep
from arp_core.sweeps.journal import journal_at
from arp_core.sweeps.table import rows_csv
from tests.samples import ROOT
from tests.unit import endless
from tests.unit.sweeps.helpers import Inline, rows_in, wait_until

FLEETS = [generate("ladder", n) for n in range(2, 7)]


@pytest.fixture
def out(tmp_path):
    return tmp_path.resolve() / "rows.csv"


class Spreadsheet:
    """Denies a file to writers for so many tries, as Excel does on Windows while it is open."""

    def __init__(self, path, monkeypatch):
        self.denials = 0
        real_open, real_replace = Path.open, Path.replace

        def deny(target):
            if target == path and self.denials > 0:
                self.denials -= 1
                raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))

        def open_unless_held(target, mode="r", *arguments, **keywords):
            if mode not in ("r", "rb"):
                deny(target)
            return real_open(target, mode, *arguments, **keywords)

        def replace_unless_held(draft, target):
            deny(target)
            return real_replace(draft, target)

        monkeypatch.setattr("arp_core.sweeps.journal._RETRY_SECONDS", 0)
        monkeypatch.setattr(Path, "open", open_unless_held)
        monkeypatch.setattr(Path, "replace", replace_unless_held)

    def hold(self, denials):
        self.denials = denials


@pytest.mark.parametrize(("job", "denials"), [(0, 2), (2, 1), (2, 3), (5, 3), (1, 8)])
def test_a_file_that_is_held_for_a_while_costs_no_row(out, monkeypatch, job, denials):
    spreadsheet = Spreadsheet(out, monkeypatch)
    spreadsheet.hold(0 if job else denials)
    executor = Inline(before={job: lambda: spreadsheet.hold(denials)})
    rows = sweep(FLEETS, out=out, executor=executor)
    assert (out.read_text(), spreadsheet.denials) == (rows_csv(rows), 0)
    assert list(out.parent.iterdir()) == [out]


def test_rows_for_a_file_that_stays_held_wait_beside_it_for_the_next_sweep(out, monkeypatch):
    rows, spreadsheet = sweep(FLEETS), Spreadsheet(out, monkeypatch)

    def sweep_while_held():
        with journal_at(out, patience=0) as journal:
            journal.add(rows[0])
            spreadsheet.hold(1000)
            for row in rows[1:]:
                journal.add(row)
            # They are on the disk by now, whatever becomes of this process.
            assert Path(f"{out}.pending").read_text() == rows_csv(rows[1:])

    with pytest.raises(FleetError, match=r"cannot be written.*rows\.csv\.pending holds 4 rows"):
        sweep_while_held()
    spreadsheet.hold(0)
    assert sweep(FLEETS, out=out) == rows
    assert (out.read_text(), list(out.parent.iterdir())) == (rows_csv(rows), [out])


def test_an_empty_file_that_the_caller_has_open_gets_the_rows(out):
    with out.open("w+") as file:
        assert rows_csv(sweep(FLEETS, out=out)) == file.read()


def saved_by_pandas(out):
    pd.read_csv(out)[1:].to_csv(out, sep=";")


@pytest.mark.parametrize(
    "meddle",
    [
        Path.unlink,
        lambda out: out.rename(out.with_name("moved.csv")),
        lambda out: out.write_text(""),
        lambda out: out.write_bytes(out.read_bytes()[:-30]),
        saved_by_pandas,
    ],
    ids=["deleted", "moved", "emptied", "cut", "saved"],
)
def test_a_file_that_is_changed_during_a_sweep_ends_with_one_header_and_every_row(out, meddle):
    rows = sweep(FLEETS, out=out, executor=Inline(before={3: lambda: meddle(out)}))
    assert sorted(out.read_text().splitlines()) == sorted(rows_csv(rows).splitlines())


def test_a_file_that_becomes_something_else_is_left_alone_and_costs_no_row(out):
    executor = Inline(before={3: lambda: out.write_text("my notes\n")})
    with pytest.raises(FleetError, match=r"left as it is.*pending holds 3 rows") as caught:
        sweep(FLEETS, out=out, executor=executor)
    assert (out.read_text(), len(caught.value.rows)) == ("my notes\n", 5)
    assert [row.n for row in rows_in(Path(f"{out}.pending").read_text())] == [4, 5, 6]


def test_a_second_sweep_in_this_process_is_turned_away(out):
    def second_sweep():
        with pytest.raises(FleetError, match="another sweep"):
            sweep(FLEETS, out=out.parent / ".." / out.parent.name / out.name)

    executor = Inline(before={2: second_sweep, 3: second_sweep})
    assert rows_csv(sweep(FLEETS, out=out, executor=executor)) == out.read_text()


def test_a_second_process_is_turned_away_until_the_first_is_gone(refuel, out):
    command = [*endless.COMMAND, "sweep", "partition", "--sizes", f"4,{endless.ENDLESS}"]
    second = ["sweep", "ladder", "--sizes", 5, "--out", out]
    with subprocess.Popen([*command, "--time-limit", "inf", "--out", out], cwd=ROOT) as first:
        try:
            wait_until(lambda: out.exists() and "optimal" in out.read_text(), "it has a row")
            assert "another sweep" in refuel(*second, status=2).err
        finally:
            first.kill()
    refuel(*second)
    assert [row.fleet for row in rows_in(out.read_text())] == ["partition", "ladder"]
    assert list(out.parent.iterdir()) == [out]


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/stdout")
def test_rows_can_go_to_a_device():
    command = [sys.executable, "-m", "arp_core", "sweep", "ladder", "--sizes", "4,5"]
    text = subprocess.check_output([*command, "--out", "/dev/stdout"], cwd=ROOT, text=True)
    assert [row.n for row in rows_in(text)] == [4, 5]


@pytest.mark.parametrize("name", ["", ".", "no/such/folder.csv", "nul\0.csv", "x" * 5000])
def test_an_impossible_file_is_refused_before_any_work(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    executor = Inline()
    with pytest.raises(FleetError, match="cannot be written"):
        sweep(FLEETS, out=name, executor=executor)
    assert (executor.submitted, list(tmp_path.iterdir())) == (0, [])
