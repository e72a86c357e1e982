"""The row that heads a table, if one does."""

import re
from collections import Counter
from collections.abc import Sequence

from ....base.limits import MAX_COLUMNS
from ....errors import TableError, quoted
from ...choices import Choices
from ..grid import COMMENT, Grid, Row, Unusable
from ..numbers.notation import (
    PER_DISTANCE,
    counts_rows,
    has_two_numbers,
    is_number,
    looks_like_number,
)
from ..vocabulary import headings_in, heads_row_labels, is_header, roles_of

_WORD_BREAK = re.compile(r"[\s;|]+|,(?!\d{3}\b)")
_THOUSANDS = re.compile(r"\d{3}(?:\.\d+)?")


def is_prose(row: Row) -> bool:
    """Return whether the row is a line of text, and no plane typed with another separator."""
    filled = list(filter(None, row.cells))
    words = _WORD_BREAK.split(filled[0][:1000])
    return (
        len(filled) == 1
        and not is_number(filled[0])
        and not (len(words) > 1 and all(map(looks_like_number, words[-2:])) and len(words) <= 4)
    )


def planes_among(rows: Sequence[Row]) -> list[Row]:
    """Return the rows that look most like planes."""
    rows = [row for row in rows if not COMMENT.match(row.cells[0])] or list(rows)
    return [row for row in rows if has_two_numbers(row.cells)] or [
        row for row in rows if any(map(_is_value, row.cells[:10]))
    ]


def _is_value(cell: str) -> bool:
    return looks_like_number(cell) or isinstance(cell, Unusable)


def usual_width(rows: Sequence[Row]) -> int:
    return Counter(len(row.cells) for row in rows).most_common(1)[0][0] if rows else 0


def find_header(grid: Grid, head: list[Row], choices: Choices) -> tuple[int, Row] | None:
    """Return where in `head` the header is, and its cells as they stand over the columns."""
    found = 0 if head and head[0].line == 0 else _named_header(head, choices)
    if found is not None:
        line, cells = head[found]
        if found and _begins_header(head[found - 1], head[found], choices):
            cause = "the header seems to begin here and go on in the next row"
            raise TableError(f"{grid.place(head[found - 1])}: {cause}", "fuel", "rate", "skip")
        return found, Row(
            line, _over_columns(grid, cells, planes_among(head[found + 1 :]), choices)
        )
    planes = planes_among(head)
    if not planes:
        return None
    width = usual_width(planes[1:] or planes)
    for at in reversed(range(head.index(planes[0]))):
        line, cells = head[at]
        text = " ".join(cells)[:1000].strip()
        is_comment = bool(COMMENT.match(text))
        words = headings_in(text.lstrip("#%/").rpartition(":")[2], choices)
        if len(words) == width and is_header(words, choices):
            return at, Row(line, words)
        has_values = any(map(_is_value, cells))
        if len(cells) == width > 1 and not (is_comment or has_values or is_prose(head[at])):
            return at, head[at]
        # pandas puts no heading over the labels of its rows, which begin at 0.
        is_labelled = planes[0].cells[0] == "0" and counts_rows([row.cells[0] for row in planes])
        headings = cells if cells[1:] else words
        is_next = head[at + 1] is planes[0] and not is_comment
        if is_labelled and is_next and len(headings) >= width - 1 > 1:
            return at, Row(line, ["", *headings])
        if _speaks_against(words, width, is_comment, choices):
            raise TableError(
                f"{grid.place(head[at])}: {quoted(text)} seems to name the columns, but its words"
                f" cannot be matched with the {width} below it",
                *("fuel", "rate", "skip"),
            )
    return None


def _named_header(head: Sequence[Row], choices: Choices) -> int | None:
    """Find the last row that names the columns before the numbers begin."""
    found = None
    for at, row in enumerate(head):
        if found is not None and has_two_numbers(row.cells):
            break
        if len(row.cells) > 1 and is_header(row.cells, choices):
            is_remark = COMMENT.match(row.cells[0]) and (
                found is not None or len(row.cells) < usual_width(planes_among(head[at + 1 :])) - 1
            )
            found = found if is_remark else at
    return found


def _begins_header(above: Row, header: Row, choices: Choices) -> bool:
    """Return whether "fuel" in the header may be the end of "Reserve fuel" in two rows."""
    if above.line + 1 < header.line or COMMENT.match(above.cells[0]):
        return False
    cells = [part for cell in above.cells[:MAX_COLUMNS] for part in cell.split("  ") if part]
    is_wide = len(cells) >= sum(map(bool, header.cells))
    return is_wide and bool({"fuel", "rate"} & {*roles_of(cells, choices)} - {*choices.columns})


def _over_columns(grid: Grid, cells: list[str], planes: list[Row], choices: Choices) -> list[str]:
    spare = {len(row.cells) - len(cells) for row in planes}
    if grid.is_data:
        return cells
    if cells[0] in ("#", "%") and spare == {-1}:
        return cells[1:]  # a comment sign, as numpy writes it, and not a column
    if spare != {1}:
        return cells
    # R writes no heading over the labels of its rows.
    labels, beside = ([row.cells[at] for row in planes] for at in (0, 1))
    role = roles_of(cells, choices)[0]
    if len(labels) > 1 and counts_rows(labels):
        is_headed = role == "name" or heads_row_labels(cells[0])
        is_labelled = not is_headed or not any(map(is_number, beside))
    else:
        is_labelled = role in ("fuel", "rate") and not any(map(looks_like_number, labels))
    could_group = grid.separator == "," and all(map(_THOUSANDS.fullmatch, beside))
    if not is_labelled or (could_group and labels[0] == "1"):
        return cells
    if any(row.cells[-1] for row in planes) or not is_number(labels[0]):
        return ["", *cells]
    if roles_of(cells, choices)[-1] is None and not choices.trusts_grid:
        cause = "the rows have a cell more than the header: a label first, or a blank last"
        raise TableError(f"{grid.place(planes[0])}: {cause}", "fuel", "rate")
    return cells


def _speaks_against(words: list[str], width: int, is_comment: bool, choices: Choices) -> bool:
    """Return whether a line above a table with no header contradicts fuel first, rate second."""
    roles = [
        "rate" if re.search(PER_DISTANCE, word) else role
        for word, role in zip(words, roles_of(words, choices), strict=False)
    ]
    named = [role for role in roles if role in ("fuel", "rate")]
    could_head = width <= len(words) <= width + (0 if is_comment else 3)
    if {"fuel", "rate"} & set(choices.columns):
        return False
    if not named:
        return could_head and not is_comment and width > 2 and roles[0] == "name"
    if "fuel" in named and "rate" in named:
        return named[0] == "rate" or named[-1] == "fuel"
    if len(words) == 1:
        return named == ["rate"] and not is_comment
    return could_head and (named[0] == "rate" or roles[-1] == "fuel")
