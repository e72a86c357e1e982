"""The fleet that the page opens on. The build solves it, so that it shows before Python arrives."""

import json
from typing import TypedDict, TypeVar, get_args

from ..fleet import Fleet
from ..formats.links.options import View
from .explaining import Flight, flight
from .reading import LoadedFleet, described
from .session import Replies, Session
from .solving import Report, solve

T = TypeVar("T")


class Opening(TypedDict):
    fleet: LoadedFleet
    report: Report
    flight: Flight
    views: tuple[View, ...]


def opening_json() -> str:
    session = Session()
    planes = Fleet.of(
        names=["Swift", "Kestrel", "Osprey", "Heron", "Condor"],
        fuel=[1200, 3750, 6800, 9500, 12600],
        rate=[2, 5, 8, 10, 12],
    )
    fleet = described(session, planes)
    reports = _values(solve(session, fleet=fleet["id"], starts=[]))
    order = next(list(report["order"]) for report in reversed(reports) if "order" in report)
    figures = next(report["figures"] for report in reports if "figures" in report)
    # Times would differ from build to build, and are not the visitor's.
    last = reports[-1]
    last.pop("forecast", None)
    last["answer"]["seconds"], last["order"], last["figures"] = 0, tuple(order), figures
    opening: Opening = {
        "fleet": fleet,
        "report": last,
        "flight": _values(flight(session, fleet=fleet["id"], order=order))[0],
        "views": get_args(View),
    }
    return json.dumps(opening)


def _values(job: Replies[T]) -> list[T]:
    return [value for value in job if value is not None]
