"""The `refuel` command: a thin shell around the library.

    arguments.py      the grammar: every command and its flags
    commands.py       solve, estimate, orders, generate and link
    check.py          check
    certificates.py   verify, and solve's --certificate
    sweep.py          sweep; workers.py has the processes behind its --jobs
    paper.py          paper
    source.py         the fleet that a command is given, and the flags on reading it
    progress.py       a search with a bar, which Ctrl-C ends with its best order
    output.py         standard output and standard error, either of which may fail

May import all of the core but `bridge`. Nothing imports it but `__main__`.
"""

import io
import os
import sys
from collections.abc import Sequence

from ..base.slices import collector_paused
from ..errors import FleetError
from .arguments import build_parser
from .output import BAD_INPUT, INTERRUPTED, complain, printing, tell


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
        return BAD_INPUT
    except KeyboardInterrupt as interruption:
        for note in getattr(interruption, "__notes__", ()):
            tell(f"note: {note}")
        return INTERRUPTED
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
