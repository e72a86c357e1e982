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

import sys
from collections.abc import Sequence

from ..base.slices import collector_paused
from ..errors import FleetError
from .arguments import build_parser
from .output import BAD_INPUT, INTERRUPTED, complain, prepare_streams, printing, tell


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    status = None
    try:
        prepare_streams()
        if not sys.stdout:
            raise FleetError("the output cannot be written: it is closed")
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
