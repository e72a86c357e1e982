"""Fleets in which most pairs compete: the time to a proof, or to a small gap. Times are scaled."""

from arp_core.families import FAMILIES

from ..report import figure, label
from ..runtimes import in_cpython
from . import Bench

_KINDS = ("inverse", "power", "weak-power", "one-range")
_ALL_KINDS = (*_KINDS, "decades", "noisy", "two-sizes", *FAMILIES)
# The default time limit, so that a miss is measured too.
_LIMIT = 60


def proofs(bench: Bench) -> None:
    report = bench.report
    report.table("Proof and Q_n", "fleet", "1,000 planes", "10,000 planes", "growth")
    for kind in ("example-2", "like-example-2"):
        small, large = (
            in_cpython("race", kind, n, _LIMIT, "count")["seconds"] for n in (1000, 10_000)
        )
        growth = report.at_most(large / small, 20, "×")
        report.row(kind, figure(small, "s"), report.at_most(large, 8, "s"), growth)
    report.table("Proof", "fleet, n", "time")
    for kind in _KINDS:
        seconds = in_cpython("race", kind, 1000, _LIMIT, "proof")["seconds"]
        report.row(label(kind, 1000), report.at_most(seconds, 5, "s"))


def orders(bench: Bench) -> None:
    report = bench.report
    report.table("`refuel orders` with 10,000 planes", "fleet", "first line", "ten lines")
    for kind in (*_KINDS, "partition", "ladder", "reverse", "example-2"):
        times = in_cpython("order_times", kind, 10_000)
        report.row(kind, report.at_most(times["first"], 2, "s"), figure(times["ten"], "s"))


def gaps(bench: Bench) -> None:
    _gaps(bench, 10_000, 0.005, 10)


def large_gaps(bench: Bench) -> None:
    _gaps(bench, 100_000, 0.01, 30)


def _gaps(bench: Bench, n: int, gap: float, limit: float) -> None:
    report = bench.report
    report.table(f"To a gap of {gap:.1%} with {n:,} planes", "fleet", "time", "gap then", "memory")
    for kind in _ALL_KINDS:
        run = in_cpython("race", kind, n, limit, "gap", gap)
        report.row(
            kind,
            report.at_most(run["seconds"], limit, "s"),
            figure(100 * run["gap"], "%"),
            report.at_most(run["megabytes"], 1000, "MB"),
        )
