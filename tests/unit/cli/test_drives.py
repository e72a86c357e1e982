"""Network and cloud drives, imitated: their file ids and `os.access` cannot be trusted."""

import errno
import os
from itertools import count, repeat
from pathlib import Path

import pytest

from arp_core import read_fleet, to_csv
from tests.samples import CLEAN
from tests.unit.sweeps.helpers import rows_in


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("a.csv", "b.csv"):
        Path(name).write_text(to_csv(CLEAN), encoding="utf-8")
        os.utime(name, (1e9, 1e9))


class Status:
    def __init__(self, real, file_id):
        self.real, self.st_ino = real, file_id

    def __getattr__(self, name):
        return getattr(self.real, name)


@pytest.fixture(params=["every id is 0", "ids keep changing", "access says no"])
def odd_drive(request, monkeypatch):
    if request.param == "access says no":
        monkeypatch.setattr(os, "access", lambda *_, **__: False)
        return
    ids = repeat(0) if request.param == "every id is 0" else count(1)

    def with_odd_id(real):
        return lambda *arguments, **keywords: Status(real(*arguments, **keywords), next(ids))

    for name in ("stat", "fstat"):
        monkeypatch.setattr(os, name, with_odd_id(getattr(os, name)))


def test_a_sweep_takes_every_file_but_its_own(refuel, odd_drive):
    refuel("sweep", "a.csv", "--out", "rows.csv")
    refuel("sweep", "*.csv", "--out", "./rows.csv")
    assert [row.fleet for row in rows_in(Path("rows.csv").read_text())] == ["a.csv", "b.csv"]


def test_a_certificate_replaces_an_earlier_one_but_no_fleet(refuel, odd_drive):
    assert "own file" in refuel("solve", "a.csv", "--certificate", "./a.csv", status=2).err
    assert "holds a fleet" in refuel("solve", "a.csv", "--certificate", "b.csv", status=2).err
    for fleet in ("a.csv", "b.csv"):
        refuel("solve", fleet, "--certificate", "new.json")
        refuel("verify", "new.json")
        assert read_fleet("new.json") == read_fleet(fleet)


def test_a_hard_link_is_the_fleets_own_file(refuel):
    os.link("a.csv", "linked.csv")
    assert "own file" in refuel("solve", "a.csv", "--certificate", "linked.csv", status=2).err


@pytest.mark.parametrize("has_file", [False, True])
@pytest.mark.parametrize("command", [["solve", "--certificate"], ["sweep", "--out"]])
def test_a_read_only_drive_is_refused_before_any_work(refuel, monkeypatch, command, has_file):
    if has_file:
        refuel(command[0], "b.csv", command[1], "target")
    real_open = Path.open

    def refuse(*_):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))

    def open_to_read(path, mode):
        return real_open(path, mode) if mode == "rb" else refuse()

    with monkeypatch.context() as drive:
        drive.setattr(os, "access", lambda *_: False)
        drive.setattr(os, "open", refuse)
        drive.setattr(Path, "open", open_to_read)
        out, err = refuel(command[0], "a.csv", command[1], "target", status=2)
    assert (out, err) == ("", "refuel: target: cannot be written: Permission denied\n")
