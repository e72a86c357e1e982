"""What outlives a job: the fleets that the page has loaded, and the latest search."""

import gc
from collections.abc import Generator, Sequence
from typing import NamedTuple, TypeVar

from ..base.digests import link_digest, text_digest
from ..fleet import Fleet
from ..formats.write import cells_of
from ..precedence.ranking import Ranking
from ..search import Search

T_co = TypeVar("T_co", covariant=True)

# What an operation returns. It yields a value for the page, or None to pause.
Replies = Generator[T_co | None, None, None]
# A plane's name, fuel and rate, as the page's table spells them.
PlaneCells = tuple[str, str, str]

# One budget for the page: the search, and one heavy job beside it. Python and the page itself
# take the rest of 1 GB.
SEARCH_MEMORY = 560_000_000
SIDE_MEMORY = 240_000_000
_FLEETS_HELD = 2


class UnknownFleetError(LookupError):
    """The fleet was put away, or loaded by an earlier Python. The page loads it again."""


class HeldFleet(NamedTuple):
    """`id` names the fleet. `digest` names its numbers alone, and so survives a renaming."""

    id: str
    digest: str
    fleet: Fleet


class Session:
    """All that one page has told Python, for as long as its worker lives."""

    def __init__(self) -> None:
        self._held: dict[str, HeldFleet] = {}
        self._rankings: dict[str, Ranking] = {}
        self._searches: dict[str, Search] = {}

    def hold(self, fleet: Fleet) -> tuple[HeldFleet, list[PlaneCells]]:
        rows = cells_of(fleet)
        digest = link_digest((fuel, rate) for _, fuel, rate in rows)
        held = HeldFleet(text_digest("\n".join([digest, *fleet.names])), digest, fleet)
        self._held.pop(held.id, None)
        self._held[held.id] = held
        if len(self._held) > _FLEETS_HELD:
            oldest = next(iter(self._held))
            del self._held[oldest]
        return held, rows

    def held(self, fleet: str) -> HeldFleet:
        if fleet not in self._held:
            raise UnknownFleetError
        return self._held[fleet]

    def ranking(self, fleet: str) -> Ranking:
        """Rank a fleet once, for the search and for every view."""
        held = self.held(fleet)
        if held.digest not in self._rankings:
            self._rankings = {held.digest: Ranking(held.fleet)}
        return self._rankings[held.digest]

    def new_search(self, fleet: str, start: Sequence[int] | None) -> Search:
        """Start the one search, which takes over the memory of the one before."""
        held = self.held(fleet)
        self._searches.clear()
        gc.collect(0)
        search = Search(held.fleet, ranking=self.ranking(fleet), start=start, memory=SEARCH_MEMORY)
        self._searches[held.digest] = search
        return search

    def search(self, fleet: str) -> Search | None:
        return self._searches.get(self.held(fleet).digest)
