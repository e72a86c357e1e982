"""What a link may carry beside its fleet: a view, a guess, the hidden answer, the embed mode.

&view=guess&guess=2-0-1.<the numbers' digest>.<checksum>&hide=1&embed=1
"""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple, get_args

from ...errors import FleetError, quoted
from .coding import checksum
from .parts import parts_of

View = Literal["flight", "guess", "why", "tree", "best", "count", "paper", "experiments"]

# A longer guess would make a link that mail and chat programs cut.
MAX_GUESSED_PLANES = 1000
_DIGEST_LENGTH = 8
_GUESS = re.compile(r"(\d{1,6}(?:-\d{1,6})*)\.([0-9a-f]+)", re.ASCII)
_DAMAGED = "the guess in this link is cut short or damaged, so it was left out"


class Lesson(NamedTuple):
    view: View = "flight"
    guess: Sequence[int] | None = None
    is_hidden: bool = False
    is_embedded: bool = False


def lesson_text(lesson: Lesson, digest: str) -> str:
    """Return what follows the fleet in its link. `digest` is that of the fleet's numbers.

    >>> lesson_text(Lesson("why", is_hidden=True), "")
    '&view=why&hide=1'
    """
    text = "" if lesson.view == "flight" else f"&view={lesson.view}"
    if lesson.guess and len(lesson.guess) <= MAX_GUESSED_PLANES:
        signed = f"{'-'.join(map(str, lesson.guess))}.{digest[:_DIGEST_LENGTH]}"
        text += f"&guess={signed}.{checksum(signed)}"
    return text + "&hide=1" * lesson.is_hidden + "&embed=1" * lesson.is_embedded


def read_lesson(link: str, digest: str, size: int) -> tuple[Lesson, list[str]]:
    """Return a link's lesson, and why any part of it was refused. That never costs the fleet."""
    options, refusals = parts_of(link).options, []
    lesson = Lesson(is_hidden=options.get("hide") == "1", is_embedded=options.get("embed") == "1")
    views: dict[str, View] = {view: view for view in get_args(View)}
    if (view := options.get("view", "flight")) in views:
        lesson = lesson._replace(view=views[view])
    else:
        refusals.append(f"this link asks for the view {quoted(view)}, which the page does not have")
    if "guess" in options:
        try:
            lesson = lesson._replace(guess=_read_guess(options["guess"], digest, size))
        except FleetError as error:
            refusals.append(str(error))
    return lesson, refusals


def _read_guess(text: str, digest: str, size: int) -> list[int]:
    signed, _, check = text[: 10 * MAX_GUESSED_PLANES].rpartition(".")
    parts = _GUESS.fullmatch(signed)
    if not parts or check != checksum(signed):
        raise FleetError(_DAMAGED)
    if parts[2] != digest[:_DIGEST_LENGTH]:
        raise FleetError("the guess in this link belongs to another fleet, so it was left out")
    rows = list(map(int, parts[1].split("-")))
    if sorted(rows) != list(range(size)):
        raise FleetError(_DAMAGED)
    return rows
