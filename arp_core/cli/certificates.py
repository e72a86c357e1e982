"""Writing a certificate for `solve --certificate`, and the command `verify`."""

import json
import os
import sys
from argparse import Namespace

from .. import verify as checker
from ..base.files import can_replace, replace_file, user_path
from ..base.slices import finish
from ..certificates.writing import AMPLE_MEMORY, certificate_steps
from ..errors import FleetError, printable
from ..fleet import Fleet
from ..result import Result
from ..search import Search
from .output import NOT_CONFIRMED, StatusLine, is_same_file, printing, tell


def check_target(target: str, source: str) -> None:
    """Refuse a file that cannot take the certificate, before the search spends any time."""
    path = user_path(target)
    if target == "-" or os.path.isdir(path):  # noqa: PTH112 (Path raises on long names)
        cause = "the certificate needs the name of a file"
    elif is_same_file(target, source):
        cause = "this is the fleet's own file; choose another for the certificate"
    elif not os.path.isdir(path.parent):  # noqa: PTH112
        cause = "cannot be written: there is no such folder"
    elif not can_replace(path):
        cause = "cannot be written: there is no permission"
    else:
        return
    raise FleetError(f"{printable(target)}: {cause}")


def save(search: Search, fleet: Fleet, result: Result, target: str) -> None:
    search.close()  # frees its bounds for those of the hints
    line = StatusLine()
    line.show("writing the certificate")
    try:
        text = finish(certificate_steps(search, fleet, result, memory=AMPLE_MEMORY))
    except FleetError as error:
        line.clear()
        tell(f"note: {printable(target)} is not written: {error}.")
        return
    finally:
        line.clear()
    try:
        replace_file(target, text.encode())
    except OSError as error:
        raise FleetError(f"{printable(target)}: cannot be written: {error.strerror}") from None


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
