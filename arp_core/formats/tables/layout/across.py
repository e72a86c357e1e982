"""Turning a table that has a row of fuel and a row of rates, as the paper's tables do."""

from dataclasses import replace
from itertools import zip_longest

from ....errors import FleetError, TableError, quoted
from ...choices import Choices, Role
from ...notes import Notes, Remedy
from ..grid import Grid, Row, gathered
from ..numbers.notation import has_two_numbers, looks_like_number
from ..vocabulary import is_header, roles_of
from .header import is_prose

_MOST_ROWS = 60


def upright(grid: Grid, choices: Choices) -> Grid:
    """Return the grid with a plane in each row."""
    rows = [row for row in grid.rows[: 10 * _MOST_ROWS] if not 0 < row.line <= (choices.skip or 0)]
    widths = [len(row.cells) for row in rows[1:]]
    # A count, and then two rows of that many numbers.
    if len(rows) == 3 and 2 < widths[0] == widths[1] and "".join(rows[0].cells) == str(widths[0]):
        notes = Notes(grid.notes)
        notes.tell(
            f"Read {grid.place(rows[0])} as a count, and the two lines below it as columns 1 and 2."
            " If the rates come first, swap the columns.",
            Remedy("Swap the columns", {"fuel": 2, "rate": 1}),
        )
        return _transposed(grid, rows[1:], 1, notes)
    if len(rows) > _MOST_ROWS or any(
        is_header(row.cells, choices) and not has_two_numbers(row.cells[:10]) and _is_wordy(row)
        for row in rows
    ):
        return grid
    labels = roles_of([_unindented(row)[0] for row in rows], choices)
    roles = [
        role if (not is_prose(row) if role == "name" else not _is_wordy(row)) else None
        for row, role in zip(rows, labels, strict=True)
    ]
    if "fuel" not in roles or "rate" not in roles:
        return grid
    # "Total fuel: 190" and "Total rate: 9" beside a table are no fleet of one plane.
    has_lists = any(has_two_numbers(rows[at].cells) for at, role in enumerate(roles) if role)
    if not has_lists and any(has_two_numbers(row.cells) for row in rows):
        return grid
    return _turned(grid, rows, roles)


def _unindented(row: Row) -> list[str]:
    return row.cells[next(at for at, cell in enumerate(row.cells) if cell) :]


def _is_wordy(row: Row) -> bool:
    return not any(map(looks_like_number, _unindented(row)[1:10]))


def _turned(grid: Grid, rows: list[Row], roles: list[Role | None]) -> Grid:
    fuel = rows[roles.index("fuel")]
    margin = len(fuel.cells) - len(_unindented(fuel))
    first = next(at for at, role in enumerate(roles) if role)
    above = [row for row in rows[:first] if not is_prose(row)][-1:]
    notes = Notes(grid.notes)
    notes.tell("Read each column as a plane.")
    kept: list[Row] = []
    for row, role in zip(rows, roles, strict=True):
        if role:
            kept.append(Row(row.line, row.cells[margin:]))
        elif row in above and "name" not in roles:
            # The empty corner may have been lost with the leading spaces.
            corner = 0 if len(row.cells) == len(fuel.cells) - 1 else margin + 1
            kept.append(Row(row.line, ["name", *row.cells[corner:]]))
        elif row.line > rows[first].line and looks_like_number(_unindented(row)[0]):
            cause = "these numbers have no label; keep each list on one line, or put it in brackets"
            raise FleetError(cause, place=grid.place(row))
        elif not _is_wordy(row) and len(row.cells) == len(fuel.cells) and row not in above:
            kept.append(Row(row.line, row.cells[margin:]))
        else:
            text = quoted(" ".join(filter(None, row.cells[:20])))
            notes.tell(f"Skipped {grid.place(row)}, neither fuel nor rates: {text}.")
    for role in ("fuel", "rate"):
        twins = [row for row, other in zip(rows, roles, strict=True) if other == role]
        if len(twins) > 1 and twins[0].cell(margin) == twins[1].cell(margin):
            cause = f"a second row of {role}; keep one row of each"
            raise TableError(cause, "skip", place=grid.place(twins[1]))
    return _transposed(grid, kept, margin + 1, notes)


def _transposed(grid: Grid, rows: list[Row], first_column: int, notes: Notes) -> Grid:
    columns = zip_longest(*(row.cells for row in rows), fillvalue="")
    turned = gathered(Row(at, list(cells)) for at, cells in enumerate(columns, first_column))
    return replace(grid, rows=turned, turned_from=[row.line for row in rows], notes=notes)
