"""What a link may carry beside its fleet: a view and its step, a guess, and two switches.

&view=tree&step=13
&view=guess&guess=2-0-1.<the numbers' digest>.<checksum>&hide=1&embed=1
"""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple, get_args

from ...errors import FleetError, quoted
from .coding import checksum
from .parts import parts_of

View = Literal["flight", "guess", "why", "tree", "best", "count", "paper", "experiments", "learn"]

# A longer guess would make a link that mail and chat programs cut.
MAX_GUESSED_PLANES = 1000
_DIGEST_LENGTH = 8
_GUESS = re.compile(r"(\d{1,6}(?:-\d{1,6})*)\.([0-9a-f]+)", re.ASCII)
_STEP = re.compile(r"[1-9]\d{0,5}", re.ASCII)
_DAMAGED = "the guess in this link is cut short or damaged, so it was left out"


class LinkOptions(NamedTuple):
    view: View = "flight"
    guess: Sequence[int] | None = None
    is_hidden: bool = False
    is_embedded: bool = False
    step: int = 1


def options_text(options: LinkOptions, digest: str) -> str:
    """Return what follows the fleet in its link. `digest` is that of the fleet's numbers.

    >>> options_text(LinkOptions("why", is_hidden=True), "")
    '&view=why&hide=1'
    """
    text = "" if options.view == "flight" else f"&view={options.view}"
    if options.step > 1:
        text += f"&step={options.step}"
    if options.guess and len(options.guess) <= MAX_GUESSED_PLANES:
        signed = f"{'-'.join(map(str, options.guess))}.{digest[:_DIGEST_LENGTH]}"
        text += f"&guess={signed}.{checksum(signed)}"
    if options.is_hidden:
        text += "&hide=1"
    if options.is_embedded:
        text += "&embed=1"
    return text


def read_options(link: str, digest: str, size: int) -> tuple[LinkOptions, list[str]]:
    """Return a link's options, and why any of them was refused. That never costs the fleet."""
    given = parts_of(link).options
    refusals = []
    options = LinkOptions(is_hidden=given.get("hide") == "1", is_embedded=given.get("embed") == "1")
    views: dict[str, View] = {view: view for view in get_args(View)}
    view = given.get("view", "flight")
    if view in views:
        options = options._replace(view=views[view])
    else:
        refusals.append(f"this link asks for the view {quoted(view)}, which the page does not have")
    step = given.get("step", "1")
    if _STEP.fullmatch(step):
        options = options._replace(step=int(step))
    else:
        refusals.append(f"this link asks for step {quoted(step)}, but steps are counted from 1")
    if "guess" in given:
        try:
            options = options._replace(guess=_read_guess(given["guess"], digest, size))
        except FleetError as error:
            refusals.append(str(error))
    return options, refusals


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
