"""Long computations are generators that pause often, so that a caller can run them in slices.

That one mechanism gives progress, time limits, Stop and Keep going, with no threads.
"""

import gc
import math
import sys
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager
from time import perf_counter, process_time
from typing import TypeVar

T = TypeVar("T")

# A computation that yields at least every few milliseconds, and returns a T.
Steps = Generator[None, None, T]

SLICE_SECONDS = 0.03
# So many short steps, such as those in floats, take a few milliseconds.
BATCH = 2048
# A program that gets no processor time for this long was suspended.
_LEAST_SUSPENSION = 0.5
_SUSPENSION_CHECK_SECONDS = 0.05


def batches(items: Sequence[T], size: int = BATCH) -> Iterator[Sequence[T]]:
    """Cut a long list into the parts between two pauses."""
    return (items[start : start + size] for start in range(0, len(items), size))


def finish(steps: Steps[T]) -> T:
    """Run a computation to its end."""
    try:
        while True:
            next(steps)
    except StopIteration as end:
        value: T = end.value
        return value


def alongside(main: Steps[T], side: Iterator[None], turn: float, clock: "Clock") -> Steps[T]:
    """Run `main` to its end, taking turns of `turn` seconds with `side`."""
    while True:
        try:
            turn_ends = clock.seconds + turn
            while clock.seconds < turn_ends:
                yield next(main)
        except StopIteration as end:
            value: T = end.value
            return value
        turn_ends = clock.seconds + turn
        for _ in side:
            yield
            if clock.seconds >= turn_ends:
                break


def awake_timer() -> Callable[[], float]:
    """Return a `perf_counter` that stands still while the program is suspended, as by Ctrl-Z.

    That suits only a computation that never waits, for a long wait looks the same.
    """
    checked_at, worked, suspended = perf_counter(), process_time(), 0.0

    def now() -> float:
        nonlocal checked_at, worked, suspended
        moment = perf_counter()
        if moment - checked_at > _SUSPENSION_CHECK_SECONDS:
            worked_before, worked = worked, process_time()
            idle = (moment - checked_at) - (worked - worked_before)
            if idle > _LEAST_SUSPENSION:
                suspended += idle
            checked_at = moment
        return moment - suspended

    return now


class Clock:
    """Measures a computation's own time, which stands still between its slices.

    `now` tells the time in seconds. A test passes its own, so that it need not wait.
    """

    def __init__(self, limit: float = math.inf, now: Callable[[], float] | None = None) -> None:
        self.now = now or awake_timer()
        self._limit = limit
        self._spent = 0.0
        self._running_since: float | None = None

    @contextmanager
    def running(self) -> Iterator[None]:
        self._running_since = self.now()
        try:
            yield
        finally:
            self._spent, self._running_since = self.seconds, None

    def timing(self, steps: Steps[T]) -> Steps[T]:
        """Pass a computation through, with the clock running only while it does."""
        while True:
            with self.running():
                try:
                    next(steps)
                except StopIteration as end:
                    value: T = end.value
                    return value
            yield

    @property
    def seconds(self) -> float:
        if self._running_since is None:
            return self._spent
        return self._spent + self.now() - self._running_since

    @property
    def seconds_left(self) -> float:
        return self._limit - self.seconds


@contextmanager
def collector_paused() -> Iterator[None]:
    """Hold off the cycle collector, whose sweeps of a large fleet outlast many slices.

    Our tables hold no cycles, so reference counting frees them. But the collector serves the
    whole program, so it is left alone where another thread may need it.
    """
    threading = sys.modules.get("threading")  # the page does without it
    if not gc.isenabled() or (threading and threading.active_count() > 1):
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
