"""The page's own table of name, fuel and rate: its cells, and what is pasted into them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..base.limits import check_plane_count, check_text_size
from ..errors import CellError, FleetError, printable, quoted
from ..fleet import Fleet
from .choices import NO_CHOICES, NUMBERS, Mark, Role
from .decoding import with_plain_line_ends
from .json_fleet import looks_like_json
from .links.parts import looks_like_link
from .notes import Note, Notes, Remedy
from .tables.grid import COMMENT, lines_of
from .tables.numbers.figures import Columns
from .tables.numbers.notation import clean_cell, clean_columns, has_two_numbers, is_number
from .tables.numbers.summaries import find_summaries, summary_kind
from .tables.sources.delimited import split_rows
from .tables.sources.lists import looks_like_literal
from .tables.sources.markup import is_markup
from .tables.units import amount_unit, unit_in
from .tables.vocabulary import headings_in, is_called, is_header, roles_of

_COLUMNS: tuple[Role, ...] = ("name", "fuel", "rate")
_SAMPLE, _DOUBTS_TOLD = 60, 5
_PER = re.compile(r"\s*/\s*|[ _]per[ _]|_")
_ANY_SEPARATOR = re.compile(r"[\s,;|]+")


@dataclass(frozen=True)
class Paste:
    """Cells to put down from `column` of the focused row, to the right and downwards."""

    cells: list[list[str]]
    column: int
    notes: list[str]
    doubts: list[Note]
    units: dict[Role, str | None]


def read_cells(rows: Sequence[Sequence[str]]) -> Fleet:
    """Read the table. A `CellError` counts blank rows too."""
    filled = [at for at, cells in enumerate(rows) if "".join(cells).strip()]
    fuel = [clean_cell(rows[at][1], at, "fuel") for at in filled]
    rate = [clean_cell(rows[at][2], at, "rate") for at in filled]
    try:
        return Fleet.of(fuel, rate, [rows[at][0] for at in filled])
    except CellError as error:
        raise CellError(filled[error.row], error.column, error.cause) from None


def read_paste(text: str, column: int, decimal: Mark | None = None) -> Paste | None:
    """Return the cells pasted at this column, or None if the text is a whole fleet."""
    check_text_size(len(text))
    text = with_plain_line_ends(text.lstrip("\ufeff")).removesuffix("\n")
    if looks_like_link(text) or looks_like_json(text) or looks_like_literal(text):
        return None
    rows = [row.cells for row in split_rows(lines_of(text), "\t")]
    width = max(map(len, rows), default=0) or 1
    while width > len(_COLUMNS) - column and not any(any(r[width - 1 :]) for r in rows):
        width -= 1  # blank columns that the selection took in
    filled = [cells for cells in rows if any(cells)]
    notes, units = Notes(), dict[Role, str | None]()
    if len(_COLUMNS) - column < width <= len(_COLUMNS):
        column = 1 if width == 2 and is_number(filled[0][0]) else 0
        notes.tell(f"The pasted cells begin in the {_COLUMNS[column]} column, so that they fit.")
    roles = _COLUMNS[column : column + width]
    if width > len(roles) or is_markup(text) or _is_fleet(filled, roles):
        return None
    if width == 1 and len(filled) > 1 and _is_heading(filled[0][0], roles[0]):
        notes.tell(f"Left out the heading {quoted(filled[0][0])}.")
        units[roles[0]] = unit_in(filled[0][0])
        rows = rows[rows.index(filled[0]) + 1 :]
    check_plane_count(len(rows))
    columns: dict[str, Sequence[str]] = {
        role: [printable(cells[at]) if at < len(cells) else "" for cells in rows]
        for at, role in enumerate(roles)
    }
    names = [columns.pop("name")] if column == 0 else []

    def place(row: int, _: str) -> str:
        return f"line {row + 1} of the pasted cells"

    try:
        numbers = clean_columns(columns, decimal, "\t", place, notes)
    except CellError as error:
        raise FleetError(f"{place(error.row, error.column)}: {error.cause}") from None
    if len(numbers) == 2:
        _doubt_summaries([*(names or [[""] * len(rows)]), *numbers], notes)
    return Paste(
        [list(cells) for cells in zip(*names, *numbers, strict=True)],
        column,
        [note.text for note in notes if not note.is_doubt],
        [note for note in notes if note.is_doubt],
        units,
    )


def unit_clashes(
    table: Mapping[Role, str | None], pasted: Mapping[Role, str | None]
) -> list[tuple[Role | None, str]]:
    """Return a warning for each column that a paste gives another unit than the table did.

    One with no column says that the fuel and the rate, pasted apart, disagree.

    >>> [role for role, _ in unit_clashes({"fuel": "kg"}, {"fuel": "lb", "rate": "lb/km"})]
    ['fuel']
    """
    clashes: list[tuple[Role | None, str]] = []
    advice = "Nothing was converted. Undo takes the paste back."
    for role in NUMBERS:
        old, new = table.get(role), pasted.get(role)
        if old and new and not _is_same_unit(old, new):
            seen = f"The pasted {role} is in {quoted(new)}, but the table's was in {quoted(old)}."
            clashes.append((role, f"{seen} {advice}"))
    fuel, rate = (pasted.get(role) or table.get(role) or "" for role in NUMBERS)
    amounts = {amount_unit(f"({fuel})"), amount_unit(f"({rate})")} - {None}
    if len(amounts) > 1 and not clashes and bool(pasted.get("fuel")) != bool(pasted.get("rate")):
        seen = f"The fuel is in {quoted(fuel)}, but the rate is in {quoted(rate)}."
        clashes.append((None, f"{seen} {advice}"))
    return clashes


def _is_same_unit(one: str, other: str) -> bool:
    """Spelling aside: "Litres per km" is "l/km"."""

    def parts(unit: str) -> list[str]:
        words = _PER.split(unit.casefold())
        return [
            amount_unit(f"({word})") or word if word.isalpha() else word.replace(" ", "")
            for word in words
        ]

    return parts(one) == parts(other)


def _doubt_summaries(columns: list[Sequence[str]], notes: Notes) -> None:
    """Pasted cells all land in the table, so even a sure summary is only doubted."""
    filled = [row for row, fuel in enumerate(columns[1]) if fuel]
    names, fuel, rate = ([cells[row] for row in filled] for cells in columns)
    for at, kind, _ in find_summaries(Columns(names, fuel, rate, filled))[:_DOUBTS_TOLD]:
        label = quoted(names[at] or f"{fuel[at]} {rate[at]}")
        notes.doubt(
            f"Line {filled[at] + 1} of the pasted cells ({label}) looks like the {kind} of other"
            " rows. It was read as a plane. If it is not one, remove the row.",
            Remedy("Leave out this row", without=[filled[at]]),
        )


def _is_heading(cell: str, role: Role) -> bool:
    return is_called(role, cell) if role == "name" else roles_of([cell], NO_CHOICES) == [role]


def _is_fleet(rows: list[list[str]], roles: Sequence[Role]) -> bool:
    """Return whether the rows say for themselves what their columns are."""
    head = rows[:_SAMPLE]
    if not head:
        return False
    if len(roles) == 1:
        # Lines with other separators. Among names, 4,2 is a plane; among numbers it is one.
        lines = [cells[0][:1000] for cells in head]
        planes = sum(
            has_two_numbers(_ANY_SEPARATOR.split(line))
            and (roles[0] == "name" or not is_number(line))
            for line in lines
        )
        has_header = is_header(headings_in(lines[0], NO_CHOICES), NO_CHOICES)
        return 2 * planes >= len(lines) or (planes > 0 and has_header)
    labels = [cells[0] for cells in head]
    if any(is_header(cells, NO_CHOICES) for cells in [*head, labels]):
        return True
    if any(summary_kind(cells[0]) or (COMMENT.match(cells[0]) and not cells[1:]) for cells in rows):
        return True
    if len(head[0]) == 1 and not is_number(labels[0]):
        return True  # a title
    # Fuel and rate with no names, or with the names last, are planes wherever they are pasted.
    has_numbers_first = 2 * sum(has_two_numbers(cells[:2]) for cells in head) > len(head)
    has_three = any(len(cells) > 2 and is_number(cells[2]) for cells in head)
    return roles[0] == "name" and has_numbers_first and not has_three
