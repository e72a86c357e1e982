"""Fleets and results as CSV and JSON. Each of the four reads back as exactly the same fleet."""

import json
import re
from collections.abc import Iterable, Sequence

from ..base.exact import digits_of, to_text
from ..fleet import Fleet
from ..order import legs
from ..result import Result
from .guard import guarded
from .json_fleet import JSON_VERSION

# Any character that some spreadsheet splits on; `csv.writer` quotes for one separator only.
_NEEDS_QUOTES = re.compile(r'[",;|]')


def cells_of(fleet: Fleet) -> list[tuple[str, str, str]]:
    return list(zip(fleet.names, map(to_text, fleet.fuel), map(to_text, fleet.rate), strict=True))


def to_csv(fleet: Fleet) -> str:
    """Return the fleet in the clean CSV form.

    >>> to_csv(Fleet.of(["69/11"], [3], ["=1+1"]))
    "name,fuel,rate\\n'=1+1,69/11,3\\n"
    """
    return _csv(["name", "fuel", "rate"], cells_of(fleet))


def to_json(fleet: Fleet) -> str:
    """Return the fleet in the JSON form. Numbers are strings, which no reader rounds."""
    return _json({}, fleet)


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
    for at, row in enumerate(rows):
        row += ["" if at or fields[key] is None else str(fields[key]) for key in summary]
    plan = ["position", "leg", "drop_out_point", "handed_over"]
    return _csv(["name", "fuel", "rate", *plan, *summary], rows)


def csv_name(name: str) -> str:
    """Write a name as a cell that no spreadsheet splits or runs."""
    name = guarded(name)
    return '"' + name.replace('"', '""') + '"' if _NEEDS_QUOTES.search(name) else name


def _csv(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [",".join(header)]
    lines += [",".join([csv_name(name), *numbers]) for name, *numbers in rows]
    return "\n".join(lines) + "\n"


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
