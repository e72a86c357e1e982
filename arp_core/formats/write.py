"""Fleets and results as CSV and JSON. Each of the four reads back as exactly the same fleet."""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..base.exact import digits_of, to_text
from ..fleet import Fleet, checked_fleet
from ..order import legs
from ..result import Result, checked_result
from .guard import guarded
from .json_fleet import JSON_VERSION
from .tables.numbers.notation import may_be_thousands

# Any character that some spreadsheet splits on; `csv.writer` quotes for one separator only.
_NEEDS_QUOTES = re.compile(r'[",;|]')


def cells_of(fleet: Fleet) -> list[tuple[str, str, str]]:
    return list(zip(fleet.names, map(to_text, fleet.fuel), map(to_text, fleet.rate), strict=True))


def to_csv(fleet: Fleet, result: Result | None = None) -> str:
    """Write a fleet as CSV, which `read_fleet` reads back exactly.

    A name that a spreadsheet would run as a formula gets an apostrophe in front.

    Args:
        fleet: The fleet.
        result: If given, each plane's leg and the result's figures follow in further columns, as
            the page and `refuel solve --csv` save them.

    Returns:
        The file's text. Save it as UTF-8.

    Raises:
        TypeError: `fleet` is no `Fleet`, or `result` is no `Result`.
        FleetError: The result is another fleet's.

    >>> print(to_csv(Fleet.of(["69/11"], [3], ["=1+1"])), end="")
    name,fuel,rate
    '=1+1,69/11,3
    """
    if result is None:
        return _csv(["name", "fuel", "rate"], cells_of(checked_fleet(fleet)))
    return result_csv(fleet, checked_result(fleet, result))


def to_json(fleet: Fleet, result: Result | None = None) -> str:
    """Write a fleet as JSON, which `read_fleet` reads back exactly.

    Fuel, rates and counts are written as strings, which no reader rounds.

    Args:
        fleet: The fleet.
        result: If given, the fields of `refuel solve --json` come first, as the page saves them.

    Returns:
        The file's text. Save it as UTF-8.

    Raises:
        TypeError: `fleet` is no `Fleet`, or `result` is no `Result`.
        FleetError: The result is another fleet's.

    >>> json.loads(to_json(Fleet.of(["69/11"], [3])))
    {'version': 1, 'planes': [{'name': 'A1', 'fuel': '69/11', 'rate': '3'}]}
    """
    if result is None:
        return _json({}, checked_fleet(fleet))
    order = checked_result(fleet, result).order
    # The planes may have been renamed since they were solved.
    return result_json(fleet, replace(result, names=tuple(fleet.names[row] for row in order)))


def result_fields(result: Result) -> dict[str, object]:
    return {
        "n": result.n,
        "status": result.status,
        "distance": result.distance,
        "upper_bound": result.upper_bound,
        "order": result.order,
        "names": result.names,
        "count": None if result.count is None else digits_of(result.count),
        "count_at_least": digits_of(result.count_at_least),
        "seconds": round(result.seconds, 6),
        "log10_count": result.log10_count,
        "count_error": result.count_error,
        "stopped_by": result.stopped_by,
    }


def result_json(fleet: Fleet, result: Result) -> str:
    return _json(result_fields(result), fleet)


def result_csv(fleet: Fleet, result: Result) -> str:
    """Return the planes in the fleet's own order, each with its part in the result."""
    rows = [list(cells) for cells in cells_of(fleet)]
    for position, leg in enumerate(legs(fleet, result.order), 1):
        rows[leg.row] += map(str, (position, leg.length, leg.drop_out_point, leg.handed_over))
    summary = ["status", "distance", "upper_bound", "count", "log10_count", "count_error"]
    fields = result_fields(result)
    rows[0] += ["" if fields[key] is None else str(fields[key]) for key in summary]
    for row in rows[1:]:
        row += [""] * len(summary)
    plan = ["position", "leg", "drop_out_point", "handed_over"]
    return _csv(["name", "fuel", "rate", *plan, *summary], rows)


def csv_name(name: str) -> str:
    """Write a name as a cell that no spreadsheet splits or runs."""
    name = guarded(name)
    return '"' + name.replace('"', '""') + '"' if _NEEDS_QUOTES.search(name) else name


def _csv(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    names, fuel, rate, *others = zip(*rows, strict=True)
    columns = map(csv_name, names), _unmistakable(fuel), _unmistakable(rate), *others
    return "\n".join(map(",".join, [header, *zip(*columns, strict=True)])) + "\n"


def _unmistakable(cells: Sequence[str]) -> Sequence[str]:
    """Write 2.111 as 2.1110 where a reader might take it for 2111."""
    return [f"{x}0" if "." in x else x for x in cells] if may_be_thousands(cells) else cells


def _json(fields: dict[str, object], fleet: Fleet) -> str:
    """Write one field or plane a line."""
    encode = json.JSONEncoder(ensure_ascii=False).encode
    head = [
        f'  "{key}": {encode(value)},\n'
        for key, value in {"version": JSON_VERSION, **fields}.items()
    ]
    planes = [
        f'    {{"name": {encode(name)}, "fuel": "{fuel}", "rate": "{rate}"}}'
        for name, fuel, rate in cells_of(fleet)
    ]
    return "{\n" + "".join(head) + '  "planes": [\n' + ",\n".join(planes) + "\n  ]\n}\n"
