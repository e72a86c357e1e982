"""Where a table keeps its names, fuel and rates: by its header, or else by its numbers."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..errors import FleetError, quoted
from .delimited import Row
from .headings import HEADING_HINT, Role, columns_with, is_header, is_plain
from .notation import is_number, looks_like_number

_MOST_COLUMNS = 200
_HEADINGS_SHOWN = 8
_WORD_BREAK = re.compile(r"[\s;|]+|,(?!\d{3}\b)")


class Layout(NamedTuple):
    """Zero-based columns, the width of a row, and the line of the header if there is one."""

    name: int | None
    fuel: int
    rate: int
    width: int
    header: Row | None = None

    def numbers(self, row: Row) -> tuple[str, str]:
        return cell_at(row, self.fuel), cell_at(row, self.rate)


def cell_at(row: Row, column: int | None) -> str:
    return row.cells[column] if column is not None and column < len(row.cells) else ""


def has_two_numbers(row: Row) -> bool:
    return sum(map(is_number, row.cells[:_MOST_COLUMNS])) >= 2


def is_prose(row: Row) -> bool:
    """Return whether the row is a line of text, and no plane typed with another separator."""
    filled = list(filter(None, row.cells))
    words = _WORD_BREAK.split(filled[0][:1000])
    return (
        len(filled) == 1
        and not is_number(filled[0])
        and not (len(words) > 1 and all(map(looks_like_number, words[-2:])) and len(words) <= 4)
    )


def find_header(head: Sequence[Row]) -> Row | None:
    """Return the last row that reads as a header before the numbers begin."""
    header = None
    for row in head:
        if is_header(row.cells):
            header = row
        elif header and has_two_numbers(row):
            break
    return header


def headed_layout(header: Row, body: Sequence[Row], unit: str, notes: list[str]) -> Layout:
    headings = header.cells
    if len(headings) > _MOST_COLUMNS:
        raise FleetError(f"{unit} {header.line}: a table may have at most {_MOST_COLUMNS} columns")
    numeric = _columns_where(is_number, body)

    def column_of(role: Role) -> int:
        found = columns_with(role, headings)
        found = [column for column in found if column in numeric] or found
        if len(found) > 1:
            raise FleetError(
                f"{unit} {header.line}: the columns {_listed([headings[at] for at in found])}"
                f' could each be the {role}; call only the right one "{role}"'
            )
        return found[0]

    fuel, rate = column_of("fuel"), column_of("rate")
    texts = [at for at in _columns_where(bool, body) if at not in (*numeric, fuel, rate)]
    name = next(iter(columns_with("name", headings) or texts), None)
    roles: dict[Role, int | None] = {"name": name, "fuel": fuel, "rate": rate}
    guesses = [
        f"{_called(header, at)} as the {role}"
        for role, at in roles.items()
        if at is not None and not is_plain(role, cell_at(header, at))
    ]
    if guesses:
        notes.append(f"Read {', '.join(guesses)}.")
    layout = Layout(name, fuel, rate, len(headings), header)
    _note_unused(layout, [header, *body], notes)
    return layout


def bare_layout(head: Sequence[Row], unit: str, notes: list[str]) -> Layout:
    """Take two columns of numbers, with no header, to be fuel and then rate."""
    planes = [row for row in head if has_two_numbers(row)]
    planes = planes or [
        row for row in head if any(map(looks_like_number, row.cells[:_MOST_COLUMNS]))
    ]
    if not planes:
        raise FleetError("there is no plane; give one a line, with its fuel and its rate")
    width = Counter(len(row.cells) for row in planes).most_common(1)[0][0]
    planes = [row for row in planes if len(row.cells) == width]
    for row in head[: head.index(planes[0])]:
        if len(row.cells) == width > 1 and not (
            is_prose(row) or any(map(looks_like_number, row.cells))
        ):
            raise FleetError(
                f"{unit} {row.line}: found the columns {_listed(row.cells)}; {HEADING_HINT}"
            )
    numeric = _columns_where(is_number, planes)
    filled = _columns_where(bool, planes)
    if len(numeric) < 2:
        # Most likely a typo, which the cell's own error will point at.
        mistyped = _columns_where(looks_like_number, planes)
        numeric = mistyped if len(mistyped) == 2 else list(range(width))[-2:]
    if len(numeric) == 3 and _counts_rows(planes, numeric[0]):
        del numeric[0]
    if len(numeric) != 2:
        found = "only one number" if len(numeric) < 2 else f"{len(numeric)} columns of numbers"
        raise FleetError(
            f"{unit} {planes[0].line}: found {found}, but a plane has two, its fuel and its rate;"
            f" give one plane a line, or add a header and {HEADING_HINT}"
        )
    texts = [at for at in filled if at not in (*numeric, *_columns_where(is_number, planes))]
    fuel, rate = numeric
    notes.append(
        f"There is no header: read column {fuel + 1} as the fuel and {rate + 1} as the rate."
    )
    layout = Layout(next(iter(texts), None), fuel, rate, width)
    _note_unused(layout, planes, notes)
    return layout


def _columns_where(test: Callable[[str], bool], rows: Sequence[Row]) -> list[int]:
    """Return the columns in which at least half of the rows pass the test."""
    rows = [row for row in rows if has_two_numbers(row)] or rows
    passes = Counter(
        at for row in rows for at, cell in enumerate(row.cells[:_MOST_COLUMNS]) if test(cell)
    )
    return sorted(at for at, count in passes.items() if 2 * count >= len(rows))


def _counts_rows(rows: Sequence[Row], column: int) -> bool:
    cells = [row.cells[column].rstrip(".") for row in rows]
    counts = ([str(start + at) for at in range(len(rows))] for start in (0, 1))
    return len(rows) > 2 and cells in counts


def _note_unused(layout: Layout, rows: Sequence[Row], notes: list[str]) -> None:
    filled = {at for row in rows for at, cell in enumerate(row.cells[: layout.width]) if cell}
    unused = sorted(filled - {layout.name, layout.fuel, layout.rate})
    if unused:
        called = [_called(layout.header, at) for at in unused[:_HEADINGS_SHOWN]]
        notes.append(f"Left out {', '.join(called)}{' and more' * (len(unused) > len(called))}.")


def _called(header: Row | None, column: int) -> str:
    heading = cell_at(header, column) if header else ""
    return f"the column {quoted(heading)}" if heading else f"column {column + 1}"


def _listed(headings: Sequence[str]) -> str:
    shown = [quoted(heading) for heading in headings if heading][:_HEADINGS_SHOWN]
    return ", ".join(shown) + (", …" if len(headings) > _HEADINGS_SHOWN else "")
