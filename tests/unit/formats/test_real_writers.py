"""Random fleets through the real writers: each is read rightly, or refused with a way out."""

from contextlib import suppress
from itertools import permutations
from random import Random

import pytest

from arp_core import FleetError
from arp_core.errors import TableError
from tests.unit.formats.exporters import NUMBER_WRITERS, WRITERS, random_table, with_summary
from tests.unit.formats.readings import read
from tests.unit.formats.typed_tables import TITLES

TABLES = [random_table(seed) for seed in range(40)]
# These lose a blank cell, so that the fuel may stand in another column in each row.
LOSSY = ("from a PDF", "to_string, from a PDF", "wide gaps")


def numbers(fleet):
    return fleet.fuel, fleet.rate


def assert_same(fleet, table):
    assert numbers(fleet) == numbers(table.fleet)
    assert "name" not in table.chosen or fleet.names == table.fleet.names


def can_be_settled(source, table):
    """Choose the columns by heading, which must not misread, and else try them by number."""
    with suppress(TableError):
        assert_same(read(source, **table.chosen), table)
        return True
    for fuel, rate in permutations(range(1, 9), 2):
        with suppress(FleetError):
            if numbers(read(source, fuel=fuel, rate=rate)) == numbers(table.fleet):
                return True
    return False


def refusal_of(source, table):
    try:
        assert_same(read(source), table)
    except TableError as error:
        return str(error)
    return None


@pytest.mark.parametrize("writer", WRITERS)
def test_a_table_is_read_rightly_or_refused_with_a_way_out(writer):
    refused = 0
    for table in TABLES:
        source = WRITERS[writer](table)
        if refusal := refusal_of(source, table):
            refused += 1
            assert refusal.startswith("line ")
            assert "fuel= and rate=" in refusal
            assert can_be_settled(source, table) or (writer in LOSSY and "put tabs" in refusal)
    # Four in five of all tables must need no help. Only single spaces may leave more in doubt.
    assert refused <= len(TABLES) * (0.4 if "PDF" in writer else 0.15)


def dressed_tables(writer, seeds):
    """Yield tables with their sources, half with a summary row, and half of the texts titled."""
    for seed in seeds:
        table, random = random_table(seed), Random(f"{writer} {seed}")
        source = WRITERS[writer](with_summary(table, seed) if random.random() < 0.5 else table)
        is_table = isinstance(source, str) and not source.startswith(("{", "[", "<"))
        if is_table and random.random() < 0.5:
            source = random.choice(TITLES) + random.choice(["\n", "\n\n"]) + source
        yield table, source


def test_none_is_misread_without_a_doubt_and_few_are_doubted_in_vain():
    right = doubted_in_vain = wrong = 0
    for writer in WRITERS:
        for table, source in dressed_tables(writer, range(100, 120)):
            try:
                fleet = read(source)
            except FleetError:
                continue
            if numbers(fleet) == numbers(table.fleet):
                right += 1
                doubted_in_vain += bool(fleet.doubts)
            else:
                wrong += 1
                assert fleet.doubts, source
    assert min(right, wrong) > 7 * len(WRITERS)
    assert doubted_in_vain <= right / 20


@pytest.mark.parametrize("writer", NUMBER_WRITERS)
def test_bare_numbers_are_read(writer):
    for table in TABLES:
        assert numbers(read(NUMBER_WRITERS[writer](table))) == numbers(table.fleet)
