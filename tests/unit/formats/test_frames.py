import pickle
import subprocess
import sys
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import dask.dataframe as dd
import pandas as pd
import polars as pl
import pytest

from arp_core import Fleet, FleetError, read_fleet
from tests.samples import ROOT
from tests.unit.formats.readings import read

FRAME = pd.DataFrame({"name": ["Ant", "Bee"], "fuel": [2**53 + 1, 600], "rate": [0.1, 1.234]})
TWO = Fleet.of([2**53 + 1, 600], ["1/10", "1.234"], ["Ant", "Bee"])


@pytest.mark.parametrize(
    "frame",
    [
        FRAME,
        FRAME.set_index("name"),
        FRAME.set_index("name").rename_axis(None),
        FRAME.set_index(["name", "fuel"]),
        FRAME.set_axis([7, 3]),
        FRAME.set_axis(range(3), axis=1),
        FRAME.convert_dtypes(),
        FRAME.astype({"name": "category", "rate": "float32"}),
        FRAME.astype({"rate": "float32"}).astype({"rate": "category"}),
        FRAME.astype({"rate": "float32[pyarrow]"}),
        FRAME.astype({"rate": "float32[pyarrow]"}).set_index("rate"),
        FRAME.astype({"rate": "halffloat[pyarrow]"}),
        FRAME.assign(rate=[Fraction(1, 10), Decimal("1.234")]),
        FRAME.assign(rate=["0,1", "1,234"]),
        FRAME.astype(object).set_index("name").T,
        pl.DataFrame(FRAME.to_dict("list")),
        pl.DataFrame(FRAME.to_dict("list")).cast({"rate": pl.Float32, "name": pl.Categorical}),
        pl.DataFrame(FRAME.to_dict("list")).cast({"rate": pl.Decimal(9, 3)}),
        pl.DataFrame(FRAME.to_dict("list")).cast({"rate": pl.Float16}),
    ],
)
def test_a_frame_is_read_exactly(frame):
    assert read_fleet(frame) == TWO


@pytest.mark.parametrize(
    "write", [pl.DataFrame, str, pl.DataFrame.write_csv, pl.DataFrame.write_json]
)
def test_the_default_headings_of_polars_only_number_the_columns(write):
    source = write(pl.DataFrame([["Ant", "Bee"], [100, 600], [2, 5]], orient="col"))
    fleet = read_fleet(source)
    assert (fleet, fleet.doubts) == (Fleet.of([100, 600], [2, 5], ["Ant", "Bee"]), ())
    assert any("swap the columns (fuel=3, rate=2)" in note for note in fleet.notes)
    assert read_fleet(source, fuel="column_2", rate="column_1").fuel == (2, 5)


def test_a_frame_that_cannot_be_read_says_what_to_do():
    class Foreign:
        iloc, columns, __len__ = None, ("fuel", "rate"), lambda _: 2
        index = None

    with pytest.raises(FleetError, match=r"give what its \.compute\(\) returns"):
        read_fleet(dd.from_pandas(FRAME))
    with pytest.raises(FleetError, match=r"give what its \.collect\(\) returns"):
        read_fleet(pl.LazyFrame({"fuel": [4], "rate": [2]}))
    with pytest.raises(FleetError, match="this Foreign is neither pandas' nor polars'"):
        read_fleet(Foreign())


def test_narrow_floats_are_read_as_they_print_in_single_columns_too():
    narrow = pd.Series([0.1, 2.5], dtype="float32")
    for column in (narrow.astype("float32[pyarrow]"), dd.from_pandas(narrow), pl.Series(narrow)):
        assert Fleet.of(column, column) == Fleet.of(["0.1", "2.5"], ["0.1", "2.5"])


def test_columns_can_be_chosen():
    frame = FRAME.set_axis(["a", "b", "c"], axis=1)
    assert read_fleet(frame, fuel="b", rate=3) == TWO


@pytest.mark.parametrize(
    ("frame", "message"),
    [
        (FRAME.assign(fuel=[4, None]), "row 2: the fuel is missing"),
        (FRAME.assign(rate=[float("inf"), 1]), 'row 1: the rate "inf" is not a number'),
        (FRAME.assign(rate=pd.Timestamp(2024, 2, 5)), "row 1: the rate .* Timestamp"),
        (FRAME.set_axis(["x", "y", "z"], axis=1), 'found the columns "x", "y", "z".*fuel='),
        (FRAME[:0], "no plane"),
        (pl.DataFrame({"fuel": [4, None], "rate": [1, 2]}), "row 2: the fuel is missing"),
        (pl.DataFrame({"fuel": [4, 6], "rate": [1.5, float("nan")]}), "row 2: the rate is missing"),
    ],
)
def test_faults_are_placed(frame, message):
    with pytest.raises(FleetError, match=message):
        read_fleet(frame)


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame])
def test_source_rows_lead_back_through_quantities_gaps_and_totals(make):
    columns = {
        "name": ["Ant", None, "Bee", "Cat", "Total"],
        "qty": [2, None, 0, 1, 3],
        "fuel": [41, None, 65, 92, 198],
        "rate": [2, None, 3, 8, 13],
    }
    fleet = read(make(columns))
    assert (fleet.source_rows, fleet[1:].source_rows) == ((0, 0, 3), (0, 3))
    assert pickle.loads(pickle.dumps(fleet)).source_rows == (0, 0, 3)
    assert fleet == Fleet.of(fleet.fuel, fleet.rate, fleet.names)
    assert replace(fleet, names=["A"], fuel=[1], rate=[1]).source_rows is None


def test_source_rows_are_positions_and_only_a_frame_has_them():
    assert read_fleet(FRAME.set_axis([7, 3])).source_rows == (0, 1)
    assert read_fleet(FRAME.astype(object).set_index("name").T).source_rows == (0, 1)
    for fleet in TWO, TWO[:1], read_fleet(FRAME.to_json()), read_fleet("4,2\n6,1"):
        assert fleet.source_rows is None


@pytest.mark.parametrize("missing", [None, float("nan"), pd.NA, pd.NaT, Decimal("NaN")])
@pytest.mark.parametrize("column", [list, pd.Series, lambda names: pd.Series(names, dtype=object)])
def test_a_missing_name_is_the_default_one(missing, column):
    assert Fleet.of([4, 6], [2, 1], column(["nan", missing])).names == ("nan", "A2")


def test_a_polars_column_of_short_floats_keeps_its_decimals():
    rates = pl.Series([0.1, 1.234], dtype=pl.Float32)
    assert Fleet.of(pl.Series([4, 6]), rates).rate == TWO.rate


def test_reading_text_imports_neither_pandas_nor_openpyxl():
    code = "import sys, arp_core; arp_core.read_fleet('4 2'); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    assert "arp_core.formats.read" in modules
    assert not {"pandas", "polars", "numpy", "openpyxl"} & set(modules)
