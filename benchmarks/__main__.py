"""Runs the benchmarks and prints Markdown. A wrong answer makes the exit status 1."""

import argparse
import os
import platform
import sys

from .parts import (
    Bench,
    baselines,
    certificates,
    competing,
    counts,
    forecast_fit,
    forecasts,
    hard,
    hunt,
    page,
    reading,
    slowness,
    small,
    speed,
    sweeps,
    table,
)
from .report import Report
from .runtimes import chromium

PARTS = {
    "baselines": baselines.races,
    "references": baselines.references,
    "speed": speed.speed,
    "scaling": speed.scaling,
    "ordinary": speed.ordinary,
    "nearly-equal": small.nearly_equal,
    "small": small.small_fleets,
    "puzzles": small.puzzles,
    "hunt": hunt.hunt,
    "proofs": competing.proofs,
    "orders": competing.orders,
    "gaps": competing.gaps,
    "large-gaps": competing.large_gaps,
    "estimates": counts.estimates,
    "errors": counts.errors,
    "time-limits": hard.time_limits,
    "long-runs": hard.long_runs,
    "forecast-fit": forecast_fit.fit,
    "forecasts": forecasts.forecasts,
    "estimator": forecasts.estimator,
    "certificates": certificates.certificates,
    "sweeps": sweeps.sweeps,
    "reading": reading.reading,
    "page": page.page,
    "typing": table.typing,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python build.py bench", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of: {', '.join(PARTS)}")
    parser.add_argument("--long-run", type=float, default=60, metavar="SECONDS")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"there is no part {min(unknown)}; try {', '.join(PARTS)}")
    report = Report()
    with chromium() as browser:
        print(
            f"{platform.system()} on {platform.machine()}, {os.cpu_count()} cores;"
            f" CPython {platform.python_version()}; Chromium {browser.version}."
            f" Targets in seconds are scaled by {slowness():.2f}."
        )
        for part in arguments.parts or PARTS:
            PARTS[part](Bench(report, browser, arguments.long_run))
    print(f"\nTargets missed: {report.missed}. Wrong answers: {len(report.wrong)}.")
    if report.wrong:
        sys.exit("\n".join(report.wrong))


main()
