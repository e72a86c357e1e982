"""What the paper claims, our verdict, and the evidence. docs/claims.md has the arguments in full.

Every number in the evidence is computed here. In a text, Q_n has a subscript and ^ marks a power.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import Literal, NamedTuple

from ...base.slices import Steps
from ...families import generate
from ...fleet import Fleet
from ...precedence.ranking import Ranking
from ...search import DEFAULT_MEMORY, count_orders
from ..algorithm_3_index_number import index_bound, index_number

Verdict = Literal["proven", "false"]

OUTCOME = (
    "The paper’s Sequential Search Algorithm (SSA) rests on a sound idea: the best sequential order"
    " is optimal. But its bounds on Q_n, the number of those orders, do not hold, and the SSA can"
    " take exponential time."
)
# The symbols, what holds instead, what the verdicts rest on, and what they leave open.
NOTES = (
    "A plane has the fuel v, the rate c and the solo range v/c. Its load t is the summed rate of"
    " the planes that outlast it, and of two neighbours the greater factor v/(c(c + t)) wins the"
    " farther place. The leader has the longest range, and m is the paper’s index number. C(n, m)"
    " counts the ways to choose m of n planes.",
    "What holds instead: Q_n < 4^n, and Q_n ≤ n!/(n − M + 1)!. M is like m, but waits until every"
    " pair is settled. For a fixed M that is polynomial, and the paper’s two examples have M = m.",
    "Sequential is the paper’s Definition 4, amended so that its own counts come out. The literal"
    " definition admits all these orders as well, so the verdicts hold for it. Our two bounds are"
    " proven only for the amended one.",
    "A worst case is a fleet in which v/c rises as v/c² falls (category 3), as the paper uses the"
    " term for its examples. Definition 5 asks for the greatest Q_n of its size, which our fleets"
    " need not have.",
    "The verdicts on time concern the SSA, which lists all Q_n orders. They say nothing of how hard"
    " the problem itself is.",
)


class Claim(NamedTuple):
    """One or two of the paper's statements, under their printed numbers and in our words."""

    statements: tuple[str, ...]
    says: str
    verdict: Verdict
    evidence: str
    counterexample: Fleet | None = None


_PROVEN = (
    Claim(
        ("Theorem 1", "Corollary 1"),
        "If v/c and v/c² ascend together, that order is optimal; likewise under a load, with the"
        " factor in place of v/c².",
        "proven",
        "No pair then changes its winner, so swapping neighbours into that order never loses.",
    ),
    Claim(
        ("Lemma 1", "Lemma 2"),
        "Of two planes that compete, the one with the longer range is the larger, and once it wins"
        " it keeps winning.",
        "proven",
        "The reciprocal of a factor is a straight line in the load, and two such lines cross only"
        " once.",
    ),
    Claim(
        ("Theorem 2",),
        "There is always a sequential order, and the best one is optimal.",
        "proven",
        "The greedy’s order is sequential. Ties aside, an optimal order has no pair the wrong way"
        " round, or exchanging the two would gain distance.",
    ),
)


def claims(memory: int = DEFAULT_MEMORY) -> Iterator[Claim | None]:
    """Yield the claims in the paper's order, and None for each pause in between."""
    yield from _PROVEN
    yield (yield from _theorem_3(memory))
    yield _theorem_4()
    yield (yield from _theorem_5(memory))
    yield (yield from _corollary_2(memory))
    yield _theorem_6()


def _theorem_3(memory: int) -> Steps[Claim]:
    fleet = Fleet.of(fuel=[2, 3, 4, 19, 20], rate=[7, 9, 11, 34, 35])
    n, count = len(fleet), (yield from _count(fleet, memory))
    evidence = f"{_spelt(fleet)} gives Q_{n} = {count}, where the claim allows {2 ** (n - 2)}."
    return Claim(("Theorem 3",), "In a worst case, Q_n ≤ 2^(n−2).", "false", evidence, fleet)


def _theorem_4() -> Claim:
    fleet = Fleet.of(fuel=[1, 3, 4], rate=[2, 5, 6])
    crossing = Ranking(fleet).exact_crossing
    leaders = max(Fraction(*crossing(other, 2)) for other in (0, 1))
    return Claim(
        ("Theorem 4",),
        "In a worst case, once the leader beats all others, every other pair is settled too.",
        "false",
        f"{_spelt(fleet)}: the leader beats both others past load {leaders}, but those two cross"
        f" only at {Fraction(*crossing(0, 1))}. The later claims rest on this step.",
        fleet,
    )


def _theorem_5(memory: int) -> Steps[Claim]:
    fleet = generate("fixed-m", 20)
    n, m, count = len(fleet), index_number(fleet), (yield from _count(fleet, memory))
    return Claim(
        ("Lemma 5", "Theorem 5"),
        "In a worst case with n > 2m, Q_n < (m²/n)·C(n, m).",
        "false",
        f"The family fixed-m with {n} planes has m = {m}, so the figure is {index_bound(n, m):,}."
        f" But Q_{n} = {count:,}.",
        fleet,
    )


def _corollary_2(memory: int) -> Steps[Claim]:
    fleet = generate("fixed-m", 40)
    n, m, count = len(fleet), index_number(fleet), (yield from _count(fleet, memory))
    return Claim(
        ("Corollary 2",),
        "In a worst case, the SSA takes polynomial time past the inflection point 2m.",
        "false",
        f"In fixed-m, m stays {m}, while Q_n ≥ 2^(n−3)/(n − 1) for every n from 6. With {n} planes"
        f" the SSA has {count:,} orders to list, and the paper’s figure is {index_bound(n, m):,}.",
        fleet,
    )


def _theorem_6() -> Claim:
    fleet = generate("fixed-m", 40)
    ranges = sorted(fuel / rate for fuel, rate in zip(fleet.fuel, fleet.rate, strict=True))
    return Claim(
        ("Theorem 6", "Corollary 3"),
        "The SSA takes polynomial time whenever the solo ranges lie in a fixed interval.",
        "false",
        "Scaling all fuel leaves Q_n alone, and puts the ranges of every fixed-m fleet between 0.49"
        f" and 1. Nor do the two longest draw together: with {len(fleet)} planes the leader has 1,"
        f" and the next {float(ranges[-2] / ranges[-1]):.3f}.",
        fleet,
    )


def _count(fleet: Fleet, memory: int) -> Steps[int]:
    count = yield from count_orders(Ranking(fleet), math.inf, memory)
    if not count.is_exact:
        raise MemoryError("the sequential orders could not be counted")
    return count.at_least


def _spelt(fleet: Fleet) -> str:
    fuel, rates = (", ".join(map(str, column)) for column in (fleet.fuel, fleet.rate))
    return f"Fuel {fuel} with rates {rates}"
