"""The `refuel` command: a thin shell around the library."""

import io
import os
import sys
from collections.abc import Sequence

from ..base.slices import collector_paused
from ..errors import FleetError
from .arguments import build_parser
from .output import complain, printing

_BAD_INPUT, _INTERRUPTED = 2, 130


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    status = None
    try:
        _prepare_streams()
        with printing(), collector_paused():
            arguments = build_parser().parse_args(argv)
            status = arguments.run(arguments)
    except (FleetError, MemoryError) as error:
        complain(error)
        return _BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    return status or 0


def _prepare_streams() -> None:
    # A stream that the shell has closed is None.
    sys.stderr = sys.stderr or open(os.devnull, "w")  # noqa: PTH123, SIM115
    if not sys.stdout:
        raise FleetError("the output cannot be written: it is closed")
    if isinstance(sys.stdout, io.TextIOWrapper):
        # What goes to a file or a pipe is UTF-8, whatever the console's code page is.
        encoding = None if sys.stdout.isatty() else "utf-8"
        sys.stdout.reconfigure(encoding=encoding, errors="backslashreplace")
