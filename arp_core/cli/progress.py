"""Running a search for a command: a bar at a terminal, and the best so far on Ctrl-C."""

import signal

from ..base.interrupts import interrupts_deferred
from ..fleet import Fleet
from ..progress import reports, search_line
from ..search import Search
from .output import StatusLine, tell


def watched_search(
    fleet: Fleet, *, count: bool, time_limit: float, gap: float | None = None
) -> Search:
    """Search to the end, or until Ctrl-C or SIGTERM, which a job scheduler sends before a kill."""
    line = StatusLine()
    with interrupts_deferred(signal.SIGTERM) as interruption:
        search = Search(fleet, count=count, time_limit=time_limit, gap=gap)
        try:
            for _ in reports(search):
                line.show(search_line(search))
                if interruption.has_come:
                    search.stop("interrupt")
        except MemoryError:
            search.stop("memory")  # the machine has less to give than the search may use
        finally:
            line.clear()
    if search.stopped_by == "memory":
        tell("note: The search stopped early for lack of memory; it may use up to 1 GB.")
    return search
