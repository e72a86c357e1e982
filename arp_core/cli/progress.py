"""Running a search at a terminal: a progress line, and Ctrl-C for the best so far."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from ..result import Result
from ..search.engine import Search

_REPORT_SECONDS = 0.25


def run_watched(search: Search) -> Result:
    line, report_at = "", _REPORT_SECONDS
    with _interrupt_caught() as interrupted:
        while search.advance() and not interrupted.is_set():
            if sys.stderr.isatty() and search.clock.seconds >= report_at:
                report_at += _REPORT_SECONDS
                line = _describe(search).ljust(len(line))
                print(f"\r{line}", end="", file=sys.stderr, flush=True)
    if line:
        print(f"\r{' ' * len(line)}\r", end="", file=sys.stderr, flush=True)
    if search.is_out_of_memory:
        print("note: The search stopped early to stay under 1 GB of memory.", file=sys.stderr)
    return search.result


def _describe(search: Search) -> str:
    result = search.result
    stage = search.stage if search.fraction is None else f"{search.stage} {search.fraction:.0%}"
    proof = "optimal" if search.is_proven else f"gap {result.gap:.1e}"
    return f"{result.seconds:5.1f} s  {stage}  best {result.distance:.10g}  {proof}"


@contextmanager
def _interrupt_caught() -> Iterator[threading.Event]:
    interrupted = threading.Event()
    if threading.current_thread() is not threading.main_thread():
        yield interrupted
        return
    before = signal.signal(signal.SIGINT, lambda *_: interrupted.set())
    try:
        yield interrupted
    finally:
        signal.signal(signal.SIGINT, before)
