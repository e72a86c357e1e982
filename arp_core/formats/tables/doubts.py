"""What speaks against a reading, once it is made. docs/formats.md lists the doubts."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...base.limits import MAX_COLUMNS
from ...errors import TableError, quoted
from ..choices import Choices, Role
from ..notes import Note, Notes, Remedy
from .grid import Cell, Grid, Row, column_of, listed
from .layout.roles import Roles
from .numbers.notation import counts_rows, is_number
from .numbers.quantities import quantity_of, split_name
from .numbers.summaries import Summary, Verdict, likeness
from .units import amount_unit, is_economy, other_measure
from .vocabulary import heads_quantity, heads_units, may_head_quantity, says_fuel

_PLACES_TOLD = 3
_SAMPLE = 600
_LAST_NUMBER = re.compile(r"\s(\d[\d.]*),?$")
_YEAR = re.compile(r"(?:19|20)\d\d")


class RowDoubt(NamedTuple):
    text: str
    rows: list[Row]

    @classmethod
    def about(cls, grid: Grid, rows: list[Row], what: str) -> "RowDoubt":
        """Say `what` of the first row, and name the others."""
        text = f"{_capitalised(_described(grid, rows[0]))} {what}."
        if others := [_described(grid, row) for row in rows[1 : _PLACES_TOLD + 1]]:
            more = f", and {len(rows) - 1 - len(others):,} more" if rows[len(others) + 1 :] else ""
            text += f" The same goes for {', '.join(others)}{more}."
        return cls(text, rows)


def _described(grid: Grid, row: Row) -> str:
    label = next((cell for cell in row.cells if cell and not is_number(cell)), "")
    place = f"column {row.line}" if grid.turned_from else grid.place(row)
    return f"{place} ({quoted(label or row.text)})"


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def summary_doubts(grid: Grid, planes: Sequence[Row], summaries: list[Summary]) -> list[RowDoubt]:
    deeds = {
        Verdict.KEEP_IN_DOUBT: "but was read as a plane",
        Verdict.SKIP_IN_DOUBT: "and was skipped",
    }
    alike = defaultdict(list)
    for row, kind, verdict in summaries:
        if verdict in deeds:
            alike[f"looks like {likeness(kind)}, {deeds[verdict]}"].append(planes[row])
    return [RowDoubt.about(grid, rows, what) for what, rows in alike.items()]


def flawed_rows(grid: Grid, roles: Roles) -> list[RowDoubt]:
    """Doubt the rows with a cell that its source has marked: hidden, struck out, and so on."""
    if not grid.has_flaws:
        return []
    alike = defaultdict(list)
    for row in roles.planes:
        if not any(getattr(cell, "flaw", "") for cell in row.cells):
            continue
        cells = {role: row.cell(column) for role, column in roles.columns.items()}
        flaws = {role: cell.flaw for role, cell in cells.items() if isinstance(cell, Cell)}
        if "fuel" in flaws and flaws["fuel"] == flaws.get("rate") != "":
            alike[f"was read as a plane, but {flaws['fuel']}"].append(row)
        elif role := next((role for role in flaws if flaws[role]), None):
            alike[f"is in doubt, as its {role} {flaws[role]}"].append(row)
    return [RowDoubt.about(grid, rows, what) for what, rows in alike.items()]


def doubt_plain_reading(grid: Grid, roles: Roles, objection: TableError | None) -> Note:
    first = roles.planes[0]
    fuel, rate = map(quoted, roles.numbers(first))
    against = f" But see {objection.cause.partition(';')[0]}." if objection else ""
    return _doubt(
        "The text can be read in more than one way. In the plainest, which was taken,"
        f" {grid.place(first)} has the fuel {fuel} and the rate {rate}.{against}"
    )


def doubt_columns(grid: Grid, roles: Roles, choices: Choices, notes: Notes) -> None:
    """Doubt the columns that were not chosen, by their headings, units and neighbours."""
    columns = _Columns(roles)
    if choices.fuel is None:
        notes += _doubt_fuel(columns)
    if choices.rate is None:
        notes += _doubt_rate(columns)
    if choices.fuel is None or choices.rate is None:
        notes += _doubt_units(columns)
        notes += _doubt_numbers_in_headings(columns)
    if choices.quantity is None and "quantity" not in roles.columns and not grid.is_versioned:
        notes += _doubt_quantities(columns)


class _Columns:
    """What a table says about each of its columns."""

    def __init__(self, roles: Roles) -> None:
        self.roles = roles
        self.fuel, self.rate = roles.columns["fuel"], roles.columns["rate"]
        self.others = [
            at
            for at in range(min(roles.width, MAX_COLUMNS))
            if at not in (self.fuel, self.rate, roles.columns.get("quantity"))
        ]

    def heading(self, at: int) -> str:
        return self.roles.header.cell(at) if self.roles.header else ""

    def called(self, at: int) -> str:
        return f"column {quoted(self.heading(at)) if self.heading(at) else at + 1}"

    def sample(self, at: int) -> list[str]:
        return [row.cell(at) for row in self.roles.planes[:_SAMPLE] if row.cell(at)]

    def remedy(self, role: Role, at: int) -> Remedy:
        return Remedy(f"Read the {self.called(at)} as the {role}", {role: at + 1})


def _doubt(text: str, *remedies: Remedy) -> Note:
    return Note(text, remedies, is_doubt=True)


def _doubt_fuel(columns: _Columns) -> Iterator[Note]:
    caption = columns.roles.caption(columns.fuel)
    measure = other_measure(caption)
    is_sure = not measure and (amount_unit(caption) or says_fuel(caption) or not caption)
    rivals = [
        at
        for at in columns.others
        if not is_sure
        and amount_unit(columns.roles.caption(at))
        and any(map(is_number, columns.sample(at)))
    ]
    remedies = [columns.remedy("fuel", at) for at in rivals[:_PLACES_TOLD]]
    if measure:
        text = f"The column {quoted(caption, 60)} was read as the fuel, but looks like {measure}."
        yield _doubt(text, *remedies)
    elif rivals:
        text = f"The {columns.called(columns.fuel)} was read as the fuel"
        yield _doubt(f"{text}, but the {columns.called(rivals[0])} could be it too.", *remedies)


def _doubt_rate(columns: _Columns) -> Iterator[Note]:
    caption = columns.roles.caption(columns.rate)
    read = f"The column {quoted(caption, 60)} was read as the rate"
    if is_economy(caption):
        yield _doubt(
            f"{read}, but looks like distance per fuel. A rate is fuel per distance:"
            " divide 1 by each number."
        )
    elif other_measure(caption) == "money":
        yield _doubt(f"{read}, but looks like money.")


def _doubt_units(columns: _Columns) -> Iterator[Note]:
    fuel, rate = columns.roles.caption(columns.fuel), columns.roles.caption(columns.rate)
    of_fuel, of_rate = amount_unit(fuel), amount_unit(rate)
    if of_fuel and of_rate and of_fuel != of_rate and not is_economy(rate):
        yield _doubt(
            f"The fuel {quoted(fuel, 60)} and the rate {quoted(rate, 60)} have different units."
            " None is converted, so the order holds but the distance is off by a factor."
        )
    for at in columns.others:
        if not _holds_units(columns, at):
            continue
        cells = {cell for cell in column_of(columns.roles.planes, at) if cell}
        # "kg" and "Kilograms" are one unit, and "kg/km" and "kg/h" are two.
        units = {(amount_unit(f"({x})"), x.lower().partition("/")[2]): x for x in sorted(cells)}
        if len(units) > 1:
            yield _doubt(
                f"The {columns.called(at)} holds different units, {listed(sorted(units.values()))}."
                " None is converted: use one for all planes."
            )


def _holds_units(columns: _Columns, at: int) -> bool:
    sample = columns.sample(at)
    known = [cell for cell in sample if len(cell) < 12 and amount_unit(f"({cell})")]
    if heads_units(columns.heading(at)):
        return bool(known)
    are_initials = at == columns.roles.columns.get("name") and all(len(x) == 1 for x in sample)
    return bool(known) and known == sample and not are_initials


def _doubt_numbers_in_headings(columns: _Columns) -> Iterator[Note]:
    fuel, rate = columns.heading(columns.fuel), columns.heading(columns.rate)
    numbers = [found[1] for heading in (fuel, rate) if (found := _LAST_NUMBER.search(heading))]
    if len(set(numbers)) == 2 and not all(map(_YEAR.fullmatch, numbers)):
        yield _doubt(
            f"The headings {quoted(fuel)} and {quoted(rate)} end in numbers,"
            " which may be a plane that was left out."
        )


def _doubt_quantities(columns: _Columns) -> Iterator[Note]:
    for at in columns.others:
        sample, heading = columns.sample(at), columns.heading(at)
        remedy = Remedy("Make that many planes", {"quantity": at + 1})
        if at == columns.roles.columns.get("name"):
            counted = next((name for name in sample if split_name(name)[1] != "1"), None)
            if counted:
                text = f"The name {quoted(counted)} seems to hold a quantity"
                yield _doubt(f"{text}, but each row was read as one plane.", remedy)
                continue
        if columns.roles.is_saved_result or not sample:
            continue
        quantities = list(map(quantity_of, sample))
        is_headed = heads_quantity(heading)
        if is_headed and None in quantities:
            yield _doubt(
                f"The {columns.called(at)} was left out, as it holds no whole numbers of planes."
            )
        elif (is_headed or may_head_quantity(heading)) and _could_be_quantities(sample, quantities):
            text = f"The {columns.called(at)} may say how many there are of each plane"
            yield _doubt(f"{text}, but each row was read as one.", remedy)


def _could_be_quantities(cells: list[str], quantities: list[int | None]) -> bool:
    """Numbers that only tell planes apart are large, or run in steps of one."""
    known = [quantity for quantity in quantities if quantity is not None]
    if len(known) < len(cells) or max(known) < 2:
        return False
    if len(known) > 1 and counts_rows([str(number) for number in sorted(known)]):
        return False
    return len(set(known)) < len(known) or max(known) <= 20
