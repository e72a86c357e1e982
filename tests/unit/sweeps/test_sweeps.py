import csv
import io
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from decimal import Decimal

import pytest

from arp_core import Fleet, FleetError, SweepRow, estimate, generate, solve, sweep, to_csv, to_link
from arp_core.sweeps.table import HEADER, rows_csv
from tests.samples import CLEAN, INPUTS, ROOT
from tests.unit import endless
from tests.unit.sweeps.helpers import Inline, rows_in, timeless, wait_until
from tests.unit.terminal import terminal

SMALL = ["sweep", "lognormal", "--sizes", "4,7", "--seeds", 2, "--sigma", 0.2]


def test_rows_hold_the_figures_of_estimate_and_solve(refuel):
    out, err = refuel(*SMALL)
    assert (out.partition("\n")[0], err) == (
        "fleet,n,seed,sigma,category,m,heuristic_m,status,distance,upper_bound,"
        "greedy_distance,count,log10_count,count_error,seconds,digest",
        "",
    )
    rows = list(csv.DictReader(io.StringIO(out)))
    assert [(row["n"], row["seed"]) for row in rows] == [(n, seed) for n in "47" for seed in "01"]
    for row in rows:
        fleet = generate("lognormal", int(row["n"]), seed=int(row.pop("seed")), sigma=0.2)
        known = {"fleet": "lognormal", "sigma": 0.2, **vars(estimate(fleet)), **vars(solve(fleet))}
        assert float(row.pop("seconds")) >= 0
        assert row.pop("digest") == sweep([Fleet.of(fleet.fuel, fleet.rate)])[0].fleet
        assert row == {column: str(known[column]) for column in row}


def test_two_jobs_and_the_library_give_the_same_rows(refuel):
    fleets = [generate("lognormal", n, seed=seed, sigma=0.2) for n in (4, 7) for seed in (0, 1)]
    with ThreadPoolExecutor(2) as threads:
        rows = sweep(fleets, executor=threads)
    assert [row.distance for row in rows] == [solve(fleet).distance for fleet in fleets]
    alone = timeless(refuel(*SMALL).out)
    assert timeless(refuel(*SMALL, "--jobs", 2).out) == alone == timeless(rows_csv(rows))


def test_a_sweep_goes_on_from_any_point_of_its_file(refuel, tmp_path):
    out = tmp_path / "rows.csv"
    assert refuel(*SMALL, "--out", out).out == ""
    whole = out.read_bytes()
    ends = [at + 1 for at, byte in enumerate(whole) if byte == ord("\n")]
    for size in sorted({0, 9, *(end + step for end in ends for step in (-3, -1, 0, 20))}):
        out.write_bytes(whole[:size])
        refuel(*SMALL, "--out", out)
        assert out.read_bytes().startswith(whole[: whole.rfind(b"\n", 0, size) + 1])
        assert timeless(out.read_text()) == timeless(whole.decode())
    assert "already has 4 of the 4" in refuel(*SMALL, "--out", out).err
    refuel(*SMALL, "--sigma", 0.3, "--out", out)
    assert out.read_text().count("\n") == 9


def test_a_table_that_a_spreadsheet_saved_goes_on(tmp_path):
    out, fleets = tmp_path / "rows.csv", [generate("example-1", n) for n in (12, 6)]
    saved = rows_csv(sweep(fleets[:1])).replace(",399,", ",3.99E+02,").replace("\n", "\r\n")
    out.write_bytes(saved.encode("utf-8-sig"))
    with pytest.warns(UserWarning, match="rounded the count in 1 row"):
        assert [row.count for row in sweep(fleets, out=out)] == [None, 1]
    assert out.read_bytes().startswith(saved.encode("utf-8-sig"))
    assert out.read_bytes().count(b"\r\n") == 3


@pytest.mark.parametrize(
    "content",
    [
        to_csv(CLEAN),
        "notes without a line end",
        "\n",
        "\0" * 2_000_000,
        f"{HEADER},remark\n",
        f"{HEADER}\nmy remark\nhalf a li",
        f"{HEADER}\n{'1,' * 14}1\n",
        f"{HEADER}\n{'1,' * 15}1",
        f"{HEADER},\n{'1,' * 7}optimal,{'1,' * 8}my remark\n",
        f"{HEADER}\n{'x' * 2_000_000}",
    ],
    ids=range(10),
)
def test_a_file_of_another_kind_is_left_as_it_is(refuel, tmp_path, content):
    out = tmp_path / "rows.csv"
    out.write_bytes(content.encode())
    assert "left as it is" in refuel(*SMALL, "--out", out, status=2).err
    assert out.read_bytes() == content.encode()


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_file_that_cannot_be_read_is_reported_and_the_rest_go_on(refuel, jobs):
    names = [
        "refused/zero-rate.csv",
        "read/clean.csv",
        "missing.csv",
        "refused/ambiguous-comma.txt",
    ]
    sources = [*(INPUTS / name for name in names), to_link(CLEAN), "-"]
    out, err = refuel("sweep", *sources, "--jobs", jobs, stdin=to_csv(CLEAN), status=2)
    assert [row["distance"] for row in csv.DictReader(io.StringIO(out))] == [
        "1522.1171311780008"
    ] * 3
    assert [name in err for name in names] == [True, False, True, True]


def test_files_take_the_reading_flags_and_their_notes_name_them(refuel):
    paths = INPUTS / "refused/ambiguous-comma.txt", INPUTS / "read/same-total-row.csv"
    out, err = refuel("sweep", *paths, "--decimal", "point")
    assert out.count("optimal") == 2
    assert f"note: {paths[1]}: " in err


def test_the_table_among_the_files_is_passed_over(refuel, tmp_path):
    out = tmp_path / "rows.csv"
    refuel("sweep", INPUTS / "read/clean.csv", "--out", out)
    before = out.read_bytes()
    refuel("sweep", INPUTS / "read/clean.csv", out, "--out", out)
    assert out.read_bytes() == before


def test_names_stay_text_and_are_known_again(tmp_path):
    out = tmp_path / "rows.csv"
    names = ["=1+1", "'=1+1", "@x", 'a,"b";c', "two\nlines", "two\rlines", "\udcff", "Héron", ""]
    fleets = dict.fromkeys(names, CLEAN)
    rows = sweep(fleets, out=out)
    cells = [row[0] for row in csv.reader(out.read_text(encoding="utf-8").splitlines()[1:])]
    assert cells[:5] == ["'=1+1", "''=1+1", "'@x", 'a,"b";c', "two\\nlines"]
    assert len(set(cells)) == len(names)
    executor = Inline()
    assert (sweep(fleets, out=out, executor=executor), executor.submitted) == (rows, 0)


def test_fleets_without_names_are_told_apart_by_their_numbers(tmp_path):
    generated = generate("identical", 2)
    fleets = [generated, replace(generated, fuel=Fleet.of([2, 2], [1, 1]).fuel), CLEAN, CLEAN]
    sweep(fleets[::-1][1:], out=tmp_path / "rows.csv")
    rows = sweep(fleets, out=tmp_path / "rows.csv")
    assert [row.distance for row in rows] == [1.5, 3, 1522.1171311780008, 1522.1171311780008]
    assert [row.seed for row in rows] == [0, None, None, None]


def test_a_lost_worker_costs_no_finished_row(tmp_path):
    out, fleets = tmp_path / "rows.csv", [generate("ladder", n) for n in range(2, 8)]
    with pytest.raises(ConnectionError):
        sweep(fleets, out=out, executor=Inline(failures=2))
    executor = Inline()
    assert [row.n for row in sweep(fleets, out=out, executor=executor)] == list(range(2, 8))
    assert executor.submitted == 2


def test_unfinished_fleets_and_long_counts_make_rows():
    (row,) = sweep([generate("partition", 50)], time_limit=0)
    assert (row.status, row.count, row.distance < row.upper_bound) == ("feasible", None, True)
    assert rows_in(rows_csv([row])) == [row]
    long = replace(row, count=3**20_000)
    assert rows_in(rows_csv([long])) == [long]
    assert f"count={Decimal(3**20_000)}, " in repr(long)
    assert eval(repr(row), {"SweepRow": SweepRow}) == row
    with pytest.raises(FleetError, match="several fleets"):
        sweep(CLEAN)


def test_importing_the_package_leaves_out_what_only_sweeps_need():
    script = "import sys, arp_core; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-S", "-c", script], cwd=ROOT).split()
    assert not {b"concurrent", b"multiprocessing", b"threading", b"argparse"} & set(modules)


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
@pytest.mark.parametrize(
    ("jobs", "name", "status"), [(1, "SIGINT", 130), (2, "SIGINT", 130), (2, "SIGKILL", -9)]
)
def test_an_interrupted_sweep_keeps_its_rows_and_leaves_no_worker(tmp_path, jobs, name, status):
    out = tmp_path / "rows.csv"
    flags = ["--sizes", f"4,5,{endless.ENDLESS},{endless.ENDLESS + 1}", "--jobs", str(jobs)]
    command = [*endless.COMMAND, "sweep", "partition", *flags, "--time-limit", "inf", "--out", out]
    with (
        terminal() as (stderr, shown),
        subprocess.Popen(
            command, cwd=ROOT, stdout=subprocess.PIPE, stderr=stderr, start_new_session=True
        ) as child,
    ):
        try:
            wait_until(lambda: b"2 of 4" in shown, "the bar shows two rows")
            # Ctrl-C reaches the workers too, and a kill does not.
            (os.killpg if name == "SIGINT" else os.kill)(child.pid, getattr(signal, name))
            child.communicate(timeout=60)  # the pipe closes only when the workers have ended
        except BaseException:
            os.killpg(child.pid, signal.SIGKILL)
            raise
    assert child.returncode == status
    assert sorted(row.n for row in rows_in(out.read_text())) == [4, 5]
