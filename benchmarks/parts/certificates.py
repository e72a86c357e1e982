"""Certificates: their size, the time to write and to check them, and the checker's refusals.

Times are the processor's, which other load on the machine disturbs less.
"""

import json
import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import process_time

from arp_core import solve, to_certificate, verify
from tests.fleets import make
from tests.references import REFERENCES

from ..report import Report, figure, label
from . import Bench, slowness

_RUNS = 3
_MOST_PLANES, _PROOF_SECONDS = 1000, 5
_EXAMPLE = "example-2", 1000
_SPREAD_OUT = "spread", "uniform", "wide-lognormal"


def _malformed(planes: int, sets: list[str]) -> str:
    fleet = [{"fuel": f"{row}.5", "rate": "1"} for row in range(planes)]
    proof = {"version": 1, "sets": sets}
    return json.dumps(
        {"version": 1, "status": "optimal", "order": [], "planes": fleet, "proof": proof}
    )


# what, how to make it, and words of its refusal
_REFUSED: list[tuple[str, Callable[[], str], str]] = [
    ("100 MB", lambda: " " * 10**8, "20 MB"),
    ("a million levels", lambda: "[" * 10**6, "8 levels"),
    ("six million objects", lambda: "[" + "{}," * 6 * 10**6, "1,500,000"),
    ("a string with no end", lambda: '"' + '\\"' * 9 * 10**6, "line 1"),
    ("200,000 planes", lambda: _malformed(200_000, []), "100,000 planes"),
    ("nine million loads", lambda: _malformed(1, ["0 1 :" + " 1" * 9 * 10**6]), "4,000,000"),
    ("a bad hint after a million", lambda: _malformed(1, ["0 1 : 0"] * 10**6 + ["x"]), "set 1"),
    ("no distance, 100,000 planes", lambda: _malformed(100_000, []), "distance"),
]


def certificates(bench: Bench) -> None:
    report = bench.report
    report.table("Certificates", "fleet, n", "proof", "writing ÷ proof", "size", "checking")
    targets: dict[tuple[str, int], float | None] = {
        (kind, n): 30 for kind, n, *_ in REFERENCES if n <= _MOST_PLANES
    }
    targets |= {_EXAMPLE: 3, ("lognormal", 3000): 60}
    for (kind, n), target in targets.items():
        _measure(report, kind, n, target)
    report.table("Checking spread-out fleets", "fleet", "10,000 planes", "100,000 ÷ 10,000")
    for kind in _SPREAD_OUT:
        small, large = (_checking_seconds(report, kind, n) for n in (10_000, 100_000))
        report.row(
            kind, report.at_most(small, 2 * slowness(), "s"), report.at_most(large / small, 15, "×")
        )
    report.table("The checker's refusals", "input", "time")
    for what, content, words in _REFUSED:
        run, seconds = _check_alone(content())
        report.check(run.returncode == 2 and words in run.stderr, f"{what}: {run.stderr}")
        report.row(what, report.at_most(seconds, 2 * slowness(), "s"))


def _measure(report: Report, kind: str, n: int, target: float | None) -> None:
    fleet, is_example = make(kind, n), (kind, n) == _EXAMPLE
    proving = writing = checking = float("inf")
    for _ in range(_RUNS):
        start = process_time()
        result = solve(fleet, _PROOF_SECONDS * slowness(), count=False)
        if result.status != "optimal":
            continue
        proven = process_time()
        text = to_certificate(fleet, result, None)
        proving, writing = min(proving, proven - start), min(writing, process_time() - proven)
        run, seconds = _check_alone(text)
        report.check(run.returncode == 0, f"{label(kind, n)}: {run.stdout}{run.stderr}")
        checking = min(checking, seconds)
        if seconds > _PROOF_SECONDS:
            break
    if proving == float("inf"):
        report.row(label(kind, n), f"not within {_PROOF_SECONDS} s, scaled", "", "", "")
        return
    ratio, megabytes = writing / proving, len(text.encode()) / 1e6
    report.row(
        label(kind, n),
        figure(proving, "s"),
        report.at_most(ratio, 3, "×") if is_example else figure(ratio, "×"),
        report.at_most(megabytes, 1, "MB") if is_example else figure(megabytes, "MB"),
        report.at_most(checking, target * slowness(), "s") if target else figure(checking, "s"),
    )


def _checking_seconds(report: Report, kind: str, n: int) -> float:
    fleet = make(kind, n)
    text = to_certificate(fleet, solve(fleet, None, count=False), None)
    times = []
    for _ in range(_RUNS):
        run, seconds = _check_alone(text)
        report.check(run.returncode == 0, f"{label(kind, n)}: {run.stdout}{run.stderr}")
        times.append(seconds)
    return median(times)


def _check_alone(text: str) -> tuple[subprocess.CompletedProcess[str], float]:
    """Run a copy of the checker in an empty folder, with nothing installed within its reach."""
    with TemporaryDirectory() as folder:
        shutil.copy(verify.__file__, folder)
        Path(folder, "proof.json").write_text(text, encoding="utf-8")
        command = [sys.executable, "-I", "-S", "verify.py", "proof.json"]
        start = _seconds_of_children()
        run = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
        return run, _seconds_of_children() - start


def _seconds_of_children() -> float:
    times = os.times()
    return times.children_user + times.children_system
