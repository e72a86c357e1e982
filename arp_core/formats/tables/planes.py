"""From a grid, through its roles and numbers, to the fleet."""

from collections.abc import Sequence
from itertools import accumulate
from typing import cast

from ...base.limits import MAX_COLUMNS
from ...errors import CellError, FleetError, TableError, quoted
from ...fleet import Fleet, annotated
from ..choices import NUMBERS, Choices, Role
from ..guard import unguarded
from ..notes import Notes, Reading, Remedy
from .doubts import RowDoubt, doubt_columns, flawed_rows, summary_doubts
from .grid import Cell, Grid, Unusable, column_of
from .layout.roles import Roles, find_roles, tell_skipped
from .numbers.notation import clean_columns, is_number
from .numbers.quantities import check_total, numbered_names, quantities_in, quantity_of, split_name
from .numbers.summaries import Columns, Verdict, find_summaries
from .units import unit_in


def read_grid(grid: Grid, choices: Choices, roles: Roles) -> Reading:
    """Return the fleet, with every guess told in its notes. `roles` is filled in on the way."""
    find_roles(grid, choices, roles)
    notes = Notes([*grid.notes, *roles.notes])
    try:
        table = _columns_of(grid, choices, roles, notes)
        doubts = [] if grid.is_versioned else _drop_summaries(grid, roles, table, notes)
        quantities = _quantities_of(grid, roles, table, doubts, notes)
        names = table.names if grid.is_data else list(map(unguarded, table.names))
        fleet = Fleet.of(table.fuel, table.rate, names)
    except CellError as error:
        raise _placed(error, grid, roles) from None
    if quantities is not None:
        fleet = _multiplied(fleet, names, quantities)
    if grid.is_data and not grid.is_json:
        fleet = annotated(fleet, source_rows=_source_rows(grid, roles, quantities))
    doubt_columns(grid, roles, choices, notes)
    _tell_row_doubts([*doubts, *flawed_rows(grid, roles)], roles, quantities, notes)
    tell_skipped(grid, roles, notes)
    order = _stored_order(grid, roles) if quantities is None else None
    units = {role: unit_in(roles.caption(roles.columns[role])) for role in NUMBERS}
    return Reading(fleet, notes, order, units)


def _placed(error: CellError, grid: Grid, roles: Roles) -> FleetError:
    row, column = roles.planes[error.row], roles.columns.get(cast(Role, error.column))
    cause, cell = f"{grid.place(row, column)}: {error.cause}", row.cell(column)
    if error.column == "quantity":
        return TableError(cause, "quantity")
    if isinstance(cell, Cell) and cell.flaw:
        return FleetError(f"{cause}. The cell {cell.flaw}")
    # Text in the first plane may mean that it is none, or that the columns are others.
    if error.row == 0 and not all(map(is_number, roles.numbers(row))):
        return TableError(cause, "fuel", "rate", "skip")
    return FleetError(cause)


def _usable_cells(roles: Roles, role: Role) -> list[str]:
    cells = roles.cells(role)
    if Unusable in set(map(type, cells)):
        row = list(map(type, cells)).index(Unusable)
        raise CellError(row, role, f"the {role} is {cells[row]}")
    return cells


def _columns_of(grid: Grid, choices: Choices, roles: Roles, notes: Notes) -> Columns:
    def place(row: int, role: str) -> str:
        return grid.place(roles.planes[row], roles.columns.get(cast(Role, role)))

    names = _usable_cells(roles, "name")
    fuel, rate = _usable_cells(roles, "fuel"), _usable_cells(roles, "rate")
    if not grid.is_json:
        written: dict[str, Sequence[str]] = {"fuel": fuel, "rate": rate}
        fuel, rate = clean_columns(written, choices.decimal, grid.separator, place, notes)
    unused = set(range(min(roles.width, MAX_COLUMNS))) - set(roles.columns.values())
    others = [column_of(roles.planes, column) for column in sorted(unused)]
    table = Columns(names, fuel, rate, others, is_json=grid.is_json)
    if "quantity" in roles.columns:
        # Only for weighing totals. A faulty quantity is refused once the totals are gone.
        found = map(quantity_of, _quantity_cells(roles))
        table.quantities = [1 if quantity is None else quantity for quantity in found]
    return table


def _quantity_cells(roles: Roles) -> list[str]:
    cells = roles.cells("quantity")
    is_in_names = roles.columns["quantity"] == roles.columns.get("name")
    return [split_name(cell)[1] for cell in cells] if is_in_names else cells


def _drop_summaries(grid: Grid, roles: Roles, table: Columns, notes: Notes) -> list[RowDoubt]:
    """Take out the rows that are surely summaries, and return the doubts about others."""
    summaries = find_summaries(table)
    for row, _, verdict in summaries:
        if verdict == Verdict.REFUSE:
            raise CellError(
                row,
                "name",
                f"{quoted(table.names[row])} looks like a total, but is not the sum of the planes;"
                " delete the row, or rename it if it is a plane",
            )
    if kept := next((x for x in reversed(summaries) if x.verdict == Verdict.KEEP), None):
        name = quoted(table.names[kept.row])
        notes.tell(f"Kept {name} as a plane: it is not the {kept.kind} of the others.")
    doubts = summary_doubts(grid, roles.planes, summaries)
    skipped = {x.row for x in summaries if x.verdict in (Verdict.SKIP, Verdict.SKIP_IN_DOUBT)}
    _drop(skipped, "a summary of the others", roles, table)
    return doubts


def _drop(rows: set[int], why: str, roles: Roles, table: Columns) -> None:
    if not rows:
        return
    roles.skipped += [(roles.planes[row], why) for row in rows]
    kept = [row for row in range(len(roles.planes)) if row not in rows]
    roles.planes = [roles.planes[row] for row in kept]
    table.names = [table.names[row] for row in kept]
    table.fuel = [table.fuel[row] for row in kept]
    table.rate = [table.rate[row] for row in kept]


def _quantities_of(
    grid: Grid, roles: Roles, table: Columns, doubts: list[RowDoubt], notes: Notes
) -> list[int] | None:
    """Return how many planes each row stands for, having dropped the rows that stand for none."""
    if "quantity" not in roles.columns:
        return None
    cells = _quantity_cells(roles)
    quantities = quantities_in(cells)
    check_total(quantities)
    if roles.columns["quantity"] == roles.columns.get("name"):
        table.names = [split_name(name)[0] for name in table.names]
    doubted = {row.line for doubt in doubts for row in doubt.rows}
    rows = zip(roles.planes, cells, strict=True)
    if blank := [row for row, cell in rows if not cell and row.line not in doubted]:
        doubts.append(RowDoubt.about(grid, blank, "has no quantity, and was read as one plane"))
    none = {row for row, quantity in enumerate(quantities) if not quantity}
    _drop(none, "with a quantity of 0", roles, table)
    if sum(quantities) > len(roles.planes):
        notes.tell(f"Made {sum(quantities):,} planes by the quantities.")
    return list(filter(None, quantities))


def _multiplied(fleet: Fleet, names: Sequence[str], quantities: list[int]) -> Fleet:
    rows = [row for row, quantity in enumerate(quantities) for _ in range(quantity)]
    fuel, rate = [fleet.fuel[row] for row in rows], [fleet.rate[row] for row in rows]
    return Fleet.of(fuel, rate, numbered_names(names, quantities))


def _source_rows(grid: Grid, roles: Roles, quantities: list[int] | None) -> tuple[int, ...]:
    """Return each plane's row in its DataFrame, or its column if the planes run across."""
    first = 2 if grid.turned_from and grid.has_labels_first else 1
    rows = zip(roles.planes, quantities or [1] * len(roles.planes), strict=True)
    return tuple(row.line - first for row, quantity in rows for _ in range(quantity))


def _tell_row_doubts(
    doubts: list[RowDoubt], roles: Roles, quantities: list[int] | None, notes: Notes
) -> None:
    """Give each doubt about rows the remedy of leaving out the planes that they became."""
    if not doubts:
        return
    starts = list(accumulate(quantities or [1] * len(roles.planes), initial=0))
    planes_of = {row.line: range(*starts[at : at + 2]) for at, row in enumerate(roles.planes)}
    for text, rows in doubts:
        planes = [plane for row in rows for plane in planes_of.get(row.line, ())]
        label = "Leave out this row" if len(rows) == 1 else f"Leave out these {len(rows):,} rows"
        notes.doubt(
            text, *([Remedy(label, without=planes)] if 0 < len(planes) < starts[-1] else [])
        )


def _stored_order(grid: Grid, roles: Roles) -> list[int] | None:
    """Return the order in a saved result, if it names each plane once."""
    header = roles.header
    if grid.order is None and not (header and "position" in header.cells):
        return None
    rows = [str(row) for row in range(len(roles.planes) + 1)]
    if isinstance(grid.order, list) and all(isinstance(row, str) for row in grid.order):
        return list(map(int, grid.order)) if sorted(grid.order) == sorted(rows[:-1]) else None
    if header and "position" in header.cells:
        column = header.cells.index("position")
        row_at = {row.cell(column): at for at, row in enumerate(roles.planes)}
        if row_at.keys() == set(rows[1:]):
            return [row_at[position] for position in rows[1:]]
    return None
