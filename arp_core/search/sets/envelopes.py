"""Blocks of ranks that can be compared with a plane as a whole.

The inverse of a plane's factor, (rate + load) / range, is a line in the load. So the winner
among a block of planes follows the lower envelope of their lines, and the loser the upper one.
Someone in the block beats a given plane if the winner does, and everyone if the loser does.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...base.slices import Steps
from ...precedence.ranking import Ranking

# Fewer planes than this are quicker to compare one by one.
SMALLEST_BLOCK = 16


class _Envelope(NamedTuple):
    """Each of `planes` holds the title from its entry in `loads` to the next."""

    planes: Sequence[int]
    loads: Sequence[int]

    def at(self, load: int) -> int:
        return self.planes[bisect_right(self.loads, load) - 1]


class Block(NamedTuple):
    winners: _Envelope
    losers: _Envelope
    largest_rate: int

    def first_crossing(self, ranking: Ranking, plane: int) -> int:
        """Return the least load at which someone in the block beats `plane`, which ranks lower."""
        # Newton's method: if anyone wins before this load, so does the winner just before it.
        load = ranking.crossing(plane, self.winners.planes[0])
        while load and (earlier := ranking.crossing(plane, self.winners.at(load - 1))) < load:
            load = earlier
        return load


def aligned(low: int, high: int) -> Iterator[tuple[int, int]]:
    """Cut a run of ranks into O(log n) blocks, each a power of two that starts at a multiple.

    >>> list(aligned(3, 14))
    [(3, 4), (4, 8), (8, 12), (12, 14)]
    """
    while low < high:
        size = min(low & -low or high, 1 << (high - low).bit_length() - 1)
        yield low, low + size
        low += size


class Envelopes:
    """The tree of aligned blocks. Each is made from its two halves when it is first needed."""

    def __init__(self, ranking: Ranking) -> None:
        self._ranking = ranking
        self.built: dict[tuple[int, int], Block] = {}

    def build(self, low: int, high: int) -> Steps[Block]:
        if high - low <= SMALLEST_BLOCK:
            winners, losers = [*range(low, high)], [*reversed(range(low, high))]
            largest_rate = max(self._ranking.rate[low:high])
        else:
            middle = (low + high) // 2
            lower = self.built.get((low, middle)) or (yield from self.build(low, middle))
            upper = self.built.get((middle, high)) or (yield from self.build(middle, high))
            winners = [*lower.winners.planes, *upper.winners.planes]
            losers = [*upper.losers.planes, *lower.losers.planes]
            largest_rate = max(lower.largest_rate, upper.largest_rate)
        block = Block(
            (yield from self._envelope(winners)), (yield from self._envelope(losers)), largest_rate
        )
        self.built[low, high] = block
        yield
        return block

    def _envelope(self, candidates: list[int]) -> Steps[_Envelope]:
        """Ascending ranks take over from each other as the winner, descending ones as the loser."""
        crossing, batch = self._ranking.crossing, self._ranking.batch
        planes: list[int] = []
        loads: list[int] = []
        for index, plane in enumerate(candidates):
            load = 0
            while planes:
                last = planes[-1]
                load = crossing(last, plane) if last < plane else crossing(plane, last)
                if load > loads[-1]:
                    break
                del planes[-1], loads[-1]
            planes.append(plane)
            loads.append(load)
            if index % batch == batch - 1:
                yield
        return _Envelope(tuple(planes), tuple(loads))
