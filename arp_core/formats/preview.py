"""What the reader made of a table, for the page to show and the user to correct."""

from dataclasses import dataclass, replace
from typing import Literal

from ..base.slices import collector_paused
from ..errors import FleetError, TableError, printable
from .choices import NO_CHOICES, Choices, Role
from .read import attempt_at
from .tables.grid import Row

_ROWS, _COLUMNS, _CHARACTERS = 12, 30, 40
_SKIPPED_ROWS = 6


@dataclass(frozen=True)
class PreviewRow:
    line: int
    kind: Literal["heading", "plane", "skipped"]
    cells: list[str]


@dataclass(frozen=True)
class Preview:
    """The first rows, the role of each column, and the lines before the table."""

    rows: list[PreviewRow]
    roles: list[Role | None]
    skip: int
    sheets: list[str]
    sheet: str | None
    total_rows: int
    # What a row's `line` counts. It is "column" if planes ran across and are shown turned.
    unit: str


def preview(content: str | bytes, choices: Choices = NO_CHOICES) -> Preview | None:
    """Show any table, whether or not it reads. Raises only if openpyxl is wanted."""
    try:
        with collector_paused():
            attempt = attempt_at(content, choices)
    except FleetError:
        return None
    grid, roles, outcome = attempt.grid, attempt.roles, attempt.outcome
    if isinstance(outcome, FleetError) and isinstance(outcome.__cause__, ModuleNotFoundError):
        raise outcome
    if grid is None and isinstance(outcome, TableError) and choices.sheet is not None:
        return preview(content, replace(choices, sheet=None))
    if grid is None or not (grid.rows or grid.sheets):
        return None
    skipped = {id(row) for row, _ in roles.skipped}
    start = next((at for at, row in enumerate(grid.rows) if id(row) not in skipped), len(grid.rows))
    # However much is skipped, the table's beginning stays in sight.
    shown = grid.rows[max(0, start - _SKIPPED_ROWS) :][:_ROWS]
    headed = [roles.header if roles.header and row is roles.header_row else row for row in shown]
    width = min(_COLUMNS, max((len(row.cells) for row in headed), default=0))
    role_at = {column: role for role, column in roles.columns.items()}

    def shown_row(row: Row) -> PreviewRow:
        cells = [_shortened(row.cell(at)) for at in range(width)]
        if row is roles.header:
            return PreviewRow(row.line, "heading", cells)
        return PreviewRow(row.line, "skipped" if id(row) in skipped else "plane", cells)

    is_guessed = 0 < start < len(grid.rows) and not grid.turned_from
    return Preview(
        rows=list(map(shown_row, headed)),
        roles=[role_at.get(at) for at in range(width)],
        skip=max(choices.skip or 0, grid.rows[start - 1].line if is_guessed else 0),
        sheets=grid.sheets,
        sheet=grid.sheet,
        total_rows=len(grid.rows),
        unit="column" if grid.turned_from else grid.unit,
    )


def _shortened(cell: str) -> str:
    return printable(cell if len(cell) <= _CHARACTERS else cell[: _CHARACTERS - 1] + "…")
