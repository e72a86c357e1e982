"""Long computations are generators that pause often, so that a caller can run them in slices.

That one mechanism gives progress, time limits, Stop and Keep going, with no threads.
"""

from collections.abc import Generator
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
