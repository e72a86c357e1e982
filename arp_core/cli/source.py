"""The fleet that a command is given, and the flags that say how to read it."""

import sys
from argparse import ArgumentParser, Namespace
from dataclasses import fields
from pathlib import Path

from ..errors import FleetError, TableError, printable
from ..fleet import Fleet
from ..formats.choices import Choices
from ..formats.links.parts import looks_like_link
from ..formats.read import read_source
from ..formats.source import Source
from .output import tell


def add_reading_flags(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("reading", "These settle what the reader would guess or ask.")
    column = "a heading, or a number from 1"
    group.add_argument("--fuel", metavar="COLUMN", help=f"the column of fuel: {column}")
    group.add_argument("--rate", metavar="COLUMN", help=f"the column of rates: {column}")
    group.add_argument("--name", metavar="COLUMN", help="the column of names, or 0 for none")
    group.add_argument(
        "--quantity",
        metavar="COLUMN",
        help="the column that says how many there are of each plane, or 0 for none",
    )
    group.add_argument("--skip", metavar="N", type=int, help="the lines before the table")
    group.add_argument("--sheet", metavar="NAME", help="the workbook's sheet")
    group.add_argument(
        "--decimal",
        choices=["point", "comma"],
        help="the decimal mark, where the numbers leave it open",
    )
    group.add_argument("--encoding", help="the file's code page, such as cp1251")
    group.add_argument(
        "--strict", action="store_true", help="refuse a fleet whose reading is in doubt"
    )


def choices_in(flags: Namespace) -> Choices:
    return Choices(**{choice.name: getattr(flags, choice.name) for choice in fields(Choices)})


def read_given(given: str, flags: Namespace, label: str = "") -> Fleet:
    """Read a file, a link or standard input, and print the reader's notes after `label`."""
    try:
        fleet = read_source(_source(given), choices_in(flags)).fleet("flags")
    except TableError as error:
        raise FleetError(error.worded(as_flags=True)) from None
    if flags.strict and fleet.doubts:
        name = "" if given == "-" or looks_like_link(given) else f"{printable(given)}: "
        raise FleetError(f"{name}refused under --strict. {' '.join(fleet.doubts)}")
    for note in fleet.notes:
        kind = "warning" if note in fleet.doubts else "note"
        tell(f"{kind}: {label}: {note}" if label else f"{kind}: {note}")
    return fleet


def _source(given: str) -> Source:
    if given != "-":
        return given if looks_like_link(given) else Path(given)
    if sys.stdin is None:
        raise FleetError("standard input is closed; give a file, or pipe the fleet in")
    return sys.stdin.buffer
