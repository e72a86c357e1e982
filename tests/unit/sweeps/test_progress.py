"""The library's sweep: paths, progress, and the rows that any exception carries."""

import io
import multiprocessing
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool

import pandas as pd
import pytest

from arp_core import FleetError, FleetWarning, generate, sweep, to_csv, to_link
from tests.samples import CLEAN, INPUTS
from tests.unit import endless
from tests.unit.sweeps.helpers import Inline, rows_in

FLEETS = [generate("ladder", n) for n in range(2, 7)]


def test_paths_are_named_as_the_command_names_them(refuel, tmp_path):
    path, out = INPUTS / "read/clean.csv", tmp_path / "rows.csv"
    rows = sweep([path, str(path), to_link(CLEAN), CLEAN], out=out)
    assert [row.fleet for row in rows[:3]] == [str(path), str(path), to_link(CLEAN)]
    assert {row.distance for row in rows} == {1522.1171311780008}
    assert "already has 2 of the 2" in refuel("sweep", path, to_link(CLEAN), "--out", out).err
    assert sweep({"mine": path})[0].fleet == "mine"


def test_a_sweep_takes_whatever_solve_takes():
    text = to_csv(CLEAN)
    sources = [text, text.encode(), io.StringIO(text), pd.read_csv(io.StringIO(text))]
    assert {row.fleet for row in sweep(sources)} == {sweep([CLEAN])[0].fleet}
    assert [(row.fleet, row.distance) for row in sweep({"mine": "9 2"})] == [("mine", 4.5)]
    with pytest.raises(FleetError, match=r"^fleet 2, line 2: the rate is 0"):
        sweep([text, "fuel,rate\n4,0"])
    for one_fleet in (sources[0], sources[1], sources[3]):
        with pytest.raises(FleetError, match="in a list"):
            sweep(one_fleet)


def test_a_wrong_path_is_refused_before_any_work():
    executor = Inline()
    with pytest.raises(FleetError, match=r"missing\.csv: cannot be read") as caught:
        sweep([CLEAN, "missing.csv"], executor=executor)
    assert (executor.submitted, caught.value.rows) == (0, [])
    with pytest.raises(FleetError, match="in a list"):
        sweep(str(INPUTS / "read/clean.csv"))


def test_a_doubt_names_its_file_and_the_callers_line(tmp_path):
    path = tmp_path / "odd.csv"
    path.write_text("name,fuel,rate\nAnt,10,2\nBee,20,3\nCat,35,4\nOverall,65,9\n")
    with pytest.warns(FleetWarning, match=r"odd\.csv: ") as doubts:
        sweep([path])
    assert {doubt.filename for doubt in doubts} == {__file__}


def test_progress_gets_each_new_row_once_it_is_saved(tmp_path):
    out, seen = tmp_path / "rows.csv", []
    sweep(FLEETS[:2], out=out)
    rows = sweep(FLEETS, out=out, progress=lambda row: seen.append((row, out.read_text())))
    assert [row for row, _ in seen] == [rows_in(text)[-1] for _, text in seen] == rows[2:]


def test_the_bar_goes_to_standard_error_only_when_asked_for(capsys):
    sweep(FLEETS)
    assert sweep([], progress=True) == []
    assert capsys.readouterr() == ("", "")
    sweep(FLEETS, progress=True)
    out, err = capsys.readouterr()
    assert (out, err[-1]) == ("", "\n")
    assert all(f"] {done} of 5 fleets" in err for done in range(6))


class Together:
    """Ends all the jobs at once, when the last one is submitted."""

    def __init__(self):
        self.jobs = {}

    def submit(self, work, *arguments):
        future = Future()
        self.jobs[future] = work(*arguments)
        if len(self.jobs) == len(FLEETS):
            for each, outcome in self.jobs.items():
                each.set_result(outcome)
        return future


@pytest.mark.parametrize(("executor", "finished"), [(None, 2), (Together, 5)])
def test_a_mistake_in_progress_costs_no_row(tmp_path, executor, finished):
    out, seen = tmp_path / "rows.csv", []

    def progress(row):
        seen.append(row)
        return 1 / (2 - len(seen))

    with pytest.raises(ZeroDivisionError, match=rf"\.rows holds {finished} finished") as caught:
        sweep(FLEETS, out=out, executor=executor and executor(), progress=progress)
    assert (len(seen), caught.value.rows) == (2, rows_in(out.read_text()))


def test_a_killed_worker_costs_no_row_even_without_a_file():
    others = set(multiprocessing.active_children())

    def kill_the_worker(row):
        if row.n == len(FLEETS[-1]):
            (worker,) = set(multiprocessing.active_children()) - others
            worker.kill()

    fleets = [*FLEETS, generate("ladder", endless.ENDLESS)]
    with (
        ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), endless.make_endless) as pool,
        pytest.raises(BrokenProcessPool) as caught,
    ):
        sweep(fleets, None, executor=pool, progress=kill_the_worker)
    assert [row.n for row in caught.value.rows] == [2, 3, 4, 5, 6]
