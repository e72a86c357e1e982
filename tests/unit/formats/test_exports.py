"""The same four planes as other programs write them."""

import pytest

from arp_core import Fleet, FleetError, FleetWarning, read_fleet
from tests.samples import FOUR, INPUTS


def is_four(fleet):
    return (fleet.fuel, fleet.rate) == (FOUR.fuel, FOUR.rate)


@pytest.mark.parametrize(
    ("name", "choices"),
    [
        ("number-in-name.txt", {"fuel": 3, "rate": 4}),
        ("one-row-shifted.txt", {"fuel": 2, "rate": 3}),
    ],
)
def test_the_columns_numbers_settle_what_may_be_part_of_a_name(name, choices):
    settled = read_fleet(INPUTS / "refused" / name, **choices)
    assert is_four(settled)
    assert settled.notes[0].startswith("Split line")


@pytest.mark.parametrize("name", ["header-0-1.csv", "jobs-and-machines.txt"])
def test_a_first_line_that_may_be_no_plane_is_kept_until_it_is_skipped(name):
    with pytest.warns(FleetWarning):
        assert len(read_fleet(INPUTS / "doubted" / name)) == 5
    assert is_four(read_fleet(INPUTS / "doubted" / name, skip=1))


def test_a_count_must_agree_with_the_rows():
    with pytest.raises(FleetError, match=r"line 1: .*number of planes.*there are 2.*skip="):
        read_fleet("3\n100 2\n600 5\n")


def test_weights_and_processing_times_are_told():
    assert '"p_j" as the rate' in read_fleet(INPUTS / "read/four-jobs.csv").notes[0]
    assert read_fleet("w,p,fuel,rate\n1,2,3,4") == Fleet.of([3], [4])


@pytest.mark.parametrize(
    "text",
    [
        "v <- c(100, 600, 1900, 750)\nc <- c(2L, 5L, 10L, 4L)",
        "data.frame(fuel = c(100, 600, 1900, 750), rate = c(2, 5, 10, 4))",
        "v = [100 600 1900 750]; % tanks\nc = [2; 5; 10; 4];",
        "fleet = [100 2; 600 5; 1900 10; 750 4];",
        "import numpy as np\nrate = np.array([2, 5, 10, 4])\nfuel = (100, 600, 1_900, 750)",
        "{'rate': [2, 5, 10, 4], 'fuel': [100, 600, 1900, Fraction(1500, 2)]}",
        "4\n100 600 1900 750\n2 5 10 4",
        "# p w\n4\n2 100\n5 600\n10 1900\n4 750",
        "> rate\n[1]  2  5 10  4\n> fuel\n[1]  100  600 1900\n[4]  750",
        ">> v\nv =\n\n  Columns 1 through 3\n\n   100   600  1900\n\n  Column 4\n\n   750\n\n"
        "c =\n\n     2\n     5\n    10\n     4\n",
        "  name   fuel  rate\n  <chr> <dbl> <dbl>\n1 A       100     2\n2 B 2     600     5\n"
        "3 C      1900    10\n4 D       750     4",
        "fuel    rate\n____    ____\n\n 100      2\n 600      5\n1900     10\n 750      4",
        "name,fuel,rate\n-,-,-\nA,100,2\nB,600,5\nC,1900,10\nD,750,4",
        "id  v  c  Notes  Speed\nA 1  100  2    820\nA 2  600  5  old  752\nA 3  1900  10    757\n"
        "A 4  750  4    749",
        "Fuel Rate\nkg kg/km\n100 2\n600 5\n1900 10\n750 4",
        "Table 2: The fleet\nFuel Rate\n100 2\n600 5\n1900 10\n750 4\nPage 3 of 7",
        " name fuel rate Pilot\n0 A 100 2 \n1 B 600 5 \n2 C 1900 10 \n3 D 750 4 ",
        "fuel_kg  Fuel price  rate\n100      2.75        2\n600      9.5         5\n"
        "1900     3           10\n750      1           4",
        "My fleet of tankers\n\n100   2\n600 5\n1900   10\n750   4",
        "    fuel rate crew\n    0100 2 852\n    0600 5 198\n    1900 10 368\n    0750 4 492",
        "Fuel  Rate  Crew\n100  2  630\n600   5  577\n1900  10  410\n750  4 475",
    ],
)
def test_other_ways_to_print_them(text):
    assert is_four(read_fleet(text))


def test_a_heading_with_an_underscore_is_one_heading():
    with pytest.warns(FleetWarning, match='"fuel_left" could be the fuel too'):
        assert is_four(read_fleet("fuel rate fuel_left\n100 2 7\n600 5 7\n1900 10 7\n750 4 7"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("v = [1, 2]\nc = list(range(1, 3))", 'line 2: "range.*not evaluated'),
        ("v = [1, 2]\nc = [__import__('os').getpid(), 2]", "line 2: .*not evaluated"),
        ("v = [2*3, 4]\nc = [1, 2]", r'"2\*3" is not a number'),
        ("v = [1, 2] * 2\nc = [1, 2]", "only plain"),
        ("v =\n  1.0e+03 *\n  0.1  1.9\nc =\n  2  5", "line 2: .*common factor"),
        ("v = [1:3]\nc = [1 2 3]", "line 1: ranges are not"),
        ("v = [1, ..., 9]\nc = [1, ..., 9]", "line 1: values were left out"),
    ],
)
def test_nothing_is_evaluated(text, message):
    with pytest.raises(FleetError, match=message):
        read_fleet(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("   Thirst  Juice\n0       2    100\n1       5    600", "line 1: .*fuel"),
        ("0    100\n1    600\nName: fuel, dtype: int64", "line 3: .*one printed column"),
        ("Ant,2 l/km,100 l\nBee,5 l/km,600 l", "line 1: .*the unit of a rate.*fuel="),
        ("# p w\n3\n2 100\n5 600", "line 2: .*number of planes.*there are 2"),
        ("Thirst,Juice\n0,2,100\n1,5,600", "line 1: found the columns"),
        (" Thirst     Bird  Juice  Crew\n    165 Tanker 1    2.5     3", "line 1: .*like a header"),
        ("v c Climb rate Base\n100 2 25 Oslo\n600 5 9 Rome", "which words of the header"),
        ("name fuel rate Reserve fuel\n0 Ant 100 2 8\n1 Bee 600 5 9", "line 1: .*each be the fuel"),
        ("name fuel rate Seats\nTanker 1 100 2\nTanker 2 600 5 180", "line 2: .*name"),
        ("   Reserve fuel  ...  rate\n0             8  ...     2", "columns were left out"),
        ("   fuel  rate\n0   100     2\n..  ...   ...\n99  750     4", "line 3: rows were left"),
        ("   fuel  \\\n0   100   \n\n   rate  \n0     2  ", "line 1: .*several blocks"),
    ],
)
def test_a_table_that_could_be_another_fleet_is_refused(text, message):
    with pytest.raises(FleetError, match=message):
        read_fleet(text)
