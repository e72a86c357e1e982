"""What each command prints."""

import csv
import dataclasses
import json
from argparse import Namespace
from collections import defaultdict, deque
from itertools import islice

from .. import families
from ..base.scale import Scale
from ..base.slices import finish
from ..base.wording import listed_names
from ..errors import FleetError, quoted
from ..estimator.estimate import estimate as estimate_fleet
from ..explain.verdict import judge
from ..fleet import Fleet
from ..formats.links.coding import SAFE_LINK_LENGTH, to_link
from ..formats.write import result_csv, result_fields, to_csv, to_json
from ..order import checked_order, distance_on
from ..solver import sequential_orders
from . import certificates
from .output import printing, tell
from .progress import watched_search
from .source import read_given


def solve(arguments: Namespace) -> None:
    if arguments.json and arguments.csv:
        raise FleetError("choose either --json or --csv")
    if arguments.certificate is not None:
        certificates.check_target(arguments.certificate, arguments.fleet)
    fleet = read_given(arguments.fleet, arguments)
    search = watched_search(fleet, count=not arguments.no_count, time_limit=arguments.time_limit)
    result = search.result
    with printing():
        if arguments.csv:
            print(result_csv(fleet, result), end="")
        else:
            print(json.dumps(result_fields(result)) if arguments.json else result)
    if arguments.certificate is not None:
        certificates.save(search, fleet, result, arguments.certificate)


def estimate(arguments: Namespace) -> None:
    found = estimate_fleet(read_given(arguments.fleet, arguments), arguments.budget)
    print(json.dumps(dataclasses.asdict(found)) if arguments.json else found)


def orders(arguments: Namespace) -> None:
    fleet = read_given(arguments.fleet, arguments)
    scale = Scale(fleet)
    for order in islice(sequential_orders(fleet, best=arguments.best), arguments.limit):
        distance = distance_on(scale, order)
        if arguments.json:
            print(json.dumps({"order": order, "distance": distance}), flush=arguments.best)
        else:
            names = listed_names([fleet.names[row] for row in order])
            print(f"{distance!r:<20}  {names}", flush=arguments.best)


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
    pair = verdict.violation and [verdict.violation.farther, verdict.violation.nearer]
    if arguments.json:
        fields = {
            "order": order,
            "distance": verdict.distance,
            "sequential": pair is None,
            "breaking_pair": pair,
            "optimal": verdict.is_optimal,
            "loss": verdict.loss,
            "optimum": best.distance if best.status == "optimal" else None,
            "upper_bound": best.upper_bound,
        }
        print(json.dumps(fields))
        return
    sequential = "yes"
    if pair:
        farther, nearer = (fleet.names[row] for row in pair)
        sequential = f"no: {nearer} should fly farther than {farther}"
    if verdict.loss is None:
        loss = f"not known; at most {best.upper_bound - verdict.distance:.6g}"
    elif verdict.is_optimal:
        loss = "none: this order is optimal"
    else:
        share = verdict.loss / best.distance
        loss = f"{verdict.loss:.6g} ({100 * share:.3g}%) against the optimum, {best.distance!r}"
    print(f"Distance    {verdict.distance!r}\nSequential  {sequential}\nLoss        {loss}")


def generate(arguments: Namespace) -> None:
    fleet = families.generate(
        arguments.family, arguments.n, seed=arguments.seed, sigma=arguments.sigma
    )
    print(to_json(fleet) if arguments.json else to_csv(fleet), end="")


def link(arguments: Namespace) -> None:
    text = to_link(read_given(arguments.fleet, arguments), arguments.base)
    print(text)
    if len(text) > SAFE_LINK_LENGTH:
        advice = "Mail and chat may cut it; a file is safer."
        tell(f"note: The link has {len(text):,} characters. {advice}")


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
