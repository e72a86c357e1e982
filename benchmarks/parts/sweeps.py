"""Sweeps: what a second process gains. It needs two free cores."""

import subprocess
import sys
from time import perf_counter

from build import ROOT

from ..report import figure
from . import Bench

_RUNS = 3
_SWEEPS = ["lognormal --sizes 1000,2000 --seeds 8", "partition --sizes 16,20,24 --seeds 40"]


def sweeps(bench: Bench) -> None:
    report = bench.report
    report.table("Sweeps", "sweep", "`--jobs 1`", "`--jobs 2`", "faster by")
    for flags in _SWEEPS:
        # In turn, so that a change in the machine's speed hits both alike.
        runs = [_sweep(flags, jobs) for _ in range(_RUNS) for jobs in (1, 2)]
        report.check(all(rows == runs[0][1] for _, rows in runs), f"{flags}: the rows differ")
        one, two = (min(seconds for seconds, _ in runs[first::2]) for first in (0, 1))
        gain = report.at_least(one / two, 1.7, "×")
        report.row(f"`{flags}`", figure(one, "s"), figure(two, "s"), gain)


def _sweep(flags: str, jobs: int) -> tuple[float, list[str]]:
    """Return the whole command's time, and its rows without their seconds."""
    command = [sys.executable, "-m", "arp_core", "sweep", *flags.split(), "--jobs", str(jobs)]
    start = perf_counter()
    lines = subprocess.check_output(command, cwd=ROOT, text=True).splitlines()
    seconds = perf_counter() - start
    rows = [line.rsplit(",", 2) for line in lines]
    return seconds, sorted(f"{figures},{digest}" for figures, _, digest in rows)
