"""What the library's searching functions are given: a fleet in any form, and a time limit."""

import math
import numbers
import warnings

from .errors import FleetError, FleetWarning
from .fleet import Fleet
from .formats.source import Source

DEFAULT_TIME_LIMIT = 60.0

FleetSource = Fleet | Source


def as_fleet(source: FleetSource) -> Fleet:
    """Return a `Fleet` as it is, and read anything else as `read_fleet` does."""
    if isinstance(source, Fleet):
        return source
    # The page imports this module, and starts sooner without the reader.
    from .formats.read import read_source

    fleet = read_source(source).fleet("keywords")
    for doubt in fleet.doubts:
        # The warning points past this function and the public one, at the user's own line.
        warnings.warn(doubt, FleetWarning, stacklevel=3)
    return fleet


def checked_seconds(seconds: float | None, label: str) -> float:
    """Return a limit as a float, which is infinite for None. `label` names it in the error."""
    if seconds is None:
        return math.inf
    if not isinstance(seconds, numbers.Real) or not seconds >= 0:
        raise FleetError(f"the {label} must be a number of seconds, 0 or more")
    try:
        return float(seconds)
    except OverflowError:
        return math.inf
