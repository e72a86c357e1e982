"""What each row and column of a grid is. No cell is left without a part, or left out untold."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ....base.limits import MAX_COLUMNS
from ....errors import FleetError, TableError, quoted
from ...choices import Choices, Role
from ...notes import Note, Notes, Remedy
from ..grid import COMMENT, Grid, Row, column_of
from ..numbers.notation import (
    counts_rows,
    has_two_numbers,
    is_number,
    is_per_distance,
    is_unit,
    looks_like_number,
    readings,
)
from ..vocabulary import roles_of
from .columns import column_notes, find_columns, is_saved_result
from .header import find_header, is_prose, planes_among, speaks_against, usual_width

_HEAD_PLANES, _HEAD_ROWS = 60, 600
_SPACED_COMMENT = re.compile(r"(?:#+|%+|//)\s|[#%]$")
_COMMENT_WITH_WORDS = re.compile(r"(?:#++|%++|//) *+\S++ \S")
_CUT_SHORT = re.compile(r"[.…⋮·\s]*(?:\.\.|…|⋮)[.…⋮·\s]*|#.{0,20} more rows?\b.*")
# What pandas' relatives print under a heading, and units that stand in brackets.
_UNDER_HEADING = re.compile(
    r"-*|<\w+>|[iuf](?:32|64)|(?:int|float)\d\d|double|\(\D+\)|\[\D+\]"
    r"|(?i:\D*\b(?:gal\w*|pounds?|lbs?|kilo\w+|kg|lit\w+|tonne?s?|km|miles?|nmi?|hours?|mpg)\b.*)"
)
_TYPES_OR_DASHES = re.compile(r"(?:<\w++>|[- ])++")
_SERIES_FOOTER = re.compile(r"\bdtype: \w+$")
_PROMPT = re.compile(r">{1,3}|\$|In \[\d+\]:|(?:julia|sqlite|mysql)>|\w+=[#>]")
_CHOSEN, _UNITS = "as asked", "the units"
_SKIPS_TOLD = 5


@dataclass
class Roles:
    """Filled in step by step, so that a preview can show how far a refused reading came."""

    header: Row | None = None
    # The row of the grid that the header was read from.
    header_row: Row | None = None
    columns: dict[Role, int] = field(default_factory=dict)
    width: int = 0
    planes: list[Row] = field(default_factory=list)
    skipped: list[tuple[Row, str]] = field(default_factory=list)
    # Rows under the header that hold units.
    unit_rows: list[Row] = field(default_factory=list)
    notes: Notes = field(default_factory=Notes)

    @property
    def is_saved_result(self) -> bool:
        return is_saved_result(self.header)

    def cells(self, role: Role) -> list[str]:
        """Return the planes' cells in one column, blank if the table has no such column."""
        return column_of(self.planes, self.columns.get(role))

    def numbers(self, row: Row) -> tuple[str, str]:
        return row.cell(self.columns["fuel"]), row.cell(self.columns["rate"])

    def heading(self, at: int) -> str:
        return self.header.cell(at) if self.header else ""

    def caption(self, at: int) -> str:
        """Return the heading, with any unit that stands below it or in the cells."""
        below = [row.cell(at) for row in self.unit_rows]
        units = [*below, readings(self.planes[0].cell(at)).unit]
        bracketed = [f"({unit.strip('()[]')})" for unit in units if unit.strip("-")]
        return " ".join([self.heading(at), *bracketed]).strip()[:200]


def find_roles(grid: Grid, choices: Choices, roles: Roles) -> None:
    """Find the header, then the columns, then the planes, and check that it all holds together."""
    above, rows = _split_at_header(grid, choices, roles)
    _set_columns(grid, rows, choices, roles)
    count = _take_count(grid, rows, roles)
    if grid.is_data:
        roles.planes = rows
    else:
        _sort_rows(grid, rows, roles, choices)

    if grid.objection and not (choices.trusts_grid and "fuel" in grid.objection.settings):
        raise grid.objection
    _check_titles(grid, above, roles)
    _check_widths(grid, roles, choices)
    if roles.planes and not (roles.header or {"fuel", "rate"} & set(choices.columns)):
        _check_units(grid, roles)
    _check_count(grid, count, roles)

    roles.notes += map(Note, column_notes(roles.header, roles.columns, roles.planes, choices))
    if roles.header and not roles_of([roles.header.cell(roles.columns["fuel"])], choices)[0]:
        _check_count(grid, _count_in(above), roles)  # a scheduling instance
    elif roles.planes and not (roles.header or grid.is_data):
        _doubt_titles(grid, roles, choices)
        _warn_of_other_readings(grid, count, roles, choices)


def _split_at_header(grid: Grid, choices: Choices, roles: Roles) -> tuple[list[Row], list[Row]]:
    """Return the rows above the header and those below it. With no header, all are below."""
    skip = 0 if grid.turned_from else choices.skip or 0
    roles.skipped = [(row, _CHOSEN) for row in grid.rows if 0 < row.line <= skip]
    rows = [row for row in grid.rows if not 0 < row.line <= skip]
    if _is_column_numbers(rows[:_HEAD_PLANES]):
        roles.skipped.append((rows.pop(0), "the numbers of the columns"))
    found = find_header(grid, head_of(rows), choices, roles.notes)
    if not found:
        return [], rows
    at, roles.header = found
    roles.header_row = rows[at]
    roles.skipped += [(row, "a title") for row in rows[:at]]
    return rows[:at], rows[at + 1 :]


def _set_columns(grid: Grid, rows: list[Row], choices: Choices, roles: Roles) -> None:
    sample = planes_among(head_of(rows))
    if not (rows if roles.header else sample):
        raise FleetError("there is no plane; give one a line, with its fuel and its rate")
    roles.width = len(roles.header.cells) if roles.header else usual_width(sample)
    if roles.width > MAX_COLUMNS:
        place = grid.place(roles.header or sample[0])
        raise FleetError(f"{place}: a table may have at most {MAX_COLUMNS} columns")
    if not roles.header:
        sample = [row for row in sample if len(row.cells) == roles.width]
    roles.columns = find_columns(grid, roles.header, sample, roles.width, choices)


def _take_count(grid: Grid, rows: list[Row], roles: Roles) -> Row | None:
    """Take out a first row that only says how many planes follow."""
    # Under a header a number alone is a faulty plane, unless that header is only a comment.
    is_headed = roles.header_row and not _COMMENT_WITH_WORDS.match(roles.header_row.cells[0])
    count = None if grid.is_data or grid.is_plain or is_headed else _count_in(rows)
    if count:
        rows.remove(count)
        roles.skipped.append((count, "the number of planes"))
    return count


def _check_titles(grid: Grid, above: list[Row], roles: Roles) -> None:
    for row in above:
        if all(map(is_number, roles.numbers(row))) and not COMMENT.match(row.cells[0]):
            cause = "this looks like a plane, but stands above the header; move the header up"
            raise TableError(f"{grid.place(row)}: {cause}", "skip")


def tell_skipped(grid: Grid, roles: Roles, notes: Notes) -> None:
    skipped = [(row, kind) for row, kind in roles.skipped if kind != _CHOSEN]
    for row, kind in sorted(skipped, key=lambda pair: pair[0].line)[:_SKIPS_TOLD]:
        notes.tell(f"Skipped {grid.place(row)}, {kind}: {quoted(row.text)}.")
    if len(skipped) > _SKIPS_TOLD:
        notes.tell(f"Skipped {len(skipped) - _SKIPS_TOLD:,} more rows that are not planes.")


def head_of(rows: Sequence[Row]) -> list[Row]:
    """Take the first rows, from which the layout is told."""
    planes = 0
    for at, row in enumerate(rows[:_HEAD_ROWS]):
        planes += has_two_numbers(row.cells)
        if planes > _HEAD_PLANES:
            return list(rows[:at])
    return list(rows[:_HEAD_ROWS])


def _is_column_numbers(rows: list[Row]) -> bool:
    """Return whether the first row is pandas' default header 0, 1, … and cannot be a plane."""
    if len(rows) < 2 or rows[0].line == 0:
        return False
    cells = rows[0].cells
    numbers = cells[1:] if not cells[0] else cells
    if len(numbers) < 2 or numbers[0] != "0" or not counts_rows(numbers):
        return False
    if len(numbers) < len(rows[1].cells):
        return counts_rows([row.cells[0] for row in rows[1:]]) or not is_number(rows[1].cells[0])
    return len(numbers) > 2 and not all(map(is_number, rows[1].cells))


def _count_in(rows: list[Row]) -> Row | None:
    """Return the first row with a number, if that is a whole number alone."""
    for row in rows[:_HEAD_ROWS]:
        filled = list(filter(None, row.cells))
        if any(map(looks_like_number, filled)) and not COMMENT.match(filled[0]):
            return row if len(filled) == 1 and filled[0].isdecimal() else None
    return None


def _sort_rows(grid: Grid, rows: list[Row], roles: Roles, choices: Choices) -> None:
    """Tell the planes from the other rows. What is in doubt counts as a plane, and is refused."""
    planes, fuel, rate = roles.planes, roles.columns["fuel"], roles.columns["rate"]
    # Rows with no numbers are a footer if no plane follows, and faulty planes otherwise.
    loose: list[Row] = []
    cuts: list[Row] = []
    for row in rows:
        numbers = row.cell(fuel), row.cell(rate)
        is_plain = numbers[0][:1].isdecimal() and numbers[1][:1].isdecimal()
        if is_plain and not loose and not COMMENT.match(row.cells[0]):
            planes.append(row)
        elif _CUT_SHORT.fullmatch(row.text[:200]):
            cuts.append(row)
        elif kind := _kind_of_extra(grid, row, roles, choices):
            roles.skipped.append((row, kind))
            roles.unit_rows += [row] * (kind == _UNITS)
        elif planes and not any(map(looks_like_number, numbers)) and not has_two_numbers(row.cells):
            loose.append(row)
        else:
            planes += [*loose, row]
            loose = []
    _check_cuts(grid, cuts, roles)
    is_apart = bool(loose) and loose[0].line > planes[-1].line + 1
    for row in loose:
        if not roles.header and _SERIES_FOOTER.search(" ".join(row.cells)[-40:]):
            _check_series(grid, row, roles)
        if (is_apart and not all(roles.numbers(row))) or (
            is_prose(row) and re.search(r":| .* |\d rows?\b", "".join(row.cells))
        ):
            roles.skipped.append((row, "a footer"))
        else:
            planes.append(row)


def _check_cuts(grid: Grid, cuts: list[Row], roles: Roles) -> None:
    """Dots between planes stand for rows. After them, or in a comment, they only may."""
    for row in cuts:
        is_last = bool(roles.planes) and row.line > roles.planes[-1].line
        if not (is_last or COMMENT.match(row.cells[0])):
            cause = "rows were left out here when the table was printed; print or save all of it"
            raise FleetError(f"{grid.place(row)}: {cause}")
        roles.skipped.append((row, "a remark"))
    if cuts:
        place, text = grid.place(cuts[0]), quoted(cuts[0].text)
        roles.notes.doubt(f"The table may be cut short: {place} says {text}.")


def _check_series(grid: Grid, footer: Row, roles: Roles) -> None:
    """pandas prints one column beside the labels of its rows, which may pass for the fuel."""
    labels = roles.cells("fuel")
    cause = "one printed column with its row labels"
    if labels[0] == "0" and counts_rows(labels):
        advice = "print the fuel and the rates as one frame"
        raise FleetError(f"{grid.place(footer)}: this ends {cause}; {advice}")
    if roles.width == 2:
        roles.notes.doubt(f"The table may be {cause}, as {grid.place(footer)} ends one.")


def _kind_of_extra(grid: Grid, row: Row, roles: Roles, choices: Choices) -> str | None:
    """Return what the row is, if it is plainly no plane."""
    numbers, header, first = roles.numbers(row), roles.header, row.cells[0]
    # Beside numbers, "#7" is a plane's name and "#DIV/0!" its faulty cell; "#4,2" is a comment.
    if COMMENT.match(first) and (
        _SPACED_COMMENT.match(first)
        or (first in numbers and is_number(first[1:]))
        or not any(map(is_number, numbers))
    ):
        return "a comment"
    if header and list(filter(None, row.cells)) == list(filter(None, header.cells)):
        return "the header again"
    if _PROMPT.fullmatch(row.text):
        return "a prompt"
    if roles.planes:
        return None
    if set(numbers) - {"-", ""} and all(is_unit(x) or _UNDER_HEADING.fullmatch(x) for x in numbers):
        return _UNITS
    if header:
        if _TYPES_OR_DASHES.fullmatch(" ".join(row.cells)):
            return _UNITS
        is_index_name = not header.cells[0] and not any(row.cells[1:])
        if is_index_name and header.line + 1 == row.line and not is_number(first):
            return "the heading of the row labels"
        units = [cell for cell in row.cells if cell]
        return _UNITS if grid.separator == " " and all(map(is_unit, units)) else None
    if is_prose(row) and not looks_like_number(first):
        return "a title"
    is_wordy = not any(map(looks_like_number, numbers)) and not has_two_numbers(row.cells)
    return "a title" if is_wordy and (grid.separator == " " or choices.trusts_grid) else None


def _check_widths(grid: Grid, roles: Roles, choices: Choices) -> None:
    """Refuse a row with a cell too many or too few, if that may have shifted its numbers."""
    width, used = roles.width, (roles.columns["fuel"], roles.columns["rate"])
    uneven = [row for row in roles.planes if len(row.cells) != width]
    if not uneven:
        return
    full = [row for row in roles.planes[:_HEAD_ROWS] if len(row.cells) >= width]
    texts = [
        at
        for at in range(max(used))
        if full
        and at != roles.columns.get("name")
        and not any(is_number(r.cells[at]) for r in full)
    ]
    for row in uneven:
        cells = row.cells
        if len(cells) < width:
            is_shifted = any(is_number(row.cell(at)) for at in texts) and all(roles.numbers(row))
        elif any(cells[width:]):
            # A table with no header has no width but that of its rows, and remarks may be few.
            is_remark = not roles.header and not any(map(looks_like_number, cells[width:]))
            is_shifted = not (is_remark or COMMENT.match(cells[width]))
        else:
            is_shifted = width - 1 not in used and is_number(cells[width - 1])
        if is_shifted and not choices.trusts_grid:
            raise TableError(
                f"{grid.place(row)}: there are {len(cells)} cells where {width} belong; put quotes"
                " around a name or number that has the separator in it, or mend the row",
                *("fuel", "rate"),
            )


def _check_units(grid: Grid, roles: Roles) -> None:
    """With no header the fuel is taken to come first, unless its unit is that of a rate."""
    fuel, rate = roles.numbers(roles.planes[0])
    if is_per_distance(fuel) and not is_per_distance(rate):
        cause = f"{quoted(fuel)} stands where the fuel belongs, but has the unit of a rate"
        raise TableError(f"{grid.place(roles.planes[0])}: {cause}", "fuel", "rate")


def _check_count(grid: Grid, count: Row | None, roles: Roles) -> None:
    if count and (number := "".join(count.cells)).lstrip("0") != str(len(roles.planes)):
        cause = f"{quoted(number)} stands alone like a count of the planes"
        raise TableError(f"{grid.place(count)}: {cause}, but there are {len(roles.planes)}", "skip")


def _doubt_titles(grid: Grid, roles: Roles, choices: Choices) -> None:
    """With no header the fuel is taken to come first, but a line above may say otherwise."""
    fuel, rate = roles.columns["fuel"] + 1, roles.columns["rate"] + 1
    for row, kind in roles.skipped[:_HEAD_ROWS]:
        is_title = kind != _CHOSEN and row.line < roles.planes[0].line
        if is_title and speaks_against(row, roles.width, choices):
            roles.notes.doubt(
                f"Column {fuel} was read as the fuel and column {rate} as the rate, but"
                f" {quoted(row.text)} in {grid.place(row)} seems to name the columns otherwise.",
                Remedy("Swap the columns", {"fuel": rate, "rate": fuel}),
            )
            return


def _warn_of_other_readings(grid: Grid, count: Row | None, roles: Roles, choices: Choices) -> None:
    first, planes = roles.planes[0], len(roles.planes)
    fuel, rate = roles.columns["fuel"] + 1, roles.columns["rate"] + 1
    is_sized = planes > 2 and first.cells[0] == str(planes - 1) and first.cell(1).isdecimal()
    is_numbering = planes > 1 and first.cells[0] == "0" and counts_rows(first.cells)
    if not count and choices.skip is None and (is_sized or is_numbering):
        what = (
            "the numbers of jobs and machines" if is_sized else "a header that numbers the columns"
        )
        roles.notes.doubt(
            f"Read {grid.place(first)} as a plane, but it looks like {what}; if it is, skip it.",
            Remedy("Skip this line", {"skip": first.line}),
        )
    if count and not {"fuel", "rate"} & set(choices.columns):
        roles.notes.tell(
            "Some sets of instances give the rate (processing time) before the fuel (weight);"
            " if this one does, swap the columns.",
            Remedy("Swap the columns", {"fuel": rate, "rate": fuel}),
        )
