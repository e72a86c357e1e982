"""The estimate of Q_n: how soon it comes, and whether its stated error is honest."""

import math
from statistics import median

from arp_core import solve
from arp_core.base.slices import finish
from arp_core.search.counting.sampling import Sampler
from arp_core.search.engine import Search
from tests.fleets import make
from tests.references import ESTIMATES

from ..report import figure, label
from ..runtimes import in_cpython
from . import Bench

_WITHIN = 0.1
# Ten kinds at five sizes each, whose exact counts need far wider tables than this.
_CUT_WIDTH = 16
_COUNTED = {
    "ladder": range(30, 71, 10),
    "partition": range(22, 31, 2),
    "fixed-partition": range(22, 31, 2),
    "like-example-2": range(30, 71, 10),
    "inverse": range(40, 121, 20),
    "power": range(24, 41, 4),
    "weak-power": range(30, 71, 10),
    "decades": range(24, 41, 4),
    "noisy": range(24, 41, 4),
    "two-sizes": range(30, 71, 10),
}


def estimates(bench: Bench) -> None:
    report = bench.report
    report.table("Estimates of Q_n", "fleet, n", "time, scaled", "log10", "error", "off by")
    runs: list[tuple[str, int, float | None, int]] = [(*known, 10) for known in ESTIMATES]
    for kind, n, known, limit in [*runs, ("partition", 150, None, 8), ("ladder", 240, None, 8)]:
        # Three stated errors must fit within the target.
        run = in_cpython("race", kind, n, limit, "estimate", _WITHIN / 3)
        cells = [label(kind, n), report.at_most(run["seconds"], limit, "s"), "", "", ""]
        if (found := run["log10_count"]) is not None:
            cells[2:4] = f"{found:.3f}", figure(100 * run["count_error"], "%")
            if known:
                cells[4] = report.at_most(100 * abs(10 ** (found - known) - 1), 100 * _WITHIN, "%")
        report.row(*cells)


def errors(bench: Bench) -> None:
    distances, stated = [], []
    for fleet in (make(kind, n) for kind, sizes in _COUNTED.items() for n in sizes):
        truth, graph = solve(fleet, None).count, Search(fleet).graph
        finish(graph.build())
        found = finish(Sampler(graph, _CUT_WIDTH).estimate())
        bench.report.check(truth is not None, f"no exact count for {len(fleet)} planes")
        if found and truth:
            distances.append(abs(10 ** (math.log10(truth) - found.log10) - 1) / found.error)
            stated.append(found.error)
    one, two, three = (sum(each <= most for each in distances) for most in (1, 2, 3))
    print(
        f"\nWith tables cut to {_CUT_WIDTH} steps, {len(stated)} of 50 fleets get an estimate, with"
        f" a median error of {median(stated):.1%}. The truth is within one stated error on {one},"
        f" two on {two}, and three on {bench.report.at_least(three, 47, '')}."
    )
