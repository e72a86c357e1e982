"""Operations that feed the pictures: the flight, the race, the crossings and the tree."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple, TypedDict

from ..base.slices import Steps
from ..explain.crossings import inverse_factor, overtakings, reigns
from ..explain.parting import Parting, Slip, greedy_slip, parting
from ..explain.tree import Tree, search_tree
from ..explain.twins import in_row_order
from ..explain.verdict import judge
from ..order import checked_order, legs_on
from ..precedence.greedy import greedy
from ..precedence.ranking import Ranking
from ..precedence.rule import Violation
from .saving import Shown
from .session import Replies, Session
from .shapes import result_of

_MOST_PLACES_DRAWN = 200
_MOST_LINES = 10
# The crossings' chart runs on to this multiple of the load at which the last reign begins.
_PAST_LAST_REIGN = 2
# And a little past each crossing at a load that the fleet can reach.
_PAST_LAST_CROSSING = Fraction(11, 10)


class Track(TypedDict):
    """An order's legs: all of them, or those at a sample of its `places`."""

    n: int
    places: list[int]
    rows: list[int]
    starts: list[float]
    ends: list[float]


class Flight(TypedDict):
    """The lists run beside the track's. `burning` is the summed rate of the planes in the air."""

    track: Track
    fuel: list[float]
    burning: list[float]
    legs: list[float]
    handed_over: list[float]
    greedy: Track
    reversed: Track


class Race(TypedDict):
    """Only a proven optimum judges the guess."""

    guess: Track
    greedy: Track
    best: Track
    greedy_order: tuple[int, ...]
    loss: float | None
    is_optimal: bool | None
    parting: Parting | None
    violation: Violation | None
    greedy_slip: Slip | None


class FactorLine(NamedTuple):
    """A plane's 1/factor at load 0, and at the chart's last load."""

    row: int
    at_zero: float
    at_end: float


class Point(NamedTuple):
    """A point on the line of the plane in `row`."""

    row: int
    load: float
    inverse_factor: float


class Crossing(NamedTuple):
    """The point at which a plane's line rises above that of the plane in `passed_row`."""

    point: Point
    passed_row: int


class Crossings(TypedDict):
    """Some planes' lines, up to the load `end`, and the points at which `reigns` begin.

    `stands` has each plane of the given order at its load. Some of these, and some of the lines'
    `crossings`, may lie past the end.
    """

    end: float
    total_rate: float
    lines: list[FactorLine]
    crossings: list[Crossing]
    reigns: list[Point]
    reign_count: int
    stands: list[Point]
    greedy_slip: Slip | None


def flight(
    session: Session, *, fleet: str, order: list[int] | None, is_whole: bool = False
) -> Replies[Flight]:
    """Fly an order, or else the greedy one."""
    ranking = session.ranking(fleet)
    planes = session.held(fleet).fleet
    greedy_order = yield from _greedy_order(session, fleet)
    rows = greedy_order if order is None else checked_order(planes, order)
    places = list(range(len(rows))) if is_whole else _sample(len(rows))
    legs = legs_on(ranking.scale, rows, places)
    yield None
    burning = list(accumulate(ranking.scale.rate[row] for row in reversed(rows)))
    unit, divisor = ranking.scale.rate_unit.as_integer_ratio()
    yield {
        "track": (yield from _track(ranking, rows, places)),
        "fuel": [float(planes.fuel[leg.row]) for leg in legs],
        "burning": [burning[-1 - place] * unit / divisor for place in places],
        "legs": [leg.length for leg in legs],
        "handed_over": [leg.handed_over for leg in legs],
        "greedy": (yield from _track(ranking, greedy_order, _sample(len(rows)))),
        "reversed": (yield from _track(ranking, rows[::-1], _sample(len(rows)))),
    }


def race(session: Session, *, fleet: str, guess: list[int] | None, shown: Shown) -> Replies[Race]:
    """Race a guess, or else the table's own order, against the greedy and the shown result."""
    ranking = session.ranking(fleet)
    planes = session.held(fleet).fleet
    best = result_of(planes, **shown)
    guessed = checked_order(planes, range(len(planes)) if guess is None else guess)
    greedy_order = yield from _greedy_order(session, fleet)
    verdict = yield from judge(ranking, guessed, best)
    best_order = in_row_order(ranking.scale, best.order)
    places = _sample(len(planes))
    yield {
        "guess": (yield from _track(ranking, guessed, places)),
        "greedy": (yield from _track(ranking, greedy_order, places)),
        "best": (yield from _track(ranking, best_order, places)),
        "greedy_order": greedy_order,
        "loss": verdict.loss,
        "is_optimal": verdict.is_optimal,
        "parting": parting(ranking, guessed, best_order) if verdict.is_optimal is False else None,
        "violation": verdict.violation,
        "greedy_slip": (yield from greedy_slip(ranking, greedy_order, best_order)),
    }


def crossings(session: Session, *, fleet: str, best: list[int] | None = None) -> Replies[Crossings]:
    """Chart the factors. Without the `best` order, nothing is said of it or of the greedy."""
    ranking = session.ranking(fleet)
    all_reigns = yield from reigns(ranking)
    drawn_reigns = [all_reigns[at] for at in _spread(len(all_reigns), _MOST_LINES)]
    drawn = _planes_to_draw(ranking, [reign.plane for reign in drawn_reigns])
    total_rate = ranking.rate_from[0] * ranking.scale.rate_unit
    end = all_reigns[-1].load * _PAST_LAST_REIGN if len(all_reigns) > 1 else total_rate
    passes = overtakings(ranking, drawn)
    end = max([end, *(load * _PAST_LAST_CROSSING for load, _, _ in passes if load < total_rate)])

    def line(plane: int) -> FactorLine:
        at_zero = inverse_factor(ranking, plane, Fraction(0))
        return FactorLine(ranking.rows[plane], at_zero, inverse_factor(ranking, plane, end))

    def point(plane: int, load: Fraction) -> Point:
        return Point(ranking.rows[plane], float(load), inverse_factor(ranking, plane, load))

    stands, slip = [], None
    if best is not None:
        order = checked_order(session.held(fleet).fleet, best)
        greedy_order = yield from _greedy_order(session, fleet)
        slip = yield from greedy_slip(ranking, greedy_order, order)
        if ranking.size <= _MOST_LINES:
            loads = _loads(ranking, order)
            stands = [point(plane, loads[plane]) for plane in sorted(drawn, key=loads.__getitem__)]
    yield {
        "end": float(end),
        "total_rate": float(total_rate),
        "lines": [line(plane) for plane in drawn],
        "crossings": [
            Crossing(point(higher, load), ranking.rows[lower]) for load, lower, higher in passes
        ],
        "reigns": [point(plane, load) for plane, load in drawn_reigns],
        "reign_count": len(all_reigns),
        "stands": stands,
        "greedy_slip": slip,
    }


def tree(session: Session, *, fleet: str, order: list[int]) -> Replies[Tree]:
    planes = session.held(fleet).fleet
    best = in_row_order(session.ranking(fleet).scale, checked_order(planes, order))
    yield (yield from search_tree(planes, best))


def _planes_to_draw(ranking: Ranking, reigning: list[int]) -> list[int]:
    """Fill the chart up with planes of all ranks. An empty tank has no line."""
    planes = set(reigning)
    for plane in reversed(_spread(ranking.size, _MOST_LINES)):
        if ranking.fuel[plane] and len(planes) < _MOST_LINES:
            planes.add(plane)
    return sorted(planes)


def _loads(ranking: Ranking, order: Sequence[int]) -> dict[int, Fraction]:
    """Return each rank's load in an order of rows, in the fleet's own units."""
    loads = {}
    load = Fraction(0)
    for plane in ranking.far_first_of(order):
        loads[plane] = load
        load += ranking.rate[plane] * ranking.scale.rate_unit
    return loads


def _greedy_order(session: Session, fleet: str) -> Steps[tuple[int, ...]]:
    ranking = session.ranking(fleet)
    search = session.search(fleet)
    far_first = search.greedy if search and search.greedy else (yield from greedy(ranking))
    return in_row_order(ranking.scale, ranking.order_of(far_first))


def _track(ranking: Ranking, order: Sequence[int], places: list[int]) -> Steps[Track]:
    scale = ranking.scale
    flown = list(accumulate(reversed(scale.legs(order[::-1])), initial=0))
    yield
    return {
        "n": len(order),
        "places": places,
        "rows": [order[place] for place in places],
        "starts": [scale.distance(flown[place]) for place in places],
        "ends": [scale.distance(flown[place + 1]) for place in places],
    }


def _sample(n: int) -> list[int]:
    """Take places at even ratios of the planes still flying: the last few fly most of the way."""
    if n <= _MOST_PLACES_DRAWN:
        return list(range(n))
    shares = (step / (_MOST_PLACES_DRAWN - 1) for step in range(_MOST_PLACES_DRAWN))
    return sorted({n - round(n**share) for share in shares})


def _spread(length: int, most: int) -> list[int]:
    """Take up to `most` indices at even steps, the first and the last among them."""
    if length <= most:
        return list(range(length))
    return [round(step * (length - 1) / (most - 1)) for step in range(most)]
