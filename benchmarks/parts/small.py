"""No small fleet is to be slow. Times are processor time, scaled."""

from tests.fleets import NEARLY_EQUAL, SLOWEST_HUNTED

from ..report import Report, label
from ..runtimes import in_cpython
from . import Bench

# The subset programme is quicker than this only up to 19 planes.
_QUICK_ENOUGH = 0.1
_PUZZLES = 2000


def nearly_equal(bench: Bench) -> None:
    report = bench.report
    report.table("Nearly equal planes", "fleet, n", "proof")
    # `powers` would pass the largest number that a fleet may hold.
    hundreds = [kind for kind in NEARLY_EQUAL if "steps" in kind or kind == "long-powers"]
    for kinds, n, target in ((tuple(NEARLY_EQUAL), 60, 2), (tuple(hundreds), 100, 10)):
        _proofs(report, kinds, n, target)


def small_fleets(bench: Bench) -> None:
    bench.report.table("The slowest small fleets", "fleet, n", "proof")
    for n, seeds in SLOWEST_HUNTED.items():
        kinds = "powers", "steps", *(f"hunted-{seed}" for seed in seeds)
        _proofs(bench.report, kinds, n, _QUICK_ENOUGH)


def puzzles(bench: Bench) -> None:
    report = bench.report
    report.table(f"Making a puzzle, seeds 0 to {_PUZZLES - 1:,}", "planes", "slowest")
    for n in range(3, 11):
        times = in_cpython("puzzle_times", n, _PUZZLES)
        report.row(str(n), report.at_most(times["slowest"], 0.1, "s"))


def _proofs(report: Report, kinds: tuple[str, ...], n: int, target: float) -> None:
    times = in_cpython("proof_times", kinds, n)
    for kind in kinds:
        report.row(label(kind, n), report.at_most(times[kind], target, "s"))
