"""The table of families, and the promises of `puzzle`."""

import runpy
from fractions import Fraction
from itertools import accumulate
from pathlib import Path

import pytest

from arp_core import generate, read_fleet, sweep, to_csv, to_link
from arp_core.families import FAMILIES
from tests import frozen, oracles
from tests.freeze import with_family
from tests.samples import ROOT

PUZZLES = {n: [generate("puzzle", n, seed=seed) for seed in range(30)] for n in range(3, 11)}


@pytest.mark.parametrize(("name", "family"), FAMILIES.items())
def test_a_family_takes_what_the_table_says(name, family):
    fleet = generate(name, 9)
    assert (generate(name, 9, seed=1) != fleet) == family.has_seed
    assert (generate(name, 9, sigma=0.5) != fleet) == family.has_spread
    (row,) = sweep([fleet])
    assert (row.sigma is not None) == family.has_spread


@pytest.mark.parametrize("name", FAMILIES)
@pytest.mark.parametrize("n", [1, 2, 11])
def test_a_familys_name_fits_in_a_link(name, n):
    """A link's name of a family has small letters, digits and hyphens only."""
    fleet = generate(name, n, seed=2**64 - 1)
    assert read_fleet(to_link(fleet)) == fleet


def test_the_manual_gives_every_familys_formula():
    manual = (ROOT / "docs" / "formats.md").read_text(encoding="utf-8")
    assert [name for name in FAMILIES if f"\n| `{name}` |" not in manual] == []


def test_freezing_a_family_writes_its_entries_once(tmp_path):
    source = Path(frozen.__file__).read_text(encoding="utf-8")
    without = "".join(line for line in source.splitlines(True) if ".recipe.puzzle." not in line)
    (file := tmp_path / "frozen.py").write_text(with_family(without, "puzzle"), encoding="utf-8")
    assert runpy.run_path(file)["FAMILY_DIGESTS"] == frozen.FAMILY_DIGESTS
    with pytest.raises(SystemExit, match="frozen already"):
        with_family(source, "puzzle")


def test_the_puzzles_never_change():
    csv = "".join(to_csv(fleet) for fleets in PUZZLES.values() for fleet in fleets)
    assert frozen.digest_of(csv) == frozen.PUZZLES_DIGEST


@pytest.mark.parametrize("n", PUZZLES)
def test_a_class_gets_different_puzzles(n):
    assert len({frozenset(zip(one.fuel, one.rate, strict=True)) for one in PUZZLES[n]}) == 30


def check_puzzle(fleet):
    planes = list(zip(fleet.fuel, fleet.rate, strict=True))
    assert all(fuel % 10 == 0 and 0 < fuel < 100_000 for fuel, _ in planes)
    assert all(rate % 1 == 0 and 0 < rate < 100 for _, rate in planes)
    rows, greedy = range(len(planes)), oracles.greedy(planes)
    easy = [rows, greedy]
    sorts = [[fuel / rate**power for fuel, rate in planes] for power in range(3)]
    for keys in [fleet.rate, *sorts]:
        assert len(set(keys)) == len(planes)
        easy.append(sorted(rows, key=keys.__getitem__))
    loads = accumulate((planes[row][1] for row in reversed(greedy)), initial=0)
    for left, load in zip(range(len(planes), 1, -1), loads, strict=False):
        *_, second, first = sorted(oracles.strength(planes, row, load)[0] for row in greedy[:left])
        assert second < first
    best_easy = max(oracles.distance(planes, way) for order in easy for way in (order, order[::-1]))
    assert best_easy <= Fraction(995, 1000) * oracles.optimum(planes)
    assert len(oracles.sequential_orders(planes)) >= 2


@pytest.mark.parametrize("n", PUZZLES)
def test_no_easy_rule_solves_a_puzzle(n):
    for fleet in PUZZLES[n][: 30 if n < 8 else 4]:
        check_puzzle(fleet)
