"""A column that says how many there are of each plane."""

import re
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction

from ....base.limits import MAX_NAME_LENGTH, MAX_NUMBER_LENGTH, MAX_PLANES
from ....errors import CellError, FleetError, quoted
from .notation import readings

_DECIMAL = re.compile(r"\+?[0-9]++(?:\.[0-9]*+)?(?:[eE]\+?[0-9]{1,2})?")
_TIMES = re.compile(r"[x×] ?(\d++)|(\d++) ?[x×]")
_TIMES_FIRST = re.compile(r"(?P<times>\d{1,6}) ?(?:x |× ?)(?P<name>\S.*)")
_TIMES_LAST = re.compile(r"(?P<name>.*\S) \(?(?:[x×] ?(?P<times>\d{1,6})|(?P<x>\d{1,6}) ?[x×])\)?")


def quantity_of(cell: str) -> int | None:
    """Return the whole number in a cell, if there is no doubt about it.

    >>> [quantity_of(cell) for cell in ["3", "3.0", "3x", "1 200", "2.5", "1.000"]]
    [3, 3, 3, 1200, None, None]
    """
    if len(cell) < MAX_NUMBER_LENGTH and cell.isdecimal():
        return int(cell)
    if times := _TIMES.fullmatch(cell):
        cell = times[1] or times[2]
    found = readings(cell)
    # A comma before three digits can only group them here, but 1.000 may well be one.
    number = found.point or found.comma or ""
    if found.unit or (found.is_ambiguous and "." in cell) or not _DECIMAL.fullmatch(number):
        return None
    value = Fraction(number)
    return int(value) if value.denominator == 1 else None


def quantities_in(cells: Sequence[str]) -> list[int]:
    """Return each cell's quantity. A blank one counts as 1."""
    quantities = []
    for row, cell in enumerate(cells):
        quantity = quantity_of(cell) if cell else 1
        if quantity is None:
            cause = f"the quantity {quoted(cell)} is not a whole number, 0 or more"
            raise CellError(row, "quantity", cause)
        quantities.append(quantity)
    if sum(quantities) > MAX_PLANES:
        raise FleetError(f"the quantities add up to more than the limit of {MAX_PLANES:,} planes")
    return quantities


def split_name(name: str) -> tuple[str, str]:
    """Return a name and the quantity that is written into it, or else "1".

    >>> split_name("3 x KC-135"), split_name("Voyager (x2)"), split_name("Boeing 707")
    (('KC-135', '3'), ('Voyager', '2'), ('Boeing 707', '1'))
    """
    if found := _TIMES_FIRST.fullmatch(name):
        return found["name"], found["times"]
    if found := _TIMES_LAST.fullmatch(name):
        return found["name"], found["times"] or found["x"]
    return name, "1"


def numbered_names(names: Sequence[str]) -> list[str]:
    """Number the planes that share a name.

    >>> numbered_names(["KC-135", "KC-135", "Voyager", "KC-135"])
    ['KC-135 #1', 'KC-135 #2', 'Voyager', 'KC-135 #3']
    """
    totals, seen = Counter(names), Counter[str]()
    numbered = []
    for name in names:
        seen[name] += 1
        suffix = f" #{seen[name]}" if name and totals[name] > 1 else ""
        numbered.append(name[: MAX_NAME_LENGTH - len(suffix)] + suffix)
    return numbered
