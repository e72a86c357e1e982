"""A table as rows of cells, whatever form it came in."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...base.limits import MAX_CELLS, MAX_COLUMNS, MAX_PLANES
from ...errors import FleetError, TableError, quoted
from ..notes import Notes

# Enough for the largest fleet, with its titles and totals.
MOST_ROWS = MAX_PLANES + 1000
# A spreadsheet may pad its export to its full height.
MOST_LINES = 1_100_000
PADDING = " \t,;"
COMMENT = re.compile(r"#+|%+|//")

_RULE = re.compile(r"[-=+:|_ \t\u2500-\u257f]{3,10000}+")
_LISTED = 8


class Cell(str):
    """A cell of which its source knows more than the text."""

    # What speaks against reading it. It completes "The cell …".
    flaw = ""


class Stored(Cell):
    """A number that a program stored as one, so that no decimal mark is in doubt."""


class Unusable(str):
    """A cell that is neither text nor a number. It says what it is instead."""


def flawed(cell: str, flaw: str) -> str:
    """Return the cell, marked so that a plane made from it is doubted."""
    if not cell or isinstance(cell, Unusable):
        return cell
    marked = Stored(cell) if isinstance(cell, Stored) else Cell(cell)
    marked.flaw = flaw
    return marked


class Row(NamedTuple):
    """The trimmed cells of a row that is not blank. Lines count from 1; JSON's keys are 0."""

    line: int
    cells: list[str]

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells[:MAX_COLUMNS]))

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


def column_of(rows: Sequence[Row], column: int | None) -> list[str]:
    """Return `row.cell(column)` for each row, without a call for each."""
    if column is None:
        return [""] * len(rows)
    return [cells[column] if column < len(cells) else "" for _, cells in rows]


@dataclass
class Grid:
    rows: list[Row]
    # What the rows' numbers count, and what parted their cells.
    unit: str = "line"
    separator: str = ""
    notes: Notes = field(default_factory=Notes)
    # Set if the lines could also be cut into other cells.
    misgiving: TableError | None = None
    # In the simple cut, no header is guessed from the words of a title.
    is_simple_cut: bool = False
    has_flaws: bool = False
    # JSON and DataFrames have no titles or comments, and JSON's numbers have one spelling.
    is_data: bool = False
    is_json: bool = False
    # Set if a DataFrame's row labels were put before its first column.
    has_labels_first: bool = False
    # Set for JSON in the versioned form, with the order if it is a saved result.
    is_versioned: bool = False
    order: object = None
    sheets: list[str] = field(default_factory=list)
    sheet: str | None = None
    # If planes ran across and the grid was turned: the line that each column was.
    turned_from: list[int] = field(default_factory=list)

    def place(self, row: Row, column: int | None = None) -> str:
        line = row.line
        if self.turned_from:
            line, column = self.turned_from[column or 0], row.line - 1
        if self.sheet is not None and column is not None:
            return f"sheet {quoted(self.sheet)}, cell {_letters(column)}{line}"
        if self.turned_from:
            return f"{self.unit} {line}, column {row.line}"
        return f"{self.unit} {line}" if line else "the header"


def _letters(column: int) -> str:
    letters = ""
    while column >= 0:
        column, letter = column // 26 - 1, column % 26
        letters = chr(ord("A") + letter) + letters
    return letters


def gathered(rows: Iterable[Row]) -> list[Row]:
    """Collect the rows that are not blank, and stop at the limits."""
    kept, cells = [], 0
    for row in rows:
        if any(row.cells):
            kept.append(row)
            cells += len(row.cells)
            if len(kept) > MOST_ROWS:
                raise too_many("rows")
            if len(row.cells) > MOST_ROWS or cells > MAX_CELLS:
                raise too_many("cells")
    return kept


def lines_of(text: str) -> list[str]:
    if text.count("\n") > MOST_LINES:
        raise too_many("lines")
    lines = text.split("\n")
    # Refused before any is parsed. A quoted name or a drawn rule may add a line to each row.
    if len(lines) > 2 * MOST_ROWS and sum(bool(x.strip(PADDING)) for x in lines) > 2 * MOST_ROWS:
        raise too_many("rows")
    return lines


def is_rule(line: str) -> bool:
    """Return whether the line is only drawn, like the one under a Markdown table's header."""
    return bool(_RULE.fullmatch(line))


def too_wide(grid: Grid, row: Row) -> FleetError:
    """Name the first value past the last column, which may be a stray one; or else this row."""
    limit = f"a table may have at most {MAX_COLUMNS} columns"
    for other in grid.rows:
        if any(other.cells[MAX_COLUMNS:]):
            at = next(at for at, cell in enumerate(other.cells) if cell and at >= MAX_COLUMNS)
            cause = f"{quoted(other.cells[at])} stands in column {at + 1:,}, but {limit}"
            return FleetError(f"{cause}; delete what lies past them", place=grid.place(other, at))
    return FleetError(f"{limit}; delete the empty ones past them", place=grid.place(row))


def too_many(things: str) -> FleetError:
    return FleetError(
        f"there are too many {things}: the limit is {MAX_PLANES:,} planes in {MAX_CELLS:,} cells"
    )


def listed(texts: Sequence[str]) -> str:
    filled = list(filter(None, texts))
    return ", ".join(map(quoted, filled[:_LISTED])) + ", …" * (len(filled) > _LISTED) or "(none)"
