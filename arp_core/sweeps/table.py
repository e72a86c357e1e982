"""A sweep's rows as CSV, a line each, and back."""

import csv
from collections.abc import Callable, Iterable
from dataclasses import fields
from decimal import Decimal
from typing import Any

from ..base.exact import digits_of
from ..formats.guard import unguarded
from ..formats.write import csv_name
from .rows import SweepRow

COLUMNS = tuple(field.name for field in fields(SweepRow))
HEADER = ",".join(COLUMNS)


def cells_of_row(row: SweepRow) -> list[str]:
    values = (getattr(row, column) for column in COLUMNS)
    return [
        "" if value is None else digits_of(value) if isinstance(value, int) else str(value)
        for value in values
    ]


def line_of(row: SweepRow) -> str:
    name, *figures = cells_of_row(row)
    return ",".join([csv_name(name), *figures])


def rows_csv(rows: Iterable[SweepRow]) -> str:
    return "\n".join([HEADER, *map(line_of, rows), ""])


def row_of(line: str) -> SweepRow:
    """Undo `line_of`. Raises `ValueError` for any other line."""
    try:
        cells = dict(zip(COLUMNS, next(csv.reader([line], strict=True)), strict=True))
    except csv.Error as error:
        raise ValueError(error) from None
    if cells["status"] not in ("optimal", "feasible"):
        raise ValueError(cells["status"])
    values: dict[str, Any] = {
        column: None if not cell and column in _OPTIONAL else _PARSERS.get(column, float)(cell)
        for column, cell in cells.items()
    }
    return SweepRow(**values)


def _count(cell: str) -> int | None:
    """A count that a spreadsheet has rounded to 6.5E+16 is no longer known."""
    return int(Decimal(cell)) if cell.isdecimal() else None


_OPTIONAL = {"seed", "sigma", "heuristic_m", "greedy_distance", "log10_count", "count_error"}
_PARSERS: dict[str, Callable[[str], object]] = {
    "fleet": unguarded,
    "count": _count,
    **dict.fromkeys(["category", "status"], str),
    **dict.fromkeys(["n", "seed", "m", "heuristic_m"], int),
}
