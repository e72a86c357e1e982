"""The processes behind `--jobs`, which never outlive the command."""

import gc
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ..errors import FleetError
from .output import prepare_streams

if TYPE_CHECKING:
    from concurrent.futures import Executor

_MOST_ON_WINDOWS = 61


@contextmanager
def workers(count: int) -> Iterator["Executor | None"]:
    """Give a pool of processes, or None if this one will do."""
    if count <= 1:
        yield None
        return
    # Imported late, or they would slow the start of every command.
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
    from multiprocessing import active_children

    others = set(active_children())
    if sys.platform == "win32":
        count = min(count, _MOST_ON_WINDOWS)
    with ProcessPoolExecutor(count, initializer=_start_worker) as pool:
        try:
            yield pool
        except BrokenProcessPool:
            raise FleetError(
                "a worker process was killed, perhaps for lack of memory; try fewer --jobs"
            ) from None
        except BaseException:
            # The pool would wait for the fleets that it has begun.
            for process in set(active_children()) - others:
                process.terminate()
            raise


def _start_worker() -> None:
    """Leave Ctrl-C to the command, and end with it even if it is killed."""
    from multiprocessing import parent_process

    def exit_after_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    prepare_streams()  # for the reader's notes
    gc.disable()  # as in the command itself; a search alone would not, beside the thread below
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=exit_after_parent, daemon=True).start()
