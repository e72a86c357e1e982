"""Fleets and results: made, sliced, saved, shown and unpickled."""

import json
import pickle
from dataclasses import replace
from fractions import Fraction
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import arp_core
from arp_core import Fleet, FleetError, estimate, generate, read_fleet, solve, to_csv, to_json
from tests.samples import CLEAN, INPUTS

TRIO = Fleet.of([100, 600, 1900], [2, 5, 10])


def test_a_slice_is_a_fleet():
    assert CLEAN[:2] == Fleet.of(CLEAN.fuel[:2], CLEAN.rate[:2], CLEAN.names[:2])
    assert list(CLEAN[::-2]) == list(CLEAN)[::-2]
    assert CLEAN[np.int64(-1)].name == "Condor"
    part = generate("ladder", 9)[:4]
    assert read_fleet(arp_core.to_link(part)) == part
    with pytest.raises(FleetError, match="no plane"):
        CLEAN[2:2]
    with pytest.raises(TypeError, match="row or a slice"):
        CLEAN["Condor"]


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Fleet(("a",), (Fraction(-1),), (Fraction(1),)), "row 1: the fuel is -1"),
        (lambda: Fleet(("a", "b"), (1,), (1,)), "2 names"),
        (lambda: replace(TRIO, rate=(1, 0, 1)), "row 2: the rate is 0"),
        (lambda: Fleet.of(*(pd.DataFrame([[6, 2]])[[column]] for column in (0, 1))), "a table"),
        (lambda: Fleet.of(np.ones((2, 1)), [1, 1]), "a table"),
        (lambda: Fleet.of({6: "a"}, {2: "a"}), "must be a list"),
        (lambda: Fleet.of({6, 4}, [2, 1]), "must be a list"),
        (lambda: Fleet.of(pd.Series([1, None], dtype="Int64"), [1, 1]), "row 2"),
    ],
)
def test_no_way_of_making_a_fleet_escapes_the_checks(make, message):
    with pytest.raises(FleetError, match=message):
        make()


@pytest.mark.parametrize("dtype", ["float16", "float32", "Float32", "float64"])
@pytest.mark.parametrize("column", [pd.Series, pd.array])
def test_a_narrow_float_in_pandas_means_its_shortest_decimal(column, dtype):
    assert Fleet.of(column([0.1], dtype=dtype), [1]).fuel == (Fraction(1, 10),)


def test_a_result_is_saved_as_the_command_saves_it(refuel):
    result, path = solve(CLEAN), INPUTS / "read/clean.csv"
    assert to_csv(CLEAN, result) == refuel("solve", path, "--csv").out
    printed = json.loads(refuel("solve", path, "--json").out)
    del printed["seconds"]
    assert printed.items() <= json.loads(to_json(CLEAN, result)).items()
    assert read_fleet(to_csv(CLEAN, result)) == read_fleet(to_json(CLEAN, result)) == CLEAN


@pytest.mark.parametrize("save", [to_csv, to_json, arp_core.to_certificate])
@pytest.mark.parametrize("other", [CLEAN, replace(TRIO, fuel=(100, 600, 1901))])
def test_another_fleets_result_is_not_saved(save, other):
    with pytest.raises(FleetError):
        save(other, solve(TRIO))


class Shown(HTMLParser):
    def __init__(self, value):
        super().__init__()
        self.tags, self.texts = set(), []
        self.feed(value._repr_html_())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)

    def handle_data(self, text):
        self.texts.append(text)


def test_names_stay_text_in_a_notebook():
    names = ["<img src=x>", "$a$ & </td>", "&amp;"]
    fleet = replace(TRIO, names=names, doubts=("<b>Is it?</b>",))
    for shown in map(Shown, (fleet, solve(fleet))):
        assert all(name in "".join(shown.texts) for name in names)
        assert shown.tags <= {"table", "thead", "tbody", "tfoot", "tr", "th", "td", "span"}
        assert all(text == "$" for text in shown.texts if "$" in text)
    assert "Doubt: <b>Is it?</b>" in Shown(fleet).texts


def test_a_large_fleet_shows_briefly():
    fleet = generate("identical", 5000)
    for value in (fleet, solve(fleet, 0), estimate(fleet)):
        assert len(value._repr_html_()) < 3000
        assert "5,000" in "".join(Shown(value).texts)


def test_the_pickles_of_the_last_release_open():
    """The file is never written anew."""
    old = pickle.loads((Path(__file__).parent / "saved" / "values-3428031.pickle").read_bytes())
    result = solve(TRIO)
    assert (old["fleet"], old["fleet"].doubts, old["fleet"][:2]) == (TRIO, (), TRIO[:2])
    assert "recipe" in arp_core.to_link(old["generated"])
    assert (old["plane"], old["leg"]) == (TRIO[0], arp_core.legs(TRIO, result.order)[0])
    assert old["result"] == replace(result, seconds=old["result"].seconds)
    assert (old["estimate"].m, old["finding"].confirmed) == (3, True)
    assert (old["row"].distance, old["row"].digest) == (6, None)
    assert isinstance(old["error"], FleetError)
    assert "row 1: the rate is 0" in str(old["error"])
    for name in ("fleet", "result", "estimate"):
        assert "3" in "".join(Shown(old[name]).texts)
