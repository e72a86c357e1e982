"""A table with km/l or mpg in place of a rate is refused at one step or another. This says why."""

from ...base.limits import MAX_COLUMNS
from ...errors import FleetError, TableError, quoted
from ..choices import NO_CHOICES
from .grid import Grid, Row
from .layout.roles import Roles, head_of
from .numbers.notation import is_number, looks_like_number
from .units import is_economy
from .vocabulary import heads_economy, roles_of

_LONGEST = 200


def refusal_of_inverse_rate(error: FleetError, grid: Grid, roles: Roles) -> FleetError | None:
    """Return a better refusal than `error`, if distance per fuel stands in for the rate."""
    for row, cell in _stand_ins_for_the_rate(grid, roles):
        if is_economy(cell) or heads_economy(cell):
            cause = (
                f"{quoted(cell)} looks like distance per fuel, which is the inverse of a rate."
                ' Replace each of those numbers x by 1/x, and head them "rate"'
            )
            if isinstance(error, TableError) and _has_spare_numbers(grid):
                cause += ", unless another column is the rate"
                return TableError(cause, *error.settings, place=grid.place(row))
            return FleetError(cause, place=grid.place(row))
    return None


def _stand_ins_for_the_rate(grid: Grid, roles: Roles) -> list[tuple[Row, str]]:
    """Return the first plane's rate with its unit; or, if none of them names a rate, the labels."""
    if "rate" in roles.columns:
        rates = [(row, row.cell(roles.columns["rate"])) for row in roles.planes[:1]]
        return [(row, cell[:_LONGEST]) for row, cell in rates if looks_like_number(cell)]
    head = [row for row in head_of(grid.rows) if row.cells[1:]]
    labels = [(row, row.cells[0]) for row in head]
    if "fuel" not in roles_of([cell for _, cell in labels], NO_CHOICES):
        labels = []  # planes do not run across
    if roles.header:
        labels += [(roles.header, cell) for cell in roles.header.cells[:MAX_COLUMNS]]
    if "rate" in roles_of([cell for _, cell in labels], NO_CHOICES):
        return []
    return [(row, cell[:_LONGEST]) for row, cell in labels]


def _has_spare_numbers(grid: Grid) -> bool:
    return any(sum(map(is_number, row.cells[:MAX_COLUMNS])) > 2 for row in head_of(grid.rows))
