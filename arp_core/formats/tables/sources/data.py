"""A grid from data that has a structure: parsed JSON, or a printed dict or list."""

import numbers
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import count, zip_longest
from typing import Any

from ....base.limits import MAX_COLUMNS, check_plane_count
from ....errors import FleetError, TableError
from ...choices import NO_CHOICES, Choices
from ...notes import Notes
from ..grid import Grid, Row, Stored, Unusable, gathered, listed, too_many
from ..numbers.notation import is_number
from ..vocabulary import is_header, roles_of

SHAPE = 'write {"version": 1, "planes": [{"fuel": 4, "rate": 2}, …]}'


def cell_of(value: object) -> str:
    if isinstance(value, str):
        return value if isinstance(value, Stored) else value.strip()
    if value is None:
        return ""
    if isinstance(value, numbers.Real | Decimal) and not isinstance(value, bool):
        return Stored(value)
    return Unusable(f"not text or a number, but a {type(value).__name__}")


def document_grid(document: object, choices: Choices) -> Grid:
    """Read planes as records, rows or columns, in each orient that pandas writes."""
    notes = Notes()
    while isinstance(document, dict) and not is_header(list(document), choices):
        inner = [key for key, value in document.items() if isinstance(value, list | dict)]
        if {"columns", "data"} <= set(inner):
            return _split_grid(document, choices)
        key = "data" if {"schema", "data"} <= set(inner) else inner[0] if len(inner) == 1 else None
        if key is None or not _holds_planes(document[key]):
            break
        if others := [other for other in document if other not in (key, "schema")]:
            notes.tell(f"Left out the fields {listed(others)}.")
        document = document[key]
    if isinstance(document, dict):
        grid = _keyed_grid(document, choices)
    elif isinstance(document, list):
        grid = _listed_grid(document, [], choices)
    else:
        raise FleetError(f'"planes" is not a list; {SHAPE}')
    grid.notes += notes
    return grid


def _holds_planes(value: list[Any] | dict[str, Any]) -> bool:
    values = value.values() if isinstance(value, dict) else value
    return any(isinstance(inner, list | dict) for inner in values)


def _split_grid(document: dict[str, Any], choices: Choices) -> Grid:
    rows, headings, labels = (document.get(key, []) for key in ("data", "columns", "index"))
    if not all(isinstance(part, list) for part in (rows, headings, labels)) or not all(
        isinstance(row, list) and len(row) == len(headings) for row in rows
    ):
        raise FleetError('"data" must hold a list for each plane, as long as "columns"')
    return data_grid(list(map(cell_of, headings)), rows, list(map(cell_of, labels)), choices)


def _keyed_grid(document: dict[str, Any], choices: Choices) -> Grid:
    """Read an object whose keys head columns, or else label planes."""
    keys, first = list(document), next(iter(document.values()), None)
    has_records = isinstance(first, dict) and is_header(list(first), choices)
    has_pairs = all(isinstance(value, list) and len(value) == 2 for value in document.values())
    are_headings = "0" in keys or choices.columns or {"fuel", "rate"} & {*roles_of(keys, choices)}
    if has_records or (keys[2:] and has_pairs and not are_headings):
        return _listed_grid(list(document.values()), keys, choices)
    columns = {key: value for key, value in document.items() if isinstance(value, list | dict)}
    if not columns:
        return _listed_grid([document], [], choices)
    _check_width(columns)
    labels = list({label: 0 for c in columns.values() if isinstance(c, dict) for label in c})
    check_plane_count(max(len(labels), *map(len, columns.values())))
    cells = ([*map(c.get, labels)] if isinstance(c, dict) else c for c in columns.values())
    grid = data_grid(list(columns), zip_longest(*cells), labels, choices)
    if keys == labels == ["0", "1"]:
        grid.misgiving = TableError(
            "the keys 0 and 1 could be the columns or the planes", "fuel", "rate"
        )
    if others := [key for key in keys if key not in columns]:
        grid.notes.tell(f"Left out the fields {listed(others)}.")
    return grid


def _listed_grid(planes: list[Any], labels: list[str], choices: Choices) -> Grid:
    check_plane_count(len(planes))
    for at, plane in enumerate(planes, 1):
        if not (plane and isinstance(plane, list | dict)):
            raise FleetError(f"this is not a plane; {SHAPE}", place=f"plane {at}")
    layouts = dict.fromkeys(tuple(plane) for plane in planes if isinstance(plane, dict))
    if not layouts:
        return data_grid([], planes, labels, choices)
    # One plane may spell a key otherwise than the next, or be a bare pair.
    headings: list[str] = []
    for keys in layouts:
        known = dict(zip(roles_of(headings, choices), headings, strict=False))
        roles = roles_of(keys, choices)
        spelt = {
            known[role] if role and role in known and roles.count(role) == 1 else key: key
            for key, role in zip_longest(keys, roles)
        }
        layouts[keys] = spelt = {key: key for key in keys} if {*keys} <= {*headings} else spelt
        headings += [heading for heading in spelt if heading not in headings]
        _check_width(headings)
    roles = roles_of(headings, choices)

    def row_of(plane: Any) -> list[object]:
        if isinstance(plane, dict):
            if len(layouts) == 1:
                return list(plane.values())
            return list(map(plane.get, map((layouts[tuple(plane)] or {}).get, headings)))
        pair = dict(zip(("fuel", "rate"), plane if len(plane) == 2 else [plane], strict=False))
        return [pair.get(role or "") for role in roles]

    return data_grid(headings, map(row_of, planes), labels, choices)


def data_grid(
    headings: list[str],
    values: Iterable[Sequence[object]],
    labels: list[str],
    choices: Choices,
    *,
    is_json: bool = True,
) -> Grid:
    """Labels that are text become a last column, so that the others keep their numbers."""

    def row_of(line: int, values: Sequence[object]) -> Row:
        cells = list(map(cell_of, values))
        if is_json and not any(cells):
            raise FleetError("the fuel is missing", place=f"plane {line}")
        return Row(line, cells)

    rows = gathered(map(row_of, count(1), values))
    if headings == [str(at) for at in range(len(headings))]:
        headings = []
    runs_across = False
    if rows and len(labels) >= rows[-1].line and not all(map(is_number, labels)):
        runs_across = is_header(labels, NO_CHOICES) and not is_header(headings, choices)
        for line, cells in rows:
            cells.insert(0 if runs_across else len(cells), labels[line - 1])
        if headings:
            heading = "index" if "name" in roles_of(headings, choices) else "name"
            headings = ["", *headings] if runs_across else [*headings, heading]
    if any(headings):
        rows.insert(0, Row(0, headings))
    unit = "plane" if is_json else "row"
    return Grid(rows, unit, is_data=True, is_json=is_json, has_labels_first=runs_across)


def _check_width(headings: Sequence[str] | dict[str, Any]) -> None:
    if len(headings) > MAX_COLUMNS:
        raise too_many("fields")
