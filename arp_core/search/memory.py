"""How the search's tables share the memory, so that together they stay under 1 GB."""

from ..precedence.ranking import Ranking

DEFAULT_MEMORY = 800_000_000


class MemoryBudgetError(MemoryError):
    """A table has used up its share."""

    def __str__(self) -> str:
        return "the search for this fleet would need more than 1 GB of memory"


class MemoryBudget:
    """Each table's share in bytes, and the bytes that one load or distance takes in a table."""

    def __init__(
        self, ranking: Ranking, memory: int = DEFAULT_MEMORY, *, borrows_graph: bool = False
    ) -> None:
        largest_tank = max(ranking.fuel_ticks)
        self.per_load = listed_bytes(ranking.rate_from[0])
        self.per_distance = listed_bytes(largest_tank // min(ranking.rate))
        # The fleet and its ranking come first.
        per_plane = 500 + 5 * self.per_load + 3 * listed_bytes(largest_tank)
        free = memory - ranking.size * per_plane
        self.graph = free * 38 // 100
        self.bounds = free * 32 // 100
        self.proof = free * 20 // 100
        self.estimate = free * 10 // 100
        # The exact count starts only when the bounds are gone.
        self.count = self.bounds
        if borrows_graph:
            # Another search has paid for the sets, so the proof may have their share.
            self.proof += self.graph
            self.graph = 0


def listed_bytes(number: int) -> int:
    """Return the size of an integer in CPython, with its slot in a list."""
    size = 28 + 4 * (number.bit_length() // 30)
    return 8 + (size + 15) // 16 * 16
