"""A grid from lines of text with any common separator."""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from ....errors import AmbiguousNumberError, FleetError
from ...choices import Choices
from ..grid import COMMENT, MOST_ROWS, PADDING, Grid, Row, gathered, is_rule, lines_of, too_many
from ..numbers.notation import has_two_numbers, is_number
from ..vocabulary import headings_in, is_header
from .spaced import spaced_grid
from .spaced.words import words_of

SAMPLE_LINES, _SAMPLE_WIDTH = 60, 1000
_LINES_PER_RECORD = 20
SEPARATORS = ("\t", ";", "|", ",")
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)


def delimited_grid(text: str, choices: Choices) -> Grid:
    lines = lines_of(text)
    declared = _DECLARATION.fullmatch(lines[0].rstrip(" "))
    if declared:
        lines[0] = ""
    lines = ["" if is_rule(line) else line for line in lines]
    skip = choices.skip or 0
    if declared and declared[1] in SEPARATORS:
        separator, misgiving = declared[1], None
    else:
        separator, misgiving = _separator_of(lines[skip:], choices)
    if separator == " ":
        return spaced_grid(lines, choices)
    # A stray quote in a line to skip must not reach into the table.
    rows = gathered(split_rows(lines[:skip], separator))
    rows += gathered(split_rows(lines, separator, skip))
    if separator == "\t":
        rows = _without_aligning_tabs(rows, choices)
    return Grid(rows, separator=separator, misgiving=misgiving)


def split_rows(lines: Sequence[str], separator: str, start: int = 0) -> Iterator[Row]:
    """Yield each record, blank ones too."""
    for at, line in enumerate(lines):
        if at < start:
            continue
        if '"' in line:
            cells, line_count = _quoted_cells(lines, at, separator)
            start = at + line_count
        else:
            cells = line.split(separator, MOST_ROWS) if line.strip(separator) else [""]
        yield Row(at + 1, [cell.strip() for cell in cells])


def _quoted_cells(lines: Sequence[str], at: int, separator: str) -> tuple[list[str], int]:
    """Return the record that begins at this line, and how many lines it takes."""
    record = lines[at : at + _LINES_PER_RECORD]

    def fed() -> Iterator[str]:
        cells = 0
        for line in record:
            if (cells := cells + line.count(separator)) > MOST_ROWS:
                raise too_many("columns")
            yield line + "\n"

    reader = csv.reader(fed(), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        cells, line_count = next(reader), reader.line_num
    except csv.Error:
        pass
    else:
        if line_count == 1:
            return cells, 1
        first, *others = (line.split(separator) for line in record[:line_count])
        if not any(len(other) >= len(first) and has_two_numbers(other) for other in others):
            return cells, line_count
        if '"' in map(str.strip, first):
            return first, 1  # a ditto mark
        if has_two_numbers(first):
            raise FleetError(
                f"a quote opens here and closes in line {at + line_count}, around"
                " what looks like another plane; remove the quotes, or the line break in the cell",
                place=f"line {at + 1}",
            )
        return cells, line_count
    # A stray quote. It must not swallow the rows below, so it ends with its own line.
    plain = record[0].split(separator)
    if '"' in map(str.strip, plain):
        return plain, 1
    try:
        return next(csv.reader(record[:1], delimiter=separator, skipinitialspace=True)), 1
    except csv.Error:
        return plain, 1


def _separator_of(
    lines: Sequence[str], choices: Choices
) -> tuple[str, AmbiguousNumberError | None]:
    """Return the separator that shows a header, or else makes the most rows look like planes."""
    sample = sample_of(lines)
    tables = {mark: _cut(sample, mark) for mark in SEPARATORS if mark in "".join(sample)}
    headed = [mark for mark, table in tables.items() if _has_header(table, choices)]
    if _may_be_spaced(sample, tables):
        tables[" "] = list(map(words_of, sample))
    fits = {mark: _fit(table) for mark, table in tables.items()}
    if " " in fits and any(
        " " in line and is_header(headings_in(line, choices), choices) for line in sample
    ):
        # In "Fuel, kg  Rate, kg/km" the commas only seem to part a header.
        headed = [mark for mark in headed if fits[mark][0] or not fits[" "][0]]
        if not headed and fits[" "] == max(fits.values()):
            return " ", None
    best = max(headed or fits, key=fits.__getitem__)
    if best == "," and not headed and fits[best][0] and fits.get(" ") == fits[best]:
        return _commas_or_spaces(tables, choices)
    return best, None


def _has_header(table: list[list[str]], choices: Choices) -> bool:
    return any(row[1:] and not COMMENT.match(row[0]) and is_header(row, choices) for row in table)


def _may_be_spaced(sample: list[str], tables: dict[str, list[list[str]]]) -> bool:
    """Tabs and semicolons part cells wherever they stand. A space within such a cell does not."""
    numbered = [line for line in sample if has_two_numbers(words_of(line))]
    marks = (mark for mark in tables if mark != "," and all(mark in line for line in numbered))
    return not any(mark == "\t" or _fit(tables[mark])[0] for mark in marks)


def _commas_or_spaces(
    tables: dict[str, list[list[str]]], choices: Choices
) -> tuple[str, AmbiguousNumberError | None]:
    if choices.decimal == "point" or numbers_in(tables[","]) == numbers_in(tables[" "]):
        return ",", None
    if choices.decimal == "comma":
        return " ", None
    cause = "either the commas or the spaces could separate the columns"
    advice = "with a decimal comma it is the spaces"
    return ",", AmbiguousNumberError(cause, "decimal", advice=advice)


def sample_of(lines: Sequence[str]) -> list[str]:
    """Return the first filled lines, from which a separator is told."""
    filled = (line for line in lines if line.strip(PADDING))
    return [line[:_SAMPLE_WIDTH] for line in islice(filled, SAMPLE_LINES)]


def numbers_in(table: list[list[str]]) -> list[list[str]]:
    return [list(filter(is_number, cells)) for cells in table]


def broken_numbers(table: list[list[str]]) -> int:
    """Count the cells that begin like a number and are none, as a wrong cut leaves them."""
    return sum(cell[:1].isdigit() and not is_number(cell) for cells in table for cell in cells)


def _cut(sample: Sequence[str], separator: str) -> list[list[str]]:
    try:
        return [row.cells for row in split_rows(sample, separator) if any(row.cells)]
    except FleetError:
        return [line.split(separator) for line in sample]


def _fit(table: list[list[str]]) -> tuple[int, int]:
    """Return how many rows hold two numbers, and minus the broken numbers in those rows."""
    planes = [
        cells for cells in table if has_two_numbers(cells) and not COMMENT.fullmatch(cells[0])
    ]
    return len(planes), -broken_numbers(planes)


def _without_aligning_tabs(rows: list[Row], choices: Choices) -> list[Row]:
    """Drop empty cells if the rows differ in width with them, and agree without."""
    table = [
        row.cells
        for row in rows[:SAMPLE_LINES]
        if row.line > (choices.skip or 0)
        and (has_two_numbers(row.cells) or is_header(row.cells, choices))
    ]
    widths = {len(_closed_up(cells)) for cells in table}
    if len(set(map(len, table))) < 2 or len(widths) > 1:
        return rows
    closed = (Row(row.line, _closed_up(row.cells)) for row in rows)
    return [new if len(new.cells) in widths else old for old, new in zip(rows, closed, strict=True)]


def _closed_up(cells: list[str]) -> list[str]:
    return [cells[0], *filter(None, cells[1:])]
