"""JSON: the versioned form, a saved result, or planes as other programs write them."""

import json
import re
from itertools import accumulate
from typing import Any, AnyStr

from ..base.limits import MAX_DEPTH, MAX_PLANES
from ..errors import FleetError
from ..verify import ALL_BUT_MARKS, json_fault, parse_json
from .choices import Choices
from .tables.grid import Grid, listed
from .tables.sources.data import document_grid
from .tables.sources.lists import parse_literal

JSON_VERSION = 1

_MOST_BRACKETS = 2 * (MAX_PLANES + 1000)
# Brackets and commas.
_MOST_MARKS = _MOST_BRACKETS + 15 * MAX_PLANES
_START = re.compile(r'\s*+(?://.*+\s*+)?(?:\{\s*+(?:["\'}]|$)|\[\s*+(?:[\[\]{"\d-]|$))')
# After the mark and the zero bytes of any encoding.
_OBJECT_START = re.compile(r"[\s\0\ufeff\xef\xbb\xbf\xfe\xff]*+\{")
_STEPS = {"[": 1, "{": 1, "]": -1, "}": -1}
_NEXT = re.compile(r"\S")
_QUOTED_KEY = re.compile(r'"\s*:')
# A proof is an object with no other inside it. The end of the file may have been cut off.
_PROOF = re.compile(
    r'[{,]\s*+"proof"\s*+:\s*+\{(?P<inside>(?:[^"{}]++|"(?:[^"\\]++|\\.)*+")*+)'
    r'(?:(?P<closed>\})|(?:"[^"]*+)?\Z)'
)
_PLANE_FIELDS = ("name", "fuel", "rate")


def looks_like_json(text: str) -> bool:
    return bool(_START.match(text))


def as_the_checker_parses(content: str | bytes) -> object:
    """Return the JSON object that the certificates' checker would see, or else None."""
    text = content if isinstance(content, str) else content.decode("latin-1")
    try:
        return parse_json(content) if _OBJECT_START.match(text) else None
    except ValueError:
        return None


def without_proof(content: AnyStr) -> AnyStr:
    """Empty a proof that the checker does not take, as it is too large or cut short."""
    text = content if isinstance(content, str) else content.decode("latin-1")
    # The bytes of a wide encoding, known by its zeros, could spell a proof by chance.
    is_object = _OBJECT_START.match(text) and "\0" not in text[:100]
    proof = _PROOF.search(text) if is_object and '"proof"' in text else None
    if not proof:
        return content
    before, after = content[: proof.start("inside")], content[proof.end("inside") :]
    if proof["closed"]:
        return before + after
    return before + ("}}" if isinstance(content, str) else b"}}")


def json_grid(text: str, choices: Choices) -> Grid:
    """Read numbers as they are written, never through a float."""
    _check_structure(text)
    try:
        document = _parse(text)
    except json.JSONDecodeError as error:
        try:
            document = parse_literal(text)
        except FleetError:
            if not _QUOTED_KEY.search(text):
                raise
            place, cause = json_fault(error)
            raise FleetError(cause, place=place) from None
    return parsed_grid(document, choices)


def parsed_grid(document: object, choices: Choices) -> Grid:
    if not isinstance(document, dict):
        return document_grid(document, choices)
    is_versioned = "version" in document
    _check_version(document.pop("version", str(JSON_VERSION)))
    if isinstance(document.get("proof"), dict) and "planes" in document:
        is_versioned, document["planes"] = True, _certified_planes(document["planes"])
    grid = document_grid(document.get("planes", document), choices)
    grid.is_versioned, grid.order = is_versioned, document.get("order")
    return grid


def _certified_planes(planes: object) -> list[dict[str, object]]:
    """Take just what the checker takes from a certificate, so that both see one fleet."""
    if not isinstance(planes, list) or not all(
        isinstance(plane, dict) and {"fuel", "rate"} <= plane.keys() for plane in planes
    ):
        raise FleetError('the "planes" of a certificate must each have a "fuel" and a "rate"')
    return [{field: plane.get(field) for field in _PLANE_FIELDS} for plane in planes]


def _parse(text: str) -> object:
    """Return the one value, or the list of them if there is one a line."""
    decoder = json.JSONDecoder(
        parse_int=str, parse_float=str, parse_constant=str, object_pairs_hook=_object
    )
    values, position = [], 0
    while found := _NEXT.search(text, position):
        value, position = decoder.raw_decode(text, found.start())
        values.append(value)
    return values[0] if len(values) == 1 else values


def _check_structure(text: str) -> None:
    """Refuse what would overflow the parser's stack or fill the memory, before it runs."""
    marks = ALL_BUT_MARKS.sub("", text, count=_MOST_MARKS)[:_MOST_MARKS]
    brackets = marks.replace(",", "")
    if max(accumulate(_STEPS.get(mark, 0) for mark in brackets), default=0) > MAX_DEPTH:
        raise FleetError(f"the JSON is nested past the limit of {MAX_DEPTH} levels")
    if len(brackets) > _MOST_BRACKETS or len(marks) == _MOST_MARKS:
        raise FleetError(f"the JSON holds too many values: the limit is {MAX_PLANES:,} planes")


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        raise FleetError(f"an object has a field twice, among {listed(list(found))}; keep one")
    return found


def _check_version(version: object) -> None:
    if not isinstance(version, str) or not re.fullmatch(r"[1-9][0-9]{0,8}(?:\.0)?", version):
        raise FleetError(f"the version must be a whole number, such as {JSON_VERSION}")
    if float(version) > JSON_VERSION:
        raise FleetError(
            f"a newer release wrote this file (format version {version}); update to open it"
        )
