"""Which columns hold the names, the fuel and the rates: as chosen, as headed, or by their cells."""

from collections import Counter
from collections.abc import Callable, Sequence

from ....base.limits import MAX_COLUMNS
from ....errors import TableError, quoted
from ...choices import NUMBERS, Choices, Role
from ..grid import Grid, Row, Unusable, listed
from ..numbers.notation import counts_rows, is_number, looks_like_number
from ..numbers.quantities import quantity_of, split_name
from ..vocabulary import (
    HEADING_HINT,
    columns_called,
    heads_quantity,
    heads_remarks,
    is_called,
    is_header,
    roles_of,
)

_RESULT_HEADINGS = {"position", "drop_out_point", "handed_over", "upper_bound", "log10_count"}


def find_columns(
    grid: Grid, header: Row | None, sample: Sequence[Row], width: int, choices: Choices
) -> dict[Role, int]:
    """Return the zero-based column of each role. `sample` holds rows that look like planes."""
    headings = header.cells if header else []
    place = grid.place(header or sample[0])
    numeric = _columns_where(is_number, sample)
    if not header and not grid.is_data and is_header(labels := _labels_in(sample), choices):
        headings = labels
    roles = roles_of(headings, choices)
    columns = {
        role: _chosen(role, chosen, headings, width, place)
        for role, chosen in choices.columns.items()
        if (role, chosen) != ("name", "0")
    }
    if len(set(columns.values())) < len(columns):
        raise TableError("one column is chosen for two things", "fuel", "rate", "name")

    quantity = _quantity_column(header, sample, width, place, columns, choices)
    if quantity is not None:
        columns["quantity"] = quantity

    for role in NUMBERS:
        if role in columns:
            continue
        found = _headed(role, headings, roles, columns)
        found = [at for at in found if at in numeric] or found
        if len(found) > 1:
            twins = listed([headings[at] for at in found])
            raise TableError(f"{place}: the columns {twins} could each be the {role}", *NUMBERS)
        if found and "..." in headings and not is_called(role, headings[found[0]]):
            cause = f"columns were left out when the table was printed, and one may be the {role}"
            raise TableError(f"{place}: {cause}", *NUMBERS)
        if found:
            columns[role] = found[0]
    if missing := [role for role in NUMBERS if role not in columns]:
        spare = [at for at in numeric if at not in columns.values()]
        is_last_one = len(missing) == len(spare) == 1 and {*NUMBERS} & {*choices.columns}
        if header and not is_last_one:
            cause = f"found the columns {listed(headings)}; {HEADING_HINT}"
            raise TableError(f"{place}: {cause}", *NUMBERS, "skip")
        columns |= _unheaded(missing, numeric, columns, sample, width, place)
    if quantity in (columns["fuel"], columns["rate"]):
        raise TableError("one column is chosen for two things", "fuel", "rate", "quantity")
    if "name" in choices.columns:
        return columns
    if quantity is not None and _has_counted_names(sample, quantity):
        return columns | {"name": quantity}
    # A call sign tells planes apart better than their type does.
    names = _headed("name", headings, roles, columns)
    names.sort(key=lambda at: "type" in headings[at].lower())
    texts = [
        at for at in _columns_where(_is_text, sample) if at not in (*numeric, *columns.values())
    ]
    if header:
        texts = [at for at in texts if not (grid.is_json or heads_remarks(header.cell(at)))]
    if names or texts:
        columns["name"] = (names or texts)[0]
    return columns


def _headed(
    role: Role, headings: list[str], roles: list[Role | None], taken: dict[Role, int]
) -> list[int]:
    """Return the free columns with this role: those plainly so called, if there are any."""
    found = [at for at, other in enumerate(roles) if other == role and at not in taken.values()]
    return [at for at in found if is_called(role, headings[at])] or found


def _unheaded(
    missing: list[Role],
    numeric: list[int],
    taken: dict[Role, int],
    sample: Sequence[Row],
    width: int,
    place: str,
) -> dict[Role, int]:
    """Give the missing roles to the columns of numbers that are left, in their order."""
    spare = [at for at in numeric if at not in taken.values()]
    if len(numeric) < 2 and len(missing) == 2:
        # Most likely a typo, which the cell's own error will point at.
        mistyped = _columns_where(looks_like_number, sample)
        spare = mistyped if len(mistyped) == 2 else list(range(width))[-2:]
    if len(spare) == len(missing) + 1 and _holds_row_labels(sample, spare[0]):
        del spare[0]
    if len(spare) != len(missing) or {*spare} & {*taken.values()}:
        what = f"{len(numeric)} columns of numbers" if len(numeric) > 1 else "only one number"
        cause = f"found {what}, but a plane has two, its fuel and its rate"
        raise TableError(f"{place}: {cause}; give one plane a line", *NUMBERS, "skip")
    return dict(zip(missing, spare, strict=True))


def is_saved_result(header: Row | None) -> bool:
    """Return whether the table is a result as we save it, whose `count` is Q_n."""
    return header is not None and bool(_RESULT_HEADINGS & set(header.cells))


def _quantity_column(
    header: Row | None,
    sample: Sequence[Row],
    width: int,
    place: str,
    taken: dict[Role, int],
    choices: Choices,
) -> int | None:
    headings = header.cells if header else []
    if choices.quantity is not None:
        chosen = str(choices.quantity).strip()
        return None if chosen == "0" else _chosen("quantity", chosen, headings, width, place)
    found = [
        at
        for at, heading in enumerate(headings)
        if heads_quantity(heading)
        and at not in taken.values()
        and not (heading == "count" and is_saved_result(header))
        and any(quantity_of(row.cell(at)) is not None for row in sample)
    ]
    return found[0] if len(found) == 1 else None


def _chosen(role: Role, chosen: str, headings: list[str], width: int, place: str) -> int:
    if chosen.isdecimal() and len(chosen) < 9 and 0 < int(chosen) <= width:
        return int(chosen) - 1
    found = columns_called(chosen, headings) or [a for a, x in enumerate(headings) if x == chosen]
    if len(found) == 1:
        return found[0]
    fault = "more than one column is" if found else "there is no column"
    known = f"{listed(headings)}, or 1 to {width}" if headings else f"1 to {width}, with no header"
    cause = f"{place}: {fault} {quoted(chosen)} for the {role}; the columns are {known}"
    raise TableError(cause, *(NUMBERS if role in NUMBERS else (role,)))


def _labels_in(rows: Sequence[Row]) -> list[str]:
    """Return the word that each row has before each number, as in "rate 2 fuel 100"."""
    labels = [""]
    for at in range(len(rows[0].cells) - 1):
        words = {row.cell(at).rpartition(" ")[2] for row in rows}
        labels.append(words.pop() if len(words) == 1 and is_number(rows[0].cell(at + 1)) else "")
    return labels


def _columns_where(test: Callable[[str], bool], rows: Sequence[Row]) -> list[int]:
    """Return the columns in which at least half of the rows pass the test."""
    passes = Counter(
        at for row in rows for at, cell in enumerate(row.cells[:MAX_COLUMNS]) if test(cell)
    )
    return sorted(at for at, count in passes.items() if 2 * count >= len(rows))


def _has_counted_names(rows: Sequence[Row], column: int) -> bool:
    return any(split_name(row.cell(column))[0] != row.cell(column) for row in rows)


def _is_text(cell: str) -> bool:
    return cell not in ("", "...") and not isinstance(cell, Unusable)


def _holds_row_labels(rows: Sequence[Row], column: int) -> bool:
    cells = [row.cell(column) for row in rows]
    return (len(cells) > 2 or cells == ["0", "1"]) and counts_rows(cells)
