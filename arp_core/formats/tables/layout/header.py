"""The row that heads a table, if one does."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import zip_longest

from ....base.limits import MAX_COLUMNS
from ....errors import TableError, quoted
from ...choices import NUMBERS, Choices
from ...notes import Notes, Remedy, capitalised
from ..grid import COMMENT, Grid, Row, Unusable, column_of
from ..numbers.notation import counts_rows, has_two_numbers, is_number, looks_like_number
from ..vocabulary import (
    are_default_headings,
    headings_in,
    heads_numbers,
    heads_quantity,
    heads_row_labels,
    is_header,
    is_sentence,
    roles_of,
)

_WORD_BREAK = re.compile(r"[\s;|]+|,(?!\d{3}\b)")
_NUMBERED_NAME = re.compile(r"#\d+")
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
    numbered = [row for row in rows if has_two_numbers(row.cells)]
    uncommented = [row for row in rows if not COMMENT.match(row.cells[0])] or list(rows)
    return (
        [row for row in numbered if not COMMENT.match(row.cells[0])]
        or [row for row in numbered if _NUMBERED_NAME.fullmatch(row.cells[0]) and row.cells[2:]]
        or [row for row in uncommented if has_two_numbers(row.cells)]
        or [row for row in uncommented if any(map(_is_value, row.cells[:10]))]
    )


def _is_value(cell: str) -> bool:
    return looks_like_number(cell) or isinstance(cell, Unusable)


def usual_width(rows: Sequence[Row]) -> int:
    return Counter(len(row.cells) for row in rows).most_common(1)[0][0] if rows else 0


def find_header(
    grid: Grid, head: list[Row], choices: Choices, notes: Notes
) -> tuple[int, Row] | None:
    """Return where in `head` the header is, and its cells as they stand over the columns."""
    found = 0 if head and head[0].line == 0 else _named_header(grid, head, choices)
    if found is None:
        found = next((at for at, row in enumerate(head) if are_default_headings(row.cells)), None)
    if found is None:
        return _guessed_header(grid, head, choices, notes)
    line, cells = head[found]
    if found and _is_above(head[found - 1], head[found]):
        cells = _with_row_above(grid, head[found - 1], cells, choices, notes)
    planes = planes_among(head[found + 1 :])
    if grid.separator == " " and planes and is_sentence(cells):
        _doubt_title(grid, head[found], "it reads like a sentence", choices, notes)
    return found, Row(line, _over_columns(grid, cells, planes, choices))


def _guessed_header(
    grid: Grid, head: list[Row], choices: Choices, notes: Notes
) -> tuple[int, Row] | None:
    """Find a header with unknown headings, or one that is cut otherwise than the planes."""
    planes = planes_among(head)
    if not planes:
        return None
    width = usual_width(planes[1:] or planes)
    for at in reversed(range(head.index(planes[0]))):
        line, cells = head[at]
        words, is_comment = words_of_title(head[at], choices), bool(COMMENT.match(cells[0]))
        if not grid.is_simple_cut and len(words) == width and _fits(words, planes, choices):
            if unknown := _unknown_headings(words, planes[0], choices):
                why = f"{quoted(unknown[0])} is no known heading"
                _doubt_title(grid, head[at], why, choices, notes)
            return at, Row(line, words)
        has_values = any(map(_is_value, cells))
        if len(cells) == width > 1 and not (is_comment or has_values or is_prose(head[at])):
            return at, head[at]
        # pandas puts no heading over the labels of its rows, which begin at 0.
        is_labelled = planes[0].cells[0] == "0" and counts_rows([row.cells[0] for row in planes])
        headings = cells if cells[1:] else words
        is_next = head[at + 1] is planes[0] and not (is_comment or is_sentence(cells))
        if not grid.is_simple_cut and is_labelled and is_next and len(headings) >= width - 1 > 1:
            return at, Row(line, ["", *headings])
    return None


def words_of_title(row: Row, choices: Choices) -> list[str]:
    """Return the headings that a title or a comment would make."""
    text = " ".join(row.cells)[:1000].strip()
    return headings_in(text.lstrip("#%/").rpartition(":")[2], choices)


def _fits(words: list[str], planes: list[Row], choices: Choices) -> bool:
    """Return whether the words name the fuel and the rate, and stand over numbers there."""
    if not is_header(words, choices) or is_sentence(words):
        return False
    roles = roles_of(words, choices)
    numbered = {role for at, role in enumerate(roles) if any(map(is_number, column_of(planes, at)))}
    return {*NUMBERS} & {*roles} <= numbered


def _unknown_headings(words: list[str], plane: Row, choices: Choices) -> list[str]:
    return [
        word
        for word, role, cell in zip(words, roles_of(words, choices), plane.cells, strict=False)
        if is_number(cell) and not (role or heads_numbers(word) or heads_row_labels(word))
    ]


def _doubt_title(grid: Grid, title: Row, why: str, choices: Choices, notes: Notes) -> None:
    if not {"fuel", "rate"} <= {*choices.columns}:
        notes.doubt(
            f"{capitalised(grid.place(title))} was read as the header, though {why}."
            " If it is only a title, skip it.",
            Remedy("It is a title", {"skip": title.line}),
        )


def _named_header(grid: Grid, head: Sequence[Row], choices: Choices) -> int | None:
    """Find the last row that names the columns before the numbers begin."""
    found = None
    for at, row in enumerate(head):
        if found is not None and has_two_numbers(row.cells):
            break
        if len(row.cells) > 1 and is_header(row.cells, choices):
            width = usual_width(planes_among(head[at + 1 :]))
            above = None if found is None else head[found]
            if grid.is_simple_cut or not _is_remark(row, above, width, choices):
                found = at
    return found


def _is_remark(row: Row, header: Row | None, width: int, choices: Choices) -> bool:
    """Return whether the row is a comment that only speaks of the columns."""
    if not COMMENT.match(row.cells[0]):
        return False
    if header is None:
        return len(row.cells) < width - 1
    if len(row.cells) < width or is_sentence(row.cells):
        return True
    is_title = COMMENT.match(header.cells[0]) or is_sentence(header.cells)
    return len(header.cells) >= width and not is_title


def _is_above(above: Row, header: Row) -> bool:
    return above.line + 1 == header.line and not COMMENT.match(above.cells[0])


def _with_row_above(
    grid: Grid, above: Row, headings: list[str], choices: Choices, notes: Notes
) -> list[str]:
    """Read a header of two rows by the lower, in which "fuel" may be the end of "Reserve fuel"."""
    upper = above.cells[:MAX_COLUMNS]
    if len(upper) != len(headings):
        upper = [part for cell in upper for part in cell.split("  ") if part]
    if len(upper) < sum(map(bool, headings)):
        return headings
    pairs = list(zip_longest(upper, headings[:MAX_COLUMNS], fillvalue=""))
    # One cell alone is a title.
    alone = roles_of(upper, choices) if sum(map(bool, upper)) > 1 else []
    for at, (role, low) in enumerate(zip_longest(alone, roles_of(headings, choices))):
        if role in NUMBERS and role not in choices.columns and low is None:
            notes.doubt(
                f"The header may have two rows: {grid.place(above)} has {quoted(upper[at])} above"
                f" column {at + 1}, but the {role} was read from another column. If that is wrong,"
                " choose the column.",
                Remedy(f"Read column {at + 1} as the {role}", {role: at + 1}),
            )
            break
    # A heading that is merged over both rows stands in the upper one.
    filled = [top if not low and heads_quantity(top) else low for top, low in pairs]
    return filled[: len(headings)] + headings[MAX_COLUMNS:]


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
        cause = "the rows have one cell more than the header; give every column a heading"
        raise TableError(cause, "fuel", "rate", place=grid.place(planes[0]))
    return cells
