"""The fleet that the page opens on. The build solves it, so that it shows before Python arrives."""

import json
from typing import TypedDict, TypeVar, get_args

from arp_core.bridge.explaining import Flight, flight
from arp_core.bridge.reading import LoadedFleet, described
from arp_core.bridge.session import Replies, Session
from arp_core.bridge.solving import Report, solve
from arp_core.families import FAMILIES
from arp_core.fleet import Fleet
from arp_core.formats.links.options import View

from .lesson import Lesson, lesson

T = TypeVar("T")


class FamilyChoice(TypedDict):
    family: str
    label: str
    purpose: str
    usual_size: int
    has_seed: bool
    has_spread: bool


class Opening(TypedDict):
    fleet: LoadedFleet
    report: Report
    flight: Flight
    lesson: Lesson
    views: tuple[View, ...]
    families: list[FamilyChoice]


def opening_json() -> str:
    session = Session()
    planes = Fleet.of(
        names=["Swift", "Kestrel", "Osprey", "Heron", "Condor"],
        fuel=[900, 1300, 3500, 5700, 8900],
        rate=[4, 5, 8, 11, 14],
    )
    fleet = described(session, planes)
    reports = _values(solve(session, fleet=fleet["id"], starts=[]))
    order = next(list(report["order"]) for report in reversed(reports) if "order" in report)
    figures = next(report["figures"] for report in reports if "figures" in report)
    forecast = next(report["forecast"] for report in reports if "forecast" in report)
    last = reports[-1]
    last["order"] = tuple(order)
    last["figures"] = figures
    # Finer times would differ from build to build, and are not the visitor's.
    last["answer"]["seconds"] = 0
    last["forecast"] = {
        "proof_seconds": _whole(forecast["proof_seconds"]),
        "total_seconds": _whole(forecast["total_seconds"]),
    }
    opening: Opening = {
        "fleet": fleet,
        "report": last,
        "flight": _values(flight(session, fleet=fleet["id"], order=order))[0],
        "lesson": lesson(),
        "views": get_args(View),
        "families": [_choice(name) for name in FAMILIES],
    }
    return json.dumps(opening)


def _choice(name: str) -> FamilyChoice:
    family = FAMILIES[name]
    return {
        "family": name,
        "label": family.label,
        "purpose": family.purpose,
        "usual_size": family.usual_size,
        "has_seed": family.has_seed,
        "has_spread": family.has_spread,
    }


def _whole(seconds: float | None) -> int | None:
    return None if seconds is None else int(seconds)


def _values(job: Replies[T]) -> list[T]:
    return [value for value in job if value is not None]
