"""Time and memory to the answer, in CPython and in Chromium."""

from ..report import figure, label
from ..runtimes import in_cpython
from . import Bench, slowness

_SPREAD_OUT = ("spread", "uniform", "wide-lognormal")

# kind, n, whether Q_n is asked for, and the target in seconds
_RUNS: list[tuple[str, int, bool, float | None]] = [
    ("example-1", 60, True, None),
    ("example-2", 1000, False, 1),
    ("example-2", 1000, True, 4),
    ("ladder", 60, True, 1),
    ("narrow-band", 1000, True, 1),
    ("fixed-partition", 40, False, 2),
    ("lognormal", 3000, True, 3),
    *[(kind, n, True, most) for kind in _SPREAD_OUT for n, most in ((10_000, 1), (100_000, 12))],
]


def speed(bench: Bench) -> None:
    report = bench.report
    headings = "CPython", "memory", "Chromium", "memory", "slower by"
    report.table("Speed", "fleet, n", "asked for", *headings)
    for kind, n, counts, target in _RUNS:
        options = {} if counts else {"count": False}
        native = in_cpython("solve", kind, n, **options)
        browser = bench.chromium.run("solve", kind, n, **options)
        answer = native["distance"], native["count"]
        report.check(None not in answer[: 1 + counts], f"{label(kind, n)}: no full answer")
        in_browser = browser["distance"], browser["count"]
        report.check_answer(f"{label(kind, n)} in Chromium", in_browser, answer)
        seconds = native["seconds"]
        report.row(
            label(kind, n),
            "proof and Q_n" if counts else "proof",
            report.at_most(seconds, target * slowness(), "s") if target else figure(seconds, "s"),
            figure(native["megabytes"], "MB"),
            figure(browser["seconds"], "s"),
            figure(browser["megabytes"], "MB"),
            report.at_most(browser["seconds"] / seconds, 2.5, "×"),
        )


def scaling(bench: Bench) -> None:
    report = bench.report
    report.table("From 10,000 planes to 100,000", "fleet", "time", "memory above idle")
    idle = in_cpython("idle")["megabytes"]
    for kind in _SPREAD_OUT:
        small, large = in_cpython("solve", kind, 10_000), in_cpython("solve", kind, 100_000)
        report.row(
            kind,
            report.at_most(large["seconds"] / small["seconds"], 15, "×"),
            report.at_most((large["megabytes"] - idle) / (small["megabytes"] - idle), 12, "×"),
        )


def ordinary(bench: Bench) -> None:
    report = bench.report
    report.table("100,000 ordinary planes, scaled", "fleet", "reading", "proof and Q_n", "ratio")
    for kind in _SPREAD_OUT:
        times = in_cpython("read_and_solve", kind, 100_000)
        ratio = report.at_most(times["solve"] / times["read"], 2.5, "×")
        report.row(kind, figure(times["read"], "s"), figure(times["solve"], "s"), ratio)
