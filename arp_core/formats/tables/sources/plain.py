"""The plainest cut of a text, offered when the careful one is refused.

It takes one separator for the whole text, and nothing is guessed from a title's words or from
where cells line up. Release 1.0 read every text this way.
"""

import re
from collections import Counter
from collections.abc import Sequence

from ....errors import FleetError
from ...choices import Choices
from ..grid import COMMENT, Grid, Row, gathered, is_rule, lines_of
from ..numbers.notation import has_two_numbers, is_number, looks_like_number
from ..vocabulary import heads_remarks, is_header, roles_of
from .delimited import SAMPLE_LINES, SEPARATORS, broken_numbers, numbers_in, sample_of, split_rows
from .spaced.gaps import at_gaps
from .spaced.words import words_of

_GAPS, _SPACES = "  ", " "
_CLOSING_COMMENT = re.compile(r"(?:#|%|//)(?!\d)")


def plain_grid(text: str, choices: Choices) -> Grid:
    lines = ["" if is_rule(line) else line for line in lines_of(text)]
    separator = _separator_of(lines[choices.skip or 0 :], choices)
    rows = _rows(lines, separator)
    if separator == _SPACES:
        rows = _with_whole_names(rows, choices)
    return Grid(rows, separator=separator, is_simple_cut=True)


def _rows(lines: Sequence[str], separator: str) -> list[Row]:
    if separator in SEPARATORS:
        return gathered(split_rows(lines, separator))
    cut = words_of if separator == _SPACES else at_gaps
    return gathered(Row(at, cut(line)) for at, line in enumerate(lines, 1))


def _separator_of(lines: Sequence[str], choices: Choices) -> str:
    sample = sample_of(lines)
    marks = [mark for mark in SEPARATORS if any(mark in line for line in sample)]
    marks.append(_GAPS)
    if not all("\t" in line for line in sample):
        marks.append(_SPACES)
    tables = {mark: [row.cells for row in _rows(sample, mark)] for mark in marks}
    headed = [mark for mark in marks if any(is_header(cells, choices) for cells in tables[mark])]
    preferred = [mark for mark in headed if mark in SEPARATORS]
    if preferred == ["\t"] and len({len(cells) for cells in tables["\t"] if cells[1:]}) > 1:
        preferred.append(_GAPS)  # runs of tabs that only line the columns up
    fits = {mark: (*_fit(tables[mark]), mark in headed) for mark in preferred or marks}
    best = max(fits, key=fits.__getitem__)
    is_tied = best == "," and fits.get(_SPACES) == fits[best]
    if is_tied and numbers_in(tables[","]) != numbers_in(tables[_SPACES]):
        raise FleetError("either the commas or the spaces could separate the columns")
    return best


def _fit(table: list[list[str]]) -> tuple[int, int]:
    """Return how many rows of one width hold two numbers, and minus the broken numbers."""
    planes = list(filter(has_two_numbers, table))
    widths = Counter(map(len, planes))
    return max(widths.values(), default=0), -broken_numbers(planes)


def _with_whole_names(rows: list[Row], choices: Choices) -> list[Row]:
    """Join the words of a name in the first column, in rows that have cells to spare."""
    rows = [Row(line, _without_closing_comment(cells)) for line, cells in rows]
    head = rows[:SAMPLE_LINES]
    planes = [row.cells for row in head if has_two_numbers(row.cells)]
    header = next((row.cells for row in reversed(head) if _heads(row, head, choices)), None)
    if not planes:
        return rows
    if header is None:
        width = Counter(map(len, planes)).most_common(1)[0][0]
    else:
        below = head[[row.cells for row in head].index(header) + 1 :] or head
        has_sign = header[0] in ("#", "%") and len(below[0].cells) < len(header)
        width = len(header) - has_sign
        _refuse_shifted_rows(header[has_sign:], planes, choices)
    return [Row(row.line, _with_whole_name(row.cells, width)) for row in rows]


def _without_closing_comment(cells: list[str]) -> list[str]:
    signs = (at for at, cell in enumerate(cells) if _CLOSING_COMMENT.match(cell))
    return cells[: next((at for at in signs if has_two_numbers(cells[:at])), None)]


def _heads(row: Row, head: list[Row], choices: Choices) -> bool:
    above = [other.cells for other in head if other.line < row.line]
    planes_above = [cells for cells in above if not COMMENT.match(cells[0])]
    return is_header(row.cells, choices) and not any(map(has_two_numbers, planes_above))


def _with_whole_name(cells: list[str], width: int) -> list[str]:
    words = cells[: len(cells) - width + 1]
    if len(cells) <= width or not has_two_numbers(cells):
        return cells
    if any(map(looks_like_number, words[1:])):
        return cells
    return [" ".join(words), *cells[len(words) :]]


def _refuse_shifted_rows(headings: list[str], planes: list[list[str]], choices: Choices) -> None:
    """Under "Plane Fuel Rate Remarks", the words "Boeing 737 100 2" fit only by chance."""
    roles = roles_of(headings, choices)
    words = [word for word, role in zip(headings, roles, strict=False) if role in ("fuel", "rate")]
    if len(set(words)) < len(words):
        raise FleetError("a word may be part of a longer heading")
    if roles[:1] != ["name"] or not heads_remarks(headings[-1]):
        return
    full = [cells for cells in planes if len(cells) == len(headings)]
    numbered = [cells for cells in full if is_number(cells[-1])]
    names_repeat = len({cells[0] for cells in numbered}) < len(numbered)
    could_shift = numbered and all(cells[1].isdecimal() for cells in numbered)
    if could_shift and (names_repeat or len(numbered) < len(full)):
        raise FleetError("a number may be part of a name")
