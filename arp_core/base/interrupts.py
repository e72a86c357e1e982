"""Putting off Ctrl-C to a moment at which stopping loses nothing."""

import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass


@dataclass
class Interruption:
    has_come: bool = False


@contextmanager
def interrupts_deferred(*others: signal.Signals) -> Iterator[Interruption]:
    """Only take note of the first Ctrl-C, or of the first of the `others`. A second acts at once.

    A signal that the program ignores or handles itself is left alone.
    """
    interruption, process = Interruption(), os.getpid()
    usual = {
        number: handler
        for number in (signal.SIGINT, *others)
        if (handler := signal.getsignal(number)) in (signal.default_int_handler, signal.SIG_DFL)
    }

    def take_note(number: int, frame: object) -> None:
        # A worker that is forked meanwhile inherits this handler, and has nobody to heed a note.
        if interruption.has_come or os.getpid() != process:
            restore()
            signal.raise_signal(number)
        interruption.has_come = True

    def restore() -> None:
        with suppress(ValueError):
            for number, handler in usual.items():
                signal.signal(number, handler)

    try:
        with suppress(ValueError):  # only the main thread gets signals
            for number in usual:
                signal.signal(number, take_note)
        yield interruption
    finally:
        restore()
