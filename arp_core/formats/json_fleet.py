"""A fleet from JSON: the versioned form, a bare list of planes, or two columns."""

import json
import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ..errors import CellError, FleetError, quoted
from ..fleet import Fleet
from ..limits import MAX_PLANES, check_plane_count
from .headings import HEADING_HINT, Role, columns_with

JSON_VERSION = 1

_MOST_DEPTH = 20
_MOST_CONTAINERS = MAX_PLANES + 1000
_MOST_VALUES = 15 * MAX_PLANES
_START = re.compile(r'\s*+(?://.*+\s*+)?(?:\{\s*+(?:["\'}]|$)|\[\s*+(?:[\[\]{"\d-]|$))')
# Passes over strings and scalars, to the next bracket or comma.
_STRUCTURE = re.compile(r'(?:[^"\[\]{},]++|"(?:[^"\\]++|\\.)*+")*+([\[\]{},])', re.DOTALL)
_SHAPE = 'write {"version": 1, "planes": [{"fuel": 4, "rate": 2}, …]}'


def looks_like_json(text: str) -> bool:
    return bool(_START.match(text))


def read_json(text: str) -> Fleet:
    """Read numbers as they are written, never through a float."""
    _check_structure(text)
    try:
        document = json.loads(
            text, parse_int=str, parse_float=str, parse_constant=str, object_pairs_hook=_object
        )
    except json.JSONDecodeError as error:
        raise FleetError(
            f"line {error.lineno}, column {error.colno}: this is not valid JSON ({error.msg})"
        ) from None
    if isinstance(document, dict):
        _check_version(document.get("version", str(JSON_VERSION)))
        document = document.get("planes", document)
    unused: set[str] = set()
    try:
        if isinstance(document, dict):
            names, fuel, rate = _fields(document, unused)
            unused.discard("version")
        elif isinstance(document, list):
            check_plane_count(len(document))
            planes = [_plane(plane, row, unused) for row, plane in enumerate(document)]
            names, fuel, rate = ([plane[at] for plane in planes] for at in range(3))
        else:
            raise FleetError(f'"planes" is not a list; {_SHAPE}')
        for row, name in enumerate(names if isinstance(names, list) else ()):
            if not isinstance(name, str | None):
                raise CellError(row, "name", "the name is not text")
        fleet = Fleet.of(fuel, rate, names)
    except CellError as error:
        raise FleetError(f"plane {error.row + 1}: {error.cause}") from None
    note = f"Left out the fields {_listed(sorted(unused))}."
    return replace(fleet, notes=(note,) if unused else ())


def _check_structure(text: str) -> None:
    """Refuse what would overflow the parser's stack or fill the memory, before it runs."""
    depth = containers = position = 0
    for _ in range(_MOST_VALUES):
        match = _STRUCTURE.match(text, position)
        if match is None:
            return
        position, mark = match.end(), match[1]
        if mark in "[{":
            depth, containers = depth + 1, containers + 1
            if depth > _MOST_DEPTH:
                raise FleetError(f"the JSON is nested past the limit of {_MOST_DEPTH} levels")
            if containers > _MOST_CONTAINERS:
                break
        elif mark != ",":
            depth -= 1
    raise FleetError(f"the JSON holds too many values: the limit is {MAX_PLANES:,} planes")


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        raise FleetError(f"an object has a field twice, among {_listed(found)}; keep one")
    return found


def _check_version(version: object) -> None:
    if not isinstance(version, str) or not re.fullmatch(r"[1-9][0-9]{0,8}(?:\.0)?", version):
        raise FleetError(f"the version must be a whole number, such as {JSON_VERSION}")
    if float(version) > JSON_VERSION:
        raise FleetError(
            f"a newer release wrote this file (format version {version}); update to open it"
        )


def _plane(plane: object, row: int, unused: set[str]) -> tuple[Any, Any, Any]:
    if isinstance(plane, list) and len(plane) == 2:
        return None, plane[0], plane[1]
    if not isinstance(plane, dict):
        raise CellError(row, "fuel", f"this is not a plane; {_SHAPE}")
    try:
        return _fields(plane, unused)
    except FleetError as error:
        raise CellError(row, "fuel", str(error)) from None


def _fields(fields: dict[str, Any], unused: set[str]) -> tuple[Any, Any, Any]:
    name, fuel, rate = keys = _keys(tuple(fields))
    unused.update(key for key in fields if key not in keys)
    return None if name is None else fields[name], fields[fuel], fields[rate]


@lru_cache(maxsize=64)
def _keys(keys: tuple[str, ...]) -> tuple[str | None, str, str]:
    """Return the keys of the name, the fuel and the rate, spelt as a table's header may be."""
    if len(keys) > 100:
        raise FleetError(f"there are too many fields; {_SHAPE}")

    def key_of(role: Role) -> str:
        found = columns_with(role, keys)
        if len(found) != 1:
            fault = "is given twice" if found else "is missing"
            raise FleetError(f"the {role} {fault} among the fields {_listed(keys)}; {HEADING_HINT}")
        return keys[found[0]]

    return (
        next((keys[at] for at in columns_with("name", keys)), None),
        key_of("fuel"),
        key_of("rate"),
    )


def _listed(keys: Iterable[str]) -> str:
    return ", ".join(map(quoted, list(keys)[:8])) or "(none)"
