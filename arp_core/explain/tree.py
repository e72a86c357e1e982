"""The trials of the paper's Algorithm 2, as a tree that can be drawn one step at a time."""

from collections.abc import Sequence
from fractions import Fraction
from typing import TypedDict

from ..base.slices import Steps
from ..fleet import Fleet
from ..paper.algorithm_2_search import Objection, trials
from ..paper.definitions import Order, distance, factor
from ..precedence.rule import Duel, Violation

_MOST_PLANES = 8
# Of a larger fleet, this many of the farthest planes make the tree.
_PLANES_IN_EXCERPT = 5


class Step(TypedDict):
    """The plane in `row` is tried as the one to drop out just before those of step `parent`.

    A `violation` cuts the branch. Only a whole order has a `distance`.
    """

    parent: int | None
    row: int
    violation: Violation | None
    distance: float | None


class Tree(TypedDict):
    """`winner` is the step that completes the best order of the planes in `rows`."""

    rows: list[int]
    steps: list[Step]
    winner: int


def search_tree(fleet: Fleet, best: Sequence[int]) -> Steps[Tree]:
    """Grow the tree of a fleet, or of the far end of `best` if the fleet is too large.

    Of orders that tie, `best` wins, so that the tree ends on the answer that stands beside it.
    """
    far_end = best if len(best) <= _MOST_PLANES else best[-_PLANES_IN_EXCERPT:]
    # Of identical planes the first flies farthest. So they leave in the order of their rows.
    rows = sorted(far_end, reverse=True)
    planes = Fleet.of([fleet.fuel[row] for row in rows], [fleet.rate[row] for row in rows])
    steps: list[Step] = []
    step_of: dict[Order, int] = {}
    distances: dict[Order, Fraction] = {}
    for placed, objection in trials(planes):
        step: Step = {
            "parent": step_of.get(placed[1:]),
            "row": rows[placed[0]],
            "violation": None,
            "distance": None,
        }
        if objection:
            step["violation"] = _violation(planes, rows, placed[0], objection)
        elif len(placed) == len(planes):
            distances[placed] = distance(planes, placed)
            step["distance"] = float(distances[placed])
        step_of[placed] = len(steps)
        steps.append(step)
        yield
    preferred = tuple(map(rows.index, far_end))
    winner = max(distances, key=lambda order: (distances[order], order == preferred))
    return {"rows": rows[::-1], "steps": steps, "winner": step_of[winner]}


def _violation(planes: Fleet, rows: list[int], nearer: int, objection: Objection) -> Violation:
    """Put numbers to an objection, and name its planes by their `rows` in the whole fleet."""

    def duel_at(load: Fraction) -> Duel:
        farther_factor = factor(planes, objection.farther, load)
        nearer_factor = factor(planes, nearer, load)
        is_tie = farther_factor == nearer_factor
        return Duel(float(load), float(farther_factor), float(nearer_factor), is_tie)

    return Violation(
        farther=rows[objection.farther],
        nearer=rows[nearer],
        at_far_end=duel_at(objection.at_far_end),
        at_near_end=duel_at(objection.at_near_end),
    )
