"""The command `check`: how good a given order is."""

import csv
import json
from argparse import Namespace
from collections import defaultdict, deque

from ..base.slices import finish
from ..errors import FleetError, quoted
from ..explain.verdict import Verdict, judge
from ..fleet import Fleet
from ..order import checked_order
from ..result import Result
from .progress import watched_search
from .source import read_given


def check(arguments: Namespace) -> None:
    if bool(arguments.order) == bool(arguments.rows):
        raise FleetError("give the order once, as --order NAME,NAME,... or --rows ROW,ROW,...")
    fleet = read_given(arguments.fleet, arguments)
    if arguments.rows is None:
        order = checked_order(fleet, _rows_named(fleet, arguments.order))
    else:
        order = checked_order(fleet, _row_numbers(arguments.rows or arguments.order))
    search = watched_search(fleet, count=False, time_limit=arguments.time_limit)
    best = search.result
    verdict = finish(judge(search.ranking, order, best))
    if arguments.json:
        print(json.dumps({"order": order, **_fields(verdict, best)}))
    else:
        print(f"Distance    {verdict.distance!r}")
        print(f"Sequential  {_sequential_text(verdict, fleet)}")
        print(f"Loss        {_loss_text(verdict, best)}")


def _fields(verdict: Verdict, best: Result) -> dict[str, object]:
    violation = verdict.violation
    return {
        "distance": verdict.distance,
        "sequential": violation is None,
        "breaking_pair": None if violation is None else [violation.farther, violation.nearer],
        "optimal": verdict.is_optimal,
        "loss": verdict.loss,
        "optimum": best.distance if best.status == "optimal" else None,
        "upper_bound": best.upper_bound,
    }


def _sequential_text(verdict: Verdict, fleet: Fleet) -> str:
    if verdict.violation is None:
        return "yes"
    farther = fleet.names[verdict.violation.farther]
    nearer = fleet.names[verdict.violation.nearer]
    return f"no: {nearer} should fly farther than {farther}"


def _loss_text(verdict: Verdict, best: Result) -> str:
    if verdict.loss is None:
        return f"not known; at most {best.upper_bound - verdict.distance:.6g}"
    if verdict.is_optimal:
        return "none: this order is optimal"
    share = verdict.loss / best.distance
    return f"{verdict.loss:.6g} ({100 * share:.3g}%) against the optimum, {best.distance!r}"


def _rows_named(fleet: Fleet, names: str) -> list[int]:
    """Look the names up. Identical planes that share a name are taken in their sequential order."""
    rows_of: defaultdict[str, deque[int]] = defaultdict(deque)
    for row, name in enumerate(fleet.names):
        if rows_of[name] and fleet[rows_of[name][0]] != fleet[row]:
            raise FleetError(f"different planes are called {quoted(name)}; use --rows instead")
        rows_of[name].append(row)
    rows = []
    try:
        cells = next(csv.reader([" ".join(names.splitlines())], skipinitialspace=True), [])
    except csv.Error as error:
        raise FleetError(f"the order cannot be read: {error}") from None
    for name in map(str.strip, cells):
        if name not in rows_of:
            raise FleetError(f"the order has {quoted(name)}, but no plane is called that")
        if not rows_of[name]:
            raise FleetError(f"the order has {quoted(name)} more often than the fleet does")
        rows.append(rows_of[name].pop())
    return rows


def _row_numbers(text: str) -> list[int]:
    cells = [cell.strip() for cell in text.split(",")]
    for cell in cells:
        if not cell.isdecimal() or len(cell) > 9:
            raise FleetError(f"the order has {quoted(cell)}, which is no zero-based row number")
    return list(map(int, cells))
