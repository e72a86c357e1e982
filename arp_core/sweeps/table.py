"""A sweep's rows as CSV, a line each."""

from collections.abc import Iterable
from dataclasses import fields

from ..base.exact import digits_of
from ..formats.write import csv_name
from .rows import SweepRow

COLUMNS = tuple(field.name for field in fields(SweepRow))
HEADER = ",".join(COLUMNS)


def line_of(row: SweepRow) -> str:
    figures = [_cell(getattr(row, column)) for column in COLUMNS[1:]]
    return ",".join([csv_name(row.fleet), *figures])


def rows_csv(rows: Iterable[SweepRow]) -> str:
    return "\n".join([HEADER, *map(line_of, rows), ""])


def _cell(value: object) -> str:
    if value is None:
        return ""
    return digits_of(value) if isinstance(value, int) else str(value)
