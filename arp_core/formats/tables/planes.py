"""From a grid, through its roles and numbers, to the fleet."""

from collections.abc import Sequence
from typing import Any, cast

from ...errors import CellError, FleetError, TableError, quoted
from ...fleet import Fleet, annotated
from ..choices import NUMBERS, Choices, Role
from ..guard import unguarded
from ..notes import Notes, Reading
from .column_notes import ONE_PLANE_A_ROW, doubt_columns, tell_columns, weigh_quantities
from .grid import Cell, Grid, Unusable, column_of
from .layout.roles import Roles, find_roles
from .numbers.figures import Columns
from .numbers.notation import clean_columns, is_number
from .numbers.quantities import numbered_names, quantities_in, quantity_of, split_name
from .numbers.summaries import Verdict, find_summaries
from .row_notes import RowDoubt, summary_doubts, tell_rows
from .units import unit_in
from .vocabulary import head_jobs


def read_grid(grid: Grid, choices: Choices, roles: Roles) -> Reading:
    """Return the fleet, with every guess told in its notes. `roles` is filled in on the way."""
    find_roles(grid, choices, roles)
    notes = Notes([*grid.notes, *roles.notes])
    try:
        table = _columns_of(grid, choices, roles, notes)
        doubts = [] if grid.is_versioned else _drop_summaries(roles, table, notes)
        if choices.quantity is None and not grid.is_versioned:
            weigh_quantities(roles, table.fuel, notes)
        quantities = _quantities_of(roles, table, doubts, notes)
        names = table.names if grid.is_data else list(map(unguarded, table.names))
        fleet = Fleet.of(table.fuel, table.rate, names)
    except CellError as error:
        raise _placed(error, grid, roles) from None
    # The row that each plane comes from.
    sources = roles.planes
    if quantities is not None:
        sources, fuel, rate = (_repeated(x, quantities) for x in (sources, fleet.fuel, fleet.rate))
        fleet = Fleet.of(fuel, rate, numbered_names(_repeated(names, quantities)))
    if grid.is_data and not grid.is_json:
        first = 2 if grid.turned_from and grid.has_labels_first else 1
        fleet = annotated(fleet, source_rows=tuple(row.line - first for row in sources))
    tell_columns(roles, choices, notes)
    if are_jobs := head_jobs(*(roles.heading(roles.columns[role]) for role in NUMBERS)):
        notes.tell("The rows are jobs. They run in the reverse of the drop-out order.")
    doubt_columns(grid, roles, choices, notes)
    tell_rows(grid, roles, doubts, sources, notes)
    order = _stored_order(grid, roles) if quantities is None else None
    units = {role: unit_in(roles.caption(roles.columns[role])) for role in NUMBERS}
    return Reading(fleet, notes, order, units, are_jobs)


def _repeated(items: Sequence[Any], quantities: list[int]) -> list[Any]:
    return [item for item, quantity in zip(items, quantities, strict=True) for _ in range(quantity)]


def _placed(error: CellError, grid: Grid, roles: Roles) -> FleetError:
    row, column = roles.planes[error.row], roles.columns.get(cast(Role, error.column))
    cause, place, cell = error.cause, grid.place(row, column), row.cell(column)
    if error.column == "quantity":
        return TableError(cause, "quantity", place=place)
    if isinstance(cell, Cell) and cell.flaw:
        return FleetError(f"{cause}. The cell {cell.flaw}", place=place)
    # Text in the first plane may mean that it is none, or that the columns are others.
    if error.row == 0 and not all(map(is_number, roles.numbers(row))):
        return TableError(cause, "fuel", "rate", "skip", place=place)
    return FleetError(cause, place=place)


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
    lines = [row.line for row in roles.planes]
    others = [column_of(roles.planes, column) for column in roles.unused]
    quantities = None
    if "quantity" in roles.columns:
        # Only for weighing totals. A faulty quantity is refused once the totals are gone.
        quantities = [1 if x is None else x for x in map(quantity_of, _quantity_cells(roles))]
    return Columns(names, fuel, rate, lines, others, quantities, grid.is_json)


def _quantity_cells(roles: Roles) -> list[str]:
    cells = roles.cells("quantity")
    is_in_names = roles.columns["quantity"] == roles.columns.get("name")
    return [split_name(cell)[1] for cell in cells] if is_in_names else cells


def _drop_summaries(roles: Roles, table: Columns, notes: Notes) -> list[RowDoubt]:
    """Take out the rows that are surely summaries, and return the doubts about others."""
    summaries = find_summaries(table)
    for row, _, verdict in summaries:
        if verdict == Verdict.REFUSE:
            cause = (
                f"{quoted(table.names[row])} looks like a total, but is not the sum of the planes"
            )
            raise CellError(row, "name", f"{cause}; delete the row, or rename it if it is a plane")
    if kept := next((x for x in reversed(summaries) if x.verdict == Verdict.KEEP), None):
        name = quoted(table.names[kept.row])
        notes.tell(f"Kept {name} as a plane, as it is not the {kept.kind} of the other rows.")
    doubts = summary_doubts(roles.planes, summaries)
    skipped = {x.row for x in summaries if x.verdict in (Verdict.SKIP, Verdict.SKIP_IN_DOUBT)}
    _drop(skipped, "a summary of other rows", roles, table)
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
    roles: Roles, table: Columns, doubts: list[RowDoubt], notes: Notes
) -> list[int] | None:
    """Return how many planes each row stands for, having dropped the rows that stand for none."""
    if "quantity" not in roles.columns:
        return None
    cells = _quantity_cells(roles)
    quantities = quantities_in(cells)
    if roles.columns["quantity"] == roles.columns.get("name"):
        table.names = [split_name(name)[0] for name in table.names]
    doubted = {row.line for doubt in doubts for row in doubt.rows}
    rows = zip(roles.planes, cells, strict=True)
    if blank := [row for row, cell in rows if not cell and row.line not in doubted]:
        doubts.append(RowDoubt(blank, "has no quantity", "It was read as one plane. Fill it in."))
    none = {row for row, quantity in enumerate(quantities) if not quantity}
    _drop(none, "with a quantity of 0", roles, table)
    if sum(quantities) > len(roles.planes):
        column = roles.called(roles.columns["quantity"])
        notes.tell(
            f"The quantities in {column} make {sum(quantities):,} planes."
            " If they are not quantities, read each row as one plane.",
            ONE_PLANE_A_ROW,
        )
    return list(filter(None, quantities))


def _stored_order(grid: Grid, roles: Roles) -> list[int] | None:
    """Return the order in a saved result, if it names each plane once."""
    order, rows = grid.order, range(len(roles.planes))
    if isinstance(order, list) and all(isinstance(row, str) for row in order):
        return list(map(int, order)) if sorted(order) == sorted(map(str, rows)) else None
    if not roles.header or "position" not in roles.header.cells:
        return None
    positions = column_of(roles.planes, roles.header.cells.index("position"))
    is_whole = set(positions) == {str(row + 1) for row in rows}
    return sorted(rows, key=lambda row: int(positions[row])) if is_whole else None
