"""The one reader, behind the page, the command and the library."""

import os
import re
import warnings
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

from ..base.files import user_path
from ..base.limits import MAX_TEXT_BYTES, check_text_size
from ..base.slices import collector_paused
from ..errors import FleetError, FleetWarning, in_source, printable
from ..fleet import Fleet
from .choices import NO_CHOICES, Choices, Mark
from .decoding import decode, with_plain_line_ends
from .json_fleet import (
    as_the_checker_parses,
    json_grid,
    looks_like_json,
    parsed_grid,
    without_proof,
)
from .links.coding import read_link
from .links.parts import looks_like_link
from .notes import Note, Notes, Reading
from .source import Source
from .tables.choosing import Attempt, Offer, best_attempt
from .tables.layout.roles import head_of
from .tables.numbers.notation import has_two_numbers
from .tables.sources.data import document_grid
from .tables.sources.delimited import delimited_grid
from .tables.sources.frames import frame_grid, is_frame, refuse_if_lazy
from .tables.sources.lists import labelled_grid, looks_like_literal, parse_literal
from .tables.sources.markup import is_markup, markup_grid
from .tables.sources.other_kinds import refusal_of_other_kind
from .tables.sources.plain import plain_grid
from .tables.sources.workbook import ZIP_SIGNATURE, workbook_grid
from .tables.sources.wrappers import without_fences, without_line_quotes

_ENDS_IN_TWO_NUMBERS = re.compile(r"\d[\s,;]+[\d./]+\s*$")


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

    The keywords settle what the reader would guess or ask. A column is given by its heading, or
    by its number from 1.

    Args:
        source: Where the fleet is, or the fleet's own text. A DataFrame is pandas' or polars'.
        decimal: "point" or "comma", to settle numbers such as 11,899.
        encoding: The file's code page, such as "cp1251".
        fuel: The column of fuel.
        rate: The column of rates.
        name: The column of names, or 0 for none.
        skip: How many lines stand before the table.
        sheet: The name of a workbook's sheet.
        quantity: The column that says how many there are of each plane, or 0 for none.

    Returns:
        The fleet. Its `notes` tell each guess, and its `doubts` what speaks against the reading.

    Raises:
        FleetError: The source holds no fleet. The message names the place and the cause.

    Warns:
        FleetWarning: Once for each doubt.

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
    if isinstance(source, bytes) or (isinstance(source, str) and is_content(source)):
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
    refuse_if_lazy(source)
    if is_frame(source):
        with collector_paused():
            return best_attempt([partial(frame_grid, source, choices)], choices).reading()
    read = getattr(source, "read", None)
    if read is None:
        raise FleetError(
            "give a path, an open file, a link, text or a DataFrame; for numbers, use Fleet.of"
        )
    try:
        content = read(MAX_TEXT_BYTES + 1)
    except UnicodeError:
        raise FleetError('the file is in another encoding; open it in mode "rb"') from None
    return read_content(content, "", choices)


def is_content(text: str) -> bool:
    """Tell a fleet's own text, or a link, from the path of a file."""
    if "\n" in text or "\r" in text or not text.strip() or looks_like_link(text):
        return True
    is_one_line = text.lstrip("\ufeff \t")[:1] in "[{<" or _ENDS_IN_TWO_NUMBERS.search(text[-300:])
    return bool(is_one_line or looks_like_literal(text)) and not os.path.exists(user_path(text))  # noqa: PTH110 (Path raises on long names)


def read_content(
    content: str | bytes, source_name: str = "", choices: Choices = NO_CHOICES
) -> Reading:
    """Read a file's content or pasted text. Errors begin with `source_name`."""
    try:
        with collector_paused():
            return attempt_at(content, choices).reading()
    except FleetError as error:
        if not source_name:
            raise
        raise in_source(source_name, error) from error.__cause__


def may_be_fleet(content: bytes, choices: Choices) -> bool:
    """Tell whether a file reads as a fleet, or is a table that a choice or a correction would."""
    if content.startswith(ZIP_SIGNATURE):
        return True  # a workbook, which may need a package that is missing
    for tried in (NO_CHOICES, choices):
        with suppress(FleetError), collector_paused():
            attempt = attempt_at(content, tried)
            rows = attempt.grid.rows if attempt.grid else []
            is_table = sum(has_two_numbers(row.cells) for row in head_of(rows)) > 1
            if isinstance(attempt.outcome, Reading) or is_table or _has_headed_planes(attempt):
                return True
    return False


def _has_headed_planes(attempt: Attempt) -> bool:
    return bool(attempt.roles.header and attempt.roles.planes)


def attempt_at(content: str | bytes, choices: Choices) -> Attempt:
    """Return the content's reading or its refusal, with the cells that led there."""
    if isinstance(content, bytes) and content.startswith(ZIP_SIGNATURE):
        check_text_size(len(content))
        return best_attempt([partial(workbook_grid, content, choices)], choices)
    # This comes before any guess, so that a certificate opens as the fleet that is confirmed.
    if document := as_the_checker_parses(content):
        return best_attempt([partial(parsed_grid, document, choices)], choices)
    notes = Notes()
    text = _text_of(content, choices, notes)
    if looks_like_link(text):
        fleet = read_link(text)
        return Attempt(Reading(fleet, Notes([*notes, *map(Note, fleet.notes)])))
    text = without_fences(text, notes)
    attempt = best_attempt(_offers(text, choices), choices)
    if isinstance(attempt.outcome, Reading):
        attempt.outcome.notes[:0] = notes
    elif refusal := refusal_of_other_kind(text):
        return Attempt(refusal)
    return attempt


def _text_of(content: str | bytes, choices: Choices, notes: Notes) -> str:
    if isinstance(content, bytes):
        content = decode(without_proof(content), choices.encoding, notes)
    else:
        content = without_proof(content)
        check_text_size(len(content))
        check_text_size(len(content.encode(errors="replace")))
    return content.lstrip("\ufeff").rstrip("\x1a")


def _offers(text: str, choices: Choices) -> Iterator[Offer]:
    """Yield the ways to cut the text into cells, the likeliest first."""
    # Lines to skip may begin with a bracket and yet be no JSON.
    if looks_like_json(text) and (not choices.skip or text.rstrip().endswith(("]", "}"))):
        yield partial(json_grid, text, choices)
        return
    text = without_line_quotes(with_plain_line_ends(text))
    if text.startswith("name,fuel,rate"):
        yield partial(delimited_grid, text, choices)  # the clean form, whatever its names hold
        return
    if looks_like_literal(text):
        yield lambda: document_grid(parse_literal(text), choices)
    elif is_markup(text):
        yield partial(markup_grid, text)
        return
    else:
        yield lambda: labelled_grid(text, choices) or delimited_grid(text, choices)
    yield partial(plain_grid, text, choices)
