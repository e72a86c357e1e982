import csv
import io
import signal
import threading
import time
from concurrent.futures import Executor, Future
from contextlib import contextmanager

from arp_core.sweeps.reading import read_table


def timeless(text):
    """Return a table's lines as cells, in order and without the seconds."""
    lines = list(csv.reader(io.StringIO(text, newline="")))
    seconds = lines[0].index("seconds")
    return sorted(line[:seconds] + line[seconds + 1 :] for line in lines)


def rows_in(text):
    return read_table(io.BytesIO(text.encode())).rows


def wait_until(is_reached, what):
    give_up_at = time.monotonic() + 120
    while not is_reached():
        assert time.monotonic() < give_up_at, f"waited in vain until {what}"
        time.sleep(0.002)


@contextmanager
def interrupt_when(is_reached):
    """Press Ctrl-C, for this process alone, once a state is reached.

    The signal goes to another thread. So, as on Windows, it ends no wait that has no time-out.
    """

    def interrupt():
        try:
            wait_until(is_reached, "it is time for Ctrl-C")
        finally:
            signal.raise_signal(signal.SIGINT)

    thread = threading.Thread(target=interrupt)
    thread.start()
    try:
        yield
    finally:
        thread.join()


class Inline(Executor):
    """Does the work at once, and fails the first jobs as a lost worker would.

    `before` maps a job's number, from 1, to what happens just before it.
    """

    def __init__(self, failures=0, before=None):
        self.failures, self.before, self.submitted = failures, before or {}, 0

    def submit(self, work, *arguments):
        future, self.submitted = Future(), self.submitted + 1
        if self.submitted in self.before:
            self.before[self.submitted]()
        if self.submitted <= self.failures:
            future.set_exception(ConnectionError())
        else:
            future.set_result(work(*arguments))
        return future
