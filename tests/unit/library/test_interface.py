"""What holds for every public name: its help, its hints, and its answer to a wrong argument."""

import inspect
import io
import typing

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import arp_core
from arp_core import Fleet, FleetError, generate, solve, to_certificate
from arp_core.families import FAMILIES

PUBLIC = [getattr(arp_core, name) for name in arp_core.__all__]
FUNCTIONS = [Fleet.of, *filter(inspect.isfunction, PUBLIC)]
PAIR = Fleet.of([6, 4], [2, 1])
RESULT = solve(PAIR)
RIGHT = {
    "fleet": PAIR,
    "fleets": [PAIR],
    "source": "fuel,rate\n6,2",
    "result": RESULT,
    "order": [0, 1],
    "family": "ladder",
    "certificate": to_certificate(PAIR, RESULT),
    "fuel": [6],
    "rate": [2],
}
WRONG = [
    *(None, True, 5, -1, 2.5, 10**400, "x", b"x", object(), repr, io.StringIO("x")),
    *([1, 2], [[1, 2]], {"a": 1}, {0, 1}, np.array([1.0, 2.0]), pd.DataFrame({"a": [1]})),
    *(PAIR, RESULT),
]


def name_of(value):
    return value.__name__


@pytest.mark.parametrize("function", FUNCTIONS, ids=name_of)
def test_a_wrong_argument_is_told_what_was_expected(function, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    parameters = inspect.signature(function).parameters
    right = {name: RIGHT[name] for name, it in parameters.items() if it.default is it.empty}
    if "ax" in parameters:
        right["ax"] = Figure().subplots()
    unexplained = []
    # Whatever is true or false will do for a switch.
    for name in (name for name, it in parameters.items() if not isinstance(it.default, bool)):
        for wrong in WRONG:
            try:
                function(**{**right, name: wrong})
            except FleetError:
                pass
            except Exception as error:
                if not (isinstance(error, TypeError) and "but expected" in str(error)):
                    unexplained.append((name, type(wrong).__name__, repr(error)))
    assert unexplained == []


@pytest.mark.parametrize("function", FUNCTIONS, ids=name_of)
def test_a_functions_help_has_its_arguments_result_errors_and_an_example(function):
    parts = ["Args:", "Returns:", "Raises:", ">>>"]
    parts += [f"{name}:" for name in inspect.signature(function).parameters]
    assert [part for part in parts if part not in inspect.getdoc(function)] == []


@pytest.mark.parametrize("value", PUBLIC, ids=name_of)
def test_every_public_name_has_an_example_and_hints_that_resolve(value):
    assert ">>>" in inspect.getdoc(value)
    hints = typing.get_type_hints(value)
    assert inspect.isclass(value) or "return" in hints


def test_the_help_of_generate_lists_every_family_with_its_size():
    lines = [line.split()[:2] for line in inspect.getdoc(generate).splitlines()]
    assert [name for name in FAMILIES if [name, str(len(generate(name)))] not in lines] == []
