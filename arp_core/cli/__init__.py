"""The `refuel` command: a thin shell around the library."""

import io
import os
import sys
from collections.abc import Sequence

from ..errors import AmbiguousNumberError, FleetError
from ..slices import collector_paused
from .arguments import build_parser

_BAD_INPUT, _INTERRUPTED = 2, 130


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        # What goes to a file or a pipe is UTF-8, whatever the console's code page is.
        encoding = None if sys.stdout.isatty() else "utf-8"
        sys.stdout.reconfigure(encoding=encoding, errors="backslashreplace")
    arguments = build_parser().parse_args(argv)
    try:
        with collector_paused():
            arguments.run(arguments)
        sys.stdout.flush()
    except (FleetError, MemoryError) as error:
        hint = " (--decimal point or --decimal comma)" * isinstance(error, AmbiguousNumberError)
        print(f"refuel: {str(error) or 'out of memory'}{hint}", file=sys.stderr)
        return _BAD_INPUT
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Python would complain again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return _INTERRUPTED
    return 0
