"""The sums, averages and other figures of rows, and whether another row shows them.

Floats are exact enough for this, and much quicker than fractions.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import mul
from statistics import median
from typing import NamedTuple

# A sum that was worked out before its terms were rounded for display is this close.
TOLERANCE = 1e-3


class Figure(NamedTuple):
    # "sum", "average", …
    kind: str
    # One for the fuel, and one for the rate.
    values: Sequence[float]


@dataclass
class Columns:
    """The columns of a table, with the fuel and the rates in the clean form."""

    names: Sequence[str]
    fuel: Sequence[str]
    rate: Sequence[str]
    lines: Sequence[int]
    others: Sequence[Sequence[str]] = ()
    quantities: Sequence[int] | None = None
    # In JSON a plane without a name is never skipped.
    is_json: bool = False

    def __post_init__(self) -> None:
        # A cell that holds no number is NaN.
        self.numbers = [_values(self.fuel), _values(self.rate)]
        # A total may add up the rows, or the planes that they stand for.
        self.weighings = [self.numbers]
        if self.quantities:
            self.weighings.append([list(map(mul, x, self.quantities)) for x in self.numbers])
        self.faulty_rows = {
            row
            for values in self.numbers
            if not math.isfinite(sum(values))
            for row, value in enumerate(values)
            if not math.isfinite(value)
        }

    def figures(self, rows: Sequence[int]) -> list[Figure]:
        """Return each figure that a summary of these rows might show."""
        fuel, rate = (_figures_of(sorted(map(x.__getitem__, rows))) for x in self.numbers)
        figures = [Figure(kind, (a, b)) for (kind, a), (_, b) in zip(fuel, rate, strict=True)]
        if self.quantities:
            count = sum(self.quantities[row] for row in rows) or 1
            sums = [sum(map(values.__getitem__, rows)) for values in self.weighings[1]]
            figures += [Figure("sum", sums), Figure("average", [x / count for x in sums])]
        return figures

    def shows(self, row: int, figure: Iterable[float], *, rounded: bool = False) -> bool:
        """Compare both columns. A cell with no number, as a total often has, agrees."""
        for cells, values, expected in zip(
            (self.fuel, self.rate), self.numbers, figure, strict=True
        ):
            leeway = _last_digit(cells[row]) / 2 if rounded else 0
            is_close = math.isclose(values[row], expected, rel_tol=TOLERANCE, abs_tol=leeway)
            if not is_close and not math.isnan(values[row]):
                return False
        return True


def _figures_of(ordered: list[float]) -> list[tuple[str, float]]:
    count, total = len(ordered), sum(ordered)
    distance = math.dist(ordered, [total / count] * count)
    # Of a population, and of a sample.
    deviations = [distance / math.sqrt(count), distance / math.sqrt(count - 1 or 1)]
    return [
        ("sum", total),
        ("average", total / count),
        ("median", median(ordered)),
        ("minimum", ordered[0]),
        ("maximum", ordered[-1]),
        ("count", count),
        *(("standard deviation", deviation) for deviation in deviations),
        *(("variance", deviation * deviation) for deviation in deviations),
    ]


def _last_digit(cell: str) -> float:
    """Return what the last digit of a cell is worth."""
    return 10.0 ** -len(cell.partition(".")[2]) if cell.replace(".", "").isdecimal() else 0


def _values(cells: Sequence[str]) -> list[float]:
    try:
        return list(map(float, cells))
    except ValueError:
        return list(map(value_of, cells))


def value_of(cell: str) -> float:
    numerator, _, denominator = cell.partition("/")
    try:
        return float(numerator) / float(denominator or 1)
    except (ValueError, ZeroDivisionError):
        return math.nan
