"""Watching a search: reports a few times a second, and the bar that shows them."""

import math
import sys
from collections.abc import Callable
from contextlib import suppress

from .base.slices import collector_paused
from .search import Search

_REPORT_SECONDS = 0.2
_SEARCH_BAR_WIDTH = 12
_LINE_WIDTH = 76


def watch(search: Search, should_go_on: Callable[[], bool]) -> None:
    """Run a search, and ask a few times a second whether it should go on."""
    while True:
        with collector_paused():
            has_more = search.advance(_REPORT_SECONDS)
        if not has_more or not should_go_on():
            return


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


def show_search(search: Search, end: str = "") -> None:
    """Rewrite the bar on standard error, which in a notebook is no terminal and yet obeys."""
    if sys.stderr:
        with suppress(OSError):  # a search is worth more than its bar
            print(f"\r{search_line(search):<{_LINE_WIDTH}}", end=end, file=sys.stderr, flush=True)
