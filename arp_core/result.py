"""What a search found."""

import math
from dataclasses import dataclass
from typing import ClassVar, Literal

from .base.wording import Rounded, listed_names, readable_count, rounded_estimate
from .errors import wrong_type
from .fleet import Fleet, are_jobs, checked_fleet
from .order import checked_order

StopReason = Literal["time", "memory", "gap", "progress", "interrupt"]

_STOPS_IN_WORDS: dict[StopReason, str] = {
    "time": "by the time limit; a longer one may get further",
    "memory": "for lack of memory; a search may use up to 1 GB",
    "gap": "on reaching the requested gap",
    "progress": "by the progress function",
    "interrupt": "by an interrupt, such as Ctrl-C",
}
_NAMES_IN_TEXT = 100
_NAMES_IN_HTML = 20


@dataclass(frozen=True, repr=False)
class Result:
    """The best order that a search found, and how much is known about it.

    Attributes:
        n: The number of planes.
        status: "optimal" if the order is proven to be, and "feasible" otherwise.
        distance: How far the order's last plane gets.
        upper_bound: No order flies farther than this.
        order: Zero-based rows, first dropped first.
        names: The names of those rows.
        count: Q_n, the number of sequential orders, or None if it is not known exactly.
        count_at_least: A proven lower bound on Q_n.
        seconds: How long the search took.
        log10_count: The logarithm of Q_n or of its estimate; None with neither.
        count_error: 0 for an exact count, or an estimate's relative standard error.
        stopped_by: Why the search ended early: "time", "memory", "gap", "progress" or
            "interrupt". None if it finished all that was asked for, or is still running.

    >>> from arp_core import solve
    >>> result = solve(Fleet.of(fuel=[6, 4], rate=[2, 1]))
    >>> result.status, result.names, result.distance, result.gap
    ('optimal', ('A1', 'A2'), 6.0, 0.0)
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
    stopped_by: StopReason | None = None
    # `worded_for` sets this on a result. It only changes the summary, so it is no field.
    _is_of_jobs: ClassVar[bool] = False

    def __post_init__(self) -> None:
        if self.count:
            vars(self).update(log10_count=math.log10(self.count), count_error=0.0)

    def __setstate__(self, state: dict[str, object]) -> None:
        """A field that an older pickle lacks keeps its default."""
        vars(self).update(state)
        self.__post_init__()

    @property
    def gap(self) -> float:
        """The most by which the optimum can exceed `distance`, as a share of it."""
        return self.upper_bound / self.distance - 1 if self.distance else 0.0

    def __repr__(self) -> str:
        if self.count is None:
            count = str(self._estimate() or "not known")
        else:
            count = readable_count(self.count)
        return f"<Result: {self.status}, distance {self.distance!r}, Q_{self.n} {count}>"

    def __str__(self) -> str:
        return "\n".join(f"{label:<10}{text}" for label, text in self._facts(_NAMES_IN_TEXT))

    def _repr_html_(self) -> str:
        from .base.html import facts_html

        return facts_html(self._facts(_NAMES_IN_HTML))

    def _facts(self, most_names: int) -> list[tuple[str, str]]:
        facts = [
            ("Status", self._status_text()),
            ("Distance", repr(self.distance)),
            ("Order", listed_names(self.names, most_names)),
            *([("Schedule", running_order(self, most_names))] if self._is_of_jobs else []),
            ("Q_n", self._count_text()),
            ("Planes", f"{self.n:,}"),
            ("Seconds", f"{self.seconds:.3f}"),
        ]
        if self.stopped_by:
            facts.append(("Stopped", _STOPS_IN_WORDS[self.stopped_by]))
        return facts

    def _status_text(self) -> str:
        if self.status == "optimal":
            return "optimal (proven)"
        return (
            f"feasible (not proven): the optimum is at most {self.upper_bound!r},"
            f" a gap of {self.gap:.2g}"
        )

    def _count_text(self) -> str:
        known = readable_count(self.count_at_least)
        if self.count is not None:
            is_rounded = "e" in known
            return f"about {known}" if is_rounded else known
        if estimate := self._estimate():
            return f"{estimate} (estimated); at least {known}"
        return f"not known; at least {known}" if self.count_at_least > 1 else "not known"

    def _estimate(self) -> Rounded | None:
        if self.log10_count is None or self.count_error is None:
            return None
        return rounded_estimate(self.log10_count, self.count_error)


def worded_for(fleet: Fleet, result: Result) -> Result:
    """Let a new result's summary give the running order, if the fleet was read as jobs."""
    if are_jobs(fleet):
        vars(result)["_is_of_jobs"] = True
    return result


def running_order(result: Result, most_names: int = _NAMES_IN_TEXT) -> str:
    """Word the order for jobs. The plane that flies farthest is the job that runs first."""
    return f"the jobs' running order is {listed_names(result.names[::-1], most_names)}"


def checked_result(fleet: Fleet, result: object) -> Result:
    """Return a public function's argument if it is a result of this fleet's numbers.

    Raises `TypeError` for what is no result, and `FleetError` for another fleet's.
    """
    checked_fleet(fleet)
    if not isinstance(result, Result):
        raise wrong_type(result, "a Result, as solve returns")
    checked_order(fleet, result)
    return result
