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


class _Envelope(NamedTuple):
    """Each of `planes` holds the title from its entry in `loads` to the next."""

    planes: Sequence[int]
    loads: Sequence[int]

    def at(self, load: int) -> int:
        return self.planes[bisect_right(self.loads, load) - 1]


class Block(NamedTuple):
    """Who beats all others in a block at each load, and who loses to all."""

    winners: _Envelope
    losers: _Envelope
    largest_rate: int

    def first_crossing(self, ranking: Ranking, plane: int) -> int:
        """Return the least load at which someone in the block beats `plane`, which ranks lower."""
        # Newton's method: if anyone wins before this load, so does the winner just before it.
        load = ranking.crossing(plane, self.winners.planes[0])
        while load:
            earlier = ranking.crossing(plane, self.winners.at(load - 1))
            if earlier >= load:
                break
            load = earlier
        return load


def aligned(low: int, high: int) -> Iterator[tuple[int, int]]:
    """Cut a run of ranks into O(log n) blocks, each a power of two that starts at a multiple.

    >>> list(aligned(3, 14))
    [(3, 4), (4, 8), (8, 12), (12, 14)]
    """
    while low < high:
        size = 1 << ((high - low).bit_length() - 1)  # the largest power of two that fits
        if low:
            size = min(size, low & -low)  # the largest that divides `low`
        yield low, low + size
        low += size


class Envelopes:
    """The tree of aligned blocks. Each is made from its two halves when it is first needed."""

    def __init__(self, ranking: Ranking, smallest_block: int) -> None:
        self._ranking = ranking
        self._smallest_block = smallest_block
        self.built: dict[tuple[int, int], Block] = {}

    def build(self, low: int, high: int) -> Steps[Block]:
        """Return the block of these ranks, from `built` if it is there."""
        if (low, high) in self.built:
            return self.built[low, high]
        if high - low <= self._smallest_block:
            winners, losers = [*range(low, high)], [*reversed(range(low, high))]
            largest_rate = max(self._ranking.rate[low:high])
        else:
            middle = (low + high) // 2
            lower = yield from self.build(low, middle)
            upper = yield from self.build(middle, high)
            winners = [*lower.winners.planes, *upper.winners.planes]
            losers = [*upper.losers.planes, *lower.losers.planes]
            largest_rate = max(lower.largest_rate, upper.largest_rate)
        best = yield from self._envelope(winners)
        worst = yield from self._envelope(losers)
        block = Block(best, worst, largest_rate)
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
