"""A fleet: named planes with exact fuel and rates, checked against the limits."""

import math
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import count, islice
from typing import NamedTuple

from .base.exact import NumberError, to_fraction, to_text
from .base.limits import MAX_DENOMINATOR_DIGITS, MAX_NAME_LENGTH, MAX_PLANES, check_plane_count
from .errors import CellError, FleetError, printable

_PLANES_SHOWN = 10
_DENOMINATOR_LIMIT = 10**MAX_DENOMINATOR_DIGITS


class Plane(NamedTuple):
    """One plane: its tank of fuel, and the fuel it burns per unit of distance."""

    name: str
    fuel: Fraction
    rate: Fraction


class Recipe(NamedTuple):
    """The arguments that generated a fleet."""

    family: str
    n: int
    seed: int
    sigma: float


@dataclass(frozen=True, repr=False)
class Fleet:
    """An immutable sequence of planes. Make one with `Fleet.of`, `read_fleet` or `generate`.

    `notes` lists the guesses made in reading it, and `doubts` those of them that something speaks
    against. Only the planes count for equality.
    """

    names: tuple[str, ...]
    fuel: tuple[Fraction, ...]
    rate: tuple[Fraction, ...]
    notes: tuple[str, ...] = field(default=(), compare=False)
    _recipe: Recipe | None = field(default=None, compare=False)
    doubts: tuple[str, ...] = field(default=(), compare=False)

    @classmethod
    def of(
        cls,
        fuel: Iterable[object],
        rate: Iterable[object],
        names: Iterable[object] | None = None,
    ) -> "Fleet":
        """Make a fleet from columns of ints, floats, strings, Fractions or Decimals.

        Raises `FleetError`, which names the row, for anything else.

        >>> Fleet.of(fuel=[4, "69/11", 8.5], rate=[2, 3, 4])
        Fleet.of(fuel=['4', '69/11', '8.5'], rate=['2', '3', '4'], names=['A1', 'A2', 'A3'])
        """
        fuel_cells, rate_cells = _cells(fuel, "fuel"), _cells(rate, "rate")
        name_cells = [None] * len(fuel_cells) if names is None else _cells(names, "names")
        for column, cells in (("rates", rate_cells), ("names", name_cells)):
            if len(cells) != len(fuel_cells):
                raise FleetError(
                    f"there are {len(fuel_cells)} fuel values but {len(cells)} {column};"
                    " each plane needs one of each"
                )
        if not fuel_cells:
            raise FleetError("there is no plane; give at least one, with its fuel and rate")
        # Row by row, so that the fault reported is the first one in the table.
        planes = zip(
            _numbers(fuel_cells, "fuel"),
            _numbers(rate_cells, "rate"),
            map(_name, name_cells, count()),
            strict=True,
        )
        tanks, rates, clean_names = zip(*planes, strict=True)
        return cls(clean_names, tanks, rates)

    def __len__(self) -> int:
        return len(self.names)

    def __iter__(self) -> Iterator[Plane]:
        return map(Plane, self.names, self.fuel, self.rate)

    def __getitem__(self, row: int) -> Plane:
        return Plane(self.names[row], self.fuel[row], self.rate[row])

    def __repr__(self) -> str:
        if len(self) > _PLANES_SHOWN:
            return f"<Fleet of {len(self):,} planes>"
        fuel, rate = list(map(to_text, self.fuel)), list(map(to_text, self.rate))
        return f"Fleet.of(fuel={fuel}, rate={rate}, names={list(self.names)})"


def default_name(row: int) -> str:
    return f"A{row + 1}"


def _cells(column: Iterable[object], label: str) -> list[object]:
    try:
        if isinstance(column, str | bytes | Mapping | Set):
            raise TypeError
        values = iter(column)
    except TypeError:
        raise FleetError(f"{label} must be a list with one value for each plane") from None
    cells = list(islice(values, MAX_PLANES + 1))
    check_plane_count(len(cells))
    return cells


def _numbers(cells: list[object], column: str) -> Iterator[Fraction]:
    common = 1
    for row, cell in enumerate(cells):
        number = _number(cell, row, column)
        if common % number.denominator:
            common = math.lcm(common, number.denominator)
            if common >= _DENOMINATOR_LIMIT:
                raise CellError(
                    row,
                    column,
                    f"the {column} column's common denominator passes the limit of"
                    f" {MAX_DENOMINATOR_DIGITS:,} digits; write the fractions as decimals",
                )
        yield number


def _number(cell: object, row: int, column: str) -> Fraction:
    try:
        number = to_fraction(cell)
    except NumberError as error:
        raise CellError(row, column, f"the {column} {error}") from None
    if column == "rate" and number.numerator <= 0:
        raise CellError(row, column, f"the rate is {to_text(number)}; a plane must burn some fuel")
    if number.numerator < 0:
        raise CellError(row, column, f"the fuel is {to_text(number)}; it cannot be negative")
    return number


def _name(cell: object, row: int) -> str:
    name = "" if cell is None else str(cell).strip()
    if len(name) > MAX_NAME_LENGTH:
        cause = f"the name is longer than the limit of {MAX_NAME_LENGTH} characters"
        raise CellError(row, "name", cause)
    return printable(name) or default_name(row)
