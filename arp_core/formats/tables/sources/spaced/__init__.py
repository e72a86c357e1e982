"""A grid from text whose columns are parted only by spaces.

    header_line.py  finds the header
    positions.py    cuts columns that line up
    gaps.py         cuts at wide gaps
    words.py        failing both, shares out single words among the headings

A space may also stand within a cell, so these have to ask what each heading means. If the lines
could be cut in another way too, the grid carries an objection.
"""

import re
from collections.abc import Sequence

from .....errors import FleetError, TableError
from ....choices import Choices
from ....notes import Note, Notes
from ...grid import COMMENT, MOST_ROWS, Grid, Row, gathered, listed, too_many
from ...numbers.notation import has_two_numbers, is_number
from ...vocabulary import HEADING_HINT, headings_in, roles_of
from .gaps import GAP, at_gaps, cut_at_gaps, cut_at_one_gap
from .header_line import SPACED_COMMENT, header_lines, is_title, join_index_heading
from .positions import cut_bare, cut_by_position
from .words import (
    HEAD_LINES,
    UNCLEAR_HEADER,
    Cut,
    cut_as_csv,
    cut_bare_words,
    cut_words,
    is_missing,
    runs_across,
    words_of,
)

_NO_PLANE = re.compile(rf"{SPACED_COMMENT.pattern}|\s*+#[a-z]++: |\s*+page \d+ of \d+\s*$", re.I)
_TRAILING_COMMENT = re.compile(r"(?<=\d)[ \t]++(?:#|%|//)(?!\d)")
_AFTER_CAPITAL = re.compile(r"\b[A-Z]\w{0,40} (?:fuel|rate)\b")
_UNIT_MARK = re.compile(r"[(\[/]| per ")


def spaced_grid(lines: Sequence[str], choices: Choices) -> Grid:
    filled = {at: x for at, x in enumerate(lines, 1) if x.strip()}
    if len(filled) > MOST_ROWS:
        raise too_many("rows")
    notes = _drop_trailing_comments(filled)
    join_index_heading(filled)
    words = dict(gathered(Row(at, words_of(line)) for at, line in filled.items()))
    table = [at for at in words if at > (choices.skip or 0)]
    if wrapped := next((at for at in table[:HEAD_LINES] if filled[at].endswith("  \\")), 0):
        cause = "the table was printed in several blocks; print it with to_string(), or save it"
        raise FleetError(f"line {wrapped}: {cause}")

    def cut_below(top: int) -> tuple[int, list[int], Cut]:
        planes = [
            at
            for at in table
            if at > top and has_two_numbers(words[at]) and not _NO_PLANE.match(filled[at])
        ]
        texts, worded = [filled[at] for at in planes], [words[at] for at in planes]
        if top:
            return top, planes, _cut_headed(filled[top], texts, worded, choices)
        return top, planes, cut_bare(texts, choices) or cut_bare_words(worded, choices)

    tops = header_lines(table, filled, words, choices)
    below = [words[at] for at in table[:HEAD_LINES] if at > tops[-1]]
    title = tops[-1] if tops[-1] and is_title(filled[tops[-1]], below) else 0
    top, planes, cut = cut_below(0 if title else tops[-1])
    # A comment that does not fit the planes was no better a header than the line above it.
    if cut.objection and top and len(tops) > 2 and COMMENT.match(filled[top].lstrip()):
        top, planes, cut = cut_below(tops[-2])
    cells = dict(zip(planes, cut.rows, strict=True)) | {top: cut.headings}

    def other_cells(at: int) -> list[str]:
        line = filled[at].strip()
        if (
            at == title
            or _NO_PLANE.match(line)
            or (at < (top or title) and not has_two_numbers(words[at][-2:]))
        ):
            return [line]
        is_above = not top and planes and at < planes[0] and not any(map(is_number, words[at]))
        stands_out = cut.other is not None or ":" in line or (at - 1 not in filled and not is_above)
        if at > 1 and stands_out and not (GAP.search(line) or any(map(is_missing, words[at]))):
            return words[at] if all(map(is_number, words[at])) else [line]
        if cut.other:
            return cut.other(filled[at])
        return headings_in(line, choices) if is_above and _UNIT_MARK.search(line) else words[at]

    rows = [Row(at, cells.get(at) or other_cells(at) or words[at]) for at in words]
    grid = Grid(rows, separator=" ", notes=Notes(map(Note, notes + cut.notes)))
    if cut.objection:
        at, cause = cut.objection[0], f"line {planes[cut.objection[0]]}: {cut.objection[1]}"
        if choices.trusts_grid:
            cells_told = listed(cut.rows[at])
            grid.notes.tell(f"Cut line {planes[at]} into {cells_told}; check lines like it.")
        advice = "put tabs or commas between the cells, or quotes around those of several words"
        grid.objection = TableError(f"{cause}; {advice}", "fuel", "rate")
    elif planes and not top and not runs_across(cut.rows, choices):
        above = max((at for at in table if at < planes[0]), default=0)
        if above and GAP.search(filled[above].strip()) and not _NO_PLANE.match(filled[above]):
            cause = f"line {above}: this is laid out like a header, but names no fuel and rate"
            grid.objection = TableError(f"{cause}; {HEADING_HINT}", "fuel", "rate", "skip")
    return grid


def _drop_trailing_comments(lines: dict[int, str]) -> list[str]:
    notes = []
    for at, line in lines.items():
        sign = COMMENT.search(line) and _TRAILING_COMMENT.search(line)
        if sign and has_two_numbers(words_of(line[: sign.start()])[-2:]):
            lines[at] = line[: sign.start()]
            notes.append(f"Left out the comment at the end of line {at}, and any like it.")
    return notes[:1]


def _cut_headed(header: str, lines: list[str], words: list[list[str]], choices: Choices) -> Cut:
    indent = len(header) - len(header.lstrip())
    if sign := COMMENT.match(header, indent):
        header, indent = " " * sign.end() + header[sign.end() :], 0
    if as_csv := cut_as_csv(header.lstrip() if sign else header, lines, choices):
        return as_csv
    if evenly := cut_at_one_gap(header, lines, choices):
        return evenly
    by_gaps = cut_at_gaps(header, lines, choices)
    by_position = cut_by_position(header, lines, choices)
    # Ragged lines may line up by chance, but only positions show a blank or an unheaded cell.
    cut = by_position or by_gaps or cut_words(header, words, choices)
    if by_gaps and by_gaps.cells(choices, "fuel", "rate") != cut.cells(choices, "fuel", "rate"):
        if header[0] != " " and by_gaps.headings != cut.headings:
            cut.objection = 0, UNCLEAR_HEADER
        elif header[0] != " " and all(len(row) == len(cut.headings) for row in by_gaps.rows):
            cut = by_gaps
    if not (by_position or by_gaps) and _bridges_gaps(cut, lines):
        cut.objection = cut.objection or (0, "the words do not fit the columns of the header")
    if cut.headings[0] and lines and all("  " in x[: indent + 1].lstrip() for x in lines):
        cut.objection = cut.objection or (
            0,
            "the first column stands left of the header, with no heading",
        )
    # A plain "fuel" is preferred to its rivals, unless it may be the end of "Reserve fuel".
    roles, plainly = roles_of(cut.headings, choices), at_gaps(header)
    is_plain = [*filter(None, cut.headings)] == plainly or (
        cut.headings == header.split()
        and all(map(all, cut.rows))
        and not _AFTER_CAPITAL.search(header)
    )
    if lines and not is_plain and max(roles.count("fuel"), roles.count("rate")) > 1:
        cut.objection = cut.objection or (0, UNCLEAR_HEADER)
    return cut


def _bridges_gaps(cut: Cut, lines: list[str]) -> bool:
    """Return whether every plane has a cell whose words stand far apart in its line."""
    pairs = list(zip(cut.rows, lines[:HEAD_LINES], strict=False))
    return len(pairs) > 1 and all(any(cell not in line for cell in row) for row, line in pairs)
