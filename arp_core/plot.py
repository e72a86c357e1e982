"""A flight, drawn with matplotlib, which is imported only when a plot is asked for."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from .base.fonts import font_families
from .errors import wrong_type
from .fleet import Fleet
from .order import Leg, Order, legs

if TYPE_CHECKING:
    from matplotlib.axes import Axes
else:
    Axes = Any

_MOST_NAMED = 40
_LONGEST_NAME = 30


def plot_flight(fleet: Fleet, order: Order, ax: Axes | None = None) -> Axes:
    """Draw how far each plane flies, and the leg over which it feeds the others.

    Up to 40 planes get a named bar each. A larger fleet is drawn as the number of planes that
    are still in the air. This needs matplotlib.

    Args:
        fleet: The fleet.
        order: Its zero-based rows, first dropped first, or its `Result`.
        ax: The matplotlib axes to draw on; those of a new figure if left out.

    Returns:
        The axes.

    Raises:
        TypeError: `fleet` is no `Fleet`, or `ax` is no matplotlib axes.
        FleetError: The order does not hold every row once, or the result is another fleet's.
        ImportError: matplotlib is not installed.

    >>> from matplotlib.figure import Figure
    >>> fleet = Fleet.of(fuel=[6, 4], rate=[2, 1], names=["Ant", "Bee"])
    >>> plot_flight(fleet, [0, 1], Figure().subplots()).get_title()
    'Bee flies 6'
    """
    flight = legs(fleet, order)
    has_names = len(flight) <= _MOST_NAMED
    axes = _axes(ax, inches_high=max(2.6, 1.5 + 0.22 * len(flight)) if has_names else 4.0)
    names = [_shortened(fleet.names[leg.row]) for leg in flight]
    # A name is plain text, though matplotlib takes what stands between dollar signs as a formula.
    style: dict[str, Any] = {"parse_math": False, "usetex": False}
    style["fontfamily"] = font_families("".join(names) if has_names else names[-1])
    if has_names:
        _draw_bars(axes, flight)
        axes.set_yticks(range(len(names)), names, **style)
    else:
        _draw_steps(axes, flight)
    axes.set_title(f"{names[-1]} flies {flight[-1].drop_out_point:,.7g}", **style)
    axes.set_xlabel("distance")
    axes.set_xlim(left=0)
    return axes


def _axes(given: object, inches_high: float) -> Axes:
    try:
        import matplotlib.axes
    except ImportError as error:
        raise ImportError("plot_flight needs matplotlib: pip install matplotlib") from error
    if given is None:
        from matplotlib import pyplot

        return pyplot.figure(figsize=(7.5, inches_high), layout="constrained").add_subplot()
    if not isinstance(given, matplotlib.axes.Axes):
        raise wrong_type(given, "matplotlib axes, such as figure.add_subplot() returns")
    return given


def _draw_bars(axes: Axes, flight: Sequence[Leg]) -> None:
    places = range(len(flight))
    leg_starts = [0.0, *(leg.drop_out_point for leg in flight[:-1])]
    lengths = [leg.length for leg in flight]
    axes.barh(places, leg_starts, color="C0", alpha=0.25, label="flies on others' fuel")
    axes.barh(places, lengths, left=leg_starts, color="C0", label="feeds the fleet")
    axes.set_ylim(len(flight) - 0.4, -0.6)
    axes.set_ylabel("first dropped first")
    axes.legend(loc="best", frameon=False)


def _draw_steps(axes: Axes, flight: Sequence[Leg]) -> None:
    drop_out_points = [0.0, *(leg.drop_out_point for leg in flight)]
    in_the_air = range(len(flight), -1, -1)
    axes.fill_between(drop_out_points, in_the_air, step="post", color="C0", alpha=0.25)
    axes.step(drop_out_points, in_the_air, where="post", color="C0")
    axes.set_ylim(bottom=0)
    axes.set_ylabel("planes in the air")


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"
