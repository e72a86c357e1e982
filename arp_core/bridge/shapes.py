"""The values that several operations send. Orders list rows, first dropped first."""

import math
from typing import Literal, NotRequired, TypedDict

from ..base.exact import digits_of
from ..base.wording import power_text, readable_count, rounded_estimate
from ..fleet import Fleet
from ..order import checked_order
from ..result import Result, StopReason


class Recipe(TypedDict):
    family: str
    n: int
    seed: NotRequired[int]
    sigma: NotRequired[float]


class Figure(TypedDict):
    log10: float
    text: str


class Count(Figure):
    kind: Literal["exact", "estimate", "at least"]
    error: NotRequired[str]


class Answer(TypedDict):
    """A `Result` without its order. The page sends it back to name the result on its screen."""

    is_proven: bool
    distance: float
    upper_bound: float
    gap: float
    count: str | None
    at_least_hex: str
    log10_count: float | None
    count_error: float | None
    shown_count: Count
    seconds: float
    is_out_of_memory: bool


def figure(log10: float) -> Figure:
    return {"log10": log10, "text": power_text(log10)}


def count_of(at_least: int, log10: float | None, error: float | None, *, is_exact: bool) -> Count:
    if is_exact or log10 is None or error is None:
        text, log10 = readable_count(at_least), math.log10(at_least)
        return {"kind": "exact" if is_exact else "at least", "log10": log10, "text": text}
    mantissa, exponent, share = rounded_estimate(log10, error)
    return {"kind": "estimate", "log10": log10, "text": f"{mantissa}e{exponent}", "error": share}


def answer_of(result: Result) -> Answer:
    at_least, log10, error = result.count_at_least, result.log10_count, result.count_error
    return {
        "is_proven": result.status == "optimal",
        "distance": result.distance,
        "upper_bound": result.upper_bound,
        "gap": result.gap,
        "count": None if result.count is None else digits_of(result.count),
        "at_least_hex": f"{at_least:x}",
        "log10_count": log10,
        "count_error": error,
        "shown_count": count_of(at_least, log10, error, is_exact=result.count is not None),
        "seconds": result.seconds,
        "is_out_of_memory": result.stopped_by == "memory",
    }


def result_of(fleet: Fleet, order: list[int], answer: Answer) -> Result:
    """Undo `answer_of`. JavaScript's JSON has turned whole floats into ints."""
    rows, at_least = checked_order(fleet, order), int(answer["at_least_hex"], 16)
    log10, error = answer["log10_count"], answer["count_error"]
    stopped_by: StopReason | None = None
    if not answer["is_proven"] or answer["count"] is None:
        # The page sets no limit of time, so all else is the visitor's doing.
        stopped_by = "memory" if answer["is_out_of_memory"] else "interrupt"
    return Result(
        n=len(fleet),
        status="optimal" if answer["is_proven"] else "feasible",
        distance=float(answer["distance"]),
        upper_bound=float(answer["upper_bound"]),
        order=rows,
        names=tuple(fleet.names[row] for row in rows),
        count=None if answer["count"] is None else at_least,
        count_at_least=at_least,
        seconds=float(answer["seconds"]),
        log10_count=None if log10 is None else float(log10),
        count_error=None if error is None else float(error),
        stopped_by=stopped_by,
    )
