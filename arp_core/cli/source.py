"""The fleet that a command is given, and the flags that say how to read it."""

import sys
from argparse import ArgumentParser, Namespace
from dataclasses import fields
from pathlib import Path

from ..errors import FleetError, TableError
from ..fleet import Fleet
from ..formats.choices import Choices
from ..formats.links.parts import looks_like_link
from ..formats.read import read_fleet


def add_reading_flags(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("reading", "These settle what the reader would guess or ask.")
    column = "a heading, or a number from 1"
    group.add_argument("--fuel", metavar="COLUMN", help=f"the column of fuel: {column}")
    group.add_argument("--rate", metavar="COLUMN", help=f"the column of rates: {column}")
    group.add_argument("--name", metavar="COLUMN", help="the column of names, or 0 for none")
    group.add_argument("--skip", metavar="N", type=int, help="the lines before the table")
    group.add_argument("--sheet", metavar="NAME", help="the workbook's sheet")
    group.add_argument(
        "--decimal",
        choices=["point", "comma"],
        help="the decimal mark, where the numbers leave it open",
    )
    group.add_argument("--encoding", help="the file's code page, such as cp1251")


def read_given(given: str, flags: Namespace, label: str = "") -> Fleet:
    """Read a file, a link or standard input, and print the reader's notes after `label`."""
    source = sys.stdin.buffer if given == "-" else given if looks_like_link(given) else Path(given)
    choices = {choice.name: getattr(flags, choice.name) for choice in fields(Choices)}
    try:
        fleet = read_fleet(source, **choices)
    except TableError as error:
        raise FleetError(error.worded(as_flags=True)) from None
    for note in fleet.notes:
        print(f"note: {label}{': ' if label else ''}{note}", file=sys.stderr)
    return fleet
