"""Writing a certificate for `solve --certificate`, and the command `verify`."""

import json
import os
import re
import signal
import sys
from argparse import Namespace
from pathlib import Path

from .. import verify as checker
from ..base.files import check_replaceable, is_same_file, replace_file, user_path
from ..base.interrupts import interrupts_deferred
from ..base.limits import MAX_TEXT_BYTES
from ..certificates.writing import AMPLE_MEMORY, certificate_steps
from ..errors import FleetError, printable
from ..fleet import Fleet
from ..formats.choices import Choices
from ..formats.read import may_be_fleet
from ..result import Result
from ..search import Search
from .output import NOT_CONFIRMED, StatusLine, printing, tell

_OLDER_FILE = " The older file of that name is unchanged, and is not the proof of this result."


def check_target(target: str, source: str, choices: Choices) -> None:
    """Refuse a file that cannot take the certificate, before the search spends any time."""
    name, path = printable(target), user_path(target)
    if target == "-" or os.path.isdir(path):  # noqa: PTH112 (Path raises on long names)
        raise FleetError(f"{name}: the certificate needs the name of a file")
    if is_same_file(target, source):
        raise FleetError(
            f"{name}: this is the fleet's own file; choose another for the certificate"
        )
    if _holds_a_fleet(path, choices):
        raise FleetError(
            f"{name}: this file holds a fleet, and is left as it is; give --certificate the name"
            " of a new file or of an earlier certificate"
        )
    if not os.path.isdir(path.parent):  # noqa: PTH112
        raise FleetError(f"{name}: cannot be written: there is no such folder")
    try:
        check_replaceable(path)
    except OSError as error:
        raise FleetError(f"{name}: cannot be written: {error.strerror}") from None


def _holds_a_fleet(path: Path, choices: Choices) -> bool:
    """A certificate opens as a fleet too, but it is there to be replaced."""
    if not os.path.isfile(path):  # noqa: PTH113
        return False
    try:
        with path.open("rb") as file:
            content = file.read(MAX_TEXT_BYTES + 1)
    except OSError:
        return False
    return not _is_certificate(content) and may_be_fleet(content, choices)


def _is_certificate(content: bytes) -> bool:
    """Go by its fields, so that a damaged one counts, but no fleet with a remark called proof."""
    # Without its zero bytes, UTF-16 reads as ASCII.
    fields = set(re.findall(rb'"(proof|order|sets)"\s*:', content.replace(b"\0", b"")))
    return b"proof" in fields and len(fields) > 1


def save(search: Search, fleet: Fleet, result: Result, target: str) -> bool:
    """Write the certificate and return True, or say why there is none and return False."""
    name = printable(target)
    older = _OLDER_FILE if os.path.isfile(user_path(target)) else ""  # noqa: PTH113
    try:
        text = _certificate(search, fleet, result)
    except (FleetError, MemoryError) as error:
        tell(f"note: {name} was not written: {str(error) or 'out of memory'}.{older}")
        return False
    except KeyboardInterrupt:
        tell(f"note: {name} was not written: the command was interrupted.{older}")
        raise
    try:
        replace_file(target, text.encode())
    except OSError as error:
        raise FleetError(f"{name}: cannot be written: {error.strerror}.{older}") from None
    return True


def _certificate(search: Search, fleet: Fleet, result: Result) -> str:
    """SIGTERM ends this as Ctrl-C does, so that the result can still be printed."""
    search.close()  # frees its bounds for those of the hints
    steps = certificate_steps(search, fleet, result, memory=AMPLE_MEMORY)
    line = StatusLine()
    line.show("writing the certificate")
    try:
        with interrupts_deferred(signal.SIGTERM) as interruption:
            while not interruption.has_come:
                next(steps)
        raise KeyboardInterrupt
    except StopIteration as end:
        return str(end.value)
    finally:
        line.clear()


def verify(arguments: Namespace) -> int:
    name = printable(arguments.file)
    if name == "-" and sys.stdin is None:
        raise FleetError("standard input is closed; give a file, or pipe the certificate in")
    try:
        with sys.stdin.buffer if name == "-" else user_path(arguments.file).open("rb") as file:
            finding = checker.check(file.read(checker.MAX_BYTES + 1), sys.stderr.isatty())
    except OSError as error:
        raise FleetError(f"{name}: cannot be read: {error.strerror}") from None
    except ValueError as error:
        raise FleetError(f"{name}: not a valid certificate: {error}") from None
    with printing():  # a closed pipe must not turn "not confirmed" into success
        print(json.dumps(finding._asdict()) if arguments.json else finding.message)
    return 0 if finding.confirmed else NOT_CONFIRMED
