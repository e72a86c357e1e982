"""The lesson's fleets, and every number in its five steps.

The build computes them, so the lesson needs no Python in the browser. None of these fleets is
among the page's examples, whose answers may be hidden.
"""

from fractions import Fraction
from itertools import permutations
from typing import NamedTuple, TypedDict, TypeVar

from ..base.slices import finish
from ..estimator.figures import log10_all_orders
from ..explain.crossings import reigns
from ..explain.tree import Tree, search_tree
from ..fleet import Fleet
from ..order import legs
from ..paper.algorithm_1_greedy import greedy
from ..paper.algorithm_2_search import sequential_orders, sequential_search
from ..paper.algorithm_3_index_number import index_number
from ..paper.definitions import distance, factor
from ..precedence.ranking import Ranking
from ..solver import solve
from .explaining import Crossings, Flight, Track, crossings, flight
from .session import Replies, Session
from .shapes import Count, Figure, answer_of, figure

T = TypeVar("T")

_PAIR = Fleet.of(names=["Finch", "Goose"], fuel=[400, 1680], rate=[2, 6])
_FOUR = Fleet.of(
    names=["Wren", "Gull", "Eagle", "Crane"], fuel=[180, 1560, 5400, 2300], rate=[1, 3, 6, 4]
)
_THREE = _FOUR[:3]
# Every two of these planes cross at one load, which the first few rates add up to.
_RATES = range(1, 31)
LARGE_FLEET = Fleet.of(fuel=[rate * (2 * rate + 25) for rate in _RATES], rate=list(_RATES))


class LessonPlane(TypedDict):
    name: str
    fuel: float
    rate: float
    solo_range: float


class SwapStep(TypedDict):
    """Both orders of two planes, the shorter flight first."""

    planes: list[LessonPlane]
    flights: list[Flight]
    gain: float


class Meeting(NamedTuple):
    """Two neighbours at a load: their factors, and what they add if row 0, or 1, flies farther."""

    load: int
    factors: list[float]
    distances: list[float]


class NeighboursStep(TypedDict):
    planes: list[LessonPlane]
    chart: Crossings
    meetings: list[Meeting]


class Attempt(NamedTuple):
    """An order, and by how much it outflies the greedy's."""

    track: Track
    lead: float


class GreedyStep(TypedDict):
    """The best order is the greedy's with its farthest plane moved to the other end.

    That plane's leg shrinks by `own_loss`, and the other legs grow by `others_gain`.
    """

    planes: list[LessonPlane]
    first_factors: list[float]
    attempts: list[Attempt]
    greedy: tuple[int, ...]
    best: tuple[int, ...]
    own_loss: float
    others_gain: float


class TreeStep(TypedDict):
    planes: list[LessonPlane]
    tree: Tree
    all_orders: Figure
    count: int


class FleetSize(TypedDict):
    k: int
    count: Count
    all_orders: Figure


class GrowthStep(TypedDict):
    """From `last_crossing` on, the longer solo range wins in every pair."""

    sizes: list[FleetSize]
    last_crossing: float
    m: int
    inflection_point: int


class Lesson(TypedDict):
    swap: SwapStep
    neighbours: NeighboursStep
    greedy: GreedyStep
    tree: TreeStep
    growth: GrowthStep


def lesson() -> Lesson:
    return {
        "swap": _swap_step(_PAIR),
        "neighbours": _neighbours_step(_PAIR),
        "greedy": _greedy_step(_THREE),
        "tree": _tree_step(_FOUR),
        "growth": _growth_step(LARGE_FLEET),
    }


def _swap_step(pair: Fleet) -> SwapStep:
    shorter, longer = sorted(permutations(range(2)), key=lambda order: distance(pair, order))
    return {
        "planes": _described(pair),
        "flights": [_flight(pair, shorter), _flight(pair, longer)],
        "gain": float(distance(pair, longer) - distance(pair, shorter)),
    }


def _neighbours_step(pair: Fleet) -> NeighboursStep:
    def added(farther: int, nearer: int, load: int) -> float:
        farther_leg = pair.fuel[farther] / (pair.rate[farther] + load)
        nearer_leg = pair.fuel[nearer] / (sum(pair.rate) + load)
        return float(farther_leg + nearer_leg)

    def meeting(load: int) -> Meeting:
        factors = [float(factor(pair, row, Fraction(load))) for row in range(2)]
        return Meeting(load, factors, [added(0, 1, load), added(1, 0, load)])

    session, fleet = _holding(pair)
    chart = _reply(crossings(session, fleet=fleet))
    meetings = [meeting(load) for load in range(int(chart["end"]) + 1)]
    return {"planes": _described(pair), "chart": chart, "meetings": meetings}


def _greedy_step(fleet: Fleet) -> GreedyStep:
    rows = range(len(fleet))
    greedy_order = greedy(fleet)
    best = sequential_search(fleet)

    def attempt(order: tuple[int, ...]) -> Attempt:
        lead = distance(fleet, order) - distance(fleet, greedy_order)
        return Attempt(_flight(fleet, order)["track"], float(lead))

    own_loss = legs(fleet, greedy_order)[-1].length - legs(fleet, best)[0].length
    return {
        "planes": _described(fleet),
        "first_factors": [float(factor(fleet, row, Fraction(0))) for row in rows],
        "attempts": [attempt(order) for order in permutations(rows)],
        "greedy": greedy_order,
        "best": best,
        "own_loss": own_loss,
        "others_gain": own_loss + attempt(best).lead,
    }


def _tree_step(fleet: Fleet) -> TreeStep:
    return {
        "planes": _described(fleet),
        "tree": finish(search_tree(fleet, sequential_search(fleet))),
        "all_orders": figure(log10_all_orders(len(fleet))),
        "count": len(list(sequential_orders(fleet))),
    }


def _growth_step(fleet: Fleet) -> GrowthStep:
    def size(k: int) -> FleetSize:
        count = answer_of(solve(fleet[:k]))["shown_count"]
        return {"k": k, "count": count, "all_orders": figure(log10_all_orders(k))}

    m = index_number(fleet)
    return {
        "sizes": [size(k) for k in range(1, len(fleet) + 1)],
        "last_crossing": float(finish(reigns(Ranking(fleet)))[-1].load),
        "m": m,
        "inflection_point": 2 * m,
    }


def _described(fleet: Fleet) -> list[LessonPlane]:
    return [
        {"name": name, "fuel": float(fuel), "rate": float(rate), "solo_range": float(fuel / rate)}
        for name, fuel, rate in zip(fleet.names, fleet.fuel, fleet.rate, strict=True)
    ]


def _flight(planes: Fleet, order: tuple[int, ...]) -> Flight:
    session, fleet = _holding(planes)
    return _reply(flight(session, fleet=fleet, order=list(order)))


def _holding(planes: Fleet) -> tuple[Session, str]:
    """Return a session for the page's operations, and its name for these planes."""
    session = Session()
    held, _ = session.hold(planes)
    return session, held.id


def _reply(job: Replies[T]) -> T:
    return next(value for value in job if value is not None)
