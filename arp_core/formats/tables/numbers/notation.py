"""Numbers as people write them in tables: decimal commas, thousands marks and units."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ....base.limits import MAX_COLUMNS, MAX_NUMBER_LENGTH
from ....errors import AmbiguousNumberError, CellError, quoted
from ...choices import Mark
from ...notes import Note, Notes, Remedy, capitalised
from ..grid import Stored

_LOOK_ALIKES = str.maketrans(
    {
        **dict.fromkeys("\xa0\u2007\u2009\u202f", " "),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff"),
        **dict.fromkeys("−–－", "-"),
        **dict.fromkeys("⁄∕／", "/"),
        **dict.fromkeys("’ʼ٬", "'"),
        **dict.fromkeys("．٫", "."),
        "，": ",",
    }
)
_AMOUNT = r"l|lt|lit(?:er|re)s?|kg|t|tonnes?|tons?|lbs?|gal|gallons?|m3|m³|kwh|units?"
PER_DISTANCE = r"(?:/|\bper\b) ?(?:100 ?)?(?:km|mi|miles?|nmi?|m|h|hr|hours?|min|s|unit|distance)\b"
_UNIT = rf"(?:{_AMOUNT})(?: ?{PER_DISTANCE})?"
_UNIT_SUFFIX = re.compile(rf"(?<=\d)(?!\d) ?({_UNIT})$", re.IGNORECASE)
_UNIT_ALONE = re.compile(rf"[(\[]?(?:in )?{_UNIT}[)\]]?", re.IGNORECASE)
_POWER_OF_TEN = re.compile(r" ?[×x*·] ?10\^([+-]?\d+)$")
_AS_TEXT = re.compile(r"'(.*)|=\"(.*)\"")
_FRACTION = re.compile(r"[+-]?\d+ */ *\d+")
_MIXED_FRACTION = re.compile(r"(\d+) +(\d+)/(\d+)")
_PLAIN = re.compile(r"[0-9]++(?:/[0-9]+|\.[0-9]{1,2}|\.[0-9]{4,})?")
_PLAIN_COMMA = re.compile(r"[0-9]++,[0-9]{1,2}")
_CLEAN = re.compile(r"[0-9]++(?:[/.][0-9]+)?")
YEAR = re.compile(r"(?:19|20)\d\d")
_DIGIT = re.compile(r"\d")
_NUMBER_LIKE = re.compile(r"[-+−]?[.,]?\d")


def _grammar(decimal_mark: str, group_mark: str) -> re.Pattern[str]:
    # Groups of three, or the Indian groups of two before the last three.
    middle = r"(?:\d{3}(?P=mark))*|(?:\d\d(?P=mark))+"
    grouped = rf"[1-9]\d{{0,2}}(?P<mark>[{group_mark}' _])(?:{middle})\d{{3}}"
    decimals = r"\.\d*" if decimal_mark == "." else r",\d+"
    return re.compile(rf"[+-]?(?=[.,]?\d)(?:{grouped}|\d*)(?:{decimals})?(?:[eE][+-]?\d+)?")


_WITH_POINT, _WITH_COMMA = _grammar(".", ","), _grammar(",", ".")
_POINT_TO_CLEAN = str.maketrans("", "", ",' _")
_COMMA_TO_CLEAN = str.maketrans(",", ".", ".' _")


class Readings(NamedTuple):
    """A cell in the clean form under each decimal mark, or None where that makes no number."""

    point: str | None
    comma: str | None
    unit: str = ""

    @property
    def is_ambiguous(self) -> bool:
        return self.point is not None and self.comma is not None and self.point != self.comma

    @property
    def evidence(self) -> Mark | None:
        if (self.point is None) == (self.comma is None):
            return None
        return "point" if self.comma is None else "comma"


def readings(cell: str) -> Readings:
    """Read a cell both ways.

    >>> readings("11,899")[:2], readings("1.200,5")[:2]
    (('11899', '11.899'), (None, '1200.5'))
    """
    if type(cell) is Stored:
        return Readings(cell, cell)
    if len(cell) > MAX_NUMBER_LENGTH or not _DIGIT.search(cell):
        return Readings(None, None)
    if _PLAIN.fullmatch(cell):
        return Readings(cell, None if "." in cell else cell)
    if _PLAIN_COMMA.fullmatch(cell):
        return Readings(None, cell.replace(",", "."))
    if not cell.isascii():
        # Not NFKC, which would turn 10² into 102.
        plain = (str(unicodedata.decimal(character, character)) for character in cell)
        cell = "".join(plain).translate(_LOOK_ALIKES).strip()
    if match := _AS_TEXT.fullmatch(cell):
        cell = match[1] or match[2] or ""
    unit = ""
    if match := _UNIT_SUFFIX.search(cell):
        cell, unit = cell[: match.start()], match[1].lower()
    if match := _MIXED_FRACTION.fullmatch(cell):
        whole, numerator, denominator = map(int, match.groups())
        cell = f"{whole * denominator + numerator}/{denominator}" if numerator < denominator else ""
    if _FRACTION.fullmatch(cell):
        return Readings(cell, cell, unit)
    cell = _POWER_OF_TEN.sub(r"e\1", cell)
    point = cell.translate(_POINT_TO_CLEAN) if _WITH_POINT.fullmatch(cell) else None
    comma = cell.translate(_COMMA_TO_CLEAN) if _WITH_COMMA.fullmatch(cell) else None
    return Readings(point, comma, unit)


def is_number(cell: str) -> bool:
    if cell.replace(".", "", 1).isdecimal():
        return True
    # Most text is known by its first letter, which is much quicker than reading it.
    return not cell[:1].isalpha() and readings(cell)[:2] != (None, None)


def has_two_numbers(cells: Sequence[str]) -> bool:
    """Return whether the cells could be a plane's."""
    numbers = filter(is_number, cells[:MAX_COLUMNS])
    return bool(next(numbers, None) and next(numbers, None))


def counts_rows(cells: Sequence[str]) -> bool:
    """Return whether the cells run 0, 1, 2, … or 1, 2, 3, …, as the labels of rows do."""
    labels = [cell.rstrip(".:") for cell in cells]
    return any(labels == [str(start + at) for at in range(len(labels))] for start in (0, 1))


def looks_like_number(cell: str) -> bool:
    """Return whether the cell is a number, or a mistyped one."""
    return bool(_NUMBER_LIKE.match(cell)) or is_number(cell)


def is_unit(cell: str) -> bool:
    return bool(_UNIT_ALONE.fullmatch(cell))


def is_per_distance(cell: str) -> bool:
    return bool(re.search(PER_DISTANCE, readings(cell).unit))


def clean_cell(cell: str, row: int, column: str) -> str:
    """Return a number that was typed on its own in the clean form. A point is a decimal point."""
    if _PLAIN.fullmatch(cell):
        return cell
    found = readings(cell.strip())
    if found.is_ambiguous and "," in cell:
        cause = f"the {column} {quoted(cell)} could be {found.point} or {found.comma}"
        raise CellError(row, column, f"{cause}; type one of those")
    return cell if found.unit else found.point or found.comma or cell


def clean_columns(
    columns: dict[str, Sequence[str]],
    mark: Mark | None,
    separator: str,
    place: Callable[[int, str], str],
    notes: Notes,
) -> list[list[str]]:
    """Return the columns in the clean form. A cell that is no number stays as it is.

    A number such as 11,899 is settled by `mark`, by the other numbers, or by the separator.
    """
    if mark != "comma" and all(map(_is_clean, columns.values())):
        return [list(cells) for cells in columns.values()]
    read = {column: list(map(readings, cells)) for column, cells in columns.items()}
    for column, found in read.items():
        _check_units(column, columns[column], found, notes)
    if mark is not None:
        return [_with_mark(column, columns[column], read[column], mark) for column in columns]
    shown = {column: _shown_mark(column, columns[column], read[column]) for column in columns}
    unclear = [
        (column, row)
        for column, found in read.items()
        for row, reading in enumerate(found)
        if reading.is_ambiguous and not shown[column]
    ]
    marks = {mark for mark in shown.values() if mark}
    if "comma" in marks:
        notes.tell("Commas in numbers were read as decimal marks, so 2,5 is 2.5.")
    if unclear:
        mark = _likeliest_mark(marks, [columns[column][row] for column, row in unclear], separator)
        column, row = unclear[0]
        cell = columns[column][row]
        is_doubt = mark == "point" and not marks and any(map(may_be_thousands, columns.values()))
        is_usual = mark == "point" and "." in cell and (marks or separator == ",")
        if is_doubt or not is_usual:
            notes.append(_note_on_mark(place(row, column), column, cell, mark, is_doubt))
    return [
        _with_mark(column, columns[column], read[column], shown[column] or mark or "point")
        for column in columns
    ]


def _is_clean(cells: Sequence[str]) -> bool:
    """A short cut for the usual column: digits, and points of which one is plainly decimal."""
    if not all(map(_CLEAN.fullmatch, cells)):
        return False
    points = [cell for cell in cells if "." in cell]
    return not points or any(type(cell) is not Stored and _PLAIN.fullmatch(cell) for cell in points)


def _likeliest_mark(shown: set[Mark], unclear: list[str], separator: str) -> Mark | None:
    """Settle the `unclear` numbers by the mark that the other column shows, or else by custom."""
    if len(shown) == 1:
        return next(iter(shown))
    if separator == ";":
        # Spreadsheets use semicolons where the comma is the decimal mark.
        return "comma" if all("," in cell for cell in unclear) else None
    return None if any("," in cell for cell in unclear) else "point"


def _note_on_mark(place: str, column: str, cell: str, mark: Mark | None, is_doubt: bool) -> Note:
    """Say how an unclear number was read, or refuse it if no mark was found."""
    point, comma, _ = readings(cell)
    seen = f"the {column} {quoted(cell)} could be {point} or {comma}"
    if mark is None:
        cause = f"{seen}, as the decimal mark may be a point or a comma"
        raise AmbiguousNumberError(cause, "decimal", place=place)
    return Note(
        f"{capitalised(place)}: {seen}. It was read as {point if mark == 'point' else comma}, and"
        " numbers like it in the same way. If that is wrong, choose the decimal mark.",
        (
            Remedy(f"Read it as {comma}", {"decimal": "comma"}),
            Remedy(f"Read it as {point}", {"decimal": "point"}),
        ),
        is_doubt,
    )


def may_be_thousands(cells: Sequence[str]) -> bool:
    """Beside 600, a cell 1.900 may be 1900. Beside 1600 it is not, nor is 1.125 beside 2."""
    pointed = [cell for cell in cells if "." in cell]
    if not pointed or not all(readings(cell).is_ambiguous for cell in pointed):
        return False
    longest = max((len(cell) for cell in cells if cell.isdecimal()), default=0)
    return longest in (2, 3) or (longest == 1 and any(cell.endswith("0") for cell in pointed))


def _shown_mark(column: str, cells: Sequence[str], found: list[Readings]) -> Mark | None:
    shown: dict[Mark, str] = {}
    for row, reading in enumerate(found):
        if (mark := reading.evidence) and mark not in shown:
            shown[mark] = f"{quoted(cells[row])} has a decimal {mark}"
            if len(shown) > 1:
                before, now = shown.values()
                cause = f"the {column} {now}, but {before}; use the same mark throughout"
                raise CellError(row, column, cause)
    return next(iter(shown), None)


def _with_mark(column: str, cells: Sequence[str], found: list[Readings], mark: Mark) -> list[str]:
    clean = []
    for row, (cell, reading) in enumerate(zip(cells, found, strict=True)):
        number = reading.point if mark == "point" else reading.comma
        if number is None and reading.evidence:
            cause = f"the {column} {quoted(cell)} is not a number with a decimal {mark}"
            raise CellError(row, column, cause)
        clean.append(number or cell)
    return clean


def _check_units(column: str, cells: Sequence[str], found: list[Readings], notes: Notes) -> None:
    rows = [row for row, reading in enumerate(found) if reading.point or reading.comma]
    for row in rows:
        if found[row].unit != found[rows[0]].unit:
            cause = f"{quoted(cells[row])} is not in the same unit as {quoted(cells[rows[0]])}"
            raise CellError(row, column, f"the {column} {cause}; use one unit for the whole column")
    if rows and found[rows[0]].unit:
        notes.tell(f"The {column} is in {quoted(found[rows[0]].unit)}. Units are not converted.")
