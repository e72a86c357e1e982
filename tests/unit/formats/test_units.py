"""The units that a table names are handed on, for the page's headings."""

import pytest

from arp_core.formats.editor import read_paste
from tests.unit.formats.readings import reading_of


@pytest.mark.parametrize(
    ("text", "fuel", "rate"),
    [
        ("Plane,Fuel (kg),Burn (kg/km)\nAnt,40,2", "kg", "kg/km"),
        ("Rate [L/100 km]\tFuel (max) (in Litres)\n2\t40", "Litres", "L/100 km"),
        ("Usable fuel, kg;Fuel flow, kg/h\n40;2", "kg", "kg/h"),
        ("fuel,rate\ngal,gal/nm\n40,2", "gal", "gal/nm"),
        ("40 kg,2 kg/km\n65 kg,3 kg/km", "kg", "kg/km"),
        ("Fuel (barrels),rate\n40,2", "barrels", None),
        ("Fuel (v),Rate ($c_i$)\n40,2", None, None),
        ("fuel,rate\n<dbl>,<dbl>\n40,2", None, None),
    ],
)
def test_units_are_kept_as_written(text, fuel, rate):
    assert reading_of(text).units == {"fuel": fuel, "rate": rate}


def test_a_pasted_column_brings_its_unit():
    assert read_paste("Fuel (kg)\n40\n65", 1).units == {"fuel": "kg"}
