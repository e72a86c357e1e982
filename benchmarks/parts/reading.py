"""The reader: refusals past each limit, and growth below them."""

from pathlib import Path
from tempfile import TemporaryDirectory

from arp_core import Fleet, generate, to_csv, to_json, to_link
from tests.oversized import OVERSIZED, PADDED, as_bytes

from ..jobs import Figures
from ..report import figure
from ..runtimes import in_cpython
from . import Bench, slowness


def reading(bench: Bench) -> None:
    report = bench.report
    report.table("Refusals", "input", "time", "memory")
    for what, (make, words) in (OVERSIZED | {k: (v, "read") for k, v in PADDED.items()}).items():
        run = _read(make())
        outcome = run["refusal"] or "read"
        report.check(outcome == words if what in PADDED else words in outcome, f"{what}: {outcome}")
        report.row(
            what,
            report.at_most(run["seconds"], 2 * slowness(), "s"),
            report.at_most(run["megabytes"], 300, "MB"),
        )
    report.table("Reading", "form", "10,000 planes", "100,000 planes", "growth")
    generated = [generate("lognormal", n) for n in (10_000, 100_000)]
    # Without its recipe, a fleet's link holds every plane.
    fleets = [Fleet.of(fleet.fuel, fleet.rate) for fleet in generated]
    for form, write in (("CSV", to_csv), ("JSON", to_json), ("link", to_link)):
        small, large = (_read(write(fleet)) for fleet in fleets)
        report.check(not (small["refusal"] or large["refusal"]), f"{form} was refused")
        times = small["seconds"], large["seconds"]
        growth = report.at_most(times[1] / times[0], 15, "×")
        report.row(form, *(figure(seconds, "s") for seconds in times), growth)


def _read(content: str | bytes) -> Figures:
    with TemporaryDirectory() as folder:
        path = Path(folder, "fleet.txt")
        path.write_bytes(as_bytes(content))
        return in_cpython("read", str(path))
