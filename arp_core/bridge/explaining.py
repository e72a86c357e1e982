"""Operations that feed the pictures: the flight, the race, the crossings and the tree."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate
from typing import TypedDict

from ..base.slices import Steps
from ..explain.crossings import height, reigns
from ..explain.parting import Parting, greedy_slip, parting
from ..explain.verdict import judge, loss_against
from ..fleet import Fleet
from ..order import checked_order, legs_on
from ..paper.walkthrough import MAX_WALKTHROUGH_PLANES, trials
from ..precedence.greedy import greedy
from ..precedence.ranking import Ranking
from ..precedence.rule import Duel, Violation
from .saving import Shown
from .session import Replies, Session
from .shapes import result_of

_MOST_PLACES_DRAWN = 200
_MOST_LINES = 10
# Of a fleet too large for a tree, this many of the farthest planes make one.
_PLANES_IN_EXCERPT = 5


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
    """Only a proven optimum judges the guess. The greedy's loss is None if it has none."""

    guess: Track
    greedy: Track
    best: Track
    greedy_order: tuple[int, ...]
    loss: float | None
    is_optimal: bool | None
    parting: Parting | None
    violation: Violation | None
    greedy_loss: float | None
    greedy_slip: tuple[Parting, Duel] | None


class Crossings(TypedDict):
    """Lines as a row and its heights at load 0 and at `end`; reigns as a row, load and height."""

    end: float
    total_rate: float
    lines: list[tuple[int, float, float]]
    reigns: list[tuple[int, float, float]]
    reign_count: int


class Step(TypedDict):
    """One trial of the SSA: the plane in `row` is tried behind those of step `parent`."""

    parent: int | None
    row: int
    violation: Violation | None
    distance: float | None


class Tree(TypedDict):
    rows: list[int]
    steps: list[Step]


def flight(
    session: Session, *, fleet: str, order: list[int] | None, is_whole: bool = False
) -> Replies[Flight]:
    """Fly an order, or else the greedy one."""
    ranking, planes = session.ranking(fleet), session.held(fleet).fleet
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
    ranking, planes = session.ranking(fleet), session.held(fleet).fleet
    best, places = result_of(planes, **shown), _sample(len(planes))
    guessed = checked_order(planes, range(len(planes)) if guess is None else guess)
    greedy_order = yield from _greedy_order(session, fleet)
    verdict = yield from judge(ranking, guessed, best)
    greedy_loss = yield from loss_against(ranking, greedy_order, best.order)
    yield {
        "guess": (yield from _track(ranking, guessed, places)),
        "greedy": (yield from _track(ranking, greedy_order, places)),
        "best": (yield from _track(ranking, best.order, places)),
        "greedy_order": greedy_order,
        "loss": verdict.loss,
        "is_optimal": verdict.is_optimal,
        "parting": parting(ranking, guessed, best.order) if verdict.is_optimal is False else None,
        "violation": verdict.violation,
        "greedy_loss": greedy_loss,
        "greedy_slip": None
        if greedy_loss is None
        else greedy_slip(ranking, greedy_order, best.order),
    }


def crossings(session: Session, *, fleet: str) -> Replies[Crossings]:
    ranking = session.ranking(fleet)
    everyone = yield from reigns(ranking)
    total_rate = ranking.rate_from[0] * ranking.scale.rate_unit
    end = everyone[-1].load * Fraction(3, 2) if len(everyone) > 1 else total_rate
    drawn = [everyone[at] for at in _spread(len(everyone), _MOST_LINES)]
    planes = {reign.plane for reign in drawn}
    for plane in reversed(_spread(ranking.size, _MOST_LINES)):
        if ranking.fuel[plane] and len(planes) < _MOST_LINES:
            planes.add(plane)
    yield {
        "end": float(end),
        "total_rate": float(total_rate),
        "lines": [
            (ranking.rows[plane], height(ranking, plane, Fraction(0)), height(ranking, plane, end))
            for plane in sorted(planes)
        ],
        "reigns": [
            (ranking.rows[plane], float(load), height(ranking, plane, load))
            for plane, load in drawn
        ],
        "reign_count": len(everyone),
    }


def tree(session: Session, *, fleet: str, order: list[int]) -> Replies[Tree]:
    planes = session.held(fleet).fleet
    rows = sorted(order if len(order) <= MAX_WALKTHROUGH_PLANES else order[-_PLANES_IN_EXCERPT:])
    excerpt = Fleet.of([planes.fuel[row] for row in rows], [planes.rate[row] for row in rows])
    steps: list[Step] = []
    path: list[int] = []
    for trial in trials(Ranking(excerpt)):
        del path[len(trial.rows) - 1 :]
        cut = trial.violation
        steps.append(
            {
                "parent": path[-1] if path else None,
                "row": rows[trial.rows[-1]],
                "violation": cut
                and cut._replace(farther=rows[cut.farther], nearer=rows[cut.nearer]),
                "distance": trial.distance,
            }
        )
        path.append(len(steps) - 1)
        yield None
    yield {"rows": rows, "steps": steps}


def _greedy_order(session: Session, fleet: str) -> Steps[tuple[int, ...]]:
    ranking, search = session.ranking(fleet), session.search(fleet)
    return ranking.order_of((search and search.greedy) or (yield from greedy(ranking)))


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
