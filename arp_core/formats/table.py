"""A fleet from a table, as people save, paste or type it."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ..errors import CellError, FleetError
from ..fleet import Fleet
from ..limits import check_plane_count, check_text_size
from .delimited import delimited_rows
from .guard import unguarded
from .markup import markup_rows
from .notation import Mark, clean_cell, clean_columns, is_number
from .records import Skips, records_of
from .totals import summary_rows

_SEPARATED = re.compile(r"[\t,;|&<{]|\d\s+\d")


def read_table(text: str, decimal: Mark | None = None) -> Fleet:
    """Read a table whose lines end in "\\n". Every guess is told in the fleet's notes."""
    notes: list[str] = []
    skips = Skips()
    table = markup_rows(text) or delimited_rows(text)
    records = records_of(table, skips, notes)

    def place(row: int, column: str) -> str:
        return records[row].rate_place if column == "rate" else records[row].place

    try:
        cells: dict[str, Sequence[str]] = {
            "fuel": [record.fuel for record in records],
            "rate": [record.rate for record in records],
        }
        fuel, rate = clean_columns(cells, decimal, table.separator, place, notes)
        summaries = summary_rows([record.name for record in records], fuel, rate, notes)
        for row in summaries:
            skips.add(records[row].place, "a summary of the others", records[row][:3])
        kept = sorted(set(range(len(records))) - set(summaries))
        records = [records[row] for row in kept]
        fleet = Fleet.of(
            [fuel[row] for row in kept],
            [rate[row] for row in kept],
            [unguarded(record.name) for record in records],
        )
    except CellError as error:
        raise FleetError(f"{place(error.row, error.column)}: {error.cause}") from None
    return replace(fleet, notes=(*notes, *skips.notes()))


def read_column(text: str) -> list[str] | None:
    """Return the cells if the text is a single column, as copied from a spreadsheet."""
    check_text_size(len(text))
    check_plane_count(text.count("\n"))
    cells = [line.strip() for line in text.strip().splitlines()]
    is_one_cell = (is_number(cell) or not _SEPARATED.search(cell) for cell in cells)
    # "4,2" is more likely a plane than a number with a decimal comma.
    return cells if all(is_one_cell) and not all("," in cell for cell in cells) else None


def read_cells(rows: Sequence[Sequence[str]]) -> Fleet:
    """Read the page's own table of name, fuel and rate. A `CellError` counts blank rows too."""
    filled = [at for at, cells in enumerate(rows) if "".join(cells).strip()]
    fuel = [clean_cell(rows[at][1], at, "fuel") for at in filled]
    rate = [clean_cell(rows[at][2], at, "rate") for at in filled]
    try:
        return Fleet.of(fuel, rate, [rows[at][0] for at in filled])
    except CellError as error:
        raise CellError(filled[error.row], error.column, error.cause) from None
