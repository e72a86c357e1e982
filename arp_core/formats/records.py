"""From a table's rows to one record a plane, passing over titles, comments and footers."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, zip_longest
from typing import NamedTuple

from ..errors import FleetError, quoted
from .delimited import MOST_ROWS, SPACES, Row, Rows, too_many
from .headings import HEADING_HINT, Role, role_of
from .layout import (
    Layout,
    bare_layout,
    cell_at,
    find_header,
    has_two_numbers,
    headed_layout,
    is_prose,
)
from .notation import is_number, is_unit, looks_like_number

_HEAD_ROWS, _HEAD_CELLS = 60, 400_000
_SKIPS_SHOWN = 5
_COMMENT = re.compile(r"#|%|//")
_SPACED_COMMENT = re.compile(r"(?:#+|%+|//)\s|[#%]$")


class Record(NamedTuple):
    """A plane's cells, and where they stand. The places differ only if planes run across."""

    name: str
    fuel: str
    rate: str
    place: str
    rate_place: str


class Skips:
    """The rows that were passed over, so that none is dropped in silence."""

    def __init__(self) -> None:
        self._told: list[str] = []
        self.count = 0

    def add(self, place: str, kind: str, cells: Iterable[str]) -> None:
        self.count += 1
        if self.count <= _SKIPS_SHOWN:
            self._told.append(f"Skipped {place}, {kind}: {quoted(' '.join(filter(None, cells)))}.")

    def notes(self) -> list[str]:
        untold = self.count - len(self._told)
        return self._told + [f"Skipped {untold:,} more rows that are not planes."] * bool(untold)


def records_of(table: Rows, skips: Skips, notes: list[str]) -> list[Record]:
    head = _head(table.rows)
    header = find_header(head)
    if header:
        body = head[head.index(header) + 1 :]
        if header.cells[0] in ("#", "%") and body and len(body[0].cells) < len(header.cells):
            del header.cells[0]  # a comment sign, as numpy writes it, and not a column
        layout = headed_layout(header, body, table.unit, notes)
    elif {"fuel", "rate"} <= {_label_role(row) for row in head}:
        notes.append("Read each column as a plane.")
        return _across(chain(head, table.rows), table.unit, skips)
    else:
        layout = bare_layout(
            [row for row in head if not _COMMENT.match(row.cells[0])] or head, table.unit, notes
        )
    return _down(chain(head, table.rows), layout, table, skips)


def _head(rows: Iterator[Row]) -> list[Row]:
    """Take the first rows, from which the layout is told."""
    head, cells, planes = [], 0, 0
    for row in rows:
        head.append(row)
        cells += len(row.cells)
        planes += has_two_numbers(row)
        if planes == _HEAD_ROWS or len(head) == 10 * _HEAD_ROWS or cells > _HEAD_CELLS:
            break
    return head


def _down(rows: Iterable[Row], layout: Layout, table: Rows, skips: Skips) -> list[Record]:
    records: list[Record] = []
    # Rows with no numbers are a footer if no plane follows, and faulty planes otherwise.
    loose: list[Row] = []
    last_line = 0

    def record(row: Row) -> Record:
        place = f"{table.unit} {row.line}"
        row = _fitted(row, layout, table.separator, place)
        return Record(cell_at(row, layout.name), *layout.numbers(row), place, place)

    for seen, row in enumerate(rows):
        if seen > MOST_ROWS:
            raise too_many("rows")
        if row is layout.header:
            continue
        numbers = layout.numbers(row)
        if records and not loose and _is_plain_plane(row, numbers):
            records.append(record(row))
            last_line = row.line
        elif kind := _kind_of_extra(row, layout, table, is_first=not records):
            skips.add(f"{table.unit} {row.line}", kind, row.cells)
        elif records and not any(map(looks_like_number, numbers)) and not has_two_numbers(row):
            loose.append(row)
        else:
            records += map(record, [*loose, row])
            loose, last_line = [], row.line
    for row in loose:
        is_apart = loose[0].line > last_line + 1 and not all(layout.numbers(row))
        if is_apart or (is_prose(row) and re.search(r":| .* ", "".join(row.cells))):
            skips.add(f"{table.unit} {row.line}", "a footer", row.cells)
        else:
            records.append(record(row))
    return records


def _is_plain_plane(row: Row, numbers: tuple[str, str]) -> bool:
    """A short cut for nearly all rows: two cells that begin with digits, and no comment sign."""
    return (
        numbers[0][:1].isdecimal()
        and numbers[1][:1].isdecimal()
        and not _COMMENT.match(row.cells[0])
    )


def _kind_of_extra(row: Row, layout: Layout, table: Rows, *, is_first: bool) -> str | None:
    """Return what the row is, if it is plainly no plane."""
    numbers, header = layout.numbers(row), layout.header
    if _is_comment(row, numbers):
        return "a comment"
    if header and row.line < header.line:
        if all(map(is_number, numbers)):
            raise FleetError(
                f"{table.unit} {row.line}: this looks like a plane, but stands above the header"
                f" in {table.unit} {header.line}; move the header to the top"
            )
        return "a title"
    if header and row.cells == header.cells:
        return "the header again"
    if (
        is_first
        and any(map(is_unit, numbers))
        and all(is_unit(c) or c in ("", "-") for c in numbers)
    ):
        return "the units"
    if is_first and not header:
        is_wordy = table.separator == SPACES and not any(map(looks_like_number, numbers))
        if (is_prose(row) and not looks_like_number(row.cells[0])) or (
            is_wordy and not has_two_numbers(row)
        ):
            return "a title"
    return None


def _is_comment(row: Row, numbers: tuple[str, str]) -> bool:
    """Beside numbers, "#7" is a plane's name and "#DIV/0!" its faulty cell; "#4,2" is a comment."""
    first = row.cells[0]
    if not _COMMENT.match(first):
        return False
    is_struck_out = first in numbers and is_number(first[1:])
    return bool(_SPACED_COMMENT.match(first)) or is_struck_out or not any(map(is_number, numbers))


def _fitted(row: Row, layout: Layout, separator: str, place: str) -> Row:
    """Refuse a row with cells to spare: a separator inside a cell shifts the numbers."""
    cells, spare = row.cells, len(row.cells) - layout.width
    if spare <= 0:
        return row
    if _COMMENT.match(cells[layout.width]):
        return row
    if (
        separator == SPACES
        and layout.name == 0
        and not any(map(looks_like_number, cells[1 : spare + 1]))
    ):
        return Row(row.line, [" ".join(cells[: spare + 1]), *cells[spare + 1 :]])
    last = layout.width - 1
    if not any(cells[layout.width :]) and (
        last in (layout.fuel, layout.rate) or not is_number(cells[last])
    ):
        return row
    raise FleetError(
        f"{place}: there are {len(cells)} cells where {layout.width} belong; put quotes around a"
        " name or number that has the separator in it, or remove the extra cell"
    )


def _label_role(row: Row) -> Role | None:
    """Return the role that a row's first cell gives to the numbers beside it."""
    label, *cells = _without_margin(row.cells[:10])
    return role_of(label) if any(map(looks_like_number, cells)) else None


def _without_margin(cells: list[str]) -> list[str]:
    return cells[next((at for at, cell in enumerate(cells) if cell), 0) :]


def _across(rows: Iterable[Row], unit: str, skips: Skips) -> list[Record]:
    """Read a table that has a row of fuel and a row of rates, as the paper's tables do."""
    found: dict[Role, Row] = {}
    above: Row | None = None
    for row in rows:
        role = _label_role(row)
        if role is None and role_of(_without_margin(row.cells)[0]) == "name" and not is_prose(row):
            role = "name"
        if role in found:
            raise FleetError(f"{unit} {row.line}: a second row of {role}; keep one row of each")
        if role:
            found[role] = row
            continue
        if not found and not is_prose(row):
            above, row = row, above or Row(0, [])
        if row.cells:
            skips.add(f"{unit} {row.line}", "neither fuel nor rates", row.cells)
        if skips.count > _HEAD_ROWS:
            raise FleetError(
                f"{unit} {row.line}: too many rows for planes in columns; {HEADING_HINT}"
            )
    if above and "name" in found:
        skips.add(f"{unit} {above.line}", "a title", above.cells)
    fuel, rate, names = found["fuel"], found["rate"], found.get("name", above)
    start = len(fuel.cells) - len(_without_margin(fuel.cells)) + 1
    name_cells = names.cells if names else []
    if len(name_cells) == len(fuel.cells) - 1:
        name_cells = ["", *name_cells]  # the empty corner was lost with the leading spaces
    columns = zip_longest(name_cells[start:], fuel.cells[start:], rate.cells[start:], fillvalue="")
    return [
        Record(*cells, *(f"{unit} {row.line}, column {at}" for row in (fuel, rate)))
        for at, cells in enumerate(columns, start + 1)
        if any(cells)
    ]
