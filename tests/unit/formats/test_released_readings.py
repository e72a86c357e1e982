"""Tables that a release read rightly are still read as the same fleet. The file only grows."""

import json
from fractions import Fraction
from pathlib import Path

import pytest

from tests.unit.formats.readings import pairs, read

FROZEN = Path(__file__).with_name("released_readings.jsonl").read_text(encoding="utf-8")
TABLES = [json.loads(line) for line in FROZEN.splitlines()]


@pytest.mark.parametrize("release", ["d5b29ae", "3428031"])
def test_what_a_release_read_rightly_is_read_again(release):
    tables = [table for table in TABLES if release in table["read_by"]]
    assert len(tables) >= 300
    for table in tables:
        planes = [tuple(map(Fraction, plane)) for plane in table["planes"]]
        assert pairs(read(table["text"])) == planes, table["text"]
