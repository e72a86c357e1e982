"""Certificates: a saved result, with the hints from which `verify.py` can prove it again."""

import math
from contextlib import closing
from dataclasses import replace

from ..base.slices import Clock, Steps, collector_paused, finish
from ..errors import FleetError
from ..fleet import Fleet
from ..formats.write import result_json
from ..inputs import DEFAULT_TIME_LIMIT, checked_seconds
from ..order import checked_order
from ..result import Result, checked_result
from ..search import Hints, MemoryBudgetError, Search
from ..verify import MAX_BYTES, MAX_NUMBERS

PROOF_VERSION = 1
# The bytes that the writer may use once the search has let go of its bounds, and before that.
AMPLE_MEMORY = 400_000_000
_SPARE_MEMORY = 200_000_000
# More than the `proof` field takes beside its hints, and than a new `upper_bound` can add.
_FRAME_BYTES = 100


def to_certificate(
    fleet: Fleet, result: Result, time_limit: float | None = DEFAULT_TIME_LIMIT
) -> str:
    """Write a proof of a result that anyone can check. That takes about as long as solving did.

    Args:
        fleet: The fleet that was solved.
        result: What `solve` returned. If it is only "feasible", the certificate claims the upper
            bound that its hints prove.
        time_limit: The seconds to spend on the hints at most; None for no limit.

    Returns:
        The certificate, as JSON text for `check_certificate` or `refuel verify`.

    Raises:
        FleetError: The result is not this fleet's, or the hints are too many or take too long.
        TypeError: `fleet` is no `Fleet`, or `result` no `Result`.

    >>> from arp_core import check_certificate, solve
    >>> fleet = Fleet.of(fuel=[100, 600, 1900], rate=[2, 5, 10])
    >>> check_certificate(to_certificate(fleet, solve(fleet))).confirmed
    True
    """
    seconds = checked_seconds(time_limit, "time limit")
    result = checked_result(fleet, result)
    with collector_paused():
        with closing(Search(fleet, count=False, time_limit=seconds)) as search:
            while not search.has_sets and search.advance():
                pass
        steps = certificate_steps(search, fleet, result, memory=AMPLE_MEMORY)
        with search.clock.running():
            return finish(_within(search.clock, steps))


def _within(clock: Clock, steps: Steps[str]) -> Steps[str]:
    while clock.seconds_left > 0:
        try:
            yield next(steps)
        except StopIteration as end:
            return str(end.value)
    raise FleetError("there is no certificate, as writing it took longer than the time limit")


def certificate_steps(
    search: Search, fleet: Fleet, result: Result, *, memory: int = _SPARE_MEMORY
) -> Steps[str]:
    """Write the certificate of `result` from the sets of a search, which is left as it is.

    `fleet` gives the names. Raises `FleetError` with the reason if there is no certificate.
    """
    ticks = yield from _ticks_flown(search, fleet, result)
    if not search.has_sets and search.stopped_by == "memory":
        raise FleetError("there is no certificate, as the search stopped for lack of memory")
    if not search.has_sets:
        raise FleetError(
            "there is no certificate, as the search stopped too early to have a proof of its"
            " bound; let it run for longer"
        )
    result = replace(result, names=tuple(fleet.names[row] for row in result.order))
    saved = result_json(fleet, result)
    yield
    bytes_left = MAX_BYTES - _FRAME_BYTES - len(saved.encode())
    hints = Hints(search, memory, bytes_left, MAX_NUMBERS)
    try:
        if result.status == "optimal":
            sets = yield from hints.for_optimum(ticks)
        else:
            sets, bound = yield from hints.for_bound(ticks, result.upper_bound, result.seconds)
            saved = result_json(fleet, replace(result, upper_bound=max(bound, result.distance)))
    except MemoryBudgetError:
        raise FleetError(
            "there is no certificate, as it would need more memory than is free, or pass the"
            f" checker's limits of {MAX_BYTES // 10**6} MB and {MAX_NUMBERS:,} numbers"
        ) from None
    return _with_proof(saved, sets)


def _ticks_flown(search: Search, fleet: Fleet, result: Result) -> Steps[int]:
    ranking = search.ranking
    far_first = ranking.far_first_of(checked_order(fleet, result.order))
    ticks = yield from ranking.ticks_of(far_first)
    if not math.isclose(ranking.scale.distance(ticks), result.distance, rel_tol=5e-16):
        raise FleetError("there is no certificate, as the result is not this fleet's")
    return ticks


def _with_proof(saved: str, sets: list[str]) -> str:
    """Add `proof` to a saved result, as its last field, with a hint on each line."""
    fields = saved.rstrip().removesuffix("}").rstrip()
    lines = '",\n    "'.join(sets)
    proof = f'"proof": {{"version": {PROOF_VERSION}, "sets": [\n    "{lines}"\n  ]}}'
    return f"{fields},\n  {proof}\n}}\n"
