"""What a search found."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from .exact import readable_count

_NAMES_SHOWN = 100


@dataclass(frozen=True, repr=False)
class Result:
    """The best order found, as zero-based rows with the first dropped first.

    `status` is "optimal" if that is proven. Otherwise it is "feasible", and the optimum is at
    most `upper_bound`. `count` is Q_n, or None if not known; it is never below `count_at_least`.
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

    @property
    def gap(self) -> float:
        """The most by which the optimum can exceed `distance`, as a share of it."""
        return self.upper_bound / self.distance - 1 if self.distance else 0.0

    def __repr__(self) -> str:
        count = "not known" if self.count is None else readable_count(self.count)
        return f"<Result: {self.status}, distance {self.distance!r}, Q_{self.n} {count}>"

    def __str__(self) -> str:
        status = "optimal (proven)"
        if self.status == "feasible":
            status = (
                f"feasible (not proven): the optimum is at most {self.upper_bound!r},"
                f" a gap of {self.gap:.2g}"
            )
        count = readable_count(self.count_at_least)
        if self.count is None:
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


def listed_names(names: Sequence[str], most: int | None = None) -> str:
    """Write an order's names, first dropped first, leaving out the middle past `most`."""
    if most is not None and len(names) > most:
        names = [*names[: most // 2], f"… {len(names) - most:,} more …", *names[-most // 2 :]]
    return ", ".join(names)
