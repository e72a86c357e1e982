"""Choosing among the grids that a source offers, by how far each can be read."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from ...errors import FleetError, TableError, quoted, without_choices
from ..choices import Choices
from ..notes import Reading, capitalised
from .grid import Grid
from .inverse_rate import refusal_of_inverse_rate
from .layout.across import upright
from .layout.roles import Roles, head_of
from .numbers.notation import counts_rows, has_two_numbers
from .planes import read_grid
from .vocabulary import is_sentence

# A way to cut a source into cells. It is not worked out unless it is needed.
Offer = Callable[[], Grid]

_LONG = 1000


@dataclass
class Attempt:
    """How far one offer was read. A preview shows this even if it ends in a refusal."""

    outcome: Reading | FleetError
    grid: Grid | None = None
    roles: Roles = field(default_factory=Roles)

    def reading(self) -> Reading:
        if isinstance(self.outcome, FleetError):
            raise self.outcome
        return self.outcome


def best_attempt(offers: Iterable[Offer], choices: Choices) -> Attempt:
    """Return the first offer's reading or refusal, unless a later offer does better.

    Sources offer their likeliest grid first, so any later one comes with a doubt.
    """
    attempts = (_attempt(offer, choices) for offer in offers)
    first = next(attempts)
    is_refused = isinstance(first.outcome, FleetError)
    if _is_faulty_cell(first) or not (is_refused or _has_sentence_as_header(first)):
        return first
    for other in attempts:
        if isinstance(other.outcome, FleetError) or other.grid is None:
            continue
        if choices.trusts_grid:
            return other if is_refused else first
        has_true_header = other.roles.header and not _has_sentence_as_header(other)
        if (is_refused or has_true_header) and not _takes_labels_for_numbers(other.roles):
            row = other.roles.planes[0]
            fuel, rate = map(quoted, other.roles.numbers(row))
            misgiving = first.grid and first.grid.misgiving
            why = f" ({misgiving.seen})" if misgiving else ""
            other.outcome.notes.doubt(
                f"The columns are unclear{why}. {capitalised(other.grid.place(row))} was read as"
                f" fuel {fuel} and rate {rate}. If that is wrong, put commas between the cells,"
                " under the header name,fuel,rate."
            )
            return other
    if isinstance(first.outcome, FleetError) and first.grid and choices.rate is None:
        better = refusal_of_inverse_rate(first.outcome, first.grid, first.roles)
        first.outcome = better or first.outcome
    if isinstance(first.outcome, TableError) and not _could_be_settled(first.outcome, first.grid):
        first.outcome = without_choices(first.outcome)
    return first


def _attempt(offer: Offer, choices: Choices) -> Attempt:
    grid, roles = None, Roles()
    try:
        grid = offer()
        grid = upright(grid, choices)
        return Attempt(read_grid(grid, choices, roles), grid, roles)
    except FleetError as error:
        return Attempt(error, grid, roles)


def _has_sentence_as_header(attempt: Attempt) -> bool:
    return attempt.roles.header is not None and is_sentence(attempt.roles.header.cells)


def _is_faulty_cell(attempt: Attempt) -> bool:
    """A cut that made a long table was right. Another would only delay the error."""
    return len(attempt.roles.planes) > _LONG and not isinstance(attempt.outcome, TableError)


def _takes_labels_for_numbers(roles: Roles) -> bool:
    """Return whether the fuel or the rates run 0, 1, … or 1, 2, 3, …, as labels of rows do."""
    return any(
        counts_rows(cells) and len(cells) > (1 if cells[0] == "0" else 2)
        for cells in (roles.cells("fuel"), roles.cells("rate"))
    )


def _could_be_settled(error: TableError, grid: Grid | None) -> bool:
    """No choice of columns or lines helps where no row holds two numbers."""
    if grid is None or grid.sheets[1:] or {"decimal", "sheet"} & set(error.settings):
        return True
    return any(has_two_numbers(row.cells) for row in head_of(grid.rows))
