"""What each row and column of a grid is. No cell is left without a part, or left out untold."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ....base.limits import MAX_COLUMNS
from ....errors import FleetError, TableError, quoted
from ...choices import Choices, Role
from ...notes import Notes
from ..grid import COMMENT, Grid, Row, column_of, too_wide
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
from .columns import find_columns
from .header import find_header, is_prose, planes_among, usual_width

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
_PROMPT = re.compile(r">{1,3}|\$|In \[\d+\]:|(?:julia|sqlite|mysql)>|\w+=[#>]")
_ROWS_IN_SET = re.compile(r"\d+ rows? in set \([\d.,]+ sec\)")
# What a skipped row is. Each completes "Skipped line 2, …".
CHOSEN, TITLE, FOOTER, UNITS = "as asked", "a title", "a footer", "a row of units"
PLANE_COUNT, HEADER_AGAIN = "the number of planes", "the header again"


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
    def unused(self) -> list[int]:
        """The columns that have no role."""
        return [at for at in range(self.width) if at not in self.columns.values()]

    def cells(self, role: Role) -> list[str]:
        """Return the planes' cells in one column, blank if the table has no such column."""
        return column_of(self.planes, self.columns.get(role))

    def numbers(self, row: Row) -> tuple[str, str]:
        return row.cell(self.columns["fuel"]), row.cell(self.columns["rate"])

    def heading(self, at: int) -> str:
        return self.header.cell(at) if self.header else ""

    def called(self, at: int) -> str:
        return f"column {quoted(self.heading(at), 60) if self.heading(at) else at + 1}"

    def sample(self, at: int) -> list[str]:
        return list(filter(None, column_of(self.planes[:_HEAD_ROWS], at)))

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

    if grid.misgiving and not (choices.trusts_grid and "fuel" in grid.misgiving.settings):
        raise grid.misgiving
    _check_titles(grid, above, roles)
    _check_widths(grid, roles, choices)
    if roles.planes and not (roles.header or {"fuel", "rate"} & set(choices.columns)):
        _check_units(grid, roles)
    _check_count(grid, count, roles)
    if roles.header and not roles_of([roles.header.cell(roles.columns["fuel"])], choices)[0]:
        _check_count(grid, _count_in(above), roles)  # a scheduling instance


def _split_at_header(grid: Grid, choices: Choices, roles: Roles) -> tuple[list[Row], list[Row]]:
    """Return the rows above the header and those below it. With no header, all are below."""
    skip = 0 if grid.turned_from else choices.skip or 0
    roles.skipped = [(row, CHOSEN) for row in grid.rows if 0 < row.line <= skip]
    rows = [row for row in grid.rows if not 0 < row.line <= skip]
    if _is_column_numbers(rows[:_HEAD_PLANES]):
        roles.skipped.append((rows.pop(0), "a header that numbers the columns"))
    found = find_header(grid, head_of(rows), choices, roles.notes)
    if not found:
        return [], rows
    at, roles.header = found
    roles.header_row = rows[at]
    roles.skipped += [(row, TITLE) for row in rows[:at]]
    return rows[:at], rows[at + 1 :]


def _set_columns(grid: Grid, rows: list[Row], choices: Choices, roles: Roles) -> None:
    sample = planes_among(head_of(rows))
    if not (rows if roles.header else sample):
        raise FleetError("there is no plane; write one plane on each line, such as A,40,2")
    roles.width = len(roles.header.cells) if roles.header else usual_width(sample)
    if roles.width > MAX_COLUMNS:
        raise too_wide(grid, roles.header or sample[0])
    if not roles.header:
        sample = [row for row in sample if len(row.cells) == roles.width]
    roles.columns = find_columns(grid, roles.header, sample, roles.width, choices)


def _take_count(grid: Grid, rows: list[Row], roles: Roles) -> Row | None:
    """Take out a first row that only says how many planes follow."""
    # Under a header a number alone is a faulty plane, unless that header is only a comment.
    is_headed = roles.header_row and not _COMMENT_WITH_WORDS.match(roles.header_row.cells[0])
    count = None if grid.is_data or grid.is_simple_cut or is_headed else _count_in(rows)
    if count:
        rows.remove(count)
        roles.skipped.append((count, PLANE_COUNT))
    return count


def _check_titles(grid: Grid, above: list[Row], roles: Roles) -> None:
    for row in above:
        if all(map(is_number, roles.numbers(row))) and not COMMENT.match(row.cells[0]):
            cause = "this looks like a plane, but is above the header; move the header to the top"
            raise TableError(cause, "skip", place=grid.place(row))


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
        starts_with_digits = numbers[0][:1].isdecimal() and numbers[1][:1].isdecimal()
        if starts_with_digits and not loose and not COMMENT.match(row.cells[0]):
            planes.append(row)
        elif _CUT_SHORT.fullmatch(row.text[:200]):
            cuts.append(row)
        elif kind := _kind_of_extra(grid, row, roles, choices):
            roles.skipped.append((row, kind))
            roles.unit_rows += [row] * (kind == UNITS)
        elif planes and not any(map(looks_like_number, numbers)) and not has_two_numbers(row.cells):
            loose.append(row)
        else:
            planes += [*loose, row]
            loose = []
    _check_cuts(grid, cuts, roles)
    is_apart = bool(loose) and loose[0].line > planes[-1].line + 1
    for row in loose:
        if (is_apart and not all(roles.numbers(row))) or (
            is_prose(row) and re.search(r":| .* |\d rows?\b", "".join(row.cells))
        ):
            roles.skipped.append((row, FOOTER))
        else:
            planes.append(row)


def _check_cuts(grid: Grid, cuts: list[Row], roles: Roles) -> None:
    """Dots between planes stand for rows. After them, or in a comment, they only may."""
    for row in cuts:
        is_last = bool(roles.planes) and row.line > roles.planes[-1].line
        if not (is_last or COMMENT.match(row.cells[0])):
            cause = "rows were left out here when the table was printed; print or save all of it"
            raise FleetError(cause, place=grid.place(row))
        roles.skipped.append((row, "a comment"))
    if cuts:
        place, text = grid.place(cuts[0]), quoted(cuts[0].text)
        roles.notes.doubt(
            f"The table may be cut short: {place} says {text}. Only the rows shown were read."
            " If some are missing, copy the whole table; if not, delete that line."
        )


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
        return HEADER_AGAIN
    if _PROMPT.fullmatch(row.text):
        return "a prompt"
    if _ROWS_IN_SET.fullmatch(row.text):
        return FOOTER
    if roles.planes:
        return None
    if set(numbers) - {"-", ""} and all(is_unit(x) or _UNDER_HEADING.fullmatch(x) for x in numbers):
        return UNITS
    if header:
        if _TYPES_OR_DASHES.fullmatch(" ".join(row.cells)):
            return UNITS
        is_index_name = not header.cells[0] and not any(row.cells[1:])
        if is_index_name and header.line + 1 == row.line and not is_number(first):
            return "the heading of the row labels"
        units = [cell for cell in row.cells if cell]
        return UNITS if grid.separator == " " and all(map(is_unit, units)) else None
    if is_prose(row) and not looks_like_number(first):
        return TITLE
    is_wordy = not any(map(looks_like_number, numbers)) and not has_two_numbers(row.cells)
    return TITLE if is_wordy and (grid.separator == " " or choices.trusts_grid) else None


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
                f"there are {len(cells)} cells, but the table has {width}"
                " columns; correct the row, or put quotes around a cell that holds the delimiter",
                *("fuel", "rate"),
                place=grid.place(row),
            )


def _check_units(grid: Grid, roles: Roles) -> None:
    """With no header the fuel is taken to come first, unless its unit is that of a rate."""
    fuel, rate = roles.numbers(roles.planes[0])
    if is_per_distance(fuel) and not is_per_distance(rate):
        cause = f"the fuel is expected first, but {quoted(fuel)} has the unit of a rate"
        raise TableError(cause, "fuel", "rate", place=grid.place(roles.planes[0]))


def _check_count(grid: Grid, count: Row | None, roles: Roles) -> None:
    if count and (number := "".join(count.cells)).lstrip("0") != str(len(roles.planes)):
        cause = f"{quoted(number)} looks like the number of planes"
        raise TableError(
            f"{cause}, but there are {len(roles.planes)}", "skip", place=grid.place(count)
        )
