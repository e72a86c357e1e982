"""The forecast against the real search, and the estimator's own time."""

from ..report import figure, label
from ..runtimes import in_cpython
from . import Bench, slowness

_LIMIT = 60.0
# Keep these out of any fitting of the forecast's constants, or this measures nothing.
_UNSEEN = {
    "airliners": (50, 400, 3000),
    "sawtooth": (40, 200, 1000),
    "pairs": (40, 150, 600),
    "two-crossings": (30, 100, 400),
    "like-example-2": (100, 1000, 5000),
    "heavy-tail": (300, 3000, 30_000),
    "squadrons": (100, 500, 3000),
    "early-powers": (30, 60),
    "three-size-steps": (60, 120),
    "uniform": (3000, 100_000),
    "identical": (30_000,),
    **{f"mixed-{seed}": (100, 300) for seed in range(300, 306)},
}
_TIMED = ("example-2", "partition", "lognormal", "few-types", "floats", "uniform", "long-numbers")


def forecasts(bench: Bench) -> None:
    report = bench.report
    headings = [f"{what}: {part}" for what in ("proof", "Q_n") for part in ("forecast", "took")]
    report.table("Forecasts", "fleet, n", *headings, "both within 10×")
    hits, given_up = [], 0
    for kind, n in [(kind, n) for kind, sizes in _UNSEEN.items() for n in sizes]:
        run = in_cpython("forecast", kind, n, _LIMIT)
        pairs = run["proof"], run["count"]
        hits.append(all(_is_hit(*pair) for pair in pairs))
        given_up += any(told is None and took and took <= _LIMIT / 10 for told, took in pairs)
        cells = [figure(each, "s") if each else "never" for pair in pairs for each in pair]
        report.row(label(kind, n), *cells, "yes" if hits[-1] else "no")
    print(
        f"\nWithin a factor of 10 on {sum(hits)} of {len(hits)}:"
        f" {report.at_least(100 * sum(hits) / len(hits), 90, '%')}."
        f" Out of reach, yet done in a tenth of the limit: {report.at_most(given_up, 0, '')}."
    )


def _is_hit(told: float | None, took: float | None) -> bool:
    """Where the limit came first, the forecast must have said so."""
    if took is None:
        return told is None or told > _LIMIT
    return told is not None and took / 10 <= told <= took * 10


def estimator(bench: Bench) -> None:
    report = bench.report
    report.table("The estimator's own time", "fleet, n", "time")
    for kind in _TIMED:
        seconds = in_cpython("estimate", kind, 10_000)["seconds"]
        report.row(label(kind, 10_000), report.at_most(seconds, slowness(), "s"))
    seconds = in_cpython("estimate", "uniform", 100_000)["seconds"]
    report.row(label("uniform", 100_000), figure(seconds, "s"))
