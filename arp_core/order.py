"""The legs and the distance of a drop-out order."""

import operator
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

from .base.scale import Scale
from .errors import FleetError
from .fleet import Fleet


class Leg(NamedTuple):
    """The stretch over which the plane in `row` feeds the whole remaining fleet."""

    row: int
    length: float
    drop_out_point: float
    handed_over: float


def legs(fleet: Fleet, order: Iterable[int]) -> list[Leg]:
    """Return the legs of an order of zero-based rows, first dropped first.

    >>> legs(Fleet.of(fuel=[6, 4], rate=[2, 1]), [0, 1])[0]
    Leg(row=0, length=2.0, drop_out_point=2.0, handed_over=2.0)
    """
    return legs_on(Scale(fleet), checked_order(fleet, order), range(len(fleet)))


def legs_on(scale: Scale, order: Sequence[int], places: Iterable[int]) -> list[Leg]:
    """Return the legs at these places of an order."""
    ticks = scale.legs(order[::-1])[::-1]
    flown = list(accumulate(ticks))
    burning = list(accumulate((scale.rate[row] for row in reversed(order)), initial=0))[::-1]
    fuel_unit, fuel_divisor = scale.fuel_unit.as_integer_ratio()
    return [
        Leg(
            order[at],
            scale.distance(ticks[at]),
            scale.distance(flown[at]),
            scale.fuel[order[at]] * burning[at + 1] * fuel_unit / (burning[at] * fuel_divisor),
        )
        for at in places
    ]


def distance(fleet: Fleet, order: Iterable[int]) -> float:
    """Return how far the last plane of an order gets.

    >>> distance(Fleet.of(fuel=[6, 4], rate=[2, 1]), [0, 1])
    6.0
    """
    return distance_on(Scale(fleet), checked_order(fleet, order))


def distance_on(scale: Scale, order: Sequence[int]) -> float:
    return scale.distance(sum(scale.legs(order[::-1])))


def checked_order(fleet: Fleet, order: Iterable[int]) -> tuple[int, ...]:
    """Return `order` as a tuple if it holds every row once; raise `FleetError` otherwise."""
    try:
        rows = tuple(map(operator.index, order))
    except TypeError:
        raise FleetError("an order is a list of zero-based row numbers") from None
    seen = set()
    for row in rows:
        if not 0 <= row < len(fleet):
            raise FleetError(f"the order has row {row}, but rows run from 0 to {len(fleet) - 1}")
        if row in seen:
            raise FleetError(f"the order has {fleet.names[row]} (row {row}) twice")
        seen.add(row)
    for row, name in enumerate(fleet.names):
        if row not in seen:
            raise FleetError(f"the order leaves out {name} (row {row}); it needs every plane")
    return rows
