"""What a fleet is called in a sweep's table, and when two spellings mean the same fleet.

A spreadsheet saves the name 007 as 7 and rounds a long sigma or seed, and one file has many paths.
"""

import os
import re
from contextlib import suppress
from typing import NamedTuple

from .rows import Job, SweepRow

SPREADSHEET_DIGITS = 15
_NUMBER = re.compile(r"\s*\d+([.,]\d*)?(e[+-]?\d+)?\s*", re.ASCII | re.IGNORECASE)
# No spreadsheet pads a number with zeros by itself.
_SAVED_NUMBER = re.compile(r"(0|[1-9]\d*)([.,](0|\d*[1-9]))?|\d([.,]\d+)?[eE][+-]\d+", re.ASCII)


class Label(NamedTuple):
    """A name, or a generated fleet's family with the rest of its recipe."""

    fleet: str
    n: int | None = None
    seed: int | None = None
    sigma: float | None = None


def label_of(item: Job | SweepRow) -> Label:
    if item.seed is None:
        return Label(item.fleet)
    return Label(item.fleet, item.n, item.seed, item.sigma)


def gist_of(label: Label) -> object:
    """Return what all spellings of a label have in common.

    >>> gist_of(Label("007")) == gist_of(Label("7")) != gist_of(Label("8"))
    True
    """
    if label.seed is not None:
        return label.fleet, label.n, _rounded(label.seed)
    if _NUMBER.fullmatch(label.fleet):
        return _rounded(float(label.fleet.replace(",", ".")))
    return full_path(label.fleet)


def may_stand_for(saved: Label, item: Job | SweepRow) -> bool:
    """Tell whether a saved label with the same gist can be the item's. A key is never a path."""
    if saved.seed is not None:
        return _is_rounded(saved.seed, item.seed) and _is_rounded(saved.sigma, item.sigma)
    if _NUMBER.fullmatch(saved.fleet):
        return bool(_SAVED_NUMBER.fullmatch(saved.fleet))
    return isinstance(item, SweepRow) or item.is_file


def full_path(name: str) -> str:
    """Spell a path in one way. A link to a file counts as a file of its own."""
    with suppress(OSError, ValueError):
        folder, file = os.path.split(os.path.expanduser(name))  # noqa: PTH111
        return os.path.normcase(os.path.join(os.path.realpath(folder), file))  # noqa: PTH118
    return name


def _is_rounded(saved: float | None, exact: float | None) -> bool:
    if saved is None or exact is None:
        return saved == exact
    return saved == exact or any(saved == float(f"{exact:.{digits}g}") for digits in range(1, 18))


def _rounded(number: float) -> str:
    return f"{number:.{SPREADSHEET_DIGITS}g}"
