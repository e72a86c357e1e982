"""Progress reports, and the bars that show them for a search or a sweep."""

import math
import sys
from collections.abc import Iterator
from contextlib import suppress

from .base.slices import collector_paused
from .search import Search

_REPORT_SECONDS = 0.2
_SEARCH_BAR_WIDTH = 12
_SWEEP_BAR_WIDTH = 30
_LINE_WIDTH = 76


def reports(search: Search) -> Iterator[None]:
    """Run a search, and pause a few times a second so that the caller can report or stop it."""
    report_at = _REPORT_SECONDS
    while True:
        with collector_paused():
            if not search.advance():
                return
        if search.clock.seconds >= report_at:
            yield
            report_at = search.clock.seconds + _REPORT_SECONDS


def bar(share: float, width: int) -> str:
    """Draw how much is done.

    >>> bar(0.3, 10)
    '[###.......]'
    """
    return f"[{'#' * min(width, int(share * width)):.<{width}}]"


def search_line(search: Search) -> str:
    """Say how a search stands. Nobody knows when it ends, so the bar shows the time limit's use."""
    result = search.result
    parts = [
        f"{result.seconds:5.1f} s",
        search.stage if search.fraction is None else f"{search.stage} {search.fraction:.0%}",
        f"best {result.distance:.10g}",
        "optimal" if search.is_proven else f"gap {result.gap:.1e}",
    ]
    limit = search.clock.seconds + search.clock.seconds_left
    if 0 < limit < math.inf:
        share = 1 if search.stage == "done" else result.seconds / limit
        parts.insert(0, bar(share, _SEARCH_BAR_WIDTH))
    return "  ".join(parts)


def sweep_line(done: int, total: int, seconds: float) -> str:
    """Say how a sweep stands.

    >>> sweep_line(1, 3, 7.2)
    '[##########....................] 1 of 3 fleets in 7 s'
    """
    share = done / total if total else 1
    return f"{bar(share, _SWEEP_BAR_WIDTH)} {done:,} of {total:,} fleets in {seconds:.0f} s"


def show_line(line: str, end: str = "") -> None:
    """Rewrite the last line of standard error. That works in a notebook as in a terminal."""
    if sys.stderr:
        with suppress(OSError):  # a search is worth more than its bar
            print(f"\r{line:<{_LINE_WIDTH}}", end=end, file=sys.stderr, flush=True)
