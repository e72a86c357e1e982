import pytest

from arp_core import Fleet, FleetError, generate, read_fleet, to_csv, to_json
from tests.oversized import OVERSIZED, PADDED, as_bytes


@pytest.mark.parametrize("kind", OVERSIZED)
def test_the_refusal_names_the_limit(kind):
    make, words = OVERSIZED[kind]
    with pytest.raises(FleetError, match=words):
        read_fleet(as_bytes(make()))


@pytest.mark.parametrize("kind", PADDED)
def test_empty_rows_count_towards_no_limit(kind):
    assert read_fleet(PADDED[kind]()) == Fleet.of([4], [2])


def test_the_largest_fleet_is_read_and_one_more_plane_is_not():
    fleet = generate("uniform", 100_000)
    assert read_fleet(to_csv(fleet)) == read_fleet(to_json(fleet)) == fleet
    with pytest.raises(FleetError, match="100,000"):
        read_fleet(to_csv(fleet) + "Dodo,1,1\n")
