"""Typing in the largest table: how soon a key shows, and what its undo steps cost."""

from statistics import median

from playwright.sync_api import Page

from arp_core import generate, to_link

from ..report import figure, label
from . import Bench, slowness

_PLANES = 100_000
_STEPS = 100
_CELLS = [f"Row {row}, {column}" for row in (1, 2) for column in ("fuel", "rate")]

_NOTE_KEYS = """window.keyTimes = [];
addEventListener("keydown", ({ timeStamp }) => {
  const note = () => keyTimes.push(performance.now() - timeStamp);
  requestAnimationFrame(() => setTimeout(note));
}, true);"""


def typing(bench: Bench) -> None:
    report = bench.report
    report.table(f"Typing in {label('uniform', _PLANES)}", "what", "figure")
    address = "dist/index.html" + to_link(generate("uniform", _PLANES))
    with bench.chromium.visit(address, _NOTE_KEYS) as tab:
        _wait_for_answer(tab)
        before = _heap_megabytes(tab)
        # Each change of cell begins an undo step.
        for step in range(_STEPS):
            tab.get_by_label(_CELLS[step % len(_CELLS)], exact=True).select_text()
            tab.keyboard.type(str(100 + step), delay=80)
        _wait_for_answer(tab)
        seconds = [milliseconds / 1000 for milliseconds in tab.evaluate("keyTimes")]
        usual = report.at_most(median(seconds), 0.1 * slowness(), "s")
        report.row("from a key to the next frame, median", usual)
        report.row("the slowest tenth of keys, from", figure(_ninth_decile(seconds), "s"))
        added = _heap_megabytes(tab) - before
        report.row(f"memory that {_STEPS} undo steps add", report.at_most(added, 150, "MB"))
        for _ in range(_STEPS):
            tab.get_by_role("button", name="Undo", exact=True).click()
        _wait_for_answer(tab)
        report.check(tab.url.endswith(address), f"{_STEPS} undo steps restore the fleet")


def _ninth_decile(values: list[float]) -> float:
    return sorted(values)[len(values) * 9 // 10]


def _wait_for_answer(tab: Page) -> None:
    tab.locator('[data-testid="status"][data-value="optimal"]').wait_for()
    tab.wait_for_timeout(2000)


def _heap_megabytes(tab: Page) -> float:
    tools = tab.context.new_cdp_session(tab)
    tools.send("HeapProfiler.collectGarbage")
    return float(tools.send("Runtime.getHeapUsage")["usedSize"]) / 1e6
