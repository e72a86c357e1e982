"""The table of claims and the arguments of docs/claims.md, against brute force."""

import json
import math
from fractions import Fraction
from itertools import combinations, pairwise, permutations
from random import Random

import pytest

from arp_core import generate, read_fleet, solve
from arp_core.paper.tables.claims import claims
from tests import oracles
from tests.samples import ROOT, awkward_planes
from tests.unit.bridge.page import Page

CLAIMS = {name: claim for claim in filter(None, claims()) for name in claim.statements}


def planes_of(fleet):
    return list(zip(fleet.fuel, fleet.rate, strict=True))


def factor(planes, row, load):
    return oracles.strength(planes, row, load)[0]


def is_complete_reverse(planes):
    return all(v / c < w / d and v / c**2 > w / d**2 for (v, c), (w, d) in pairwise(planes))


def literal_orders(planes):
    """Definition 4 as printed: the tests are at both planes' loads, and a tie passes."""

    def extend(loads, load):
        if len(loads) == len(planes):
            yield tuple(reversed(loads))
        for b in set(range(len(planes))) - set(loads):
            if all(
                any(factor(planes, a, t) >= factor(planes, b, t) for t in (at, load))
                for a, at in loads.items()
            ):
                yield from extend({**loads, b: load}, load + planes[b][1])

    return set(extend({}, 0))


def test_the_command_gives_a_line_for_each_settled_statement(refuel):
    lines = [json.loads(line) for line in refuel("paper", "--claims", "--json").out.splitlines()]
    assert all(list(line) == ["claim", "verdict", "evidence"] for line in lines)
    assert [(line["claim"], line["verdict"]) for line in lines] == [
        *((name, "proven") for name in ("Theorem 1", "Corollary 1", "Lemma 1", "Lemma 2")),
        ("Theorem 2", "proven"),
        *((name, "false") for name in ("Theorem 3", "Theorem 4", "Lemma 5", "Theorem 5")),
        *((name, "false") for name in ("Corollary 2", "Theorem 6", "Corollary 3")),
    ]


def test_the_command_and_the_page_offer_each_counterexample(refuel):
    rows = dict.fromkeys(CLAIMS.values())
    fleets = [claim.counterexample for claim in rows if claim.verdict == "false"]
    words = refuel("paper", "--claims").out.split()
    assert [read_fleet(word) for word in words if word.startswith("#v1.")] == fleets
    page = Page()
    tables = [reply["claims"] for reply in page.run("claims")]
    assert [len(table) for table in tables] == list(range(1, len(rows) + 1))
    offered = [claim["counterexample"] for claim in tables[-1]]
    sources = [{key: one[key] for key in one if key != "n"} for one in offered if one]
    assert [read_fleet(page.ask("load", **one)["link"]) for one in sources] == fleets


def test_the_manual_has_the_table():
    manual = (ROOT / "docs" / "claims.md").read_text(encoding="utf-8")
    rows = [
        f"| {', '.join(claim.statements)} | {claim.says} | **{claim.verdict}** | {claim.evidence} |"
        for claim in dict.fromkeys(CLAIMS.values())
    ]
    assert [line for line in manual.splitlines() if line.startswith("| ")][2:] == rows


def test_theorems_1_and_2_hold_and_the_literal_definition_admits_our_orders():
    sorted_fleets = 0
    for seed in range(150):
        planes = awkward_planes(seed, 5)
        orders, best = oracles.sequential_orders(planes), oracles.optimum(planes)
        assert oracles.greedy(planes) in orders
        assert max(oracles.distance(planes, order) for order in orders) == best
        assert set(orders) <= literal_orders(planes)
        keys = [(Fraction(v) / c, Fraction(v) / c**2) for v, c in planes]
        order = sorted(range(len(planes)), key=keys.__getitem__)
        if len(order) > 2 and all(keys[a][1] <= keys[b][1] for a, b in pairwise(order)):
            sorted_fleets += 1
            assert oracles.distance(planes, order) == best
    assert sorted_fleets >= 10


def test_five_planes_without_a_tie_refute_theorem_3():
    planes = planes_of(CLAIMS["Theorem 3"].counterexample)
    assert is_complete_reverse(planes)
    rates = [rate for _, rate in planes]
    for load in {sum(beyond) for size in range(4) for beyond in combinations(rates, size)}:
        assert len({factor(planes, row, load) for row in range(5)}) == 5
    assert sum(not oracles.breaking_pairs(planes, order) for order in permutations(range(5))) == 9
    assert len(literal_orders(planes)) == 13
    assert "Q_5 = 9, where the claim allows 8" in CLAIMS["Theorem 3"].evidence


def test_three_planes_refute_theorem_4():
    planes = planes_of(CLAIMS["Theorem 4"].counterexample)
    assert is_complete_reverse(planes)
    assert factor(planes, 2, 11) > factor(planes, 0, 11) > factor(planes, 1, 11)
    assert factor(planes, 2, 10) == factor(planes, 0, 10)
    assert factor(planes, 1, 13) == factor(planes, 0, 13)
    assert "past load 10, but those two cross only at 13" in CLAIMS["Theorem 4"].evidence


@pytest.mark.parametrize("n", [2, 3, 6, 7, 20, 41, 300])
def test_fixed_m_is_a_worst_case_with_m_2_and_ranges_in_one_interval(n):
    planes = planes_of(generate("fixed-m", n))
    assert is_complete_reverse(planes)
    assert oracles.index_number(planes) == 2
    *others, longest = (fuel / rate for fuel, rate in planes)
    assert all(Fraction(49, 100) < one / longest < Fraction(1, 2) for one in others)


def constructed(n, chosen):
    """The manual's order for these chosen planes. Rows ascend by rate, and the leader is last."""
    first, *others = sorted(chosen)
    rest = sorted(set(range(n - 1)) - set(chosen), reverse=True)
    return tuple(reversed([first, n - 1, *others, *rest]))


@pytest.mark.parametrize("n", [6, 7, 8, 9])
def test_the_constructed_orders_of_fixed_m_are_all_that_a_brute_force_finds(n):
    orders = [constructed(n, chosen) for chosen in combinations(range(n - 2), n // 2 - 2)]
    assert oracles.sequential_orders(planes_of(generate("fixed-m", n))) == sorted(orders)


@pytest.mark.parametrize("n", [10, 11, 20, 21, 60, 61])
def test_the_construction_holds_for_the_lightest_and_the_heaviest_choice(n):
    planes, j = planes_of(generate("fixed-m", n)), n // 2 - 2
    for chosen in range(j), range(n - 2 - j, n - 2), Random(n).sample(range(n - 2), j):
        assert oracles.breaking_pairs(planes, constructed(n, chosen)) == []


def test_the_counts_of_fixed_m():
    for n in range(6, 400):
        assert math.comb(n - 2, n // 2 - 2) * (n - 1) >= 2 ** (n - 3)
    for n in range(10, 22):
        assert solve(generate("fixed-m", n)).count == math.comb(n - 2, n // 2 - 2)
    assert [len(literal_orders(planes_of(generate("fixed-m", n)))) for n in (6, 8)] == [10, 42]
    assert f"figure is 38. But Q_20 = {math.comb(18, 8):,}" in CLAIMS["Lemma 5"].evidence
    assert f"has {math.comb(38, 18):,} orders" in CLAIMS["Corollary 2"].evidence
