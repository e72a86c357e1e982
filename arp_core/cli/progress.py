"""Running a search for a command: a bar at a terminal, and the best so far on Ctrl-C."""

import signal

from ..base.interrupts import interrupts_deferred
from ..fleet import Fleet
from ..progress import search_line, watch
from ..search import Search
from .output import StatusLine, tell


def watched_search(fleet: Fleet, *, count: bool, time_limit: float) -> Search:
    """Search to the end, or until Ctrl-C or SIGTERM, which a job scheduler sends before a kill."""
    line = StatusLine()
    with interrupts_deferred(signal.SIGTERM) as interruption:
        search = Search(fleet, count=count, time_limit=time_limit)

        def should_go_on() -> bool:
            line.show(search_line(search))
            return not interruption.has_come

        try:
            watch(search, should_go_on)
        finally:
            line.clear()
    if search.is_out_of_memory:
        tell("note: The search stopped early to stay under 1 GB of memory.")
    return search
