"""A hunt for slow proofs among seeded fleets. Times are processor time, scaled.

To profile a slow one, make it with `tests.fleets.make("mixed-56", 300)`. After tuning, hunt again
on seeds that played no part in it. A slower small fleet belongs in `SLOWEST_HUNTED`.
"""

from statistics import median

from ..report import figure
from ..runtimes import in_cpython
from . import Bench

_LIMIT = 20
_WORST_GAP = 0.001
# The kind, the planes, the seeds, and the target: so many proofs, each within so many seconds.
_HUNTS = [
    ("hunted", 24, range(1000), 1000, 0.1),
    ("mixed", 100, range(200), 200, 1),
    ("mixed", 300, range(100), 100, _LIMIT),
    ("mixed", 300, range(1000, 1100), 99, _LIMIT),
    ("mixed", 1000, range(30), 21, _LIMIT),
]


def hunt(bench: Bench) -> None:
    report = bench.report
    headings = "proven", "median", "slowest proofs", "not proven", "worst gap", "memory"
    report.table(f"Seeded fleets, for up to {_LIMIT} s each", "fleets", *headings)
    for kind, n, seeds, least_proven, target in _HUNTS:
        found = in_cpython("hunt", kind, n, tuple(seeds), _LIMIT)
        times = {seed: seconds for seed, seconds, gap in found["runs"] if gap is None}
        gaps = {seed: gap for seed, _, gap in found["runs"] if gap is not None}
        in_time = sum(seconds <= target for seconds in times.values())
        slowest = sorted(times, key=times.__getitem__, reverse=True)[:3]
        report.row(
            f"{kind}, {n:,} planes, seeds {seeds[0]} to {seeds[-1]}",
            f"{report.at_least(in_time, least_proven, '')} in {figure(target, 's')}",
            figure(median(seconds for _, seconds, _ in found["runs"]), "s"),
            "; ".join(f"seed {seed}: {figure(times[seed], 's')}" for seed in slowest),
            ", ".join(map(str, gaps)),
            report.at_most(100 * max(gaps.values()), 100 * _WORST_GAP, "%") if gaps else "",
            report.at_most(found["megabytes"], 1000, "MB"),
        )
