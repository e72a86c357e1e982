"""What a search found."""

import math
from dataclasses import dataclass
from typing import Literal

from .base.wording import Rounded, listed_names, readable_count
from .base.wording import rounded_estimate as rounded_estimate

_NAMES_SHOWN = 100


@dataclass(frozen=True, repr=False)
class Result:
    """The best order found, as zero-based rows with the first dropped first.

    `status` is "optimal" if that is proven. Otherwise it is "feasible", and the optimum is at
    most `upper_bound`. `count` is Q_n, or None if not known; it is never below `count_at_least`.

    `log10_count` and `count_error` are the logarithm of Q_n and 0 if it is counted, an estimate's
    logarithm and its relative standard error if it is estimated, and None otherwise.
    """

    n: int
    status: Literal["optimal", "feasible"]
    distance: float
    upper_bound: float
    order: tuple[int, ...]
    names: tuple[str, ...]
    count: int | None
    count_at_least: int
    seconds: float
    log10_count: float | None = None
    count_error: float | None = None

    def __post_init__(self) -> None:
        if self.count:
            self.__dict__.update(log10_count=math.log10(self.count), count_error=0.0)

    def __setstate__(self, state: dict[str, object]) -> None:
        """Pickles of version 1.0 lack the last two fields."""
        self.__dict__.update(state)
        self.__post_init__()

    @property
    def gap(self) -> float:
        """The most by which the optimum can exceed `distance`, as a share of it."""
        return self.upper_bound / self.distance - 1 if self.distance else 0.0

    @property
    def _estimate(self) -> Rounded | None:
        if self.count is not None or self.log10_count is None or self.count_error is None:
            return None
        return rounded_estimate(self.log10_count, self.count_error)

    def __repr__(self) -> str:
        count = self._estimate or "not known" if self.count is None else readable_count(self.count)
        return f"<Result: {self.status}, distance {self.distance!r}, Q_{self.n} {count}>"

    def __str__(self) -> str:
        status = "optimal (proven)"
        if self.status == "feasible":
            status = (
                f"feasible (not proven): the optimum is at most {self.upper_bound!r},"
                f" a gap of {self.gap:.2g}"
            )
        count = readable_count(self.count_at_least)
        if self._estimate:
            count = f"{self._estimate} (estimated); at least {count}"
        elif self.count is None:
            count = f"not known; at least {count}" if self.count_at_least > 1 else "not known"
        elif "e" in count:
            count = f"about {count}"
        return "\n".join(
            [
                f"Status    {status}",
                f"Distance  {self.distance!r}",
                f"Order     {listed_names(self.names, _NAMES_SHOWN)}",
                f"Q_n       {count}",
                f"Planes    {self.n:,}",
                f"Seconds   {self.seconds:.3f}",
            ]
        )
