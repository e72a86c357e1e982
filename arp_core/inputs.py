"""What the library's searching functions are given: a fleet in any form, and a time limit."""

import math
import numbers
import os
from typing import IO

from .errors import FleetError
from .fleet import Fleet
from .formats.read import DataFrame, read_fleet

DEFAULT_TIME_LIMIT = 60.0

FleetSource = Fleet | str | bytes | os.PathLike[str] | IO[str] | IO[bytes] | DataFrame


def as_fleet(source: FleetSource) -> Fleet:
    """Return a `Fleet` as it is, and read anything else as `read_fleet` does."""
    return source if isinstance(source, Fleet) else read_fleet(source)


def checked_seconds(seconds: float | None, label: str) -> float:
    """Return a limit as a float, which is infinite for None. `label` names it in the error."""
    if seconds is None:
        return math.inf
    if not isinstance(seconds, numbers.Real) or not seconds >= 0:
        raise FleetError(f"the {label} must be a number of seconds, 0 or more")
    return float(seconds)
