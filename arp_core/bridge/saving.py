"""Operations that write what the visitor keeps or shares."""

from typing import Literal, TypedDict

from ..formats.links import options as lessons
from ..formats.write import result_csv, result_json, to_csv, to_json
from .desk import Desk, Job
from .shapes import Answer, result_of


class Lesson(TypedDict):
    view: lessons.View
    guess: list[int] | None
    is_hidden: bool
    is_embedded: bool


class Shown(TypedDict):
    """The result on the page's screen, which may lag behind the search."""

    order: list[int]
    answer: Answer


def save(
    desk: Desk, *, fleet: str, kind: Literal["csv", "json"], shown: Shown | None = None
) -> Job[str]:
    """Write the fleet, with the result if one is given."""
    planes = desk.held(fleet).fleet
    if shown is None:
        yield (to_csv if kind == "csv" else to_json)(planes)
    else:
        yield (result_csv if kind == "csv" else result_json)(planes, result_of(planes, **shown))


def lesson(desk: Desk, *, digest: str, lesson: Lesson) -> Job[str]:
    """Write what follows the fleet in its link."""
    yield lessons.lesson_text(lessons.Lesson(**lesson), digest)
