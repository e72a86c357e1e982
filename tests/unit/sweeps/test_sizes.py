"""A comma between sizes, and a comma that marks thousands."""

import pytest

from arp_core import FleetError
from arp_core.sweeps.rows import parse_sizes
from arp_core.sweeps.sizes import typed_sizes


@pytest.mark.parametrize(
    "text",
    [
        *("10,20,40", "10, 20,40", "10 20 40", "50,100", "10,100", "100,200", "100,200,400"),
        *("5,100,200", "2,5,100", "1,10,100,1000", "400,200,100", "1, 500", "1500", "5,1000"),
    ],
)
def test_a_list_is_read(text):
    assert typed_sizes(text) == [int(size) for size in text.replace(",", " ").split()]


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("1,500", "1500 for one, or 1, 500 for two"),
        (" 2,500, ", "2500 for one"),
        ("500, 1,500", "1500 for one"),
        ("1,500 3000", "1500 for one"),
        ("5000, 12,500", "12500 for one"),
        ("100,500,1,500", "1500 for one"),
        ("1,500,2,500", "2500 for one"),
        ("1 500", "1500 for one, or 1, 500 for two"),
        ("500, 2\N{NARROW NO-BREAK SPACE}000, 4000", "2000 for one$"),
        ("1,000", "write 1,000 as 1000"),
        ("500,100,000", "write 100,000 as 100000"),
    ],
)
def test_a_comma_that_may_mark_thousands_is_refused_with_what_to_write(text, advice):
    with pytest.raises(FleetError, match=advice):
        typed_sizes(text)


def test_in_the_command_every_comma_separates():
    assert parse_sizes("8,600") == [8, 600]
