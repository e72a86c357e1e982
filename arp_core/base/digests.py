"""Short names for a fleet's numbers. Users have stored both kinds, so neither may change."""

from collections.abc import Iterable
from hashlib import sha256


def text_digest(text: str) -> str:
    return sha256(text.encode()).hexdigest()[:32]


def link_digest(planes: Iterable[tuple[str, str]]) -> str:
    """Name the numbers that a guess in a link belongs to, given each plane's fuel and rate."""
    return text_digest("\n".join([f"{fuel} {rate}" for fuel, rate in planes]))


def sweep_digest(fuel: Iterable[str], rate: Iterable[str]) -> str:
    """Name the numbers behind a sweep's row. The prefix keeps it text in a spreadsheet.

    >>> sweep_digest(["6", "4"], ["2", "1"])
    'fleet-0fb70442728aefc3'
    """
    return "fleet-" + text_digest(" ".join([*fuel, *rate]))[:16]
