"""One step of the split recursion: which planes may fly farther than a set's lowest rank.

Take that pivot's rivals by ascending crossing. Those that fly farther are a prefix, and the
pivot's load must lie past each one's crossing plus rate, yet before the next one's crossing.
In plain form, for a set that starts at `load`:

    release = 0
    for rival in sorted(others, key=crossing):
        if release <= load < crossing(rival):
            split here: the rivals so far are the far side
        load += rate(rival)
        release = max(release, crossing(rival) + rate(rival))
    if release <= load:
        split here: all of them are the far side

The sweep below does that for a whole range of loads at once. It also passes over whole blocks of
ranks in which no split can lie, so that it need not compare the pivot with every plane.

Cost: the plain form takes O(m log m) steps for a set of m planes. Each split that is found adds as
much again, at most, to write out its two sides. A block is passed over in O(log n), whatever its
size. Its envelopes are built once for all sets, in O(n log n) time and memory for the whole fleet.
"""

from bisect import insort_left
from collections.abc import Iterable
from itertools import filterfalse
from operator import itemgetter
from typing import NamedTuple

from ...base.slices import Steps
from ...precedence.ranking import Ranking
from ..tuning import Splitting
from .envelopes import Envelopes, aligned

# A set of planes as the edges of its runs of ranks: (2, 5, 7, 8) holds 2, 3, 4 and 7.
RankSet = tuple[int, ...]
# One plane or a block: its least crossing with the pivot, the end of its ranks, and their start.
# A block that has not been looked at yet has the crossing 0.
_Rival = tuple[int, int, int]
_CROSSING, _HIGH, _LOW = itemgetter(0), itemgetter(1), itemgetter(2)


class RankSplit(NamedTuple):
    """For a set's loads from `first` to before `end`: `far`, then the pivot, then `near`.

    `shift` is the summed rate of `far` and the pivot, by which `near` starts later than the set.
    """

    first: int
    end: int
    far: RankSet
    near: RankSet
    shift: int


def size_of(planes: RankSet) -> int:
    return sum(planes[1::2]) - sum(planes[::2])


class Splitter:
    def __init__(self, ranking: Ranking, tuning: Splitting) -> None:
        self._ranking = ranking
        self._tuning = tuning
        self._envelopes = Envelopes(ranking, tuning.smallest_block)
        self._pivot = 0
        # The sets with one pivot are split one after the other, and share most of their planes.
        self._known: dict[int, _Rival] = {}
        self._longest_scan = tuning.longest_scan

    def splits(self, planes: RankSet, least: int, most: int) -> Steps[list[RankSplit]]:
        """Return the ways to split a set around its pivot at loads from `least` to `most`."""
        pivot, rates = planes[0], self._ranking.rate
        if pivot != self._pivot:
            self._pivot, self._known, self._longest_scan = pivot, {}, self._tuning.longest_scan
        others = _without_pivot(planes)
        splits: list[RankSplit] = []
        rivals: list[_Rival] = []
        # The pivot's least load with the rivals passed so far on its far side: `load` by their
        # summed rate, and `release` by their crossings.
        load = yield from self._gather(others, least, rivals)
        release = blocks = 0
        # The list grows during the sweep, as blocks are opened.
        for index, (crossing, high, low) in enumerate(rivals):
            if crossing > release and crossing > load:
                far_rate = load - least
                if release - far_rate <= most:
                    first = max(release - far_rate, least)
                    end = min(crossing - far_rate, most + 1)
                    far, near = _divide(others, rivals[index:]) if far_rate else ((), others)
                    splits.append(RankSplit(first, end, far, near, far_rate + rates[pivot]))
                    yield
                release = crossing
            if high - low == 1:
                rate = rates[low]
                load += rate
                if crossing + rate > release:
                    release = crossing + rate
            else:
                blocks += 1
                parts: list[_Rival] = []
                load = yield from self._open(low, high, load, release, parts)
                # In a tie the higher ranks come first, as they settle more.
                for part in reversed(parts):
                    insort_left(rivals, part, index + 1, key=_CROSSING)
        # Where blocks settle little, the pivot's next sets are quicker to scan plane by plane.
        self._longest_scan = max(self._longest_scan, blocks * self._tuning.planes_per_block)
        far_rate = load - least
        first = max(release - far_rate, least)
        if first <= most:
            splits.append(RankSplit(first, most + 1, others, (), far_rate + rates[pivot]))
        return splits

    def _gather(self, others: RankSet, load: int, rivals: list[_Rival]) -> Steps[int]:
        """List, in order, those that might drop out before the pivot. Return its least load."""
        if not others:
            return load
        top_low, top_high = others[-2:]
        load, top_high = self._settle_from_top(top_low, top_high, load, rivals)
        if len(others) > 2 or top_high > top_low:
            singles: list[int] = []
            for run in map(range, others[::2], (*others[1:-1:2], top_high)):
                if len(run) <= self._longest_scan:
                    singles += run
                    continue
                for low, high in reversed([*aligned(run.start, run.stop)]):
                    if high - low < self._tuning.smallest_block:
                        singles += range(low, high)
                    else:
                        rivals.append((0, high, low))
            rivals += yield from self._singly(singles)
        rivals.sort(key=_CROSSING)
        return load

    def _settle_from_top(
        self, low: int, high: int, load: int, rivals: list[_Rival]
    ) -> tuple[int, int]:
        """Work down a run of ranks while that pays. Return the pivot's least load, and how far.

        Planes that are sure to fly farther raise that load, which makes more of them sure. In a
        spread-out fleet a few jumps down the ranks leave only the pivot's neighbours to compare.
        """
        ranking, pivot, tuning = self._ranking, self._pivot, self._tuning
        look, longest_look = tuning.first_look, tuning.last_vain_look
        start = load
        while high > low and look <= longest_look:
            below = max(low, ranking.winners_from(pivot, load))
            if below == low or high - below >= tuning.first_look:
                load += ranking.rate_from[below] - ranking.rate_from[high]
            else:
                below = max(low, high - look)
                load = self._sort_out(below, high, load, rivals)
                look *= 2
            high = below
            if load > start:
                longest_look = tuning.longest_scan
        return load, high

    def _sort_out(self, low: int, high: int, load: int, rivals: list[_Rival]) -> int:
        """Add to the pivot's least load the ranks that must outlast it, and list the others.

        This is the search's innermost loop, so `Ranking.crossing` is written out in it.
        """
        fuels, rates = self._ranking.fuel, self._ranking.rate
        fuel, rate = fuels[self._pivot], rates[self._pivot]
        for other in range(high - 1, low - 1, -1):
            other_rate = rates[other]
            if other_rate > rate:
                share, other_share = fuel * other_rate, fuels[other] * rate
                deficit = other_share * rate - share * other_rate
                if deficit < 0:
                    crossing = -(deficit // (other_share - share))
                    if crossing > load:
                        rivals.append((crossing, other + 1, other))
                        continue
            load += other_rate
        return load

    def _singly(self, planes: list[int]) -> Steps[Iterable[_Rival]]:
        known, crossing, batch = self._known, self._ranking.crossing, self._ranking.batch
        unknown = list(filterfalse(known.__contains__, planes))
        for start in range(0, len(unknown), batch):
            for plane in unknown[start : start + batch]:
                known[plane] = crossing(self._pivot, plane), plane + 1, plane
            yield
        return map(known.__getitem__, planes)

    def _open(
        self, low: int, high: int, load: int, release: int, parts: list[_Rival]
    ) -> Steps[int]:
        """Pass a block, or leave it or its parts in `parts`. Return the pivot's new least load."""
        ranking, pivot, envelopes = self._ranking, self._pivot, self._envelopes
        passed = load + ranking.rate_from[low] - ranking.rate_from[high]
        if ranking.winners_from(pivot, load) <= low:
            return passed
        if high - low < self._tuning.smallest_block:
            return self._sort_out(low, high, load, parts)
        block = envelopes.built.get((low, high))
        if block is None:
            block = yield from envelopes.build(low, high)
        reached = max(release, load)
        # If all have crossed by this load, no split lies among them and none delays the release.
        early = min(reached, max(release, passed) - block.largest_rate)
        if ranking.crossing(pivot, block.losers.at(early)) <= early:
            return passed
        crossing = block.first_crossing(ranking, pivot)
        if crossing > reached:
            parts.append((crossing, high, low))
        else:
            middle = (low + high) // 2
            parts += [(0, high, middle), (0, middle, low)]
        yield
        return load


def _without_pivot(planes: RankSet) -> RankSet:
    pivot, first_run_end = planes[:2]
    return (pivot + 1, *planes[1:]) if pivot + 1 < first_run_end else planes[2:]


def _divide(planes: RankSet, near: list[_Rival]) -> tuple[RankSet, RankSet]:
    """Return `planes` without the runs `near`, and those as a set of their own."""
    # An edge that two runs share is no edge of their union.
    edges = set(map(_LOW, near))
    edges ^= set(map(_HIGH, near))
    near_side = tuple(sorted(edges))
    edges ^= set(planes)
    return tuple(sorted(edges)), near_side
