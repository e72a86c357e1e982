"""The reader's notes and doubts, in the shapes that the page shows and sends back."""

from collections.abc import Sequence
from typing import Literal, TypedDict, cast

from ..formats.notes import Note


class Choices(TypedDict, total=False):
    decimal: Literal["point", "comma"]
    encoding: str
    fuel: int
    rate: int
    name: int
    quantity: int
    skip: int
    sheet: str


class Remedy(TypedDict):
    """A button. It leaves out the rows `without`, or reads the source again with `choices`."""

    label: str
    without: list[int] | None
    choices: Choices | None


class Doubt(TypedDict):
    text: str
    remedies: list[Remedy]


def routine_notes(notes: Sequence[Note]) -> list[str]:
    return [note.text for note in notes if not note.is_doubt]


def doubts_among(notes: Sequence[Note]) -> list[Doubt]:
    return [
        Doubt(
            text=note.text,
            remedies=[
                Remedy(
                    label=remedy.label,
                    without=list(remedy.without) or None,
                    choices=cast(Choices, dict(remedy.choices)) or None,
                )
                for remedy in note.remedies
            ],
        )
        for note in notes
        if note.is_doubt
    ]
