"""Cutting lines whose columns line up, at the places where all of them have a space."""

import re
from collections.abc import Callable
from itertools import pairwise

from ....choices import Choices
from ...numbers.notation import has_two_numbers, is_number
from ...vocabulary import headings_in, heads_remarks, is_header, roles_of
from .gaps import at_gaps, unquoted
from .words import HEAD_LINES, Cut, runs_across

_WIDEST = 2000
_INK = bytes(ord("0" if byte == ord(" ") else "1") for byte in range(256))


def cut_bare(lines: list[str], choices: Choices) -> Cut | None:
    """Cut lines that have no header at their gaps, or else where all of them have a space."""
    rows = list(map(at_gaps, lines))
    numbered = list(filter(has_two_numbers, rows))
    if runs_across(numbered, choices) or (numbered == rows and len(set(map(len, rows))) == 1):
        return Cut([], rows, at_gaps)
    if len({len(line.split()) for line in lines}) < 2 or not _may_line_up(lines):
        return None

    def are_words(left: range, right: range) -> bool:
        return not any(
            all(is_number(line[side.start : side.stop].strip() or "0") for line in lines)
            for side in (left, right)
        )

    rows = list(map(_cutter(_joined(_inked(lines), are_words)), lines))
    has_merged = any(" " in c and all(map(is_number, c.split())) for row in rows for c in row)
    is_one_name = len({row[0] for row in rows}) == 1  # Tanker 1, Tanker 2, …
    is_clean = all(map(has_two_numbers, rows)) and not (has_merged or is_one_name)
    return Cut([], rows, at_gaps) if is_clean else None


def cut_by_position(header: str, lines: list[str], choices: Choices) -> Cut | None:
    if not lines or not _may_line_up([header, *lines]):
        return None
    above, below = _inked([header]), _inked(lines)

    def belong_together(left: range, right: range) -> bool:
        heading, body = _extent(above, left), _extent(below, left)
        first = lines[0][left.start : left.stop].strip()
        if any("  " in line[left.start : right.stop].strip() for line in lines[:HEAD_LINES]):
            return False
        if not heading:
            return bool(_extent(below, range(left.start))) or not is_number(first)  # no row label
        if not body:
            return not heads_remarks(header[left.start : left.stop])
        if not _extent(above, right):
            return True
        words = header[heading.start : right.stop].split()
        if len(headings_in(" ".join(words), choices)) == 1:
            return True
        if _extent(below, right):
            return heading.stop != body.stop  # only columns that are set to the right come so close
        return not heads_remarks(words[-1])

    columns = _joined(_inked([header, *lines]), belong_together)
    for at, column in enumerate(columns):
        heading, body = _extent(above, column), _extent(below, column)
        left_out, right_out = heading.start - body.start, heading.stop - body.stop
        is_in_line = not left_out or not right_out or abs(left_out + right_out) <= 1
        if body and not (is_in_line if heading else at == 0):
            return None
    cutter = _cutter(columns)
    headings, rows = cutter(header), list(map(cutter, lines))
    roles = roles_of(headings, choices)
    # The right cut leaves some numbers under the fuel and the rate, and never two in one cell.
    for at, role in enumerate(roles):
        if "  " in headings[at] or (role and any("  " in row[at] for row in rows)):
            return None
        cells = [row[at] for row in rows] if role in ("fuel", "rate") else []
        if cells and roles.count(role) == 1 and not any(map(is_number, cells)):
            return None
        is_one = len(headings_in(headings[at], choices)) == 1
        if any(" " in cell and not (is_one and is_number(cell)) for cell in cells):
            return None
    return Cut(headings, rows, cutter) if is_header(headings, choices) else None


def _joined(columns: list[range], belong_together: Callable[[range, range], bool]) -> list[range]:
    """One space may also stand within a heading or a name."""
    for at in range(len(columns) - 1, 0, -1):
        left, right = columns[at - 1 : at + 1]
        if right.start - left.stop == 1 and belong_together(left, right):
            columns[at - 1 : at + 1] = [range(left.start, right.stop)]
    return columns


def _extent(runs: list[range], column: range) -> range:
    inside = [run for run in runs if run.start in column]
    return range(inside[0].start, inside[-1].stop) if inside else range(0)


def _may_line_up(lines: list[str]) -> bool:
    indents = {len(line) - len(line.lstrip()) for line in lines}
    is_padded = len(indents) > 1 or any("  " in line.strip() for line in lines)
    return is_padded and not any("\t" in line or len(line) > _WIDEST for line in lines)


def _inked(lines: list[str]) -> list[range]:
    """Return the runs of positions at which some line has no space."""
    ink = 0
    for line in lines:
        ink |= int(line.encode("ascii", "replace").translate(_INK)[::-1], 2)
    return [range(*run.span()) for run in re.finditer("1+", f"{ink:b}"[::-1])]


def _cutter(columns: list[range]) -> Callable[[str], list[str]]:
    starts = [column.start for column in columns[1:]]
    parts = [slice(*edges) for edges in pairwise([0, *starts, None])]

    def cut(line: str) -> list[str]:
        # Text that does not keep to the columns is cut at its own gaps.
        if "".join([line[start - 1 : start] for start in starts]).strip():
            return at_gaps(line)
        cells = [line[part].strip() for part in parts]
        return list(map(unquoted, cells)) if '"' in line else cells

    return cut
