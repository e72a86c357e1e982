"""Reading a sweep's table back: as it was written, cut short, or saved by another program.

A spreadsheet or pandas may quote cells, change the encoding, the separator and the decimal mark,
add a column of row numbers, write 6 as 6.0, round long numbers, and take the category 3-1 for a
date.
"""

import csv
import json
import re
from codecs import BOM_UTF8
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, BinaryIO, NamedTuple, get_args

from ..estimator.index_number import Category, contest_category
from ..formats.guard import unguarded
from .labels import SPREADSHEET_DIGITS
from .rows import SweepRow
from .table import COLUMNS, HEADER

_LONGEST_HEADER, _LONGEST_LINE = 10_000, 1_000_000
_SEPARATORS = ",;\t"
_UNNAMED = re.compile(r"(Unnamed: [\d.]+)?")
_WHOLE_NUMBER = re.compile(r"(\d+)([.,]0*)?", re.ASCII)
_DIGEST = re.compile("fleet-[0-9a-f]{16}")
_SOME_DIGEST = "fleet-0123456789abcdef"
_LARGEST_EXACT_FLOAT = 2**53 - 1


class ForeignTableError(ValueError):
    """The file holds something other than a sweep's rows."""


@dataclass
class SavedTable:
    """A file's rows, and how to add to them.

    Attributes:
        can_append: Whether the file is laid out as we write it, so that lines can be appended.
        is_cut_short: Whether the file ends, or is empty, before its header or a row is whole.
        mark: The byte order mark that it begins with, if any.
    """

    rows: list[SweepRow] = field(default_factory=list)
    can_append: bool = False
    is_cut_short: bool = True
    mark: bytes = b""
    line_end: bytes = b"\n"


class _Layout(NamedTuple):
    separator: str
    headings: Sequence[str]


def read_table(file: BinaryIO) -> SavedTable:
    """Read a sweep's file. Raises `ForeignTableError` for any other, before reading much of it."""
    start = file.read(_LONGEST_HEADER)
    mark = BOM_UTF8 if start.startswith(BOM_UTF8) else b""
    # This tells UTF-16 and UTF-32 in any text that begins with ASCII, with or without a mark.
    encoding = json.detect_encoding(start)
    is_wide = not encoding.startswith("utf-8")

    def narrowed(data: bytes) -> bytes:
        return data.decode(encoding, "replace").encode() if is_wide else data.removeprefix(mark)

    if HEADER.encode().startswith(narrowed(start)):
        return SavedTable(mark=mark)
    layout = _layout_of(_decoded(narrowed(start).splitlines()[0]))
    content = narrowed(start + file.read())
    header, *lines = content.splitlines()
    line_end = b"\r\n" if content.startswith(header + b"\r") else b"\n"

    rows: list[SweepRow] = []
    is_cut_short = False
    for number, line in enumerate(lines, 2):
        # Two sweeps that started at once could each write a header, before there was a lock.
        if line == header or not line.strip(b" " + _SEPARATORS.encode()):
            continue
        is_unended = number == len(lines) + 1 and not content.endswith((b"\n", b"\r"))
        if is_unended and _is_cut_short(_decoded(line), layout, rows):
            is_cut_short = True
            break
        try:
            rows.append(_row_of(_cells_by_column(_decoded(line), layout)))
        except (ValueError, csv.Error):
            raise ForeignTableError(f"line {number} is not a sweep's row") from None
    can_append = header == HEADER.encode() and content.endswith(line_end) and not is_wide
    return SavedTable(rows, can_append, is_cut_short, mark, line_end)


def _decoded(line: bytes) -> str:
    try:
        return line.decode()
    except UnicodeDecodeError:
        # Only a name can be garbled by a wrong guess, and its fleet is then solved again.
        return line.decode("cp1252", errors="replace")


def _cells(line: str, separator: str) -> list[str]:
    return next(csv.reader([line], delimiter=separator, strict=True))


def _layout_of(header: str) -> _Layout:
    for separator in _SEPARATORS:
        try:
            headings = _cells(header, separator)
        except csv.Error:
            continue
        named = sorted(heading for heading in headings if not _UNNAMED.fullmatch(heading))
        # The oldest files have no digest, which is the last column.
        if named in (sorted(COLUMNS), sorted(COLUMNS[:-1])):
            return _Layout(separator, headings)
    raise ForeignTableError("its first line is not a sweep's header")


def _is_cut_short(line: str, layout: _Layout, earlier_rows: Sequence[SweepRow]) -> bool:
    """Tell whether a last line without a line end is only the beginning of a row."""
    if len(line) >= _LONGEST_LINE:
        return False
    try:
        cells = _cells(line, layout.separator)
    except csv.Error:
        return True
    if len(cells) != len(layout.headings):
        return len(cells) < len(layout.headings)
    last_heading, last_cell = layout.headings[-1], cells[-1]
    if last_heading != "digest":
        return last_heading == "seconds" and not last_cell
    if not last_cell:
        # Rows that were taken over from an older file have no digest, and all others have one.
        return all(row.digest for row in earlier_rows)
    completed = last_cell + _SOME_DIGEST[len(last_cell) :]
    return completed != last_cell and bool(_DIGEST.fullmatch(completed))


def _cells_by_column(line: str, layout: _Layout) -> dict[str, str]:
    by_column = {"digest": ""}
    for heading, cell in zip(layout.headings, _cells(line, layout.separator), strict=True):
        if heading in COLUMNS:
            by_column[heading] = cell
        elif cell and not _WHOLE_NUMBER.fullmatch(cell):
            raise ValueError("a column without a heading holds more than row numbers")
    return by_column


def _row_of(cells: Mapping[str, str]) -> SweepRow:
    if cells["status"] not in ("optimal", "feasible"):
        raise ValueError("there is no such status")
    values: dict[str, Any] = {"fleet": unguarded(cells["fleet"]), "status": cells["status"]}
    for column, parse in _REQUIRED.items():
        values[column] = parse(cells[column])
    for column, parse in _OPTIONAL.items():
        values[column] = None if cells[column] in ("", "NA") else parse(cells[column])
    values["category"] = _category(cells["category"], values["m"], values["n"])
    # We write an exact count's error as 0.0, and a spreadsheet writes it back as 0.
    values["count"] = _count(cells["count"], is_from_spreadsheet=cells["count_error"] != "0.0")
    return SweepRow(**values)


def _real(cell: str) -> float:
    return float(cell.replace(",", "."))


def _whole(cell: str) -> int:
    if cell.isdecimal():
        return int(cell)
    if not _real(cell).is_integer():
        raise ValueError("this is no whole number")
    return int(_real(cell))


def _category(cell: str, m: int, n: int) -> str:
    """Only a category with a hyphen is taken for a date, and m and n tell which it was."""
    if match := _WHOLE_NUMBER.fullmatch(cell):
        cell = match[1]
    return cell if cell in get_args(Category) else contest_category(m, n)


def _count(cell: str, *, is_from_spreadsheet: bool) -> int | None:
    """Return a count, or None if it may have been rounded on the way, as 6.5E+16 has."""
    match = _WHOLE_NUMBER.fullmatch(cell)
    if not match:
        return None
    digits, decimals = match.groups()
    count = int(Decimal(digits))  # `int` alone refuses more than 4,300 digits
    if decimals and count > _LARGEST_EXACT_FLOAT:
        return None
    tail = digits[SPREADSHEET_DIGITS:]
    if is_from_spreadsheet and tail and not tail.strip("0"):
        return None
    return count


_REQUIRED: dict[str, Callable[[str], object]] = {
    "n": _whole,
    "m": _whole,
    "distance": _real,
    "upper_bound": _real,
    "seconds": _real,
}
_OPTIONAL: dict[str, Callable[[str], object]] = {
    "seed": _whole,
    "sigma": _real,
    "heuristic_m": _whole,
    "greedy_distance": _real,
    "log10_count": _real,
    "count_error": _real,
    "digest": str,
}
