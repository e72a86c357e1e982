"""From a grid, through its roles and numbers, to the fleet."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from ...errors import CellError, FleetError, TableError
from ...fleet import Fleet
from ..choices import Choices, Role
from ..guard import unguarded
from .grid import Grid, Unusable
from .layout.roles import Roles, find_roles, skip_notes
from .numbers.notation import clean_columns, is_number
from .numbers.summaries import summary_rows


def read_grid(grid: Grid, choices: Choices, roles: Roles) -> Fleet:
    """Return the fleet, with every guess told in its notes. `roles` is filled in on the way."""
    find_roles(grid, choices, roles)
    notes = [*grid.notes, *roles.notes]

    def cells(role: Role) -> list[str]:
        column = roles.columns.get(role)
        return [row.cell(column) for row in roles.planes]

    def place(row: int, role: str) -> str:
        return grid.place(roles.planes[row], roles.columns.get(cast(Role, role)))

    names, fuel, rate = cells("name"), cells("fuel"), cells("rate")
    try:
        for role, column in (("name", names), ("fuel", fuel), ("rate", rate)):
            if Unusable in set(map(type, column)):
                row = list(map(type, column)).index(Unusable)
                raise CellError(row, role, f"the {role} is {column[row]}")
        if not grid.is_json:
            written: dict[str, Sequence[str]] = {"fuel": fuel, "rate": rate}
            fuel, rate = clean_columns(written, choices.decimal, grid.separator, place, notes)
        if summaries := set() if grid.is_versioned else set(summary_rows(names, fuel, rate, notes)):
            roles.skipped += [(roles.planes[row], "a summary of the others") for row in summaries]
            kept = [row for row in range(len(names)) if row not in summaries]
            roles.planes = [roles.planes[row] for row in kept]
            names, fuel, rate = ([column[row] for row in kept] for column in (names, fuel, rate))
        fleet = Fleet.of(fuel, rate, names if grid.is_data else map(unguarded, names))
    except CellError as error:
        cause = f"{place(error.row, error.column)}: {error.cause}"
        # Text in the first plane may mean that it is none, or that the columns are others.
        if error.row == 0 and not all(map(is_number, roles.numbers(roles.planes[0]))):
            raise TableError(cause, "fuel", "rate", "skip") from None
        raise FleetError(cause) from None
    return replace(fleet, notes=(*notes, *skip_notes(grid, roles)))


def stored_order(grid: Grid, roles: Roles) -> list[int] | None:
    """Return the order in a saved result, if it names each plane once."""
    if grid.order is None and not (roles.header and "position" in roles.header.cells):
        return None
    rows = [str(row) for row in range(len(roles.planes) + 1)]
    if isinstance(grid.order, list) and all(isinstance(row, str) for row in grid.order):
        return list(map(int, grid.order)) if sorted(grid.order) == sorted(rows[:-1]) else None
    if roles.header and "position" in roles.header.cells:
        column = roles.header.cells.index("position")
        row_at = {row.cell(column): at for at, row in enumerate(roles.planes)}
        if row_at.keys() == set(rows[1:]):
            return [row_at[position] for position in rows[1:]]
    return None
