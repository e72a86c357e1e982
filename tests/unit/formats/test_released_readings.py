"""Tables that a release read rightly are still read so, and with no new doubt."""

import pytest

from arp_core import FleetError
from tests.unit.formats.promises import RELEASES, Table, broken_promise, recorded_tables
from tests.unit.formats.readings import pairs, read

TABLES = recorded_tables()


def reading_of(table):
    try:
        fleet = read(table.text)
    except FleetError:
        return None, ()
    return pairs(fleet), fleet.doubts


def test_what_a_release_read_rightly_is_read_as_well_as_then():
    verdicts = {table.text: broken_promise(table, *reading_of(table)) for table in TABLES}
    assert {text: how for text, how in verdicts.items() if how} == {}


@pytest.mark.parametrize("release", RELEASES)
def test_the_record_has_every_releases_readings(release):
    assert sum(release in table.read_by for table in TABLES) >= 300


def test_a_promise_stays_broken_though_a_later_release_broke_it_too():
    table = Table("4 2", [(4, 2)], read_by=["53e7b6e", "22432db"], doubted_by=["22432db"])
    assert broken_promise(table, [(4, 2)], []) is None
    assert broken_promise(table, [(4, 2)], ["Line 1 has two numbers"]).startswith("newly doubted")
    assert broken_promise(table, [(2, 4)], []) == "read as another fleet"
    assert broken_promise(Table("4 2", [(4, 2)], read_by=["d5b29ae"]), None, []) == "refused"


def test_only_a_table_that_1_2_0_doubted_is_excused_for_its_two_meanings():
    table = Table("4 2", [(4, 2)], read_by=["53e7b6e", "22432db"])
    warnings = ['Column "No." may say how many there are of each plane.']
    assert broken_promise(table, [(4, 2)], warnings).startswith("newly doubted")
    assert broken_promise(table._replace(doubted_by=["22432db"]), [(4, 2)], warnings) is None
