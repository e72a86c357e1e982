"""The one place that weighs whether numbers agree by chance.

300 = 100 + 200 says nothing, and 1,663 = 410 + 920 + 333 says a lot.
"""

import math
import re
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from operator import countOf
from typing import NamedTuple

from .figures import Columns, Figure

# An agreement is doubted if a plane is less likely than this to show it.
UNLIKELY = 1 / 30
# Only the sum is expected, and only at an end. Other figures and places are many to choose from.
_CHOICES = 10
# A plane is seldom set apart from the others, by its name or by a blank row.
_SET_APART = 1 / 100
_SAMPLE = 20
_SERIAL_NAME = re.compile(r"(.*?)(?:(\d{1,9})|(?<![^\W_])([^\W\d_]))")


class Match(NamedTuple):
    """A row that shows a figure of `others`."""

    row: int
    figure: Figure
    others: Sequence[int]


def is_telling(table: Columns, matches: Sequence[Match]) -> bool:
    """Return whether planes would hardly make all these matches by chance."""
    chance = 1.0
    for match in matches[:_SAMPLE]:
        chance *= min(1, _chance(table, match) * (1 if match.figure.kind == "sum" else _CHOICES))
    is_among_planes = all(
        x.figure.kind == "sum" and 0 < x.row < len(table.names) - 1 for x in matches
    )
    return chance * (_CHOICES if is_among_planes else 1) < UNLIKELY


def _chance(table: Columns, match: Match) -> float:
    others = match.others[-_SAMPLE:]
    planes = [tuple(values[at] for values in table.numbers) for at in [*others, match.row]]
    chances = [
        chance_of(values[-1], figure, values[:-1])
        for values, figure in zip(zip(*planes, strict=True), match.figure.values, strict=True)
    ]
    if countOf(zip(*table.numbers, strict=True), planes[-1]) > 1:
        chances = [1]  # twins are common
    chance = min(chances) if _are_in_line(planes) else math.prod(chances)
    return chance * (_SET_APART if _is_set_apart(table, match.row, others) else 1)


def chance_of(value: float, figure: float, others: Sequence[float]) -> float:
    """Return how likely a number like the `others` is to come as close to the figure as `value`.

    Round numbers, and those in a progression, have few steps to fall on.

    >>> [round(1 / chance_of(sum(x), sum(x), x)) for x in ([100, 200], [410, 920, 333])]
    [3, 1331]
    """
    values = [*others, value]
    largest = max(map(abs, values)) or 1
    shares = (Fraction(x / largest).limit_denominator(10**6) for x in values)
    step = largest / math.lcm(*(share.denominator for share in shares))
    window = max(step, 2 * abs(value - figure))
    by_steps = window / (max(values) - min(values) + window or 1)
    # Where numbers repeat, they are drawn from a short list.
    repeats = len(others) - len(set(others)) + 1
    return max(by_steps, others.count(value) * repeats / len(others) ** 2)


def _are_in_line(planes: Sequence[tuple[float, ...]]) -> bool:
    """Return whether the rates follow from the fuel, so that both agree if one does."""
    (fuel, rate), (last_fuel, last_rate) = min(planes), max(planes)
    return all(
        math.isclose((x - fuel) * (last_rate - rate), (y - rate) * (last_fuel - fuel))
        for x, y in planes
    )


def _is_set_apart(table: Columns, row: int, others: Sequence[int]) -> bool:
    names, lines = [table.names[at] for at in others], [table.lines[at] for at in others]
    is_series = len(set(names)) > 1 and all(_follows(*pair) for pair in pairwise(names))
    are_together = abs(lines[-1] - lines[0]) == len(lines) - 1
    is_after_gap = are_together and table.lines[row] > table.lines[row - 1] + 1
    return is_series or (all(names) and not table.names[row]) or is_after_gap


def continues_names(table: Columns, row: int, others: Sequence[int]) -> bool:
    """Return whether the row is named like the others. Then no numbers make it a summary."""
    return any(_follows(table.names[row], table.names[at]) for at in others[-_SAMPLE:])


def _follows(name: str, other: str) -> bool:
    """Return whether two names belong to one series.

    >>> _follows("C", "B"), _follows("Plane 7", "Plane 2"), _follows("T", "B")
    (True, True, False)
    """
    first, second = _SERIAL_NAME.fullmatch(name), _SERIAL_NAME.fullmatch(other)
    if not first or not second or first[1] != second[1]:
        return False
    if first[2] and second[2]:
        return bool(first[1])  # bare numbers label any row, a total too
    return bool(first[3] and second[3]) and abs(ord(first[3]) - ord(second[3])) <= 1
