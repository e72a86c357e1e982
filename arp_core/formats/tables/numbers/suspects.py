"""Rows whose numbers alone look like a summary, whatever they are called."""

from collections.abc import Iterator
from dataclasses import dataclass

from .chance import Match, continues_names, is_telling
from .figures import TOLERANCE, Columns, Figure

# Figures are looked for in as many of the last rows as pandas' describe() makes.
_LAST_ROWS = 8
# In a longer table a few such rows hardly change a figure, so the last one gives them away.
_LONG = 1000
# After so many twins and no subtotal, the table is taken to have none.
_MOST_TWINS = 20


def suspects(table: Columns, planes: list[int]) -> dict[int, str]:
    """Return the rows that show a figure of other rows, and what that figure is called."""
    found = _closing_rows(table, planes)
    # A sum among the last rows may yet turn out to be one of several subtotals.
    other_figures = {match.row for match in found if match.figure.kind != "sum"}
    planes = [row for row in planes if row not in other_figures]
    for columns in table.weighings if len(planes) > 2 else ():
        below, above = (list(_subtotals(table, columns, rows)) for rows in (planes, planes[::-1]))
        for matches in (below, above, _grand_total(table, columns, planes)):
            if matches and is_telling(table, matches):
                found += matches
    return {match.row: match.figure.kind for match in found}


@dataclass
class _Group:
    """The rows since the last subtotal."""

    rows: list[int]
    fuel: float = 0
    rate: float = 0


def _subtotals(table: Columns, columns: list[list[float]], rows: list[int]) -> Iterator[Match]:
    """Yield each row that adds up all rows since the first, or since the last such row.

    Only groups that begin there count. In a long table some other stretch would match by chance.
    """
    largest_rate = max(table.numbers[1]) * (1 + 2 * TOLERANCE)
    whole, groups, twins = _Group([]), [_Group([])], 0
    for row in rows:
        closed = [x for x in (whole, *groups) if x.rows and table.shows(row, (x.fuel, x.rate))]
        group = next((x for x in closed if len(x.rows) > 1), None)
        if group and not continues_names(table, row, group.rows):
            yield Match(row, Figure("sum", (group.fuel, group.rate)), group.rows[-_LONG:])
            groups, twins = [_Group([])], 0
            continue
        for group in (whole, *groups):
            group.rows.append(row)
            group.fuel += columns[0][row]
            group.rate += columns[1][row]
        if closed:
            # A twin, or else the subtotal of one plane, after which a new group begins.
            groups, twins = [*groups[-2:], _Group([])], twins + 1
        if groups[-1].rate > largest_rate or twins > _MOST_TWINS:
            return


def _grand_total(table: Columns, columns: list[list[float]], rows: list[int]) -> list[Match]:
    """Return the row that adds up all others, wherever sorting has put it."""
    row = max(rows, key=table.numbers[1].__getitem__)
    others = [other for other in rows if other != row]
    sums = [sum(map(values.__getitem__, others)) for values in columns]
    # Beside subtotals, the other rows hold every plane twice.
    halves = [total / 2 for total in sums]
    if table.shows(row, halves) and any(_subtotals(table, columns, others)):
        sums = halves
    is_total = table.shows(row, sums) and not continues_names(table, row, others)
    return [Match(row, Figure("sum", sums), others)] if is_total else []


def _closing_rows(table: Columns, planes: list[int]) -> list[Match]:
    """Return the last rows, if they begin with a figure of all the rows above them."""
    most = 1 if len(planes) > _LONG else min(_LAST_ROWS, len(planes) - 2)
    for count in range(most, 0, -1):
        above, closing = planes[:-count], planes[-count:]
        if continues_names(table, closing[0], above):
            continue
        figures = table.figures(above)
        (_, sums), (_, averages) = figures[:2]
        figures.append(Figure("sum of the fuel and average rate", (sums[0], averages[1])))
        found = [Match(row, x, above) for row in closing if (x := _shown(table, row, figures))]
        if not found or found[0].row != closing[0]:
            continue
        if is_telling(table, found) or _are_extremes(table, found):
            return found
    return []


def _shown(table: Columns, row: int, figures: list[Figure]) -> Figure | None:
    for figure in figures:
        # An extreme is copied and not worked out, so it is exact.
        if figure.kind in ("minimum", "maximum"):
            if [*figure.values] == [values[row] for values in table.numbers]:
                return figure
        elif table.shows(row, figure.values, rounded=True):
            return figure
    return None


def _are_extremes(table: Columns, found: list[Match]) -> bool:
    """Return whether two named rows repeat the least and the most of planes that all differ."""
    above = found[0].others
    planes = {(table.fuel[row], table.rate[row]) for row in above}
    kinds = sorted(figure.kind for row, figure, _ in found if table.names[row])
    return kinds == ["maximum", "minimum"] and len(planes) == len(above) > 2
