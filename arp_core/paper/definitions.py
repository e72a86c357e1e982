"""The words that the four algorithms are written in.

A plane is its row in the fleet. An order lists rows, and the first drops out first. The
algorithms build an order from its far end, so each plane that they place goes in front.
"""

from fractions import Fraction

from ..fleet import Fleet

Order = tuple[int, ...]

# The fleet of docs/method.md, and of the doctests in this folder.
FOUR_PLANES = Fleet.of(fuel=[26, 57, 84, 120], rate=[2, 3, 4, 5], names=["A", "B", "C", "D"])


def load_of(fleet: Fleet, placed: Order) -> Fraction:
    """Return the summed rate of these planes: the load of the next one to be placed."""
    return sum((fleet.rate[plane] for plane in placed), Fraction(0))


def unplaced(fleet: Fleet, placed: Order) -> list[int]:
    return [plane for plane in range(len(fleet)) if plane not in placed]


def distance(fleet: Fleet, order: Order) -> Fraction:
    """Return how far the last plane gets: the paper's equation 1.

    >>> distance(FOUR_PLANES, (0, 2, 3, 1))
    Fraction(300, 7)
    """
    flown = load = Fraction(0)
    for plane in reversed(order):
        flown += fleet.fuel[plane] / (fleet.rate[plane] + load)
        load += fleet.rate[plane]
    return flown


def factor(fleet: Fleet, plane: int, load: Fraction) -> Fraction:
    """Return the paper's φ. Of two neighbours, the one with the greater should fly farther."""
    fuel, rate = fleet.fuel[plane], fleet.rate[plane]
    return fuel / (rate * (rate + load))


def rank(fleet: Fleet, plane: int) -> tuple[Fraction, Fraction, int]:
    """Return what planes are ranked by: a longer solo range, a smaller rate, an earlier row."""
    fuel, rate = fleet.fuel[plane], fleet.rate[plane]
    return fuel / rate, -rate, -plane


def leader(fleet: Fleet) -> int:
    """Return the plane of the highest rank: the paper's A_n."""
    return max(range(len(fleet)), key=lambda plane: rank(fleet, plane))


def beats(fleet: Fleet, one: int, other: int, load: Fraction) -> bool:
    """Return whether `one` should fly farther than its neighbour `other`, at this load.

    The paper lets equal factors count for both planes. Here they go to the higher rank.

    >>> [beats(FOUR_PLANES, 1, 3, Fraction(load)) for load in (0, 5)]
    [True, False]
    """
    its_factor, other_factor = factor(fleet, one, load), factor(fleet, other, load)
    if its_factor == other_factor:
        return rank(fleet, one) > rank(fleet, other)
    return its_factor > other_factor


def contenders(fleet: Fleet, placed: Order = ()) -> list[int]:
    """Return the planes still to be placed, sorted so that each beats all that follow it."""
    load = load_of(fleet, placed)
    return sorted(
        unplaced(fleet, placed),
        key=lambda plane: (factor(fleet, plane, load), rank(fleet, plane)),
        reverse=True,
    )
