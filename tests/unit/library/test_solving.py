"""`solve` as a notebook uses it: any source, progress, and a warm start."""

from random import Random

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

from arp_core import (
    FleetError,
    FleetWarning,
    distance,
    estimate,
    generate,
    is_sequential,
    legs,
    plot_flight,
    read_fleet,
    solve,
    to_csv,
    to_link,
)
from tests.samples import CLEAN, INPUTS


@pytest.mark.parametrize(
    "source",
    [
        INPUTS / "read/clean.csv",
        str(INPUTS / "read/clean.csv"),
        to_csv(CLEAN),
        to_csv(CLEAN).encode(),
        to_link(CLEAN),
        pd.read_csv(INPUTS / "read/clean.csv"),
    ],
    ids=["path", "name", "text", "bytes", "link", "frame"],
)
def test_solve_and_estimate_take_what_read_fleet_takes(source):
    assert solve(source).names == ("Condor", "Osprey", "Héron", "Swift", "Kestrel")
    assert estimate(source).greedy_distance == estimate(CLEAN).greedy_distance


@pytest.mark.parametrize("function", [solve, estimate])
def test_a_doubt_is_issued_at_the_callers_line_and_names_no_flag(function):
    with pytest.warns(FleetWarning) as doubts:
        function("name,fuel,rate\nAnt,10,2\nBee,20,3\nCat,35,4\nOverall,65,9\n")
    assert {doubt.filename for doubt in doubts} == {__file__}
    assert not any("--" in str(doubt.message) for doubt in doubts)


def test_progress_sees_the_end_of_even_the_shortest_search():
    seen = []
    result = solve(CLEAN, progress=seen.append)
    assert (seen[-1].status, seen[-1].order) == ("optimal", result.order)


def test_the_bar_goes_to_standard_error_only_when_asked_for(capsys):
    solve(CLEAN)
    assert capsys.readouterr() == ("", "")
    solve(CLEAN, progress=True)
    out, err = capsys.readouterr()
    assert (out, err[-1]) == ("", "\n")
    assert "best 1522.117131  optimal" in err


@pytest.mark.parametrize("seed", range(10))
def test_a_warm_start_is_never_worsened_and_ends_in_the_same_optimum(seed):
    fleet = generate("partition", 9, seed=seed)
    best = solve(fleet)
    for start in (best.order, np.array(Random(seed).sample(range(9), 9))):
        assert solve(fleet, 0, start=start).distance >= distance(fleet, start)
        warm = solve(fleet, start=start)
        assert (warm.status, warm.order, warm.count) == ("optimal", best.order, best.count)


def test_a_start_has_to_be_an_order_of_the_fleet():
    with pytest.raises(FleetError, match="leaves out Condor"):
        solve(CLEAN, start=[0, 1, 2, 3])


def drawn(fleet, order):
    axes = plot_flight(fleet, order, Figure().subplots())
    return [label.get_text() for label in axes.get_yticklabels()]


def started(fleet, order):
    return solve(fleet, 0, start=order).order


@pytest.mark.parametrize("function", [distance, legs, is_sequential, drawn, started])
def test_a_result_stands_for_its_order_in_its_own_fleet_alone(function):
    result = solve(CLEAN)
    assert function(CLEAN, result) == function(CLEAN, result.order)
    for other in (CLEAN[:4], CLEAN[::-1]):
        with pytest.raises(FleetError, match="the result is not this fleet's"):
            function(other, result)


def test_a_doubt_recommends_keywords_in_the_library_and_flags_in_the_command(refuel):
    path = INPUTS / "doubted/jobs-and-machines.txt"
    with pytest.warns(FleetWarning, match="skip=1"):
        assert "--" not in " ".join(read_fleet(path).notes)
    assert "--skip 1" in refuel("solve", path).err
    assert "--strict" in refuel("sweep", path, "--strict", status=2).err
