"""Certificates: a saved result, with the hints from which `verify.py` can prove it again."""

import math
import re
from contextlib import closing
from dataclasses import replace

from ..base.slices import Clock, Steps, collector_paused, finish
from ..errors import FleetError
from ..fleet import Fleet
from ..formats.write import result_json
from ..order import checked_order
from ..result import Result
from ..search.engine import Search
from ..search.memory import OutOfRoomError
from ..solver import DEFAULT_TIME_LIMIT, checked_seconds
from ..verify import MAX_BYTES, MAX_NUMBERS, Finding, check
from .hints import Hints

PROOF_VERSION = 1
# What the writer may use once the search has let go of its bounds; and while it still has them.
AMPLE_MEMORY, _SPARE_MEMORY = 400_000_000, 200_000_000

_PROOF_FIELD = r'"proof"\s*:\s*\{'
_FRAME_BYTES = 100


def to_certificate(
    fleet: Fleet, result: Result, time_limit: float | None = DEFAULT_TIME_LIMIT
) -> str:
    """Return a certificate of a fleet's result. That takes about as long as finding it did.

    For a "feasible" result it claims the upper bound that its hints prove. Raises `FleetError`
    if the hints are too many, or not found within `time_limit` seconds.

    >>> from arp_core import solve
    >>> fleet = Fleet.of(fuel=[100, 600, 1900], rate=[2, 5, 10])
    >>> check_certificate(to_certificate(fleet, solve(fleet))).confirmed
    True
    """
    seconds = checked_seconds(time_limit, "time limit")
    with collector_paused(), closing(Search(fleet, count=False, time_limit=seconds)) as search:
        while not search.graph.is_built and search.advance():
            pass
        search.close()
        steps = certificate_steps(search, fleet, result, memory=AMPLE_MEMORY)
        with search.clock.running():
            return finish(_within(search.clock, steps))


def _within(clock: Clock, steps: Steps[str]) -> Steps[str]:
    while clock.seconds_left > 0:
        try:
            yield next(steps)
        except StopIteration as end:
            return str(end.value)
    raise FleetError("there is no certificate, as its hints were not found within the time limit")


def certificate_steps(
    search: Search, fleet: Fleet, result: Result, *, memory: int = _SPARE_MEMORY
) -> Steps[str]:
    """Write the certificate of `result` from the graph of a search, which is left as it is.

    `fleet` gives the names. Raises `FleetError` with the reason if there is no certificate.
    """
    ranking = search.ranking
    order = checked_order(fleet, result.order)
    ticks = yield from ranking.ticks_of(ranking.far_first_of(order))
    if not math.isclose(ranking.scale.distance(ticks), result.distance, rel_tol=5e-16):
        raise FleetError("there is no certificate, as the result is not this fleet's")
    if not search.graph.is_built:
        raise FleetError(
            "there is no certificate, as the search stopped before it had split the fleet"
            " into sets, and so it has no hints yet"
        )
    result = replace(result, names=tuple(fleet.names[row] for row in order))
    saved = result_json(fleet, result)
    yield
    hints = Hints(search.graph, memory, MAX_BYTES - _FRAME_BYTES - len(saved.encode()))
    try:
        if result.status == "optimal":
            sets = yield from hints.for_optimum(ticks)
        else:
            sets, bound = yield from hints.for_bound(ticks, result.upper_bound, result.seconds)
            saved = result_json(fleet, replace(result, upper_bound=max(bound, result.distance)))
    except OutOfRoomError:
        raise FleetError(
            "there is no certificate, as its hints need more memory than is free, or pass the"
            f" checker's limits of {MAX_BYTES // 10**6} MB and {MAX_NUMBERS:,} numbers"
        ) from None
    # Last in the file, where the fleet's reader can leave it unparsed.
    lines = '",\n    "'.join(sets)
    proof = f'"proof": {{"version": {PROOF_VERSION}, "sets": [\n    "{lines}"\n  ]}}'
    return f"{saved.rstrip().removesuffix('}').rstrip()},\n  {proof}\n}}\n"


def check_certificate(certificate: str | bytes) -> Finding:
    """Check a certificate's text with `verify.py`. Raises `FleetError` if it is malformed."""
    if not isinstance(certificate, str | bytes):
        raise FleetError("give the certificate's text or bytes, such as path.read_bytes()")
    try:
        return check(certificate)
    except ValueError as error:
        raise FleetError(f"not a valid certificate: {error}") from None


def looks_like_certificate(content: str | bytes) -> bool:
    """Tell a certificate from a mere fleet or saved result, without parsing it."""
    if isinstance(content, str):
        return bool(re.search(_PROOF_FIELD, content))
    return bool(re.search(_PROOF_FIELD.encode(), content.replace(b"\0", b"")))  # UTF-16 too
