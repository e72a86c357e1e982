"""A grid from a sheet of an .xlsx workbook. Only here is openpyxl needed."""

import io
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate, islice, repeat
from typing import Any

from ....base.limits import MAX_CELLS, MAX_COLUMNS, MAX_TEXT_BYTES
from ....errors import FleetError, TableError, quoted
from ...choices import Choices
from ...notes import Remedy
from ..grid import (
    MOST_LINES,
    MOST_ROWS,
    Grid,
    Row,
    Unusable,
    flawed,
    gathered,
    listed,
    too_many,
    too_wide,
)
from ..numbers.notation import has_two_numbers, is_number
from ..vocabulary import is_header
from .data import cell_of
from .hidden import Hidden, hidden_in

ZIP_SIGNATURE = b"PK\x03\x04"

_WAY_OUT = "save the table as CSV, or copy and paste it"
_MOST_PARTS, _MOST_SHEETS, _HEAD_ROWS = 2000, 100, 60
# Sheets and their strings are streamed. Any other part costs openpyxl far more for each tag.
_MOST_TAGS, _MOST_OTHER_TAGS, _MOST_DEPTH = 2_000_000, 50_000, 100
_STREAMED = re.compile(r"xl/(?:worksheets/[^/]+|sharedStrings\.xml)")
_NEEDED = re.compile(
    r"\[Content_Types\]\.xml|xl/(?!calcChain|theme/|pivot|comments).*\.(?:xml|rels)"
)
_EMPTY_CELL = re.compile(rb'<c r="[^<>]*+(?<=/)>')
_EMPTY_ROW = re.compile(rb'<row r="[^<>]*+(?:(?<=/)>|></row>)')
_TAG_MARK = re.compile(rb"</|/>|<")
_STEPS = {b"<": 1, b"</": -1, b"/>": -1}
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
# A program that cannot calculate asks for this, and may store 0 for every formula.
_NOT_CALCULATED = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
_ZERO_RESULT = re.compile(rb"(?:(?<=</f>)|(?<=/>))<v>0</v>")
_RECALCULATE = "open the workbook in a spreadsheet, recalculate it (Ctrl+Shift+F9) and save it"
_NO_VALUE = Unusable(f"a formula with no stored value; {_RECALCULATE}")
_STORES_ZERO = f"is a formula that stores 0; if it was never calculated, {_RECALCULATE}"
_STRICT = b"purl.oclc.org/ooxml"


def workbook_grid(data: bytes, choices: Choices) -> Grid:
    package = None
    try:
        package = _unpacked(data)
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            return _grid(package, choices)
    except (FleetError, MemoryError):
        raise
    except Exception as error:  # zipfile and openpyxl raise all kinds
        if package is None or isinstance(error, SyntaxError):  # the XML parser's
            raise FleetError(f"this is a damaged workbook or zip file; {_WAY_OUT}") from error
        cause = "this workbook holds something that openpyxl, which reads it here, cannot open"
        raise FleetError(f"{cause}; {_WAY_OUT}") from error


@dataclass
class _Package:
    """The parts of a workbook that hold cells, and what openpyxl's quick mode does not tell."""

    file: io.BytesIO = field(default_factory=io.BytesIO)
    has_formulas: bool = False
    has_struck_text: bool = False
    # The hidden rows and columns of each part that is a sheet.
    hidden: dict[str, Hidden] = field(default_factory=dict)


def _unpacked(data: bytes) -> _Package:
    """Return the parts that hold cells, checked for size."""
    import zipfile

    package, tags, other_tags = _Package(), 0, 0
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(package.file, "w") as target:
        parts = [part for part in source.infolist() if _NEEDED.fullmatch(part.filename)]
        if not any(re.fullmatch(r"xl/workbook\d*\.xml", part.filename) for part in parts):
            kind = "a zip file or a workbook other than .xlsx (.ods, .numbers, .xlsb, .docx)"
            raise FleetError(f"this is {kind}; {_WAY_OUT}")
        if sum(part.file_size for part in parts) > MAX_TEXT_BYTES or len(parts) > _MOST_PARTS:
            limit = f"the limit of {MAX_TEXT_BYTES // 10**6} MB"
            raise FleetError(f"the workbook unpacks to more than {limit}; {_WAY_OUT}")
        is_calculated = True
        for part in sorted(parts, key=lambda part: not part.filename.startswith("xl/workbook")):
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError("packed in a way whose size cannot be bounded")
            with source.open(part) as file:
                xml = file.read(part.file_size)  # a size that lies unpacks no further
            if _STREAMED.fullmatch(part.filename):
                # A sheet that was formatted to its end holds a million rows with nothing in them.
                xml = _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", xml))
                if _FORMULA.search(xml):
                    package.has_formulas = True
                    xml = xml if is_calculated else _ZERO_RESULT.sub(b"", xml)
                package.hidden[part.filename] = hidden_in(xml)
                tags += xml.count(b"<")
            else:
                other_tags += xml.count(b"<")
                is_calculated = is_calculated and not _NOT_CALCULATED.search(xml)
                package.has_struck_text |= b"strike" in xml
            if part.filename.startswith("xl/workbook") and _STRICT in xml:
                cause = "this workbook is in the Strict Open XML format, which cannot be read here"
                raise FleetError(f"{cause}; save it as an ordinary .xlsx workbook, or {_WAY_OUT}")
            if tags > _MOST_TAGS or xml.count(b"<row") > MOST_ROWS:
                raise too_many("cells")
            if other_tags > _MOST_OTHER_TAGS:
                raise FleetError(f"the workbook has too many styles or drawings; {_WAY_OUT}")
            depth = max(accumulate(map(_STEPS.__getitem__, _TAG_MARK.findall(xml))), default=0)
            if depth > _MOST_DEPTH or b"<!DOCTYPE" in xml or b"\x00" in xml:
                raise ValueError("no spreadsheet writes such XML")
            target.writestr(part.filename, xml)
    return package


def _grid(package: _Package, choices: Choices) -> Grid:
    try:
        from openpyxl import load_workbook
    except ModuleNotFoundError as error:
        cause = "reading a workbook needs the package openpyxl"
        raise FleetError(f"{cause}; run pip install openpyxl, or {_WAY_OUT}") from error

    def sheets_of(*, data_only: bool) -> dict[str, Any]:
        book = load_workbook(package.file, read_only=True, data_only=data_only, keep_links=False)
        return {sheet.title: sheet for sheet in book.worksheets}

    sheets = sheets_of(data_only=True)
    formulas = sheets_of(data_only=False) if package.has_formulas else {}
    if len(sheets) > _MOST_SHEETS:
        raise FleetError(f"the workbook has more than {_MOST_SHEETS} sheets; {_WAY_OUT}")

    def rows_of(name: str) -> Iterator[Row]:
        rows = _rows(sheets[name], formulas.get(name), package.has_struck_text)
        # openpyxl has no public name for the part that a sheet is in.
        hidden = package.hidden.get(getattr(sheets[name], "_worksheet_path", ""))
        return map(hidden.marked, rows) if hidden else rows

    grid = Grid([], "row", sheets=list(sheets), has_flaws=True)
    if choices.sheet is not None:
        found = [name for name in sheets if name.casefold() == choices.sheet.casefold()]
        if not found:
            cause = f"there is no sheet {quoted(choices.sheet)}, only {listed(grid.sheets)}"
            raise TableError(cause, "sheet")
    else:
        shown = [name for name in sheets if sheets[name].sheet_state == "visible"] or grid.sheets
        promise = {name: len(shown) == 1 or _promise(rows_of(name), choices) for name in shown}
        found = [name for name in shown if promise[name] == max(promise.values())]
        if len(found) > 1 and promise[found[0]]:
            cause = f"the sheets {listed(found)} could each hold the fleet"
            grid.misgiving = TableError(cause, "sheet")
        elif others := [name for name in sheets if name != found[0]]:
            grid.notes.tell(
                f"Read the sheet {quoted(found[0])}, and not {listed(others)}."
                " If that is wrong, choose the sheet.",
                Remedy(f"Read the sheet {quoted(others[0])}", {"sheet": others[0]}),
            )
    grid.sheet, grid.rows = found[0], gathered(rows_of(found[0]))
    width = max((len(row.cells) for row in grid.rows), default=0)
    if width * len(grid.rows) > MAX_CELLS:
        raise too_wide(grid, grid.rows[0]) if width > MAX_COLUMNS else too_many("cells")
    for row in grid.rows:
        row.cells.extend([""] * (width - len(row.cells)))
    return grid


def _promise(rows: Iterator[Row], choices: Choices) -> int:
    """Return 2 for a sheet with headings and numbers, 1 for one with numbers, and else 0."""
    head = [row.cells for row in islice(rows, _HEAD_ROWS)]
    labels = [next(filter(None, cells)) for cells in head if any(map(is_number, cells))]
    is_headed = any(is_header(cells, choices) for cells in [*head, labels])
    return any(map(has_two_numbers, head)) * (1 + is_headed)


def _rows(sheet: Any, with_formulas: Any, has_struck_text: bool) -> Iterator[Row]:
    for each in filter(None, (sheet, with_formulas)):
        each.reset_dimensions()  # what a sheet says of its size may be false
    sources = with_formulas.iter_rows() if with_formulas else repeat(())
    seen = 0
    for line, (row, source) in enumerate(zip(sheet.iter_rows(), sources, strict=False), 1):
        if line > MOST_LINES or (seen := seen + len(row)) > MAX_CELLS:
            raise too_many("rows and cells")
        if row:
            cells = list(map(_text, row))
            for at, cell in enumerate(source):
                if cell.data_type == "f" and row[at].value is None and row[at].data_type != "str":
                    cells[at] = _NO_VALUE
                elif cell.data_type == "f" and row[at].value == 0:
                    cells[at] = flawed(cells[at], _STORES_ZERO)
            for at, cell in enumerate(row if has_struck_text else ()):
                if cells[at] and cell.font.strike:
                    cells[at] = flawed(cells[at], "is struck out")
            if any(cells):
                yield Row(line, cells)


def _text(cell: Any) -> str:
    if cell.data_type == "d":
        shown = str(cell.value).removesuffix(" 00:00:00")
        return Unusable(f"a date or time ({shown}); format the cell as text and type it again")
    return cell_of(cell.value)
