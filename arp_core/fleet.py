"""A fleet: named planes with exact fuel and rates, checked against the limits."""

import math
import operator
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import count, islice
from typing import Any, NamedTuple, SupportsIndex, overload

from .base.columns import unwidened
from .base.exact import NumberError, to_fraction, to_text
from .base.limits import MAX_DENOMINATOR_DIGITS, MAX_NAME_LENGTH, MAX_PLANES, check_plane_count
from .errors import CellError, FleetError, printable, wrong_type

_PLANES_SHOWN = 10
# How a missing value prints in Python, numpy and pandas.
_MISSING = {"None", "nan", "NaN", "<NA>", "NaT"}
_DENOMINATOR_LIMIT = 10**MAX_DENOMINATOR_DIGITS


class Plane(NamedTuple):
    """One plane of a fleet.

    Attributes:
        name: What the plane is called; A1, A2, … unless it was given a name.
        fuel: What its tank holds at take-off.
        rate: The fuel that it burns per unit of distance.

    >>> Fleet.of(fuel=[6, 4], rate=[2, 1])[0]
    Plane(name='A1', fuel=Fraction(6, 1), rate=Fraction(2, 1))
    """

    name: str
    fuel: Fraction
    rate: Fraction


class Recipe(NamedTuple):
    """The arguments that generated a fleet. `families.recipe_of` tells a fleet's."""

    family: str
    n: int
    seed: int
    sigma: float


@dataclass(frozen=True, repr=False)
class Fleet:
    """An immutable sequence of planes. Make one with `Fleet.of`, `read_fleet` or `generate`.

    A row gives its `Plane`, and a slice gives a `Fleet`. Only the planes count for equality.

    Attributes:
        names: Each plane's name.
        fuel: Each plane's fuel, as an exact fraction.
        rate: Each plane's rate, likewise.
        notes: The guesses that were made in reading the fleet.
        doubts: Those of the notes that something speaks against.
        source_rows: If it was read from a DataFrame, each plane's position there, as `iloc` counts.

    >>> fleet = Fleet.of(fuel=[100, 600, 1900], rate=[2, 5, 10])
    >>> len(fleet), fleet[-1].name, fleet[:2].names
    (3, 'A3', ('A1', 'A2'))
    """

    names: tuple[str, ...]
    fuel: tuple[Fraction, ...]
    rate: tuple[Fraction, ...]
    notes: tuple[str, ...] = field(default=(), compare=False)
    _recipe: Recipe | None = field(default=None, compare=False)
    doubts: tuple[str, ...] = field(default=(), compare=False)
    source_rows: tuple[int, ...] | None = field(default=None, compare=False)
    _are_jobs: bool = field(default=False, compare=False)

    def __post_init__(self) -> None:
        """Hold `Fleet(…)` and `dataclasses.replace` to the same rules as `Fleet.of`."""
        vars(self).update(_checked_columns(self.fuel, self.rate, self.names))
        if self.source_rows is not None and len(self.source_rows) != len(self):
            vars(self)["source_rows"] = None  # `replace` has put other planes in their place

    @classmethod
    def of(
        cls,
        fuel: Iterable[object],
        rate: Iterable[object],
        names: Iterable[object] | None = None,
    ) -> "Fleet":
        """Make a fleet from its columns: lists, numpy arrays, or Series of pandas or polars.

        A number may be an int, a Fraction, a Decimal, a string such as "69/11", or a float, which
        means its shortest decimal.

        Args:
            fuel: What each plane's tank holds; 0 or more.
            rate: What each plane burns per unit of distance; more than 0.
            names: What each plane is called; A1, A2, … where it is left out, None or NaN.

        Returns:
            The fleet, with its planes in the order given.

        Raises:
            FleetError: The columns differ in length, or a cell is unusable. It names the row.

        >>> Fleet.of(fuel=[4, "69/11", 8.5], rate=[2, 3, 4])
        Fleet.of(fuel=['4', '69/11', '8.5'], rate=['2', '3', '4'], names=['A1', 'A2', 'A3'])
        """
        columns: dict[str, Any] = {"fuel": fuel, "rate": rate, "names": names}
        return cls(**columns)

    def __len__(self) -> int:
        return len(self.names)

    def __iter__(self) -> Iterator[Plane]:
        return map(Plane, self.names, self.fuel, self.rate)

    @overload
    def __getitem__(self, rows: SupportsIndex) -> Plane: ...
    @overload
    def __getitem__(self, rows: slice) -> "Fleet": ...
    def __getitem__(self, rows: SupportsIndex | slice) -> "Plane | Fleet":
        if isinstance(rows, slice):
            if not self.names[rows]:
                raise FleetError("the slice holds no plane, and a fleet needs at least one")
            return _unchecked(
                names=self.names[rows],
                fuel=self.fuel[rows],
                rate=self.rate[rows],
                source_rows=self.source_rows and self.source_rows[rows],
                _are_jobs=self._are_jobs,
            )
        try:
            row = operator.index(rows)
        except TypeError:
            raise wrong_type(rows, "a zero-based row or a slice") from None
        return Plane(self.names[row], self.fuel[row], self.rate[row])

    def __repr__(self) -> str:
        if len(self) > _PLANES_SHOWN:
            return f"<Fleet of {len(self):,} planes>"
        fuel, rate = list(map(to_text, self.fuel)), list(map(to_text, self.rate))
        return f"Fleet.of(fuel={fuel}, rate={rate}, names={list(self.names)})"

    def _repr_html_(self) -> str:
        from .base.html import fleet_html

        return fleet_html(self, self.doubts)


def annotated(fleet: Fleet, **remarks: object) -> Fleet:
    """Return the same planes with other `notes`, `doubts`, `source_rows` or recipe.

    Unlike `dataclasses.replace`, this does not check every plane again.
    """
    return _unchecked(**(vars(fleet) | remarks))


def are_jobs(fleet: Fleet) -> bool:
    """Tell whether the fleet was read from a table of jobs, which run from the far end."""
    return fleet._are_jobs


def _unchecked(**fields: object) -> Fleet:
    """Make a fleet of planes that have been checked before."""
    fleet = object.__new__(Fleet)
    vars(fleet).update(fields)
    return fleet


def checked_fleet(fleet: object) -> Fleet:
    """Return the argument of a public function if it is a `Fleet`; raise `TypeError` otherwise."""
    if not isinstance(fleet, Fleet):
        raise wrong_type(fleet, "a Fleet, as read_fleet, generate and Fleet.of return")
    return fleet


def default_name(row: int) -> str:
    return f"A{row + 1}"


def _checked_columns(
    fuel: Iterable[object], rate: Iterable[object], names: Iterable[object] | None
) -> dict[str, tuple[object, ...]]:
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
    return {"fuel": tanks, "rate": rates, "names": clean_names}


def _cells(column: Any, label: str) -> list[object]:
    not_a_list = f"{label} must be a list with one value for each plane"
    if getattr(column, "ndim", 1) > 1:
        raise FleetError(f"{not_a_list}, not a table; give one column, or the table to read_fleet")
    if isinstance(column, str | bytes | Mapping | Set):
        raise FleetError(not_a_list)
    column = unwidened(column)
    try:
        values = iter(column)
    except TypeError:
        raise FleetError(not_a_list) from None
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
    name = str(cell).strip()
    if name in _MISSING and not isinstance(cell, str):
        name = ""
    if len(name) > MAX_NAME_LENGTH:
        cause = f"the name is longer than the limit of {MAX_NAME_LENGTH} characters"
        raise CellError(row, "name", cause)
    return printable(name) or default_name(row)
