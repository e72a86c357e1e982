"""A grid from text whose columns are parted only by spaces.

    header_line.py  finds the header
    positions.py    cuts columns that line up
    gaps.py         cuts at wide gaps
    words.py        failing both, shares out single words among the headings

A space may also stand within a cell, so these have to ask what each heading means. If the lines
could be cut in another way too, the grid carries a misgiving.
"""

import re
from collections.abc import Sequence

from .....errors import FleetError, TableError
from ....choices import NUMBERS, Choices
from ....notes import Note, Notes
from ...grid import COMMENT, MOST_ROWS, Grid, Row, gathered, listed, too_many
from ...numbers.notation import has_two_numbers, is_number
from ...vocabulary import HEADING_ADVICE, headings_in, roles_of
from .gaps import GAP, at_gaps, cut_at_gaps, cut_at_one_gap
from .header_line import SPACED_COMMENT, header_lines, is_title, join_index_heading
from .positions import cut_bare, cut_by_position
from .words import (
    HEAD_LINES,
    NO_FIT,
    UNCLEAR_HEADER,
    Cut,
    cut_as_csv,
    cut_bare_words,
    cut_words,
    is_missing,
    runs_across,
    words_of,
)

# A comment, a page's number, or R's [,1] [,2] above a matrix.
_NO_PLANE = re.compile(
    rf"{SPACED_COMMENT.pattern}|\s*+#[a-z]++: |\s*+page \d+ of \d+\s*$|(?:\s*+\[,\d++\])++\s*$",
    re.I,
)
_TRAILING_COMMENT = re.compile(r"(?<=\d)[ \t]++(?:#|%|//)(?!\d)")
_AFTER_CAPITAL = re.compile(r"\b[A-Z]\w{0,40} (?:fuel|rate)\b")
_UNIT_MARK = re.compile(r"[(\[/]| per ")


def spaced_grid(lines: Sequence[str], choices: Choices) -> Grid:
    text = _Text(lines, choices)
    text.cut_table()
    cells = dict(zip(text.planes, text.cut.rows, strict=True)) | {text.top: text.cut.headings}
    rows = [Row(at, cells.get(at) or text.other_cells(at) or x) for at, x in text.words.items()]
    notes = Notes(map(Note, text.notes + text.cut.notes))
    if text.cut.misgiving and choices.trusts_grid:
        at = text.cut.misgiving[0]
        cells_told = listed(text.cut.rows[at])
        notes.tell(f"Split line {text.planes[at]} into {cells_told}. Please check lines like it.")
    return Grid(rows, separator=" ", notes=notes, misgiving=text.misgiving())


class _Text:
    """The lines that are not blank, by their numbers. `top` is the header's, or else 0."""

    def __init__(self, lines: Sequence[str], choices: Choices) -> None:
        self.choices = choices
        self.lines = {at: line for at, line in enumerate(lines, 1) if line.strip()}
        if len(self.lines) > MOST_ROWS:
            raise too_many("rows")
        self.notes = _drop_trailing_comments(self.lines)
        join_index_heading(self.lines)
        self.words = dict(gathered(Row(at, words_of(line)) for at, line in self.lines.items()))
        self.table = [at for at in self.words if at > (choices.skip or 0)]

    def cut_table(self) -> None:
        head = self.table[:HEAD_LINES]
        if wrapped := next((at for at in head if self.lines[at].endswith("  \\")), 0):
            cause = "the table was printed in several blocks; print it with to_string(), or save it"
            raise FleetError(cause, place=f"line {wrapped}")
        *others, last = header_lines(head, self.lines, self.words, self.choices)
        below = [self.words[at] for at in head if at > last]
        self.title = last if last and is_title(self.lines[last], below) else 0
        self._cut_below(0 if self.title else last)
        # A comment that does not fit the planes was no better a header than the line above it.
        is_comment = self.top and COMMENT.match(self.lines[self.top].lstrip())
        if self.cut.misgiving and is_comment and len(others) > 1:
            self._cut_below(others[-1])

    def _cut_below(self, top: int) -> None:
        numbered = (at for at in self.table if at > top and has_two_numbers(self.words[at]))
        self.top, self.planes = top, [at for at in numbered if not _NO_PLANE.match(self.lines[at])]
        lines, words = (
            [self.lines[at] for at in self.planes],
            [self.words[at] for at in self.planes],
        )
        if top:
            self.cut = _cut_headed(self.lines[top], lines, words, self.choices)
        else:
            self.cut = cut_bare(lines, self.choices) or cut_bare_words(words, self.choices)

    def other_cells(self, at: int) -> list[str]:
        """Cut a line that is neither the header nor a plane. Prose stays in one cell."""
        line, words = self.lines[at].strip(), self.words[at]
        is_title = at < (self.top or self.title) and not has_two_numbers(words[-2:])
        if is_title or at == self.title or _NO_PLANE.match(line):
            return [line]
        is_above = not self.top and self.planes and at < self.planes[0]
        may_head = is_above and not any(map(is_number, words))
        stands_out = self.cut.other or ":" in line or (at - 1 not in self.lines and not may_head)
        if at > 1 and stands_out and not (GAP.search(line) or any(map(is_missing, words))):
            return words if all(map(is_number, words)) else [line]
        if self.cut.other:
            return self.cut.other(self.lines[at])
        return headings_in(line, self.choices) if may_head and _UNIT_MARK.search(line) else words

    def misgiving(self) -> TableError | None:
        if self.cut.misgiving:
            at, cause = self.cut.misgiving
            advice = "put tabs or commas between the cells, or quotes around those of several words"
            return TableError(cause, *NUMBERS, place=f"line {self.planes[at]}", advice=advice)
        if self.top or not self.planes or runs_across(self.cut.rows, self.choices):
            return None
        above = max((at for at in self.table if at < self.planes[0]), default=0)
        line = self.lines.get(above, "")
        if not GAP.search(line.strip()) or _NO_PLANE.match(line):
            return None
        cause = "this looks like a header, but names no fuel and rate"
        return TableError(cause, *NUMBERS, "skip", place=f"line {above}", advice=HEADING_ADVICE)


def _drop_trailing_comments(lines: dict[int, str]) -> list[str]:
    notes = []
    for at, line in lines.items():
        sign = COMMENT.search(line) and _TRAILING_COMMENT.search(line)
        if sign and has_two_numbers(words_of(line[: sign.start()])[-2:]):
            lines[at] = line[: sign.start()]
            notes.append(f"Left out the comment at the end of line {at}, and any others like it.")
    return notes[:1]


def _cut_headed(header: str, lines: list[str], words: list[list[str]], choices: Choices) -> Cut:
    indent = len(header) - len(header.lstrip())
    if sign := COMMENT.match(header, indent):
        header, indent = " " * sign.end() + header[sign.end() :], 0
    as_csv = cut_as_csv(header.lstrip() if sign else header, lines, choices)
    if sure := as_csv or cut_at_one_gap(header, lines, choices):
        return sure
    aligned = _cut_aligned(header, lines, choices)
    cut = aligned or cut_words(header, words, choices)
    if cut.misgiving or not lines:
        return cut
    if not aligned and _bridges_gaps(cut, lines):
        cut.misgiving = 0, NO_FIT
    elif cut.headings[0] and all("  " in line[: indent + 1].lstrip() for line in lines):
        cut.misgiving = 0, "the first column has no heading"
    elif _has_unclear_contenders(header, cut, choices):
        cut.misgiving = 0, UNCLEAR_HEADER
    return cut


def _cut_aligned(header: str, lines: list[str], choices: Choices) -> Cut | None:
    """Ragged lines may line up by chance, but only positions show a blank or an unheaded cell."""
    by_gaps, cut = cut_at_gaps(header, lines, choices), cut_by_position(header, lines, choices)
    if not by_gaps or not cut or header[0] == " ":
        return cut or by_gaps
    if by_gaps.cells(choices, *NUMBERS) != cut.cells(choices, *NUMBERS):
        if by_gaps.headings != cut.headings:
            cut.misgiving = 0, UNCLEAR_HEADER
        elif all(len(row) == len(cut.headings) for row in by_gaps.rows):
            return by_gaps
    return cut


def _has_unclear_contenders(header: str, cut: Cut, choices: Choices) -> bool:
    """The heading "fuel" is preferred to the others, unless it may be the end of "Reserve fuel"."""
    if max(map(roles_of(cut.headings, choices).count, NUMBERS)) < 2:
        return False
    are_words = cut.headings == header.split() and not _AFTER_CAPITAL.search(header)
    are_apart = [*filter(None, cut.headings)] == at_gaps(header)
    return not (are_apart or (are_words and all(map(all, cut.rows))))


def _bridges_gaps(cut: Cut, lines: list[str]) -> bool:
    """Return whether every plane has a cell whose words stand far apart in its line."""
    pairs = list(zip(cut.rows, lines[:HEAD_LINES], strict=False))
    return len(pairs) > 1 and all(any(cell not in line for cell in row) for row, line in pairs)
