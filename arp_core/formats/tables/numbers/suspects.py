"""Rows whose numbers alone look like a summary, whatever they are called."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from string import digits

from .figures import TOLERANCE, Figure, Numbers

# Averages and their like are looked for in this many of the last rows.
_LAST_ROWS = 5
# An average is suspected only if a plane is less likely than this to look like one.
_COINCIDENCE = 0.1
# In a longer table, a sample first shows whether it is worth sorting the columns.
_LONG = 1000
# After so many twins and no subtotal, the table is taken to have none.
_MOST_TWINS = 20
_SUM_AND_AVERAGE = "total fuel and average rate"


def suspects(numbers: Numbers, names: Sequence[str], planes: list[int]) -> dict[int, str]:
    """Return the rows that show a figure of other rows, and what that figure is called."""
    found = _closing_rows(numbers, names, planes)
    # A sum among the last rows may yet turn out to be one of several subtotals.
    planes = [row for row in planes if found.get(row, "sum") == "sum"]
    if len(planes) > 2:
        for columns in numbers.weighings:
            below = _subtotals(numbers, columns, planes)
            above = _subtotals(numbers, columns, planes[::-1])
            found |= dict.fromkeys([*below, *above], "subtotal")
            found |= dict.fromkeys(_grand_total(numbers, columns, planes), "sum")
    return found


@dataclass
class _Block:
    """The rows since the last subtotal."""

    rows: int = 0
    fuel: float = 0
    rate: float = 0


def _subtotals(numbers: Numbers, columns: list[list[float]], rows: list[int]) -> Iterator[int]:
    """Yield each row that adds up all rows since the first, or since the last such row.

    Only blocks that begin there count. In a long table some other stretch would match by chance.
    """
    largest_rate = max(numbers.columns[1]) * (1 + 2 * TOLERANCE)
    whole, blocks, twins = _Block(), [_Block()], 0
    for row in rows:
        closed = [x for x in (whole, *blocks) if x.rows and numbers.shows(row, (x.fuel, x.rate))]
        if any(block.rows > 1 for block in closed):
            yield row
            blocks, twins = [_Block()], 0
            continue
        for block in (whole, *blocks):
            block.rows += 1
            block.fuel += columns[0][row]
            block.rate += columns[1][row]
        if closed:
            # A twin, or else the subtotal of one plane, after which a new block begins.
            blocks, twins = [*blocks[-2:], _Block()], twins + 1
        if blocks[-1].rate > largest_rate or twins > _MOST_TWINS:
            return


def _grand_total(numbers: Numbers, columns: list[list[float]], rows: list[int]) -> list[int]:
    """Return the row that adds up all others, wherever sorting has put it."""
    row = max(rows, key=numbers.columns[1].__getitem__)
    others = [sum(map(values.__getitem__, rows)) - values[row] for values in columns]
    if numbers.shows(row, others):
        return [row]
    # Beside subtotals, the other rows hold every plane twice.
    if not numbers.shows(row, [total / 2 for total in others]):
        return []
    has_subtotals = any(_subtotals(numbers, columns, [other for other in rows if other != row]))
    return [row] if has_subtotals else []


def _closing_rows(numbers: Numbers, names: Sequence[str], planes: list[int]) -> dict[int, str]:
    """Return the last rows, if they begin with a figure of all the rows above them."""
    for count in range(min(_LAST_ROWS, len(planes) - 2), 0, -1):
        above, closing = planes[:-count], planes[-count:]
        if len(above) > _LONG and not _may_be_a_figure(numbers, closing[0], above):
            continue
        figures = numbers.figures(above)
        found = {row: kind for row in closing if (kind := _kind_among(numbers, row, figures))}
        if closing[0] not in found:
            continue
        if {"sum", _SUM_AND_AVERAGE} & {*found.values()}:
            return found
        if len(found) == count and _is_no_coincidence(numbers, names, found, above):
            return found
    return {}


def _may_be_a_figure(numbers: Numbers, row: int, above: list[int]) -> bool:
    """Return whether each of the row's numbers is extreme, near the middle, or the average."""
    for column, values in enumerate(numbers.columns):
        sample = sorted(values[at] for at in above[:: len(above) // _LONG])
        value, size = values[row], len(sample)
        is_extreme = not sample[0] < value < sample[-1]
        is_in_middle = sample[size * 2 // 5] <= value <= sample[size * 3 // 5]
        average = sum(values[: above[-1] + 1]) / len(above)
        is_average = abs(value - average) <= numbers.last_digit(row, column) + TOLERANCE * average
        if not (is_extreme or is_in_middle or is_average):
            return False
    return True


def _kind_among(numbers: Numbers, row: int, figures: list[Figure]) -> str | None:
    for kind, values in figures:
        # An extreme is copied and not worked out, so it is exact.
        is_near = kind not in ("minimum", "maximum") and numbers.shows(row, values, rounded=True)
        if is_near or values == [column[row] for column in numbers.columns]:
            return kind
    for total in (values for kind, values in figures if kind == "sum"):
        for average in (values for kind, values in figures if kind == "average"):
            if numbers.shows(row, (total[0], average[1]), rounded=True):
                return _SUM_AND_AVERAGE
    return None


def _is_no_coincidence(
    numbers: Numbers, names: Sequence[str], found: dict[int, str], above: list[int]
) -> bool:
    """Return whether planes would hardly show these averages or extremes by chance."""
    row = min(found)
    name, name_above = names[row], names[above[-1]]
    stem = name.rstrip(digits)
    if stem and name != name_above and stem == name_above.rstrip(digits):
        return False  # Tanker 4 after Tanker 3
    has_twin = any(all(values[at] == values[row] for values in numbers.columns) for at in above)
    if has_twin and (not name or any(names[at] == name for at in above)):
        return False
    if {*found.values()} == {"minimum", "maximum"}:
        return True
    if has_twin and found[row] in ("minimum", "maximum"):
        return False
    chance = 1.0
    for column, values in enumerate(numbers.columns):
        seen = [values[at] for at in above]
        window = max(numbers.last_digit(row, column), 2 * TOLERANCE * values[row])
        chance *= window / (max(seen) - min(seen) + window) if window else 1
    return chance < _COINCIDENCE
