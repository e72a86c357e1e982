"""The old way to the hints, until `writing.py` takes them from the search."""

from types import SimpleNamespace
from typing import Any, cast

from .. import search
from ..verify import MAX_NUMBERS


def Hints(graph: Any, memory: int, size: int) -> search.Hints:
    return search.Hints(cast(Any, SimpleNamespace(graph=graph)), memory, size, MAX_NUMBERS)
