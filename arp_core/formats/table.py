"""A fleet from a table, as people save, paste or type it."""

from collections.abc import Sequence
from dataclasses import replace

from ..errors import CellError, FleetError
from ..fleet import Fleet
from .delimited import delimited_rows
from .guard import unguarded
from .markup import markup_rows
from .notation import Mark, clean_cell, clean_columns
from .records import Skips, records_of
from .totals import summary_rows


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


def read_cells(rows: Sequence[Sequence[str]]) -> Fleet:
    """Read the page's own table of name, fuel and rate. A `CellError` counts blank rows too."""
    filled = [at for at, cells in enumerate(rows) if "".join(cells).strip()]
    fuel = [clean_cell(rows[at][1], at, "fuel") for at in filled]
    rate = [clean_cell(rows[at][2], at, "rate") for at in filled]
    try:
        return Fleet.of(fuel, rate, [rows[at][0] for at in filled])
    except CellError as error:
        raise CellError(filled[error.row], error.column, error.cause) from None
