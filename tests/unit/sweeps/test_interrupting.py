"""Ctrl-C and kills: searches end promptly, and the table ends as an undisturbed one does."""

import os
import signal
import subprocess
import tempfile
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import nullcontext, suppress
from functools import partial
from multiprocessing import get_context

import pytest

from arp_core import generate, sweep
from tests.samples import ROOT
from tests.unit import endless
from tests.unit.sweeps.helpers import interrupt_when, rows_in, timeless, wait_until

SPAWNED = partial(ProcessPoolExecutor, 2, get_context("spawn"), endless.make_endless)


def lines_in(out):
    return out.read_bytes().count(b"\n") if out.exists() else 0


@pytest.mark.parametrize(
    "pool", [nullcontext, partial(ThreadPoolExecutor, 2), SPAWNED], ids=["here", "threads", "pool"]
)
def test_ctrl_c_ends_the_searches_and_keeps_the_finished_rows(tmp_path, monkeypatch, pool):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    out = tmp_path / "rows.csv"
    endless.make_endless(monkeypatch.setattr)
    # The pool's end would wait for any search that was left running.
    fleets = [generate("ladder", n) for n in (4, 5, *range(endless.ENDLESS, endless.ENDLESS + 8))]
    with pool() as executor:
        with interrupt_when(lambda: lines_in(out) == 3), pytest.raises(KeyboardInterrupt) as caught:
            sweep(fleets, None, out=out, executor=executor)
        if executor:
            assert executor.submit(abs, -1).result(timeout=60) == 1
    assert [row.n for row in caught.value.rows] == [4, 5]
    assert set(rows_in(out.read_text())) == set(caught.value.rows)
    assert not list(tmp_path.glob("refuel-stop-*"))


def test_a_sweep_can_run_outside_the_main_thread():
    rows = []
    thread = threading.Thread(target=lambda: rows.extend(sweep([generate("ladder", 10)])))
    thread.start()
    thread.join()
    assert [row.count for row in rows] == [123]


@pytest.mark.skipif(os.name != "posix", reason="needs process groups")
def test_a_sweep_that_is_killed_and_interrupted_again_and_again_ends_with_the_same_rows(
    refuel, tmp_path
):
    out, seeds = tmp_path / "rows.csv", 0
    # A terminal signals the workers too, and a job scheduler may not.
    for jobs, send, stop, bytes_lost in [
        (1, os.kill, signal.SIGINT, 0),
        (1, os.kill, signal.SIGKILL, 2),
        (2, os.kill, signal.SIGINT, 0),
        (2, os.killpg, signal.SIGINT, 0),
        (2, os.kill, signal.SIGTERM, 0),
        (2, os.killpg, signal.SIGKILL, 70),
    ]:
        before, seeds = out.read_bytes() if out.exists() else b"", seeds + 10
        lines = lines_in(out) + 3
        flags = ["--sizes", f"8,{endless.ENDLESS}", "--seeds", seeds, "--jobs", jobs, "--out", out]
        command = [*endless.COMMAND, "sweep", "partition", "--time-limit", "inf", *map(str, flags)]
        with subprocess.Popen(
            command, cwd=ROOT, stderr=subprocess.PIPE, start_new_session=True
        ) as child:
            try:
                wait_until(lambda lines=lines: lines_in(out) >= lines, "the rows have come")
                send(child.pid, stop)
                child.communicate(timeout=60)  # the pipe closes only when the workers have ended
            finally:
                with suppress(ProcessLookupError, PermissionError):  # macOS raises the second
                    os.killpg(child.pid, signal.SIGKILL)
        assert child.returncode == (130 if stop == signal.SIGINT else -stop)
        assert out.read_bytes().startswith(before[: before.rfind(b"\n") + 1])
        # As if the power had gone in the middle of a line.
        os.truncate(out, out.stat().st_size - bytes_lost)
    arguments = ["sweep", "partition", "--sizes", 8, "--seeds", seeds]
    refuel(*arguments, "--out", out)
    assert timeless(out.read_text()) == timeless(refuel(*arguments).out)
