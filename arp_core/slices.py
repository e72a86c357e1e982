"""Long computations are generators that pause often, so that a caller can run them in slices.

That one mechanism gives progress, time limits, Stop and Keep going, with no threads.
"""

import gc
import math
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from time import perf_counter
from typing import TypeVar

T = TypeVar("T")

# A computation that yields at least every few milliseconds, and returns a T.
Steps = Generator[None, None, T]

SLICE_SECONDS = 0.03


def finish(steps: Steps[T]) -> T:
    """Run a computation to its end."""
    try:
        while True:
            next(steps)
    except StopIteration as end:
        value: T = end.value
        return value


class Clock:
    """Measures a computation's own time, which stands still between its slices."""

    def __init__(self, limit: float = math.inf) -> None:
        self._limit = limit
        self._spent = 0.0
        self._running_since: float | None = None

    @contextmanager
    def running(self) -> Iterator[None]:
        self._running_since = perf_counter()
        try:
            yield
        finally:
            self._spent, self._running_since = self.seconds, None

    def timing(self, steps: Steps[None]) -> Steps[None]:
        """Pass a computation through, with the clock running only while it does."""
        while True:
            with self.running():
                if next(steps, self) is self:
                    return
            yield

    @property
    def seconds(self) -> float:
        if self._running_since is None:
            return self._spent
        return self._spent + perf_counter() - self._running_since

    @property
    def seconds_left(self) -> float:
        return self._limit - self.seconds


@contextmanager
def collector_paused() -> Iterator[None]:
    """Hold off the cycle collector, whose sweeps of a large fleet outlast many slices.

    Our tables hold no cycles, so reference counting frees them.
    """
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
