"""The sums, averages and extremes of rows, and whether another row shows them.

Floats are exact enough for this, and much quicker than fractions.
"""

import math
from collections.abc import Iterable, Sequence
from operator import mul
from statistics import median
from typing import Literal, NamedTuple

Kind = Literal["sum", "average", "median", "minimum", "maximum"]

# A sum that was worked out before its terms were rounded for display is this close.
TOLERANCE = 1e-3


class Figure(NamedTuple):
    kind: Kind
    # One for the fuel, and one for the rate.
    values: list[float]


class Numbers:
    """A table's fuel and rates. A cell that holds no number is NaN."""

    def __init__(
        self, fuel: Sequence[str], rate: Sequence[str], quantities: Sequence[int] | None
    ) -> None:
        self._cells = (fuel, rate)
        self._quantities = quantities
        self.columns = [_values(fuel), _values(rate)]
        # A total may add up the rows, or the planes that they stand for.
        self.weighings = [self.columns]
        if quantities:
            self.weighings.append([list(map(mul, x, quantities)) for x in self.columns])
        self.faulty_rows = {
            row
            for values in self.columns
            if math.isnan(sum(values))
            for row, value in enumerate(values)
            if math.isnan(value)
        }

    def figures(self, rows: Sequence[int]) -> list[Figure]:
        """Return each figure that a summary of these rows might show."""
        counts = [len(rows)]
        if self._quantities:
            counts.append(sum(self._quantities[row] for row in rows) or 1)
        figures = []
        for columns, count in zip(self.weighings, counts, strict=True):
            sums = [sum(map(values.__getitem__, rows)) for values in columns]
            figures += [Figure("sum", sums), Figure("average", [x / count for x in sums])]
        ordered = [sorted(map(values.__getitem__, rows)) for values in self.columns]
        return [
            *figures,
            Figure("median", [median(values) for values in ordered]),
            Figure("minimum", [values[0] for values in ordered]),
            Figure("maximum", [values[-1] for values in ordered]),
        ]

    def shows(self, row: int, values: Iterable[float], *, rounded: bool = False) -> bool:
        return all(self.agreements(row, values, rounded=rounded))

    def agreements(self, row: int, values: Iterable[float], *, rounded: bool) -> list[bool]:
        """Compare each column. A cell with no number, as a total often has, agrees."""
        agreements = []
        for column, figure in enumerate(values):
            value = self.columns[column][row]
            slack = self.last_digit(row, column) / 2 if rounded else 0
            is_close = math.isclose(value, figure, rel_tol=TOLERANCE, abs_tol=slack)
            agreements.append(is_close or math.isnan(value))
        return agreements

    def last_digit(self, row: int, column: int) -> float:
        """Return what the last digit of a cell is worth."""
        cell = self._cells[column][row]
        is_decimal = cell.replace(".", "").isdecimal()
        return 10.0 ** -len(cell.partition(".")[2]) if is_decimal else 0


def _values(cells: Sequence[str]) -> list[float]:
    try:
        return list(map(float, cells))
    except ValueError:
        return list(map(_value, cells))


def _value(cell: str) -> float:
    numerator, _, denominator = cell.partition("/")
    try:
        return float(numerator) / float(denominator or 1)
    except (ValueError, ZeroDivisionError):
        return math.nan
