"""A grid from text whose columns are parted only by spaces.

Columns that line up are cut by position, and wide gaps part cells too. Failing both, the lines
are mere words.
"""

import re
from collections.abc import Callable, Sequence
from itertools import islice, pairwise

from .....errors import FleetError, TableError
from ....choices import Choices
from ....notes import Note, Notes
from ...grid import COMMENT, MOST_ROWS, Grid, Row, gathered, listed, too_many
from ...numbers.notation import counts_rows, has_two_numbers, is_number
from ...vocabulary import (
    HEADING_HINT,
    headings_in,
    heads_numbers,
    heads_remarks,
    is_header,
    is_sentence,
    roles_of,
)
from .words import (
    UNCLEAR_HEADER,
    Cut,
    cut_as_csv,
    cut_bare_words,
    cut_words,
    is_missing,
    runs_across,
    stands_under,
    words_of,
)

_HEAD_LINES, _WIDEST = 600, 2000
_GAP = re.compile(r"[ \t]{2,}|\t")
_SPACED_COMMENT = re.compile(r"\s*+(?:#+|%+|//)(?:\s|$)")
_NO_PLANE = re.compile(rf"{_SPACED_COMMENT.pattern}|\s*+page \d+ of \d+\s*$", re.I)
_TRAILING_COMMENT = re.compile(r"(?<=\d)[ \t]++(?:#|%|//)(?!\d)")
_AFTER_CAPITAL = re.compile(r"\b[A-Z]\w{0,40} (?:fuel|rate)\b")
_SPACED_NUMBER = re.compile(r" \d")
_UNIT_MARK = re.compile(r"[(\[/]| per ")
_INK = bytes(ord("0" if byte == ord(" ") else "1") for byte in range(256))


def spaced_grid(lines: Sequence[str], choices: Choices) -> Grid:
    filled = {at: x for at, x in enumerate(lines, 1) if x.strip()}
    if len(filled) > MOST_ROWS:
        raise too_many("rows")
    notes = _drop_trailing_comments(filled)
    _join_index_heading(filled)
    words = dict(gathered(Row(at, words_of(line)) for at, line in filled.items()))
    table = [at for at in words if at > (choices.skip or 0)]
    if wrapped := next((at for at in table[:_HEAD_LINES] if filled[at].endswith("  \\")), 0):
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
        return top, planes, _cut_bare(texts, choices) or cut_bare_words(worded, choices)

    tops = _header_lines(table, filled, words, choices)
    below = [words[at] for at in table[:_HEAD_LINES] if at > tops[-1]]
    title = tops[-1] if tops[-1] and _is_title(filled[tops[-1]], below) else 0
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
            or (at < top and not has_two_numbers(words[at][-2:]))
        ):
            return [line]
        is_above = not top and planes and at < planes[0] and not any(map(is_number, words[at]))
        stands_out = cut.other is not None or ":" in line or (at - 1 not in filled and not is_above)
        if at > 1 and stands_out and not (_GAP.search(line) or any(map(is_missing, words[at]))):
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
        if above and _GAP.search(filled[above].strip()) and not _NO_PLANE.match(filled[above]):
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


def _join_index_heading(lines: dict[int, str]) -> None:
    """Lift the heading of a frame's index, which pandas prints a line lower, into the header."""
    for at, line in list(islice(lines.items(), _HEAD_LINES)):
        below = lines.get(at + 1, "").rstrip()
        if has_two_numbers(words_of(line)):
            return
        if (
            below[:1].isalpha()
            and line[: len(below) + 1].isspace()
            and len(lines[at + 1]) == len(line)
        ):
            lines[at] = below + line[len(below) :]
            del lines[at + 1]
            if line[len(below) + 1 :][:1] != " ":  # one space would not keep the headings apart
                for n in range(at, max(lines) + 1):
                    if lines.get(n, "")[len(below) :][:1] == " ":
                        lines[n] = f"{lines[n][: len(below)]} {lines[n][len(below) :]}"
            return


def _header_lines(
    table: list[int], lines: dict[int, str], words: dict[int, list[str]], choices: Choices
) -> list[int]:
    """Return 0, and then each line before the numbers that names the columns better."""
    head, tops, top_headings = table[:_HEAD_LINES], [0], list[str]()
    for at in head:
        top = tops[-1]
        if has_two_numbers(words[at]):
            if top and not _SPACED_COMMENT.match(lines[at]):
                break
            continue
        cuts = headings_in(lines[at], choices), _at_gaps(lines[at]), words[at]
        headings = next((cut for cut in cuts if is_header(cut, choices)), None)
        if headings is None:
            continue
        # A comment may only speak of the columns. It heads them if it has a word for each,
        # and no better header stands above it.
        below = next((words[n] for n in head if n > at), [])
        is_remark = len(headings) - 1 > len(below) or ":" in lines[at]
        if is_remark and _SPACED_COMMENT.match(lines[at]):
            continue
        is_comment = COMMENT.match(lines[at].lstrip())
        if top and is_comment and not _is_better(headings, top_headings, lines[top]):
            continue
        tops.append(at)
        top_headings = headings
    return tops


def _is_better(headings: list[str], above: list[str], line_above: str) -> bool:
    """Return whether a comment's headings should replace those of a line above it."""
    is_fuller = bool(COMMENT.match(line_above.lstrip())) and len(headings) > len(above)
    return not is_sentence(headings) and (is_fuller or is_sentence(above) or ":" in line_above)


def _is_title(line: str, below: list[list[str]]) -> bool:
    """Above "1 40 2" and "2 60 3", the words "fuel and rate" fit the columns only by chance."""
    labels = [words[0] for words in below if has_two_numbers(words)]
    is_numbered = len(labels) > 2 and counts_rows(labels)
    return is_numbered and is_sentence([line])


def _at_gaps(line: str) -> list[str]:
    cells = _GAP.split(line.strip(), MOST_ROWS)
    return list(map(_unquoted, cells)) if '"' in line else cells


def _unquoted(cell: str) -> str:
    return cell[1:-1] if cell.count('"') == 2 and cell[0] == cell[-1] == '"' else cell


def _cut_headed(header: str, lines: list[str], words: list[list[str]], choices: Choices) -> Cut:
    indent = len(header) - len(header.lstrip())
    if sign := COMMENT.match(header, indent):
        header, indent = " " * sign.end() + header[sign.end() :], 0
    if as_csv := cut_as_csv(header.lstrip() if sign else header, lines, choices):
        return as_csv
    if evenly := _cut_at_one_gap(header, lines, choices):
        return evenly
    at_gaps = _cut_at_gaps(header, lines, choices)
    by_position = _cut_by_position(header, lines, choices)
    # Ragged lines may line up by chance, but only positions show a blank or an unheaded cell.
    cut = by_position or at_gaps or cut_words(header, words, choices)
    if at_gaps and at_gaps.cells(choices, "fuel", "rate") != cut.cells(choices, "fuel", "rate"):
        if header[0] != " " and at_gaps.headings != cut.headings:
            cut.objection = 0, UNCLEAR_HEADER
        elif header[0] != " " and all(len(row) == len(cut.headings) for row in at_gaps.rows):
            cut = at_gaps
    if not (by_position or at_gaps) and _bridges_gaps(cut, lines):
        cut.objection = cut.objection or (0, "the words do not fit the columns of the header")
    if cut.headings[0] and lines and all("  " in x[: indent + 1].lstrip() for x in lines):
        cut.objection = cut.objection or (
            0,
            "the first column stands left of the header, with no heading",
        )
    # A plain "fuel" is preferred to its rivals, unless it may be the end of "Reserve fuel".
    roles, plainly = roles_of(cut.headings, choices), _at_gaps(header)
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
    pairs = list(zip(cut.rows, lines[:_HEAD_LINES], strict=False))
    return len(pairs) > 1 and all(any(cell not in line for cell in row) for row, line in pairs)


def _cut_at_one_gap(header: str, lines: list[str], choices: Choices) -> Cut | None:
    """Where the same wide gap parts all cells, two of them in a row hold a blank cell."""
    gaps, headings = set(_GAP.findall(header.rstrip())), _at_gaps(header)
    if len(gaps) != 1 or header[0] == " " or not is_header(headings, choices):
        return None
    gap, rows = gaps.pop(), []
    for line in lines:
        cells = line.rstrip().split(gap, len(headings))
        if len(cells) != len(headings) or [*filter(None, cells)] != _at_gaps(line):
            return None
        rows.append(cells)
    return Cut(headings, rows, _at_gaps) if stands_under(headings, rows, choices) else None


def _cut_at_gaps(header: str, lines: list[str], choices: Choices) -> Cut | None:
    headings = _at_gaps(header)
    if len(headings) < 2 or not is_header(headings, choices):
        return None
    rows = list(map(_at_gaps, lines))
    roles = roles_of(headings, choices)
    short = [row for row in rows if len(row) < len(headings)]
    # A short row lacks a text. It has lost a gap instead if "Owl 6" or "8 433" may be two cells.
    lacks_text = heads_remarks(headings[-1]) or any(
        len(row) == len(headings) and not is_number(row[-1]) for row in rows
    )
    if not lacks_text and any(_SPACED_NUMBER.search(cell) for row in short for cell in row):
        return None
    # Gaps keep a name whole, so nothing after the last column of use can shift it.
    used = max((at + 1 for at, role in enumerate(roles) if role), default=0)
    if all(roles[:used]) and header[0] != " " and all(len(row) <= len(roles) for row in rows):
        fits = stands_under(headings[:used], [row[:used] for row in rows], choices)
    else:
        is_shifted = short and heads_numbers(headings[-1])  # by a blank cell further left
        fits = not is_shifted and stands_under(headings, rows, choices)
    cut = Cut(headings, rows, _at_gaps)
    return cut if fits and not (short and cut.has_numbers_for_names(choices)) else None


def _cut_bare(lines: list[str], choices: Choices) -> Cut | None:
    """Cut lines that have no header at their gaps, or else where all of them have a space."""
    rows = list(map(_at_gaps, lines))
    numbered = list(filter(has_two_numbers, rows))
    if runs_across(numbered, choices) or (numbered == rows and len(set(map(len, rows))) == 1):
        return Cut([], rows, _at_gaps)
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
    return Cut([], rows, _at_gaps) if is_clean else None


def _cut_by_position(header: str, lines: list[str], choices: Choices) -> Cut | None:
    if not lines or not _may_line_up([header, *lines]):
        return None
    above, below = _inked([header]), _inked(lines)

    def belong_together(left: range, right: range) -> bool:
        heading, body = _extent(above, left), _extent(below, left)
        first = lines[0][left.start : left.stop].strip()
        if any("  " in line[left.start : right.stop].strip() for line in lines[:_HEAD_LINES]):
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
            return _at_gaps(line)
        cells = [line[part].strip() for part in parts]
        return list(map(_unquoted, cells)) if '"' in line else cells

    return cut
