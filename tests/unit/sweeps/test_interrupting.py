"""Ctrl-C and kills: searches end promptly, and the table ends as an undisturbed one does."""

import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import nullcontext, suppress
from functools import partial
from multiprocessing import get_context
from random import Random

import pytest

from arp_core import generate, sweep
from tests.samples import ROOT
from tests.unit.sweeps.helpers import interrupt_when, rows_in, timeless, wait_until

SPAWNED = partial(ProcessPoolExecutor, 2, mp_context=get_context("spawn"))


def lines_in(out):
    return out.read_bytes().count(b"\n") if out.exists() else 0


@pytest.mark.parametrize(
    "pool", [nullcontext, partial(ThreadPoolExecutor, 2), SPAWNED], ids=["here", "threads", "pool"]
)
def test_ctrl_c_ends_the_searches_and_keeps_the_finished_rows(tmp_path, monkeypatch, pool):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    out = tmp_path / "rows.csv"
    # The large ones would take all of their ten minutes, and the pool's end would wait for them.
    fleets = [generate("partition", n) for n in (4, 5, *range(400, 408))]
    with pool() as executor:
        with interrupt_when(lambda: lines_in(out) == 3), pytest.raises(KeyboardInterrupt) as caught:
            sweep(fleets, 600, out=out, executor=executor)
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
@pytest.mark.parametrize("seed", range(2))
def test_a_sweep_that_is_killed_and_interrupted_at_random_ends_with_the_same_rows(
    refuel, tmp_path, seed
):
    random, out = Random(seed), tmp_path / "rows.csv"
    arguments = ["sweep", "partition", "--sizes", "8,10,12", "--seeds", "40"]
    undisturbed = timeless(refuel(*arguments).out)
    disturbances = 0
    while lines_in(out) < len(undisturbed):
        before = out.read_bytes() if out.exists() else b""
        jobs = ["--jobs", random.choice("12"), "--out", out]
        command = [sys.executable, "-m", "arp_core", *arguments, *jobs]
        stop = random.choice([signal.SIGKILL, signal.SIGINT, signal.SIGTERM])
        # A terminal signals the workers too, and a job scheduler may not.
        send = random.choice([os.kill, os.killpg])
        lines = min(lines_in(out) + random.randint(1, 25), len(undisturbed))
        with subprocess.Popen(
            command, cwd=ROOT, stderr=subprocess.PIPE, start_new_session=True
        ) as child:
            try:
                wait_until(lambda lines=lines: lines_in(out) >= lines, "the rows have come")
                time.sleep(random.uniform(0, 0.01))  # to any point of a search or a write
                send(child.pid, stop)
                child.communicate(timeout=60)  # the pipe closes only when the workers have ended
            finally:
                with suppress(ProcessLookupError):
                    os.killpg(child.pid, signal.SIGKILL)
        disturbances += child.returncode != 0
        assert out.read_bytes().startswith(before[: before.rfind(b"\n") + 1])
        if stop == signal.SIGKILL and random.random() < 0.5:
            # As if the power had gone in the middle of a line.
            out.write_bytes(out.read_bytes()[: -random.randint(2, 100)])
    refuel(*arguments, "--out", out)
    assert timeless(out.read_text()) == undisturbed
    assert disturbances >= 2
