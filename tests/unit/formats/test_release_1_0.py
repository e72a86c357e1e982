"""What release 1.0 stored still opens. These files are never written anew."""

import json
import pickle
from pathlib import Path

import pytest

from arp_core import Fleet, generate, read_fleet, to_link
from arp_core.formats.read import read_content
from arp_core.formats.write import result_json

STORED = Path(__file__).parent / "saved"
FLEET = Fleet.of(
    ["1200.5", "69/11", 4560, 1650, 7900],
    ["2.5", 4, "7.5", "3.25", 12],
    ["=1+1", "Héron", "Total", 'Wing "B", 2', "# 5"],
)
ORDER = [1, 4, 2, 3, 0]


def unpickled(name):
    return pickle.loads((STORED / f"{name}.pickle").read_bytes())


@pytest.mark.parametrize("suffix", ["csv", "json"])
@pytest.mark.parametrize(("name", "order"), [("fleet", None), ("result", ORDER)])
def test_files(name, order, suffix):
    reading = read_content((STORED / f"{name}.{suffix}").read_bytes())
    assert (reading.planes, reading.order) == (FLEET, order)


def test_pickled_fleets():
    assert unpickled("fleet") == FLEET
    assert unpickled("fleet")[:2].source_rows is None
    generated = unpickled("generated")
    assert generated == generate(*generated._recipe[:2], seed=generated._recipe.seed)
    assert "recipe" in to_link(generated)
    assert read_fleet(to_link(generated)) == generated


def test_a_pickled_result_gains_the_new_fields():
    result = unpickled("result")
    assert (list(result.order), result.distance) == (ORDER, 1424.393204478522)
    assert (result.count, result.log10_count, result.count_error) == (1, 0, 0)
    stored = json.loads((STORED / "result.json").read_text(encoding="utf-8"))
    del stored["seconds"]
    written = json.loads(result_json(FLEET, result))
    assert {field: written[field] for field in stored} == stored


def test_a_pickled_estimate():
    found = unpickled("estimate")
    assert (found.n, found.category, found.m, found.outlook) == (5, "2", 4, "proof-and-count")
    assert found.advice in repr(found)
