"""What the reader tells the user: notes on routine guesses, and doubts about the result."""

import json
import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ..fleet import Fleet, annotated
from .choices import Role

# How a choice is written: for the library, or for the command. The page has buttons instead.
Spelling = Literal["keywords", "flags"]


@dataclass(frozen=True)
class Remedy:
    """One way to settle a doubt: read again with `choices`, or leave out the planes `without`."""

    label: str
    choices: Mapping[str, str | int] = field(default_factory=dict)
    without: Sequence[int] = ()


@dataclass(frozen=True)
class Note:
    """A guess that was made. It is a doubt if something speaks against it."""

    text: str
    remedies: tuple[Remedy, ...] = ()
    is_doubt: bool = False

    def worded(self, spelling: Spelling) -> str:
        """Return the text, and the choices that would settle it.

        >>> note = Note("If it is no plane, skip it.", (Remedy("Skip it", {"skip": 1}),))
        >>> note.worded("flags"), note.worded("keywords")
        ('If it is no plane, skip it (--skip 1).', 'If it is no plane, skip it (skip=1).')
        """
        remedies = [remedy for remedy in self.remedies if remedy.choices]
        if not remedies:
            return self.text
        ways = [_spelt(remedy.choices, spelling) for remedy in remedies]
        if len(ways) > 1:
            ways = [f"{remedy.label}: {way}" for remedy, way in zip(remedies, ways, strict=True)]
        return f"{self.text.removesuffix('.')} ({'; '.join(ways)})."


def _spelt(choices: Mapping[str, str | int], spelling: Spelling) -> str:
    if spelling == "flags":
        return " ".join(f"--{key} {shlex.quote(str(value))}" for key, value in choices.items())
    return ", ".join(f"{key}={json.dumps(value)}" for key, value in choices.items())


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


class Notes(list[Note]):
    """The notes of one reading, as each stage adds to them."""

    def tell(self, text: str, *remedies: Remedy) -> None:
        self.append(Note(text, remedies))

    def doubt(self, text: str, *remedies: Remedy) -> None:
        self.append(Note(text, remedies, is_doubt=True))


@dataclass(frozen=True)
class Reading:
    """The planes that were read, what was guessed on the way, and a saved result's order."""

    planes: Fleet
    notes: Notes = field(default_factory=Notes)
    order: list[int] | None = None
    # The units of the fuel and of the rate, as the table spells them.
    units: Mapping[Role, str | None] = field(default_factory=dict)
    # Set if the columns are a job's weight and processing time.
    are_jobs: bool = False

    def fleet(self, spelling: Spelling) -> Fleet:
        """Return the fleet with its notes and doubts, worded for one kind of user."""
        return annotated(
            self.planes,
            notes=tuple(note.worded(spelling) for note in self.notes),
            doubts=tuple(note.worded(spelling) for note in self.notes if note.is_doubt),
            _are_jobs=self.are_jobs,
        )
