"""The estimator's own time, and its forecast against the real search."""

from ..report import figure, label
from ..runtimes import in_cpython
from . import Bench, slowness

_LIMIT = 60.0
_FLEETS = {
    "example-1": (2000,),
    "example-2": (320, 1000, 3000),
    "reverse": (200, 1500),
    "ladder": (45, 60, 90),
    "partition": (26, 32),
    "fixed-partition": (30, 40),
    "narrow-band": (1000, 5000),
    "lognormal": (3000, 10_000),
    "few-types": (200,),
    "floats": (10_000,),
    "spread": (10_000, 100_000),
    "uniform": (10_000, 100_000),
    "wide-lognormal": (10_000, 100_000),
}
_LARGE = ("example-2", "partition", "few-types", "identical", "long-numbers")


def forecasts(bench: Bench) -> None:
    report = bench.report
    report.table("Forecasts", "fleet, n", "estimator", "forecast", "search", "off by")
    hits = []
    for kind, n in [(kind, n) for kind, sizes in _FLEETS.items() for n in sizes]:
        forecast = in_cpython("estimate", kind, n)["forecast"]
        run = in_cpython("solve", kind, n, limit=_LIMIT)
        seconds = None if run["count"] is None else run["seconds"]
        if forecast and seconds:
            factor = max(forecast / seconds, seconds / forecast)
            is_hit, verdict = factor <= 10, figure(factor, "×")
        else:
            is_hit = seconds is None and (forecast is None or forecast > _LIMIT)
            verdict = "right" if is_hit else "wrong"
        if run["seconds"] > 0.1:
            hits.append(is_hit)
        report.row(
            label(kind, n),
            _estimator_time(bench, kind, n),
            figure(forecast, "s") if forecast else "out of reach",
            figure(seconds, "s") if seconds else "no Q_n",
            verdict,
        )
    for kind in _LARGE:
        report.row(label(kind, 10_000), _estimator_time(bench, kind, 10_000), "", "not run", "")
    share = report.at_least(100 * sum(hits) / len(hits), 90, "%")
    print(f"\nWithin a factor of 10 on {sum(hits)} of {len(hits)} searches over 0.1 s: {share}.")


def _estimator_time(bench: Bench, kind: str, n: int) -> str:
    seconds = in_cpython("estimate", kind, n)["seconds"]
    return bench.report.at_most(seconds, slowness(), "s") if n <= 10_000 else figure(seconds, "s")
