"""Jobs run in the reverse of the drop-out order, and whoever gave jobs is told that order."""

import json
import pickle
from fractions import Fraction
from itertools import accumulate, permutations

import pandas as pd
import pytest

from arp_core import Fleet, read_fleet, solve

JOBS = {"J1": (2, 100), "J2": (5, 600), "J3": (10, 1900)}
ROWS = "".join(f"{job},{p},{w}\n" for job, (p, w) in JOBS.items())
TABLE = "job,p,w\n" + ROWS
SCHEDULE = "running order is J2, J3, J1"


def test_that_schedule_is_the_best():
    def worth(jobs):
        ends = accumulate(JOBS[job][0] for job in jobs)
        return sum(Fraction(JOBS[job][1], end) for job, end in zip(jobs, ends, strict=True))

    assert SCHEDULE.endswith(", ".join(max(permutations(JOBS), key=worth)))


@pytest.mark.parametrize(
    "source",
    [
        TABLE,
        TABLE.replace(",", " "),
        "Task,Processing time (h),Weight\n" + ROWS,
        pd.DataFrame({"job": [*JOBS], "p_j": [2, 5, 10], "w_j": [100, 600, 1900]}),
        read_fleet(TABLE, fuel="w", rate="p")[:],
    ],
    ids=["csv", "spaced", "words", "frame", "chosen and sliced"],
)
def test_a_result_words_the_running_order_and_keeps_its_own(source):
    result = solve(source)
    assert (result.order, result.names) == ((0, 2, 1), ("J1", "J3", "J2"))
    assert SCHEDULE in str(result)
    assert SCHEDULE in str(pickle.loads(pickle.dumps(result)))
    assert "J2, J3, J1" in result._repr_html_()


@pytest.mark.parametrize(
    "fleet",
    [
        read_fleet("job,rate,fuel\n" + ROWS),
        read_fleet(TABLE, fuel="p", rate="w"),
        Fleet.of([100, 600, 1900], [2, 5, 10]),
    ],
)
def test_planes_have_no_running_order(fleet):
    assert "running order" not in str(solve(fleet))
    assert not any("jobs" in note for note in fleet.notes)


def test_the_command_tells_it_beside_every_output(refuel):
    assert SCHEDULE in refuel("solve", "-", "--strict", stdin=TABLE).out
    as_json = refuel("solve", "-", "--json", stdin=TABLE)
    assert json.loads(as_json.out)["order"] == [0, 2, 1]
    assert SCHEDULE in as_json.err
    assert SCHEDULE in refuel("solve", "-", "--csv", stdin=TABLE).err
    for command in (["orders"], ["check", "--order", "J1,J2,J3"]):
        assert "in the reverse of the drop-out order" in refuel(*command, "-", stdin=TABLE).err
