"""What the library's searching functions are given: a fleet in any form, and limits."""

import math
import numbers
import warnings

from .errors import FleetError, FleetWarning, wrong_type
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
    return _float_of(seconds)


def checked_gap(gap: float | None) -> float | None:
    if gap is None:
        return None
    if isinstance(gap, bool) or not isinstance(gap, numbers.Real) or not gap >= 0:
        raise FleetError("the gap must be a number, 0 or more, such as 0.01 for 1%")
    return _float_of(gap)


def check_progress(progress: object, takes: str) -> None:
    if not (progress is None or isinstance(progress, bool) or callable(progress)):
        raise wrong_type(progress, f"True, or a function that takes {takes}, as progress")


def _float_of(number: float) -> float:
    try:
        return float(number)
    except OverflowError:
        return math.inf
