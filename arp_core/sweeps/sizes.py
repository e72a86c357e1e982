"""Sizes as a visitor types them, on a page that itself writes 1500 as 1,500."""

import re

from ..base.limits import MAX_PLANES
from ..errors import FleetError
from .rows import parse_sizes

_GROUPED = re.compile(r"(?<!\d)(?=(([1-9]\d{0,2}),(\d{3}))(?!\d))")
_SPACED = re.compile(r"(?:^|,)\s*(([1-9])\s(\d{3}))\s*(?:,|$)")


def typed_sizes(text: str) -> list[int]:
    """Read a list of sizes, unless a comma or a space in it may well mark thousands.

    >>> typed_sizes("10,100,1000")
    [10, 100, 1000]
    """
    for match in _GROUPED.finditer(text):
        grouped, head, tail = match.groups()
        if int(head + tail) > MAX_PLANES:
            continue
        if tail.startswith("0"):
            raise FleetError(f"commas separate the sizes, so write {grouped} as {head}{tail}")
        if _looks_like_one(head, text[: match.start(1)], text[match.end(1) :]):
            raise _one_or_two(grouped, head, tail)
    if spaced := _SPACED.search(text):
        raise _one_or_two(*spaced.groups())
    return parse_sizes(text)


def _one_or_two(grouped: str, head: str, tail: str) -> FleetError:
    two = "" if tail.startswith("0") else f", or {head}, {tail} for two"
    return FleetError(f"{grouped} could be one size or two; write {head}{tail} for one{two}")


def _looks_like_one(head: str, before: str, after: str) -> bool:
    """Lists such as 50,100 and 5,100,200 rise, and put the same thing between all their sizes."""
    if not (before + after).strip(", "):
        return len(head) == 1
    stands_apart = not re.search(r"\d,$", before) and not re.match(r",\d", after)
    earlier = re.findall(r"\d{1,9}", before)
    return stands_apart or (bool(earlier) and int(earlier[-1]) > int(head))
