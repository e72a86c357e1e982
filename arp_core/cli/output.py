"""Output that may fail, and what goes to standard error beside it."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from ..errors import FleetError

# Exit statuses, beside 0.
NOT_CONFIRMED, BAD_INPUT, INTERRUPTED = 1, 2, 130


def prepare_streams() -> None:
    """Send UTF-8 to a file or a pipe, whatever the system's code page is."""
    # A stream that the shell has closed is None.
    sys.stderr = sys.stderr or open(os.devnull, "w")  # noqa: PTH123, SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = None if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


@contextmanager
def printing() -> Iterator[None]:
    """Flush what is printed inside. A closed pipe ends it silently, and other faults by name."""
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except OSError as error:
        _discard(sys.stdout)
        # The reader, such as `head`, has had enough. Windows reports that as EINVAL.
        if not isinstance(error, BrokenPipeError) and error.errno != errno.EINVAL:
            raise FleetError(f"the output cannot be written: {error.strerror}") from None


def tell(text: str, end: str = "\n") -> None:
    """Write to standard error. If that fails, there is nowhere left to say so."""
    try:
        print(text, end=end, file=sys.stderr, flush=True)
    except OSError:
        _discard(sys.stderr)


def complain(error: FleetError | MemoryError) -> None:
    tell(f"refuel: {str(error) or 'out of memory'}")


def _discard(stream: TextIO) -> None:
    """Send the stream's remains nowhere, or Python would complain again at exit."""
    with suppress(OSError, ValueError), Path(os.devnull).open("wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())


class StatusLine:
    """A line at a terminal that is rewritten in place. Elsewhere it shows nothing."""

    def __init__(self) -> None:
        self._width = 0

    def show(self, text: str) -> None:
        if sys.stderr.isatty():
            tell(f"\r{text:<{self._width}}\r", end="")
            self._width = len(text)

    def clear(self) -> None:
        if self._width:
            self.show("")
