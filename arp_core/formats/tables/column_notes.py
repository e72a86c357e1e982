"""What is said about a table's columns: which were read as what, and what speaks against that."""

import re
from collections.abc import Sequence
from statistics import median

from ...errors import FleetError, quoted
from ..choices import NUMBERS, Choices, Role
from ..notes import Notes, Remedy, capitalised
from . import units, vocabulary
from .grid import COMMENT, Grid, Row, column_of, listed
from .layout.columns import is_saved_result
from .layout.header import words_of_title
from .layout.roles import CHOSEN, PLANE_COUNT, Roles
from .numbers.chance import UNLIKELY, chance_of
from .numbers.figures import value_of
from .numbers.notation import PER_DISTANCE, YEAR, counts_rows, readings
from .numbers.quantities import quantity_of, split_name

ONE_PLANE_A_ROW = Remedy("Read each row as one plane", {"quantity": 0})

_COLUMNS_TOLD, _CONTENDERS_TOLD, _SAMPLE = 8, 3, 20
# Few fleets have more planes of one type.
_SMALL_QUANTITY = 20
# From this many rows on, quantities would hardly run 1, 2, 3, … by chance.
_LONG_COUNT = 5
_LAST_NUMBER = re.compile(r"\s(\d[\d.]*),?$")
_SUFFIX = re.compile(r"[ ._]*\d+$|[ _]\w$")
_SERIES_FOOTER = re.compile(r"\bdtype: \w+$")


def tell_columns(roles: Roles, choices: Choices, notes: Notes) -> None:
    """Tell which columns were guessed, and which were left out."""
    guesses = ", ".join(
        f"{roles.called(at)} as the {role}"
        for role, at in sorted(roles.columns.items(), key=lambda pair: pair[1])
        if getattr(choices, role) is None and not vocabulary.is_called(role, roles.heading(at))
    )
    is_by_place = not roles.header or vocabulary.are_default_headings(roles.header.cells)
    if guesses and is_by_place and choices.fuel is None and choices.rate is None:
        why = "The headings only number the columns" if roles.header else "There is no header"
        notes.tell(
            f"{why}. Read {guesses}. If the rates come first, swap the columns.", _swap(roles)
        )
    elif guesses:
        notes.tell(f"Read {guesses}. If that is wrong, head the right columns name, fuel and rate.")
    width = max(len(row.cells) for row in roles.planes)
    spare = [*roles.unused, *range(roles.width, min(width, roles.width + _COLUMNS_TOLD))]
    if unused := [at for at in spare if any(row.cell(at) for row in roles.planes)]:
        told = ", ".join(map(roles.called, unused[:_COLUMNS_TOLD]))
        notes.tell(f"Left out {told}{' and more' * (len(unused) > _COLUMNS_TOLD)}.")


def _swap(roles: Roles) -> Remedy:
    fuel, rate = roles.columns["fuel"] + 1, roles.columns["rate"] + 1
    return Remedy("Swap the columns", {"fuel": rate, "rate": fuel})


def _reading_as(role: Role, at: int, roles: Roles) -> Remedy:
    return Remedy(f"Read {roles.called(at)} as the {role}", {role: at + 1})


def _value(cell: str) -> float:
    """Return a cell's number, near enough to compare sizes, or else NaN."""
    point, comma, _ = readings(cell)
    return max((value_of(x) for x in (point, comma) if x), default=value_of(""))


def _typical(roles: Roles, at: int) -> float:
    """Return the median of a column's numbers above 0, or else 0."""
    return median([x for x in map(_value, roles.sample(at)[:_SAMPLE]) if x > 0] or [0])


def doubt_columns(grid: Grid, roles: Roles, choices: Choices, notes: Notes) -> None:
    """Doubt the fuel and the rates, unless they were chosen, by what stands around them."""
    guessed = [role for role in NUMBERS if getattr(choices, role) is None]
    for role in guessed:
        _doubt_meaning(role, roles, notes)
    if guessed:
        _doubt_units(roles, notes)
        _doubt_numbers_in_headings(roles, notes)
    if roles.header or grid.is_data:
        return
    if len(guessed) == 2:
        _doubt_order(grid, roles, choices, notes)
        _doubt_row_labels(roles, notes)
    if choices.skip is None and all(kind != PLANE_COUNT for _, kind in roles.skipped):
        _doubt_first_line(grid, roles, notes)


def _doubt_meaning(role: Role, roles: Roles, notes: Notes) -> None:
    caption = roles.caption(roles.columns[role])
    read = f"Column {quoted(caption, 60)} was read as the {role}"
    contenders = [at for at in roles.unused if _could_be(role, at, roles)][:_CONTENDERS_TOLD]
    remedies = [_reading_as(role, at, roles) for at in contenders]
    measure = units.other_measure(caption)
    if role == "rate" and units.is_economy(caption):
        notes.doubt(
            f"{read}, but looks like distance per fuel, which is the inverse of a rate. Replace"
            " each number x by 1/x."
        )
    elif measure == "money" or (measure and role == "fuel"):
        advice = f"If so, choose another column, or add one headed {quoted(role)}."
        notes.doubt(f"{read}, but looks like {measure}. {advice}", *remedies)
    elif contenders:
        notes.doubt(
            f"{read}, but {roles.called(contenders[0])} could be the {role} too, and was left out."
            " If more planes stand there, move them below the others. If it holds these planes'"
            f" {role}, choose it.",
            *remedies,
        )


def _could_be(role: Role, at: int, roles: Roles) -> bool:
    """Return whether a column that was left out has as good a claim as the one that was read."""
    caption, heading = roles.caption(roles.columns[role]), roles.caption(at)
    if not caption or not _typical(roles, at) or is_saved_result(roles.header):
        return False
    is_copy = _SUFFIX.sub("", heading) == roles.heading(roles.columns[role])
    claim = role if is_copy else vocabulary.roles_of([heading], Choices())[0]
    if claim or (role == "rate" and units.is_fuel_flow(heading)):
        return claim == role or (not claim and not units.is_fuel_flow(caption))
    if not (vocabulary.is_vague(caption) or units.other_measure(caption)):
        return False
    if units.amount_unit(heading):
        return role == "fuel" and not units.is_fuel_flow(heading)
    is_known = vocabulary.heads_something_else(heading) or vocabulary.may_head_quantity(heading)
    if is_known or not heading or (at == 0 and counts_rows(roles.sample(at))):
        return False
    # Most tanks hold more than a plane burns in one unit of distance.
    other = roles.columns["rate" if role == "fuel" else "fuel"]
    return (_typical(roles, at) > _typical(roles, other)) == (role == "fuel")


def _doubt_units(roles: Roles, notes: Notes) -> None:
    fuel, rate = (roles.caption(roles.columns[role]) for role in NUMBERS)
    of_fuel, of_rate = units.amount_unit(fuel), units.amount_unit(rate)
    if of_fuel and of_rate and of_fuel != of_rate and not units.is_economy(rate):
        notes.doubt(
            f"The fuel {quoted(fuel, 60)} and the rate {quoted(rate, 60)} have different units."
            " They were not converted, so the order is right but the distance is off by a factor."
            " Convert one of the columns."
        )
    for at in filter(lambda at: _holds_units(roles, at), range(roles.width)):
        cells = sorted(set(filter(None, column_of(roles.planes, at))))
        # "kg" and "Kilograms" are one unit, and "kg/km" and "kg/h" are two.
        found = {(units.amount_unit(f"({x})"), x.lower().partition("/")[2]): x for x in cells}
        if len(found) > 1:
            notes.doubt(
                f"There are different units in {roles.called(at)}: {listed([*found.values()])}."
                " They were not converted. Use the same unit for all planes."
            )


def _holds_units(roles: Roles, at: int) -> bool:
    sample = [] if at in map(roles.columns.get, NUMBERS) else roles.sample(at)
    known = [cell for cell in sample if len(cell) < 12 and units.amount_unit(f"({cell})")]
    if vocabulary.heads_units(roles.heading(at)):
        return bool(known)
    are_initials = at == roles.columns.get("name") and all(len(x) == 1 for x in sample)
    return bool(known) and known == sample and not are_initials


def _doubt_numbers_in_headings(roles: Roles, notes: Notes) -> None:
    fuel, rate = (roles.heading(roles.columns[role]) for role in NUMBERS)
    numbers = [found[1] for heading in (fuel, rate) if (found := _LAST_NUMBER.search(heading))]
    if len(set(numbers)) == 2 and not all(map(YEAR.fullmatch, numbers)):
        notes.doubt(
            f"The headings {quoted(fuel)} and {quoted(rate)} end in numbers, which were left out."
            " If those belong to a plane, put a comma or a line break before them."
        )


def _doubt_order(grid: Grid, roles: Roles, choices: Choices, notes: Notes) -> None:
    """With no header the fuel is taken to come first, but a line above may say otherwise."""
    fuel, rate = (roles.called(roles.columns[role]) for role in NUMBERS)
    for row, kind in roles.skipped[:_SAMPLE]:
        is_title = kind != CHOSEN and row.line < roles.planes[0].line
        if is_title and _speaks_against(row, roles, choices):
            notes.doubt(
                f"{capitalised(grid.place(row))} ({quoted(row.text)}) may name the columns in"
                f" another order. The fuel was read from {fuel} and the rate from {rate}."
                " If that is wrong, swap the columns.",
                _swap(roles),
            )
            return


def _speaks_against(title: Row, roles: Roles, choices: Choices) -> bool:
    words, is_comment = words_of_title(title, choices), bool(COMMENT.match(title.cells[0]))
    said = [
        "rate" if re.search(PER_DISTANCE, word) else role
        for word, role in zip(words, vocabulary.roles_of(words, choices), strict=False)
    ]
    named = [role for role in said if role in NUMBERS]
    if "fuel" in named and "rate" in named:
        return named[0] == "rate" or named[-1] == "fuel"
    # Many a title has one such word, so the numbers must speak for it too.
    if _typical(roles, roles.columns["fuel"]) > _typical(roles, roles.columns["rate"]):
        return False
    could_head = roles.width <= len(words) <= roles.width + (0 if is_comment else 3)
    if not named:
        return could_head and not is_comment and roles.width > 2 and said[0] == "name"
    if len(words) == 1:
        return named == ["rate"] and not is_comment
    return could_head and (named[0] == "rate" or said[-1] == "fuel")


def _doubt_row_labels(roles: Roles, notes: Notes) -> None:
    """A program saves or prints one column beside the labels of its rows, which pass for fuel."""
    labels, texts = roles.sample(0), [row for row, kind in roles.skipped if kind != CHOSEN]
    is_counted = len(labels) > 1 and counts_rows(labels)
    has_one_heading = any(
        (len(row.cells) == 2 and not row.cells[0])
        or (is_counted and any(vocabulary.is_called(role, row.text) for role in NUMBERS))
        for row in texts
    )
    footer = next((row for row in texts if _SERIES_FOOTER.search(row.text[-40:])), None)
    is_from_zero = is_counted and labels[0] == "0"
    advice = "export the fuel and the rates together"
    if footer and is_from_zero and roles.columns["fuel"] == 0:
        raise FleetError(f"this ends one printed column; {advice}", place=f"line {footer.line}")
    if roles.width == 2 and (has_one_heading or footer or is_from_zero):
        notes.doubt(
            "Column 1 was read as the fuel and column 2 as the rate, but column 1 may hold only"
            f" row labels. If so, {advice}. If not, confirm the columns.",
            Remedy("Column 1 is the fuel", {"fuel": 1, "rate": 2}),
        )


def _doubt_first_line(grid: Grid, roles: Roles, notes: Notes) -> None:
    """A scheduling instance may begin with its size, and pandas with the columns' numbers."""
    first, others = roles.planes[0], len(roles.planes) - 1
    tell, what = notes.doubt, "a header that numbers the columns"
    if others > 1 and first.cells[0] == str(others) and first.cell(1).isdecimal():
        below = [value for value in map(_value, roles.sample(0)[1:_SAMPLE]) if 0 <= value < 1e60]
        is_telling = not below or chance_of(others, others, below) < UNLIKELY
        tell, what = notes.doubt if is_telling else notes.tell, "the numbers of jobs and machines"
    elif not (others and first.cells[0] == "0" and counts_rows(first.cells)):
        return
    tell(
        f"{capitalised(grid.place(first))} was read as a plane, but may be {what}. If so, skip it.",
        Remedy("Skip this line", {"skip": first.line}),
    )


def weigh_quantities(roles: Roles, fuel: Sequence[str], notes: Notes) -> None:
    """Hold a column's heading against its numbers. It loses its role if those are no quantities."""
    at = roles.columns.get("quantity")
    if at is None:
        if not is_saved_result(roles.header):
            _doubt_left_out_quantities(roles, notes)
        return
    cells, column = roles.cells("quantity"), capitalised(roles.called(at))
    remedies = [_reading_as("quantity", at, roles)]
    if _follows_tanks(cells, fuel):
        what, makes_planes = "looks like an amount of fuel", False
        remedies.append(_reading_as("fuel", at, roles))
    elif _is_counter(cells) and not vocabulary.heads_only_quantity(roles.heading(at)):
        what, makes_planes = "may only count the rows", len(cells) < _LONG_COUNT
    else:
        return
    if makes_planes:
        done = "It was read as how many there are of each plane."
    else:
        done = "Each row was read as one plane."
        del roles.columns["quantity"]
    notes.doubt(f"{column} {what}. {done} Please say which is meant.", *remedies, ONE_PLANE_A_ROW)


def _follows_tanks(cells: Sequence[str], fuel: Sequence[str]) -> bool:
    """Return whether the numbers are hundreds that fill part of each tank, or tens most of it."""
    pairs = zip(map(_value, cells), map(value_of, fuel), strict=True)
    amounts = [(amount, tank) for amount, tank in pairs if amount > 0 and tank > 0]
    largest = max(amounts, default=(0, 0))[0]
    if largest <= _SMALL_QUANTITY or any(amount > tank for amount, tank in amounts):
        return False
    return median(amount / tank for amount, tank in amounts) >= (0.1 if largest >= 100 else 0.5)


def _is_counter(cells: Sequence[str]) -> bool:
    """Return whether the cells count the rows up or down, or all say how many there are."""
    numbers = [str(quantity_of(cell)) for cell in cells]
    is_size = {*numbers} == {str(len(cells))}
    return len(cells) > 1 and (is_size or counts_rows(numbers) or counts_rows(numbers[::-1]))


def _doubt_left_out_quantities(roles: Roles, notes: Notes) -> None:
    name = roles.columns.get("name")
    for at in roles.unused if name is None else [name, *roles.unused]:
        heading, cells = roles.heading(at), roles.sample(at)
        column, is_headed = capitalised(roles.called(at)), vocabulary.heads_quantity(heading)
        if at == name and (counted := [cell for cell in cells if split_name(cell)[1] != "1"]):
            seen = f"The name {quoted(counted[0])} seems to hold a quantity"
        elif is_headed and None in map(quantity_of, cells):
            advice = "If it says how many there are of each plane, correct it."
            notes.doubt(f"{column} was left out, as it does not hold whole numbers. {advice}")
            continue
        elif (is_headed or vocabulary.may_head_quantity(heading)) and _could_be_quantities(cells):
            seen = f"{column} may say how many there are of each plane"
        else:
            continue
        notes.doubt(
            f"{seen}. Each row was read as one plane. Please say which is meant.",
            _reading_as("quantity", at, roles),
            ONE_PLANE_A_ROW,
        )


def _could_be_quantities(cells: list[str]) -> bool:
    """Numbers that only tell planes apart are large, or count upwards in steps of one."""
    known = [quantity for quantity in map(quantity_of, cells) if quantity is not None]
    if len(known) < len(cells) or max(known, default=0) < 2:
        return False
    if len(known) > 1 and known == list(range(known[0], known[0] + len(known))):
        return False
    return len(set(known)) < len(known) or max(known) <= _SMALL_QUANTITY
