import pytest

from arp_core import Fleet, FleetError, read_fleet


@pytest.mark.parametrize(
    "text",
    [
        '{"version": 1, "planes": [{"fuel": 9007199254740993, "rate": 0.1}]}',
        '\ufeff [{"v": "9007199254740993", "c": "1/10"}]',
        "[[9007199254740993, 1e-1]]",
        '{"fuel": [9007199254740993], "rate": [0.1]}',
    ],
)
def test_shapes_are_read_exactly(text):
    assert read_fleet(text) == Fleet.of([2**53 + 1], ["1/10"])


def test_an_unused_field_is_told():
    assert read_fleet('[{"fuel": 4, "rate": 2, "base": "x"}]').notes == ('Left out column "base".',)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"planes": [\n{"fuel": 4 "rate": 2}]}', "line 2, column 12"),
        ('{"planes": []}', "no plane"),
        ('{"planes": 3}', "not a list"),
        ('{"version": "x", "planes": []}', "whole number"),
        ('[{"fuel": 4, "rate": 2}, {"fuel": 4}]', "plane 2: the rate is missing"),
        ('[{"fuel": NaN, "rate": 2}]', "plane 1: the fuel"),
        ('[{"fuel": true, "rate": 2}]', "plane 1: the fuel"),
        ('[{"fuel": 4, "fuel": 5, "rate": 2}]', "twice"),
        ('[{"name": [], "fuel": 4, "rate": 2}]', "name is not text"),
        ("[4, 2]", "plane 1: this is not a plane"),
    ],
)
def test_faults_are_placed(text, message):
    with pytest.raises(FleetError, match=message):
        read_fleet(text)
