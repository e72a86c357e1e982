"""The one reader, behind the page, the command and the library."""

import os
import re
import warnings
from dataclasses import replace
from pathlib import Path
from typing import IO, Any, Protocol

from ..base.limits import MAX_TEXT_BYTES, check_text_size
from ..base.slices import collector_paused
from ..errors import FleetError, FleetWarning, TableError, printable
from ..fleet import Fleet
from .choices import NO_CHOICES, Choices, Mark
from .decoding import decode
from .json_fleet import json_grid, looks_like_json, without_proof
from .links.coding import read_link
from .links.parts import looks_like_link
from .notes import Note, Reading
from .tables.grid import Grid
from .tables.layout.across import upright
from .tables.layout.roles import Roles
from .tables.planes import read_grid, stored_order
from .tables.sources.data import document_grid, frame_grid
from .tables.sources.delimited import delimited_grid
from .tables.sources.lists import labelled_grid, looks_like_literal, parse_literal
from .tables.sources.markup import markup_grid
from .tables.sources.workbook import ZIP_SIGNATURE, workbook_grid

_LINE_ENDS = ("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029")
_CODE_FENCE = re.compile(r"\A\s{0,20}```\w*+|```\s*+\Z")
_ENDS_IN_TWO_NUMBERS = re.compile(r"\d[\s,;]+[\d./]+\s*$")
_PLACE = re.compile(r'(?:line|plane|row|table row) \d|sheet "')


class DataFrame(Protocol):
    """A pandas DataFrame, known by what it offers."""

    @property
    def iloc(self) -> Any: ...
    @property
    def columns(self) -> Any: ...


Source = str | bytes | os.PathLike[str] | IO[str] | IO[bytes] | DataFrame


def read_fleet(
    source: Source,
    *,
    decimal: Mark | None = None,
    encoding: str | None = None,
    fuel: str | int | None = None,
    rate: str | int | None = None,
    name: str | int | None = None,
    skip: int | None = None,
    sheet: str | None = None,
    quantity: str | int | None = None,
) -> Fleet:
    """Read a fleet from a path, an open file, a link, a DataFrame, or a file's text or bytes.

    The keywords settle what the reader would guess or ask. `fuel`, `rate` and `name` choose
    columns, by heading or by number from 1; `name=0` takes no names. `skip` passes over lines
    before the table, and `sheet` names a workbook's sheet. `decimal` ("point" or "comma") settles
    numbers such as 11,899, and `encoding` names a code page. The guesses that were made are in
    the fleet's `notes`. Raises `FleetError`.

    >>> read_fleet("fuel;rate\\n1200,5;2,5")
    Fleet.of(fuel=['1200.5'], rate=['2.5'], names=['A1'])
    """
    choices = Choices(decimal, encoding, fuel, rate, name, skip, sheet, quantity)
    fleet = read_source(source, choices).fleet("keywords")
    for doubt in fleet.doubts:
        warnings.warn(doubt, FleetWarning, stacklevel=2)
    return fleet


def read_source(source: Source, choices: Choices = NO_CHOICES) -> Reading:
    """Read whatever `read_fleet` takes, and leave it to the caller to tell the notes."""
    if isinstance(source, bytes) or (isinstance(source, str) and _is_content(source)):
        return read_content(source, "", choices)
    if isinstance(source, str | os.PathLike):
        path = os.fspath(source)
        try:
            with Path(path).expanduser().open("rb") as file:
                data = file.read(MAX_TEXT_BYTES + 1)
        except (OSError, ValueError, RuntimeError) as error:
            cause = getattr(error, "strerror", None) or "this is no file name"
            raise FleetError(f"{printable(path[:200])}: cannot be read: {cause}") from None
        return read_content(data, path, choices)
    if hasattr(source, "iloc") and hasattr(source, "columns"):
        with collector_paused():
            fleet = read_grid(upright(frame_grid(source, choices), choices), choices, Roles())
            return Reading(fleet, list(map(Note, fleet.notes)))
    if not hasattr(source, "read"):
        raise FleetError(
            "give a path, an open file, a link, text or a DataFrame; for numbers, use Fleet.of"
        )
    try:
        content = source.read(MAX_TEXT_BYTES + 1)
    except UnicodeError:
        raise FleetError('the file is in another encoding; open it in mode "rb"') from None
    return read_content(content, "", choices)


def _is_content(text: str) -> bool:
    if "\n" in text or "\r" in text or not text.strip() or looks_like_link(text):
        return True
    is_one_line = text.lstrip("\ufeff ")[:1] in "[{<" or _ENDS_IN_TWO_NUMBERS.search(text[-300:])
    return bool(is_one_line or looks_like_literal(text)) and not os.path.exists(text)  # noqa: PTH110 (Path raises on long names)


def read_content(
    content: str | bytes, source_name: str = "", choices: Choices = NO_CHOICES
) -> Reading:
    """Read a file's content or pasted text. Errors begin with `source_name`."""
    try:
        with collector_paused():
            grid = grid_of(content, choices)
            if isinstance(grid, Fleet):
                return Reading(grid, list(map(Note, grid.notes)))
            grid, roles = upright(grid, choices), Roles()
            fleet = read_grid(grid, choices, roles)
            return Reading(fleet, list(map(Note, fleet.notes)), stored_order(grid, roles))
    except FleetError as error:
        if not source_name:
            raise
        source = f"{printable(source_name)}{',' if _PLACE.match(str(error)) else ':'}"
        if isinstance(error, TableError):
            raise type(error)(f"{source} {error.cause}", *error.settings) from None
        raise FleetError(f"{source} {error}") from error.__cause__


def grid_of(content: str | bytes, choices: Choices) -> Grid | Fleet:
    """Return the content's cells. A link has none, and gives its fleet at once."""
    if isinstance(content, bytes) and content.startswith(ZIP_SIGNATURE):
        check_text_size(len(content))
        return workbook_grid(content, choices)
    notes: list[str] = []
    if isinstance(content, bytes):
        text = decode(without_proof(content), choices.encoding, notes)
    else:
        text = without_proof(content)
        check_text_size(len(text))
        check_text_size(len(text.encode(errors="replace")))
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if looks_like_link(text):
        fleet = read_link(text)
        return replace(fleet, notes=(*notes, *fleet.notes))
    grid = _text_grid(_CODE_FENCE.sub("", text) if "```" in text else text, choices)
    grid.notes[:0] = notes
    return grid


def _text_grid(text: str, choices: Choices) -> Grid:
    # Lines to skip may begin with a bracket and yet be no JSON.
    if looks_like_json(text) and (not choices.skip or text.rstrip().endswith(("]", "}"))):
        return json_grid(text, choices)
    text = with_plain_line_ends(text)
    if text.startswith("name,fuel,rate"):
        return delimited_grid(text, choices)  # the clean form, whatever its names hold
    if looks_like_literal(text):
        return document_grid(parse_literal(text), choices)
    return markup_grid(text) or labelled_grid(text, choices) or delimited_grid(text, choices)


def with_plain_line_ends(text: str) -> str:
    for line_end in _LINE_ENDS:
        text = text.replace(line_end, "\n")
    return text
