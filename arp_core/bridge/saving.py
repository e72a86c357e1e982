"""Operations that write what the visitor keeps or shares."""

from typing import Literal, TypedDict

from ..formats.links import options as coding
from ..formats.write import result_csv, result_json, to_csv, to_json
from .session import Replies, Session
from .shapes import Answer, result_of


class LinkOptions(TypedDict):
    view: coding.View
    step: int
    guess: list[int] | None
    is_hidden: bool
    is_embedded: bool


class Shown(TypedDict):
    """The result on the page's screen, which may lag behind the search."""

    order: list[int]
    answer: Answer


def save(
    session: Session, *, fleet: str, kind: Literal["csv", "json"], shown: Shown | None = None
) -> Replies[str]:
    """Write the fleet, with the result if one is given."""
    planes = session.held(fleet).fleet
    if shown is None:
        yield (to_csv if kind == "csv" else to_json)(planes)
    else:
        yield (result_csv if kind == "csv" else result_json)(planes, result_of(planes, **shown))


def link_options(session: Session, *, digest: str, options: LinkOptions) -> Replies[str]:
    """Write what follows the fleet in its link."""
    yield coding.options_text(coding.LinkOptions(**options), digest)
