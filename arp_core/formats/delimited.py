"""Rows of cells from text with any common separator."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ..errors import FleetError
from ..limits import MAX_PLANES
from .headings import is_header
from .notation import is_number

# Two separators that are no single character: any spaces, and a tab or two spaces or more.
SPACES, GAPS = "spaces", "gaps"

# Enough for the largest fleet, with its titles and totals.
MOST_ROWS = MAX_PLANES + 1000
# A spreadsheet may pad its export to its full height.
_MOST_LINES = 1_100_000
_SAMPLE_LINES, _SAMPLE_WIDTH = 60, 1000
_LINES_PER_RECORD = 20
_PADDING = " \t,;"
_EXPLICIT = ("\t", ";", "|", ",")
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)
_RULE = re.compile(r"[-=+:| \t\u2500-\u257f]{3,}+")
_PATTERNS = {SPACES: re.compile(r"[ \t]+"), GAPS: re.compile(r" *\t[ \t]*|  +")}


class Row(NamedTuple):
    """The trimmed cells of a row that is not blank, and its one-based line."""

    line: int
    cells: list[str]


class Rows(NamedTuple):
    """A table. `unit` is what its line numbers count."""

    rows: Iterator[Row]
    separator: str = ""
    unit: str = "line"


def lines_of(text: str) -> list[str]:
    if text.count("\n") > _MOST_LINES:
        raise too_many("lines")
    lines = text.split("\n")
    filled = (line for line in lines if line.strip(_PADDING))
    # Refused before any is parsed. A quoted name or a drawn rule may add a line to each row.
    if len(lines) > 2 * MOST_ROWS and next(islice(filled, 2 * MOST_ROWS, None), None):
        raise too_many("rows")
    return lines


def too_many(things: str) -> FleetError:
    return FleetError(f"there are too many {things}: the limit is {MAX_PLANES:,} planes")


def is_rule(line: str) -> bool:
    """Return whether the line is only drawn, like the one under a Markdown table's header."""
    return len(line) < 10 * _SAMPLE_WIDTH and bool(_RULE.fullmatch(line))


def delimited_rows(text: str) -> Rows:
    lines = lines_of(text)
    if declared := _DECLARATION.fullmatch(lines[0].rstrip(" ")):
        lines[0] = ""
        separator = declared[1] if declared[1] in _EXPLICIT else _separator_of(lines)
    else:
        separator = _separator_of(lines)
    return Rows(_rows(lines, separator), separator)


def _rows(lines: Sequence[str], separator: str) -> Iterator[Row]:
    padding = " \t" + (separator if separator in _EXPLICIT else "")
    resume_at = 0
    for at, line in enumerate(lines):
        if at < resume_at or not line.strip(padding) or is_rule(line):
            continue
        if separator in _PATTERNS:
            cells = _spaced_cells(line.strip(padding), separator)
        elif '"' in line:
            cells, line_count = _quoted_cells(lines[at : at + _LINES_PER_RECORD], separator)
            resume_at = at + line_count
        else:
            cells = line.split(separator, MOST_ROWS)
        if len(cells) > MOST_ROWS:
            raise too_many(f"columns in line {at + 1}")
        cells = [cell.strip() for cell in cells]
        if any(cells):
            yield Row(at + 1, cells)


def _spaced_cells(line: str, separator: str) -> list[str]:
    if '"' in line and separator == SPACES:
        return _quoted_cells([line.replace("\t", " ")], " ")[0]
    return _PATTERNS[separator].split(line, MOST_ROWS)


def _quoted_cells(lines: Sequence[str], separator: str) -> tuple[list[str], int]:
    """Return the record that begins with the first line, and how many lines it takes."""

    def fed() -> Iterator[str]:
        cells = 0
        for line in lines:
            if (cells := cells + line.count(separator)) > MOST_ROWS:
                raise too_many("columns")
            yield line + "\n"

    reader = csv.reader(fed(), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        return next(reader), reader.line_num
    except csv.Error:
        pass
    # A stray quote. It must not swallow the rows below, so it ends with its own line.
    try:
        return next(csv.reader(lines[:1], delimiter=separator, skipinitialspace=True)), 1
    except csv.Error:
        return lines[0].split(separator), 1


def _separator_of(lines: Sequence[str]) -> str:
    """Return the separator that shows a header, or else makes the most rows look like planes."""
    filled = (line for line in lines if line.strip(_PADDING))
    sample = [line[:_SAMPLE_WIDTH] for line in islice(filled, _SAMPLE_LINES)]
    candidates = [mark for mark in _EXPLICIT if any(mark in line for line in sample)] + [GAPS]
    if not all("\t" in line for line in sample):
        candidates.append(SPACES)
    tables = {mark: [row.cells for row in _rows(sample, mark)] for mark in candidates}
    headed = [mark for mark in candidates if any(map(is_header, tables[mark]))]
    explicit = [mark for mark in headed if mark in _EXPLICIT]
    if explicit == ["\t"] and len({len(cells) for cells in tables["\t"] if len(cells) > 1}) > 1:
        explicit.append(GAPS)  # runs of tabs that only line the columns up
    fits = {mark: (*_fit(tables[mark]), mark in headed) for mark in explicit or candidates}
    best = max(fits, key=fits.__getitem__)
    if best == "," and fits[best][0] and fits.get(SPACES) == fits[best] and _differ(tables):
        raise FleetError(
            "either the commas or the spaces could separate the columns;"
            " put tabs or semicolons between them, or add a header line"
        )
    return best


def _differ(tables: dict[str, list[list[str]]]) -> bool:
    by_commas, by_spaces = (
        [list(filter(is_number, row)) for row in tables[mark]] for mark in (",", SPACES)
    )
    return by_commas != by_spaces


def _fit(table: list[list[str]]) -> tuple[int, int]:
    """Return how many rows of one width hold two numbers, and minus the broken numbers in them."""
    widths: Counter[int] = Counter()
    broken = 0
    for cells in table:
        numbers = list(map(is_number, cells))
        if sum(numbers) >= 2:
            widths[len(cells)] += 1
            broken += sum(c[:1].isdigit() and not ok for c, ok in zip(cells, numbers, strict=True))
    return max(widths.values(), default=0), -broken
