"""No small fleet is to be slow. Times are processor time, scaled."""

from tests.fleets import NEARLY_EQUAL, SLOWEST_HUNTED

from ..report import figure, label
from ..runtimes import in_cpython
from . import Bench

_SMALL_SIZES = (18, 19, 20, 22, 24)
_HUNTED_SEEDS = 1000
_QUICK_ENOUGH = 0.1


def nearly_equal(bench: Bench) -> None:
    report = bench.report
    report.table("Nearly equal planes", "fleet, n", "proof")
    # `powers` would pass the largest number that a fleet may hold.
    hundreds = [kind for kind in NEARLY_EQUAL if "steps" in kind or kind == "long-powers"]
    for kinds, n, target in ((tuple(NEARLY_EQUAL), 60, 2), (tuple(hundreds), 100, 10)):
        for kind, seconds in in_cpython("proof_times", kinds, n).items():
            report.row(label(kind, n), report.at_most(seconds, target, "s"))


def small_fleets(bench: Bench) -> None:
    report, kinds = bench.report, ("powers", "steps", *SLOWEST_HUNTED)
    report.table("The slowest small fleets", "planes", "subset programme", *kinds)
    for n in _SMALL_SIZES:
        times = in_cpython("proof_times", kinds, n, with_subsets=True)
        target = max(_QUICK_ENOUGH, times["subsets"])
        cells = [report.at_most(times[kind], target, "s") for kind in kinds]
        report.row(str(n), figure(times["subsets"], "s"), *cells)


def hunt(bench: Bench) -> None:
    """A seed that is slower than those of `SLOWEST_HUNTED` belongs there."""
    report = bench.report
    report.table(f"The slowest of {_HUNTED_SEEDS:,} seeded fleets", "planes", "median", "slowest")
    for n in (19, 24):
        found = in_cpython("hunt", n, _HUNTED_SEEDS)
        slowest = [f"seed {seed}: {figure(seconds, 's')}" for seconds, seed in found["slowest"]]
        report.row(str(n), figure(found["median"], "s"), "; ".join(slowest))
