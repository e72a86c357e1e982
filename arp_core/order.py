"""The legs and the distance of a drop-out order."""

import math
import operator
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple, Protocol, runtime_checkable

from .base.scale import Scale
from .errors import FleetError
from .fleet import Fleet, checked_fleet

_NO_ORDER = "an order is a list of zero-based row numbers, or the Result that solve returns"
_OTHER_FLEET = (
    "the result is not this fleet's; give the fleet that was solved, or only result.order"
)


@runtime_checkable
class Solved(Protocol):
    """A `Result`, known by what it offers, since its module builds on this one."""

    @property
    def order(self) -> tuple[int, ...]: ...
    @property
    def distance(self) -> float: ...
    @property
    def upper_bound(self) -> float: ...


Order = Iterable[int] | Solved


class Leg(NamedTuple):
    """The stretch over which one plane feeds the whole remaining fleet, and then drops out.

    Attributes:
        row: That plane's zero-based row in the fleet.
        length: The length of the stretch.
        drop_out_point: The distance from the start at which it ends.
        handed_over: The fuel that the plane gives to the others.

    >>> legs(Fleet.of(fuel=[6, 4], rate=[2, 1]), [0, 1])[-1].drop_out_point
    6.0
    """

    row: int
    length: float
    drop_out_point: float
    handed_over: float


def legs(fleet: Fleet, order: Order) -> list[Leg]:
    """Work out the flight of an order, leg by leg.

    Args:
        fleet: The fleet.
        order: Its zero-based rows, first dropped first, or its `Result`.

    Returns:
        A `Leg` for each plane, in that order. `pandas.DataFrame` makes a table of them.

    Raises:
        TypeError: `fleet` is no `Fleet`.
        FleetError: The order does not hold every row once, or the result is another fleet's.

    >>> legs(Fleet.of(fuel=[6, 4], rate=[2, 1]), [0, 1])[0]
    Leg(row=0, length=2.0, drop_out_point=2.0, handed_over=2.0)
    """
    rows = checked_order(fleet, order)
    return legs_on(Scale(fleet), rows, range(len(rows)))


def legs_on(scale: Scale, order: Sequence[int], places: Iterable[int]) -> list[Leg]:
    """Return the legs at these places of an order."""
    far_first = order[::-1]
    lengths = scale.legs(far_first)[::-1]
    flown = list(accumulate(lengths))
    # What the planes from each place on burn together; nothing, after the last.
    burning = list(accumulate((scale.rate[row] for row in far_first), initial=0))[::-1]
    fuel_unit, fuel_divisor = scale.fuel_unit.as_integer_ratio()

    def leg_at(place: int) -> Leg:
        row = order[place]
        # The tank is shared out by rate, and the others' share is handed over.
        others_share = scale.fuel[row] * burning[place + 1]
        return Leg(
            row=row,
            length=scale.distance(lengths[place]),
            drop_out_point=scale.distance(flown[place]),
            handed_over=others_share * fuel_unit / (burning[place] * fuel_divisor),
        )

    return list(map(leg_at, places))


def distance(fleet: Fleet, order: Order) -> float:
    """Work out how far the last plane of an order gets.

    Args:
        fleet: The fleet.
        order: Its zero-based rows, first dropped first, or its `Result`.

    Returns:
        The distance, which is summed in whole numbers and only then rounded to a float.

    Raises:
        TypeError: `fleet` is no `Fleet`.
        FleetError: The order does not hold every row once, or the result is another fleet's.

    >>> distance(Fleet.of(fuel=[6, 4], rate=[2, 1]), [0, 1])
    6.0
    """
    rows = checked_order(fleet, order)
    return distance_on(Scale(fleet), rows)


def distance_on(scale: Scale, order: Sequence[int]) -> float:
    return scale.distance(sum(scale.legs(order[::-1])))


def checked_order(fleet: Fleet, order: Order) -> tuple[int, ...]:
    """Return the rows of an order or a result; raise `FleetError` if it is not this fleet's."""
    size = len(checked_fleet(fleet))
    if isinstance(order, Solved):
        if len(order.order) != size:
            raise FleetError(_OTHER_FLEET)
        if not math.isclose(distance(fleet, order.order), order.distance, rel_tol=5e-16):
            raise FleetError(_OTHER_FLEET)
        return order.order
    try:
        rows = tuple(map(operator.index, order))
    except TypeError:
        raise FleetError(_NO_ORDER) from None
    seen = set()
    for row in rows:
        if not 0 <= row < size:
            raise FleetError(f"the order has row {row}, but rows run from 0 to {size - 1}")
        if row in seen:
            raise FleetError(f"the order has {fleet.names[row]} (row {row}) twice")
        seen.add(row)
    for row, name in enumerate(fleet.names):
        if row not in seen:
            raise FleetError(f"the order leaves out {name} (row {row}); it needs every plane")
    return rows
