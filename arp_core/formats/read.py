"""The one reader, behind the page, the command and the library."""

import os
import re
from dataclasses import replace
from pathlib import Path
from typing import IO

from ..errors import AmbiguousNumberError, FleetError, printable
from ..fleet import Fleet
from ..limits import MAX_TEXT_BYTES, check_text_size
from ..slices import collector_paused
from .decoding import decode
from .json_fleet import looks_like_json, read_json
from .links import looks_like_link, read_link
from .notation import Mark
from .table import read_table

_LINE_ENDS = ("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029")
_CODE_FENCE = re.compile(r"\A\s{0,20}```\w*+|```\s*+\Z")
_ENDS_IN_TWO_NUMBERS = re.compile(r"\d[\s,;]+[\d./]+\s*$")


def read_fleet(
    source: str | bytes | os.PathLike[str] | IO[str] | IO[bytes],
    *,
    decimal: Mark | None = None,
    encoding: str | None = None,
) -> Fleet:
    """Read a fleet from a path, an open file, a link, or a table or JSON as text or bytes.

    `decimal` ("point" or "comma") settles numbers such as 11,899, and `encoding` names a code
    page. The guesses that were made are in the fleet's `notes`. Raises `FleetError`.

    >>> read_fleet("fuel;rate\\n1200,5;2,5")
    Fleet.of(fuel=['1200.5'], rate=['2.5'], names=['A1'])
    """
    if isinstance(source, str) and _is_content(source):
        return read_content(source, decimal=decimal)
    if isinstance(source, str | os.PathLike):
        name = os.fspath(source)
        try:
            with Path(name).open("rb") as file:
                data = file.read(MAX_TEXT_BYTES + 1)
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", None) or "this is no file name"
            raise FleetError(f"{printable(name[:200])}: cannot be read: {cause}") from None
        return read_content(data, name, decimal=decimal, encoding=encoding)
    if isinstance(source, bytes):
        return read_content(source, decimal=decimal, encoding=encoding)
    if not hasattr(source, "read"):
        raise FleetError("give a path, an open file, a link or text; for numbers, use Fleet.of")
    try:
        content = source.read(MAX_TEXT_BYTES + 1)
    except UnicodeError:
        raise FleetError('the file is in another encoding; open it in mode "rb"') from None
    return read_content(content, decimal=decimal, encoding=encoding)


def _is_content(text: str) -> bool:
    if "\n" in text or "\r" in text or not text.strip() or looks_like_link(text):
        return True
    is_one_line = text.lstrip("\ufeff ")[:1] in "[{<" or _ENDS_IN_TWO_NUMBERS.search(text[-300:])
    return bool(is_one_line) and not os.path.exists(text)  # noqa: PTH110 (Path raises on long names)


def read_content(
    content: str | bytes,
    name: str = "",
    *,
    decimal: Mark | None = None,
    encoding: str | None = None,
) -> Fleet:
    """Read a file's content or pasted text. Errors begin with `name`."""
    if decimal not in (None, "point", "comma"):
        raise FleetError('the decimal mark must be "point" or "comma"')
    notes: list[str] = []
    try:
        if isinstance(content, str):
            check_text_size(len(content))
            check_text_size(len(content.encode(errors="replace")))
        text = content if isinstance(content, str) else decode(content, encoding, notes)
        with collector_paused():
            fleet = _read_text(text.lstrip("\ufeff").rstrip("\x1a"), decimal)
    except FleetError as error:
        if not name:
            raise
        kind = AmbiguousNumberError if isinstance(error, AmbiguousNumberError) else FleetError
        has_place = re.match(r"(?:line|plane|table row) \d", str(error))
        raise kind(f"{printable(name)}{',' if has_place else ':'} {error}") from None
    return replace(fleet, notes=(*notes, *fleet.notes))


def _read_text(text: str, decimal: Mark | None) -> Fleet:
    if looks_like_link(text):
        return read_link(text)
    if "```" in text:
        text = _CODE_FENCE.sub("", text)
    if looks_like_json(text):
        return read_json(text)
    for line_end in _LINE_ENDS:
        text = text.replace(line_end, "\n")
    return read_table(text, decimal)
