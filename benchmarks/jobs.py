"""The measurements. Each runs in a fresh interpreter, be it CPython or Pyodide."""

import io
import json
import math
import sys
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter, process_time
from typing import Any, TypeVar

import arp_core
from arp_core import Result
from arp_core.base.slices import collector_paused, finish
from arp_core.estimator.estimate import estimate_by
from arp_core.estimator.forecast import Forecaster
from arp_core.search import Search
from tests import baseline
from tests.fleets import make

T = TypeVar("T")
Figures = dict[str, Any]

_HIGHS_SECONDS = 60.0
# Targets in seconds are for a machine on which the baseline takes this long.
YARDSTICK_SECONDS = 2.0
_TURNS = 3
_BETWEEN_BASELINES = 20.0
_GOALS: dict[str, Callable[[Result, float], bool]] = {
    "proof": lambda result, _: result.status == "optimal",
    "count": lambda result, _: result.count is not None,
    "gap": lambda result, most: result.gap <= most,
    "estimate": lambda result, most: result.count_error is not None and result.count_error <= most,
}


def _timed(work: Callable[[], T], pick: Callable[[list[float]], float] = min) -> tuple[T, float]:
    """Return the outcome and the fastest time, as other load on the machine only ever adds.

    The runs go on for 8 s. There are at most 500, and at least 3 unless they take over 25 s.
    """
    times: list[float] = []
    while True:
        start = perf_counter()
        outcome = work()
        times.append(perf_counter() - start)
        if len(times) == 500 or sum(times) > (8 if len(times) >= 3 else 25):
            return outcome, pick(times)
        del outcome


def solve(kind: str, n: int, *, count: bool = True, limit: float | None = None) -> Figures:
    fleet = make(kind, n)
    result, seconds = _timed(lambda: arp_core.solve(fleet, limit, count=count))
    return {
        "seconds": seconds,
        "distance": result.distance if result.status == "optimal" else None,
        "count": None if result.count is None else str(result.count),
    }


def race(kind: str, n: int, limit: float, goal: str, most: float = 0) -> Figures:
    """Time the baseline and the search in turn, and give the median time to the goal, scaled.

    The time limit is scaled too. A search that ends short of its goal takes infinitely long.
    """
    fleet, planes = make(kind, n), _whole_planes(make("example-1", 60))[0]
    baselines, runs = [], []
    for _ in range(_TURNS):
        start = perf_counter()
        baseline.count_and_best(planes)
        baselines.append((perf_counter() - start) / YARDSTICK_SECONDS)
        with collector_paused():
            search = Search(fleet, time_limit=limit * median(baselines))
            while search.advance() and not _GOALS[goal](search.result, most):
                pass
            result = search.result
            search.close()
            del search
        runs.append((result.seconds if _GOALS[goal](result, most) else math.inf, result))
    seconds, result = sorted(runs, key=lambda run: (run[0], run[1].gap))[_TURNS // 2]
    return {
        "seconds": seconds / median(baselines),
        "scale": median(baselines),
        "gap": result.gap,
        "log10_count": result.log10_count,
        "count_error": result.count_error,
    }


def _in_turn(works: dict[str, Callable[[], object]]) -> dict[str, float]:
    """Run all of these one after the other, several times. Return the median processor times."""
    times: dict[str, list[float]] = {name: [] for name in works}
    for _ in range(_TURNS):
        for name, work in works.items():
            start = process_time()
            work()
            times[name].append(process_time() - start)
    return {name: median(runs) for name, runs in times.items()}


def _scaled(works: dict[str, Callable[[], object]]) -> dict[str, float]:
    planes, _ = _whole_planes(make("example-1", 60))
    times = _in_turn({"baseline": partial(baseline.count_and_best, planes), **works})
    scale = times.pop("baseline") / YARDSTICK_SECONDS
    return {name: seconds / scale for name, seconds in times.items()}


def _prove(fleet: arp_core.Fleet) -> None:
    if arp_core.solve(fleet, None, count=False).status != "optimal":
        raise MemoryError("the search ended without a proof")


def proof_times(kinds: list[str], n: int) -> Figures:
    return _scaled({kind: partial(_prove, make(kind, n)) for kind in kinds})


def _list_orders(text: str, limit: int) -> None:
    """Run `refuel orders`, with its reading and its printing."""
    from arp_core.cli import main  # late, as the page's Python has no command

    with TemporaryDirectory() as folder, redirect_stdout(io.StringIO()) as printed:
        Path(folder, "fleet.csv").write_text(text, encoding="utf-8")
        main(["orders", str(Path(folder, "fleet.csv")), "--limit", str(limit)])
    if not printed.getvalue():
        raise AssertionError("refuel orders printed no order")


def order_times(kind: str, n: int) -> Figures:
    text = arp_core.to_csv(make(kind, n))
    return _scaled(
        {"first": partial(_list_orders, text, 1), "ten": partial(_list_orders, text, 10)}
    )


def puzzle_times(n: int, seeds: int) -> Figures:
    """Time every seed once, and then the twenty slowest again, in turn with the baseline."""
    works = {
        f"seed {seed}": partial(arp_core.generate, "puzzle", n, seed=seed) for seed in range(seeds)
    }
    once = {}
    for name, work in works.items():
        start = process_time()
        work()
        once[name] = process_time() - start
    slowest = sorted(once, key=once.__getitem__)[-20:]
    return {"slowest": max(_scaled({name: works[name] for name in slowest}).values())}


def hunt(kind: str, n: int, seeds: list[int], limit: float) -> Figures:
    """Give each seed's scaled processor time, and its gap if the scaled limit came first."""
    planes, _ = _whole_planes(make("example-1", 60))
    baselines: list[float] = []
    runs, timed_at = [], -math.inf
    for seed in seeds:
        # The machine's speed drifts, so the baseline is timed again every so often.
        if process_time() - timed_at > _BETWEEN_BASELINES:
            start = process_time()
            baseline.count_and_best(planes)
            timed_at = process_time()
            baselines.append((timed_at - start) / YARDSTICK_SECONDS)
        fleet, scale = make(f"{kind}-{seed}", n), median(baselines[-_TURNS:])
        with collector_paused():
            search = Search(fleet, count=False, time_limit=limit * scale, now=process_time)
            finish(search.steps())
            result = search.result
            search.close()
            del search
        is_proven = result.status == "optimal"
        runs.append((seed, result.seconds / scale, None if is_proven else result.gap))
    return {"runs": runs}


def read_and_solve(kind: str, n: int) -> Figures:
    fleet = make(kind, n)
    text = arp_core.to_csv(fleet)
    return _scaled(
        {"read": partial(arp_core.read_fleet, text), "solve": partial(arp_core.solve, fleet, None)}
    )


def forecast(kind: str, n: int, limit: float) -> Figures:
    """Give the forecast, what it rests on, and when the proof and the count then arrive.

    The clock is the processor's, which other load on the machine disturbs less.
    """
    with collector_paused():
        search = Search(make(kind, n), time_limit=limit, now=process_time)
        found = finish(estimate_by(search, limit))
        evidence = finish(Forecaster(search).evidence())
        finish(search.steps())
    proven_at = search.stage_began["counting"] if search.is_proven else None
    return {
        "evidence": evidence._asdict(),
        "proof": (found.proof_seconds, proven_at),
        "count": (found.forecast_seconds, search.clock.seconds if search.result.count else None),
    }


def cut_short(kind: str, n: int, limit: float) -> Figures:
    """A time limit must hold in every run, so this gives the slowest."""
    fleet = make(kind, n)
    result, seconds = _timed(lambda: arp_core.solve(fleet, limit), max)
    return {"seconds": seconds, "gap": result.gap}


def estimate(kind: str, n: int) -> Figures:
    fleet = make(kind, n)
    _, seconds = _timed(lambda: arp_core.estimate(fleet))
    return {"seconds": seconds}


def long_run(kind: str, n: int, seconds: float) -> Figures:
    """Search with no time limit, slice by slice as the page does, and note the longest slice."""
    with collector_paused():
        search = Search(make(kind, n))
        longest, has_more = 0.0, True
        while has_more and search.clock.seconds < seconds:
            start = perf_counter()
            has_more = search.advance()
            longest = max(longest, perf_counter() - start)
    return {"seconds": search.clock.seconds, "slice": longest, "gap": search.result.gap}


def read(path: str) -> Figures:
    def attempt() -> str | None:
        try:
            arp_core.read_fleet(Path(path))
        except arp_core.FleetError as error:
            return str(error)
        return None

    refusal, seconds = _timed(attempt)
    return {"seconds": seconds, "refusal": refusal}


def _whole_planes(fleet: arp_core.Fleet) -> tuple[list[baseline.Plane], int]:
    """Scale the tanks to whole numbers, with which the baseline's rounding breaks no tie."""
    scale = math.lcm(*(fuel.denominator for fuel in fleet.fuel))
    planes = zip(fleet.fuel, fleet.rate, strict=True)
    return [(float(fuel * scale), float(rate)) for fuel, rate in planes], scale


def rival(solver: str, kind: str, n: int) -> Figures:
    fleet = make(kind, n)
    planes = [(float(v), float(c)) for v, c in zip(fleet.fuel, fleet.rate, strict=True)]
    if solver == "recursion":
        whole, scale = _whole_planes(fleet)
        (count, best), seconds = _timed(lambda: baseline.count_and_best(whole))
        return {"seconds": seconds, "distance": best / scale, "count": str(count)}
    # Imported late: Pyodide has no numpy, and the other jobs' memory must not include it.
    from tests import subsets

    from . import time_indexed

    solvers: dict[str, Callable[[], float | None]] = {
        "subsets": lambda: subsets.best_distance(planes),
        "highs": lambda: time_indexed.best_distance(planes, _HIGHS_SECONDS),
    }
    distance, seconds = _timed(solvers[solver])
    return {"seconds": seconds, "distance": distance, "count": None}


def idle() -> Figures:
    return {}


def answer(request: str) -> str:
    """Run the job that a JSON request names, and return its figures as JSON."""
    name, arguments, options = json.loads(request)
    return json.dumps(globals()[name](*arguments, **options))


def _peak_megabytes() -> float:
    status = Path("/proc/self/status")
    if status.exists():
        # Linux's ru_maxrss would start from the parent's peak.
        return int(status.read_text().split("VmHWM:")[1].split()[0]) * 1024 / 1e6
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


if __name__ == "__main__":
    print(json.dumps({**json.loads(answer(sys.argv[1])), "megabytes": _peak_megabytes()}))
