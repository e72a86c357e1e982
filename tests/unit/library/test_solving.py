"""`solve` as a notebook uses it: any source, progress, stopping, Ctrl-C and a warm start."""

import pickle
import signal
from itertools import pairwise
from random import Random

import numpy as np
import pandas as pd
import pytest

from arp_core import (
    FleetError,
    FleetWarning,
    SearchInterrupted,
    distance,
    estimate,
    generate,
    read_fleet,
    solve,
    to_csv,
    to_link,
)
from tests.samples import CLEAN, INPUTS, ROOT

# No test waits long enough for this one to be proven and counted.
HARD = generate("partition", 400)


@pytest.mark.parametrize(
    "source",
    [
        INPUTS / "clean.csv",
        str(INPUTS / "clean.csv"),
        to_csv(CLEAN),
        to_csv(CLEAN).encode(),
        to_link(CLEAN),
        pd.read_csv(INPUTS / "clean.csv"),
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


@pytest.mark.parametrize("no", [False, np.False_])
def test_progress_sees_true_results_and_ends_the_search_with_false(no):
    seen = []

    def progress(result):
        seen.append(result)
        return [None, 0, no][len(seen) - 1]

    result = solve(HARD, None, progress=progress)
    assert (len(seen), result.status, result.order) == (3, "feasible", seen[-1].order)
    for earlier, later in pairwise(seen):
        assert earlier.distance <= later.distance <= later.upper_bound <= earlier.upper_bound
    assert all(distance(HARD, one.order) == one.distance for one in seen)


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


def test_an_error_in_progress_reaches_the_caller_and_leaves_ctrl_c_as_it_was():
    with pytest.raises(ZeroDivisionError):
        solve(HARD, progress=lambda result: 1 / 0)
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


@pytest.mark.parametrize("presses", [1, 2])
def test_ctrl_c_keeps_the_best_order(presses):
    def press(result):
        for _ in range(presses):
            signal.raise_signal(signal.SIGINT)

    with pytest.raises(KeyboardInterrupt, match=r"best order so far.*\.result") as caught:
        solve(HARD, None, progress=press)
    assert isinstance(caught.value, SearchInterrupted)
    result = caught.value.result
    assert distance(HARD, result.order) == result.distance < result.upper_bound
    assert pickle.loads(pickle.dumps(caught.value)).result == result
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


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


def test_a_doubt_recommends_keywords_in_the_library_and_flags_in_the_command(refuel):
    path = ROOT / "tests" / "unit" / "formats" / "exports" / "warn-jobs-and-machines.txt"
    with pytest.warns(FleetWarning, match="skip=1"):
        assert "--" not in " ".join(read_fleet(path).notes)
    assert "--skip 1" in refuel("solve", path).err
    assert "--strict" in refuel("sweep", path, "--strict", status=2).err
