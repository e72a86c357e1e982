"""Fits the forecast's costs: those that bring its times closest to the real ones, in ratio."""

import math
from itertools import product
from typing import NamedTuple

from arp_core.estimator.forecast import FITTED_COSTS, Costs, Evidence, predict
from arp_core.search import Workload

from ..report import figure
from ..runtimes import in_cpython
from . import Bench

_LIMIT = 20.0
# `forecasts.py` judges the forecast on other kinds, and other seeds.
_FITTED_ON = {
    "example-2": (300, 3000),
    "ladder": (40, 100, 300),
    "partition": (30, 60, 150),
    "reverse": (300, 3000),
    "lognormal": (3000, 30_000),
    "wide-lognormal": (30_000, 100_000),
    "spread": (100_000,),
    "narrow-band": (1000, 3000),
    "few-types": (100, 400),
    "floats": (1000, 10_000),
    "inverse": (300, 1000),
    "power": (300, 1000),
    "weak-power": (200, 600),
    "one-range": (1000,),
    "decades": (300, 1000),
    "noisy": (100, 400),
    "two-sizes": (200, 600),
    "powers": (40, 60),
    "long-powers": (100,),
    "steps": (60, 100, 150),
    "two-size-steps": (60,),
    **{f"mixed-{seed}": (300,) for seed in range(200, 212)},
}
# The costs to try. The times scatter too much for finer steps to mean anything.
_CHOICES = [digit * 10.0**power for power in range(-1, 4) for digit in (1, 1.5, 2, 3, 5, 7)]
# No miss counts for more than this ratio, so that one wild forecast cannot steer the fit.
_WORST_MISS = 100


class _Run(NamedTuple):
    """What the probe saw, and when the proof and the count came, if within the limit."""

    evidence: Evidence
    took: tuple[float | None, float | None]


def fit(bench: Bench) -> None:
    runs = [_measure(kind, n) for kind, sizes in _FITTED_ON.items() for n in sizes]
    trials = (Costs(*choice) for choice in product(_CHOICES, repeat=len(Costs._fields)))
    best = min(trials, key=lambda costs: _typical_miss(runs, costs))
    title = f"The forecast's costs in legs, fitted on {len(runs)} fleets"
    bench.report.table(title, "", *Costs._fields, "typical miss")
    for name, costs in ("in use", FITTED_COSTS), ("best", best):
        miss = figure(_typical_miss(runs, costs), "×")
        bench.report.row(name, *(f"{cost:g}" for cost in costs), miss)


def _measure(kind: str, n: int) -> _Run:
    run = in_cpython("forecast", kind, n, _LIMIT)
    fields = {**run["evidence"], "work": Workload(*run["evidence"]["work"])}
    (_, proven_at), (_, counted_at) = run["proof"], run["count"]
    return _Run(Evidence(**fields), (proven_at, counted_at))


def _typical_miss(runs: list[_Run], costs: Costs) -> float:
    """Return the ratio between forecast and fact whose logarithm is the root mean square."""
    squares = [
        math.log(_miss(told, took)) ** 2
        for run in runs
        for told, took in zip(predict(run.evidence, costs), run.took, strict=True)
    ]
    return math.exp(math.sqrt(sum(squares) / len(squares)))


def _miss(told: float | None, took: float | None) -> float:
    """Where the limit came first, any forecast beyond it is right."""
    told = math.inf if told is None else told
    ratio = max(1, _LIMIT / told) if took is None else max(told / took, took / told)
    return min(ratio, _WORST_MISS)
