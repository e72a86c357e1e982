"""Every way in which `solve` ends early: the reason that it gives, and the order that it keeps."""

import gc
import json
import math
import pickle
import signal
import threading
from functools import partial
from itertools import count, pairwise

import numpy as np
import pytest

from arp_core import FleetError, SearchInterrupted, distance, generate, solve, to_json, to_link
from arp_core.base import slices
from arp_core.search import Search, Tuning
from arp_core.search.tuning import Counting, Sampling
from tests.clocks import stepping_clock
from tests.samples import CLEAN

HARD = generate("partition", 40)


def assert_true(result):
    assert distance(HARD, result.order) == result.distance < result.upper_bound


def test_a_finished_search_gives_no_reason():
    for result in (solve(CLEAN), solve(CLEAN, count=False), solve(CLEAN, gap=0)):
        assert (result.status, result.stopped_by) == ("optimal", None)
        assert "Stopped" not in str(result)


def test_the_time_limit_is_a_reason_for_a_missing_proof_or_count():
    unproven = solve(HARD, 0)
    assert (unproven.status, unproven.stopped_by) == ("feasible", "time")

    # All the time passes at once, at the end of the proof.
    search = None
    search = Search(
        generate("ladder", 18), time_limit=60, now=lambda: 61 if search and search.is_proven else 0
    )
    slices.finish(search.steps())
    uncounted = search.result
    assert (uncounted.status, uncounted.count, uncounted.stopped_by) == ("optimal", None, "time")


def count_of_ladder(time_limit=math.inf, **options):
    """Search by a clock that measures the count's work alone."""
    search, now = None, stepping_clock(1e-4)
    search = Search(
        generate("ladder", 30),
        time_limit=time_limit,
        now=lambda: now() if search and search.is_proven else 0,
        **options,
    )
    slices.finish(search.steps())
    return search


def test_a_count_that_is_given_up_says_for_what():
    tuning = Tuning(
        counting=Counting(first_width=4, least_head_start=0, head_start_per_set=0),
        sampling=Sampling(draws=20, close_enough=1),
    )
    whole = count_of_ladder(tuning=tuning)
    assert whole.result.stopped_by is None

    late = count_of_ladder(0.7 * whole.clock.seconds, tuning=tuning)
    assert (late.stage, late.clock.seconds_left > 0) == ("done", True)
    assert (late.result.status, late.result.count, late.stopped_by) == ("optimal", None, "time")

    narrow = count_of_ladder(tuning=tuning, memory=2_000_000).result
    assert (narrow.status, narrow.count, narrow.stopped_by) == ("optimal", None, "memory")


def test_a_missing_certificate_says_what_the_search_lacked(refuel, monkeypatch, tmp_path):
    command = ["solve", to_link(HARD), "--certificate", tmp_path / "proof.json", "--time-limit"]
    assert "let it run for longer" in refuel(*command, 0).err
    monkeypatch.setattr("arp_core.cli.progress.Search", partial(Search, memory=30_000))
    assert "no certificate, as the search stopped for lack of memory" in refuel(*command, "inf").err


@pytest.mark.parametrize("gap", [float("inf"), 0.2, 0.05])
def test_a_search_ends_with_the_first_slice_that_is_within_the_gap(counted_time, gap):
    search, gaps = Search(HARD, gap=gap), []
    while search.advance():
        gaps.append(search.result.gap)
    result = solve(HARD, None, gap=gap)
    assert (result.status, result.stopped_by) == ("feasible", "gap")
    assert result.gap == search.result.gap <= gap
    assert all(earlier > gap for earlier in gaps)
    assert_true(result)


def test_a_search_that_is_proven_by_then_goes_on_to_count(monkeypatch):
    monkeypatch.setattr(slices, "awake_timer", lambda: lambda: 0.0)
    result = solve(generate("example-1", 12), gap=0.5)
    assert (result.status, result.count, result.stopped_by) == ("optimal", 399, None)


@pytest.mark.parametrize("gap", [-0.1, float("nan"), "1%", True, [0.1]])
def test_a_bad_gap_is_refused(gap):
    with pytest.raises(FleetError, match="the gap must be a number, 0 or more"):
        solve(CLEAN, gap=gap)


@pytest.mark.parametrize(
    ("flags", "memory", "reason", "words"),
    [
        (["--time-limit", 0], 10**9, "time", "by the time limit"),
        (["--gap", 0.2], 10**9, "gap", "requested gap"),
        (["--time-limit", "inf"], 30_000, "memory", "lack of memory"),
    ],
)
def test_the_command_gives_the_reason(
    refuel, counted_time, monkeypatch, flags, memory, reason, words
):
    monkeypatch.setattr("arp_core.cli.progress.Search", partial(Search, memory=memory))
    command = ["solve", to_link(HARD), *flags]
    assert json.loads(refuel(*command, "--json").out)["stopped_by"] == reason
    assert words in refuel(*command).out
    assert "stopped_by" not in refuel(*command, "--csv").out


@pytest.mark.parametrize("no", [False, np.False_])
def test_progress_sees_true_results_and_ends_the_search_with_false(counted_time, no):
    seen = []

    def progress(result):
        seen.append(result)
        return [None, 0, no][len(seen) - 1]

    result = solve(HARD, None, progress=progress)
    assert (len(seen), result.stopped_by, result.order) == (3, "progress", seen[-1].order)
    assert json.loads(to_json(HARD, result))["stopped_by"] == "progress"
    for earlier, later in pairwise(seen):
        assert earlier.distance <= later.distance <= later.upper_bound <= earlier.upper_bound
    for one in seen:
        assert one.stopped_by is None
        assert_true(one)


class OwnInterrupt(KeyboardInterrupt):
    pass


@pytest.mark.parametrize(
    ("kind", "reason"),
    [
        (ZeroDivisionError, "progress"),
        (StopIteration, "progress"),
        (SystemExit, "interrupt"),
        (OwnInterrupt, "interrupt"),
    ],
)
def test_an_exception_in_progress_keeps_its_type_and_carries_the_result(counted_time, kind, reason):
    def progress(result):
        raise kind

    with pytest.raises(kind, match=r"\.result holds the best order") as caught:
        solve(HARD, progress=progress)
    assert (caught.type, caught.value.result.stopped_by) == (kind, reason)
    assert_true(caught.value.result)
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_a_mistake_in_the_last_report_carries_the_finished_result(monkeypatch):
    monkeypatch.setattr(slices, "awake_timer", lambda: lambda: 0.0)
    with pytest.raises(ZeroDivisionError) as caught:
        solve(CLEAN, progress=lambda result: result.count and 1 / 0)
    assert (caught.value.result.status, caught.value.result.stopped_by) == ("optimal", None)


@pytest.mark.parametrize(("kind", "reason"), [(MemoryError, "memory"), (TimeoutError, "interrupt")])
def test_an_exception_inside_the_search_carries_the_result(monkeypatch, kind, reason):
    looks = count()

    def now():
        if next(looks) == 50:
            raise kind
        return 0.0

    monkeypatch.setattr(slices, "awake_timer", lambda: now)
    with pytest.raises(kind) as caught:
        solve(HARD)
    assert caught.value.result.stopped_by == reason
    assert_true(caught.value.result)


@pytest.mark.parametrize("presses", [1, 2])
def test_ctrl_c_keeps_the_best_order(counted_time, presses):
    def press(result):
        for _ in range(presses):
            signal.raise_signal(signal.SIGINT)

    with pytest.raises(KeyboardInterrupt, match=r"best order so far.*\.result") as caught:
        solve(HARD, None, progress=press)
    result = caught.value.result
    assert (caught.type, result.stopped_by) == (SearchInterrupted, "interrupt")
    assert_true(result)
    assert pickle.loads(pickle.dumps(caught.value)).result == result
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


@pytest.mark.parametrize(("worked", "reason"), [(0.001, None), (3600, "time")])
def test_an_hour_counts_against_the_limit_only_if_the_program_ran(monkeypatch, worked, reason):
    times, looks = {"wall": 0.0, "processor": 0.0}, count()

    def wall():
        if next(looks) == 50:
            times.update(wall=3600.0, processor=worked)
        return times["wall"]

    monkeypatch.setattr(slices, "perf_counter", wall)
    monkeypatch.setattr(slices, "process_time", lambda: times["processor"])
    result = solve(generate("ladder", 18), time_limit=60)
    assert (result.stopped_by, result.seconds) == (reason, pytest.approx(worked))


def test_a_search_in_a_thread_leaves_the_collector_to_the_program(monkeypatch):
    states = set()

    def now():
        states.add(gc.isenabled())
        return 0.0

    monkeypatch.setattr(slices, "awake_timer", lambda: now)
    thread = threading.Thread(target=solve, args=[CLEAN])
    thread.start()
    thread.join()
    assert states == {True}
    monkeypatch.setattr(threading, "active_count", lambda: 1)
    solve(CLEAN)
    assert (states, gc.isenabled()) == ({True, False}, True)
