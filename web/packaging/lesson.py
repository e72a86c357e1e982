"""The lesson's fleets, and every number in its five steps.

The build computes them, so the lesson needs no Python in the browser. None of these fleets is
among the page's examples, whose answers may be hidden.
"""

from fractions import Fraction
from itertools import permutations
from typing import NamedTuple, TypedDict, TypeVar

from arp_core.base.slices import finish
from arp_core.bridge.explaining import Crossings, Flight, Track, crossings, flight
from arp_core.bridge.session import Replies, Session
from arp_core.bridge.shapes import Count, Figure, answer_of, figure
from arp_core.estimator.figures import log10_all_orders
from arp_core.estimator.index_number import all_pairs_index
from arp_core.explain.crossings import reigns
from arp_core.explain.tree import Tree, search_tree
from arp_core.fleet import Fleet
from arp_core.order import legs
from arp_core.paper.algorithm_1_greedy import greedy
from arp_core.paper.algorithm_2_search import sequential_orders, sequential_search
from arp_core.paper.algorithm_3_index_number import index_number
from arp_core.paper.definitions import Order, beats, distance, factor, load_of
from arp_core.precedence.ranking import Ranking
from arp_core.solver import solve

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


class Stake(TypedDict):
    """One of two neighbours: its leg in either place, and what is burnt while it flies farther."""

    near_leg: float
    far_leg: float
    gain: float
    far_rate: float
    factor: float


class Meeting(TypedDict):
    """Two neighbours at a load. `near_rate` is what is burnt while both are in the air."""

    load: int
    near_rate: float
    stakes: list[Stake]


class NeighboursStep(TypedDict):
    """The factor is derived at `worked_load`, where the pair's legs are whole numbers."""

    planes: list[LessonPlane]
    chart: Crossings
    meetings: list[Meeting]
    worked_load: int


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


class Bout(NamedTuple):
    """The factors of a farther and a nearer plane, under the load of the planes in `carried`."""

    carried: Order
    load: float
    factors: list[float]
    winner: int


class PairTest(TypedDict):
    """One pair of an order, compared at both of its loads."""

    order: Order
    farther: int
    nearer: int
    bouts: list[Bout]
    is_cut: bool


class TreeStep(TypedDict):
    """`worked` is shown to the student, who then judges `exercise`."""

    planes: list[LessonPlane]
    worked: PairTest
    exercise: PairTest
    tree: Tree
    all_orders: Figure
    count: int


class FleetSize(TypedDict):
    """The first `k` planes, of which the last has multiplied the count by `growth`."""

    k: int
    count: Count
    growth: float
    all_orders: Figure


class GrowthStep(TypedDict):
    """From `last_crossing` on, the longer solo range wins in every pair: from place M on."""

    sizes: list[FleetSize]
    last_crossing: float
    m_all_pairs: int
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
    def stake(row: int, load: int) -> Stake:
        far_rate = pair.rate[row] + load
        near_leg, far_leg = pair.fuel[row] / (sum(pair.rate) + load), pair.fuel[row] / far_rate
        return {
            "near_leg": float(near_leg),
            "far_leg": float(far_leg),
            "gain": float(far_leg - near_leg),
            "far_rate": float(far_rate),
            "factor": float(factor(pair, row, Fraction(load))),
        }

    def meeting(load: int) -> Meeting:
        stakes = [stake(row, load) for row in range(2)]
        return {"load": load, "near_rate": float(sum(pair.rate) + load), "stakes": stakes}

    session, fleet = _holding(pair)
    chart = _reply(crossings(session, fleet=fleet))
    meetings = [meeting(load) for load in range(int(chart["end"]) + 1)]
    return {"planes": _described(pair), "chart": chart, "meetings": meetings, "worked_load": 2}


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
    wren, gull, eagle, crane = range(len(fleet))
    return {
        "planes": _described(fleet),
        "worked": pair_test(fleet, (eagle, gull, crane, wren), farther=crane, nearer=eagle),
        "exercise": pair_test(fleet, (gull, crane, eagle, wren), farther=eagle, nearer=gull),
        "tree": finish(search_tree(fleet, sequential_search(fleet))),
        "all_orders": figure(log10_all_orders(len(fleet))),
        "count": len(list(sequential_orders(fleet))),
    }


def pair_test(fleet: Fleet, order: Order, farther: int, nearer: int) -> PairTest:
    def bout(carried: Order) -> Bout:
        load = load_of(fleet, carried)
        factors = [float(factor(fleet, row, load)) for row in (farther, nearer)]
        winner = farther if beats(fleet, farther, nearer, load) else nearer
        return Bout(carried, float(load), factors, winner)

    beyond = order[order.index(farther) + 1 :]
    between = order[order.index(nearer) + 1 : order.index(farther)]
    bouts = [bout(beyond), bout(beyond + between)]
    is_cut = all(bout.winner == nearer for bout in bouts)
    return {"order": order, "farther": farther, "nearer": nearer, "bouts": bouts, "is_cut": is_cut}


def _growth_step(fleet: Fleet) -> GrowthStep:
    results = [solve(fleet[:k]) for k in range(1, len(fleet) + 1)]
    counts = [1, *(result.count_at_least for result in results)]

    def size(k: int) -> FleetSize:
        return {
            "k": k,
            "count": answer_of(results[k - 1])["shown_count"],
            "growth": counts[k] / counts[k - 1],
            "all_orders": figure(log10_all_orders(k)),
        }

    m = index_number(fleet)
    return {
        "sizes": [size(k) for k in range(1, len(fleet) + 1)],
        "last_crossing": float(finish(reigns(Ranking(fleet)))[-1].load),
        "m_all_pairs": all_pairs_index(Ranking(fleet)),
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
