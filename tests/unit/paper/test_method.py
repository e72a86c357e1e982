"""The numbers and the algebra of docs/method.md, worked out again without the product."""

import re
from fractions import Fraction
from itertools import combinations, count
from random import Random

import pytest

from tests import oracles
from tests.samples import ROOT

TEXT = re.sub(" +", " ", (ROOT / "docs" / "method.md").read_text(encoding="utf-8"))
PROSE = " ".join(TEXT.split())
NAMES, PLANES = "ABCD", [(26, 2), (57, 3), (84, 4), (120, 5)]


def table(first_heading):
    lines = TEXT[TEXT.index(f"| {first_heading} |") :].partition("\n\n")[0].splitlines()
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines[2:]]


def listed(ranks):
    return ", ".join(NAMES[rank] for rank in sorted(ranks)) or "none"


def shown(value):
    return f"{float(value):.3f}" if value else "0"


def factor(rank, load):
    return oracles.strength(PLANES, rank, load)[0]


def crossing(lower, higher):
    return next(load for load in count() if factor(higher, load) >= factor(lower, load))


def rate_of(ranks):
    return sum(PLANES[rank][1] for rank in ranks)


def prefixes(ranks, load):
    pivot, *others = sorted(ranks)
    others.sort(key=lambda rank: crossing(pivot, rank))
    for at in range(len(ranks)):
        far, near = others[:at], others[at:]
        least = max((crossing(pivot, rank) + PLANES[rank][1] for rank in far), default=0)
        below = crossing(pivot, near[0]) if near else float("inf")
        yield far, near, least, below, least <= load + rate_of(far) < below


def solved(ranks, load, rows):
    """Return the best distance and the ways, and note each split's row of the table."""
    best, all_ways = 0, int(not ranks)
    for far, near, _, _, is_allowed in prefixes(ranks, load) if ranks else ():
        if is_allowed:
            fuel, end = PLANES[min(ranks)][0], load + rate_of([*far, min(ranks)])
            (ahead, one), (behind, other) = solved(far, load, rows), solved(near, end, rows)
            value = ahead + Fraction(fuel, end) + behind
            total = f"{shown(ahead)} + {fuel}/{end} + {shown(behind)} = {shown(value)}"
            row = [listed(ranks), str(load), listed(far), total, str(one * other)]
            rows[len(ranks), load, len(far)] = row
            best, all_ways = max(best, value), all_ways + one * other
    return best, all_ways


def test_the_ranks_and_crossings():
    assert sorted(range(4), key=lambda row: oracles.rank_key(PLANES, row)) == [0, 1, 2, 3]
    assert table("plane") == [
        list(map(str, [NAMES[rank], fuel, rate, Fraction(fuel, rate), rank]))
        for rank, (fuel, rate) in enumerate(PLANES)
    ]
    for pair, (names, exact, whole) in zip(combinations(range(4), 2), table("pair"), strict=True):
        assert (names, int(whole)) == (listed(pair), crossing(*pair))
        assert factor(pair[0], Fraction(exact)) == factor(pair[1], Fraction(exact))


def test_the_splits():
    assert table("far side") == [
        [listed(far), str(rate_of(far)), str(least or ""), str(below) if near else "", answer]
        for far, near, least, below, is_allowed in prefixes(range(4), 0)
        for answer in ["yes" if is_allowed else "no"]
    ]
    rows = {}
    best, ways = solved(range(4), 0, rows)
    assert table("set") == [rows[key] for key in sorted(rows)]
    assert (best, ways) == (oracles.optimum(PLANES), len(oracles.sequential_orders(PLANES)))


def test_the_figures_in_the_prose():
    greedy, chord = oracles.greedy(PLANES), 15 + (Fraction(120, 11) - 15) * Fraction(2, 3)
    flown = oracles.distance(PLANES, greedy)
    for words in (
        f"120/5 + 84/9 + 57/12 + 26/14 = {shown(oracles.distance(PLANES, range(4)))}",
        f"B's factor is {shown(factor(1, 0))} and D's is {shown(factor(3, 0))}",
        f"At load 5 they are {shown(factor(1, 5))} and {shown(factor(3, 5))}",
        f"gives {', '.join(NAMES[row] for row in greedy)} and flies {shown(flown)}",
        f"gives {shown(chord)} there instead of 12",
        f"{shown(flown)} rises to {shown(flown + chord - 12)}",
    ):
        assert words in PROSE


def test_each_step_of_the_exchange_argument():
    for random in map(Random, range(200)):
        check_exchange(random)


def check_exchange(random):
    x, y, t = random.randint(1, 9), random.randint(1, 9), random.randint(0, 9)
    far, near = (random.randint(1, 99), x), (random.randint(1, 99), y)
    block = [(random.randint(0, 99), random.randint(1, 9)) for _ in range(random.randint(0, 3))]
    m = sum(rate for _, rate in block)
    w, total = t + m, t + m + x + y

    def flown(*far_first):
        planes = [(0, t), *far_first] if t else far_first
        return oracles.distance(planes, range(len(planes))[::-1])

    def phi(plane, load):
        return Fraction(plane[0], plane[1] * (plane[1] + load))

    def slope(p, q):
        ends = [t + sum(rate for _, rate in block[: at + 1]) for at in range(len(block))]
        return sum(Fraction(v, (u + p) * (u + q)) for (v, _), u in zip(block, ends, strict=True))

    order = flown(far, *block, near)
    swap = phi(near, t) * y * (x + m) - phi(far, t) * x * (y + m) + total * (x - y) * slope(x, y)
    assert total * (flown(near, *block, far) - order) == swap
    assert flown(*block, far, near) - order == x * (slope(0, x) - phi(far, t) * m / (w + x))
    least = phi(near, w) * (w + y) * m / ((t + x + y) * total)
    assert flown(far, near, *block) - order == y * (least - slope(x, x + y))
    assert slope(x, x + y) * total <= slope(x, y) * (w + y) <= slope(0, x) * w
    assert (w + x) * (w + y) - total * w == x * y
    assert Fraction(y * (x + m) * (w + y), t + y) - Fraction(
        x * (y + m) * (w + x), t + x
    ) + Fraction(total * (x - y) * m, t + x + y) == Fraction(
        m * (x - y) * x * y * total, (t + x) * (t + y) * (t + x + y)
    )


@pytest.mark.parametrize("seed", range(20))
def test_a_stack_without_counterweights_overhangs_by_the_distance(seed):
    random = Random(seed)
    top_first = [(Fraction(random.randint(1, 9)), random.randint(1, 9)) for _ in range(5)]
    # Each block's edge lies under the centre of mass of those above. The top one's edge is at 0.
    moment = weight = edge = 0
    for width, mass in top_first:
        moment += mass * (edge - width / 2)
        weight += mass
        edge = moment / weight
    planes = [(mass * width / 2, mass) for width, mass in top_first]
    assert -edge == oracles.distance(planes, [4, 3, 2, 1, 0])
