"""One step of the split recursion: which planes may fly farther than a set's lowest rank.

Take that pivot's rivals by ascending crossing. Those that fly farther are a prefix, and the
pivot's load must lie past each one's crossing plus rate, yet before the next one's crossing.
The sweep below finds these gaps. It passes over whole blocks of ranks in which there is none.
"""

from bisect import insort
from collections.abc import Iterable
from itertools import filterfalse
from operator import itemgetter
from typing import NamedTuple

from ...base.slices import Steps
from ...precedence.ranking import Ranking
from .envelopes import SMALLEST_BLOCK, Envelopes, aligned

# A set of planes as the edges of its runs of ranks: (2, 5, 7, 8) holds 2, 3, 4 and 7.
RankSet = tuple[int, ...]
# A run's least crossing with the pivot, its end, and its start. A block that has not been looked
# at yet has 0.
_Rival = tuple[int, int, int]
_CROSSING, _HIGH, _LOW = itemgetter(0), itemgetter(1), itemgetter(2)

# Looks from the top double in length. They end sooner if they settle nobody.
_FIRST_LOOK, _LAST_VAIN_LOOK = 4, 16
# A run up to this long is compared plane by plane.
_LONGEST_SCAN = 256


class RankSplit(NamedTuple):
    """For a set's loads from `first` to before `end`: `far`, then the pivot, then `near`.

    `shift` is the summed rate of `far` and the pivot.
    """

    first: int
    end: int
    far: RankSet
    near: RankSet
    shift: int


def size_of(group: RankSet) -> int:
    return sum(group[1::2]) - sum(group[::2])


class Splitter:
    def __init__(self, ranking: Ranking) -> None:
        self._ranking = ranking
        self._envelopes = Envelopes(ranking)
        self._pivot = 0
        # The sets with one pivot are split one after the other, and share most of their planes.
        self._known: dict[int, _Rival] = {}

    def cuts(self, group: RankSet, least: int, most: int) -> Steps[list[RankSplit]]:
        """Return the ways to split a set around its pivot at loads from `least` to `most`."""
        pivot, rates, cuts = group[0], self._ranking.rate, []
        if pivot != self._pivot:
            self._pivot, self._known = pivot, {}
        rest = (pivot + 1, *group[1:]) if pivot + 1 < group[1] else group[2:]
        rivals: list[_Rival] = []
        # The pivot's least load with the rivals passed so far on its far side: `load` by their
        # summed rate, and `release` by their crossings.
        load, release = (yield from self._gather(rest, least, rivals)), 0
        for index, (crossing, high, low) in enumerate(rivals):
            if crossing > release and crossing > load:
                far_rate = load - least
                if release - far_rate <= most:
                    first, end = max(release - far_rate, least), min(crossing - far_rate, most + 1)
                    far, near = _divide(rest, rivals[index:]) if far_rate else ((), rest)
                    cuts.append(RankSplit(first, end, far, near, far_rate + rates[pivot]))
                    yield
                release = crossing
            if high - low == 1:
                load += (rate := rates[low])
                if (clear := crossing + rate) > release:
                    release = clear
            else:
                parts: list[_Rival] = []
                load = yield from self._open(low, high, load, release, parts)
                for part in parts:
                    insort(rivals, part, index + 1, key=_priority)
        far_rate = load - least
        if (first := max(release - far_rate, least)) <= most:
            cuts.append(RankSplit(first, most + 1, rest, (), far_rate + rates[pivot]))
        return cuts

    def _gather(self, rest: RankSet, load: int, rivals: list[_Rival]) -> Steps[int]:
        """List, in order, those that might drop out before the pivot. Return its least load.

        Planes that are sure to fly farther raise that load, which makes more of them sure. In a
        spread-out fleet a few jumps down the ranks leave only the pivot's neighbours to compare.
        """
        ranking, pivot = self._ranking, self._pivot
        low, high = rest[-2:] or (0, 0)
        look, start = _FIRST_LOOK, load
        while high > low and look <= (_LONGEST_SCAN if load > start else _LAST_VAIN_LOOK):
            below = max(low, ranking.winners_from(pivot, load))
            if below == low or high - below >= _FIRST_LOOK:
                load += ranking.rate_from[below] - ranking.rate_from[high]
            else:
                below = max(low, high - look)
                load = ranking.sort_out(pivot, range(high - 1, below - 1, -1), load, rivals)
                look *= 2
            high = below
        if len(rest) > 2 or high > low:
            few: list[int] = []
            for run in map(range, rest[::2], (*rest[1:-1:2], high)):
                if len(run) <= _LONGEST_SCAN:
                    few += run
                    continue
                for low, high in reversed([*aligned(run.start, run.stop)]):
                    if high - low < SMALLEST_BLOCK:
                        few += range(low, high)
                    else:
                        rivals.append((0, high, low))
            rivals += yield from self._singly(few)
        rivals.sort(key=_CROSSING)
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
        if high - low < SMALLEST_BLOCK:
            return ranking.sort_out(pivot, range(high - 1, low - 1, -1), load, parts)
        block = envelopes.built.get((low, high)) or (yield from envelopes.build(low, high))
        reached = max(release, load)
        # If all have crossed by this load, no gap lies among them and none delays the release.
        early = min(reached, max(release, passed) - block.largest_rate)
        if ranking.crossing(pivot, block.losers.at(early)) <= early:
            return passed
        if (crossing := block.first_crossing(ranking, pivot)) > reached:
            parts.append((crossing, high, low))
        else:
            middle = (low + high) // 2
            parts += (0, high, middle), (0, middle, low)
        yield
        return load


def _priority(rival: _Rival) -> tuple[int, int]:
    """In a tie the higher ranks come first, as they settle more."""
    return rival[0], -rival[1]


def _divide(group: RankSet, near: list[_Rival]) -> tuple[RankSet, RankSet]:
    """Return `group` without the runs `near`, and those as a set of their own."""
    # An edge that two runs share is no edge of their union.
    edges = set(map(_LOW, near))
    edges ^= set(map(_HIGH, near))
    near_group = tuple(sorted(edges))
    edges ^= set(group)
    return tuple(sorted(edges)), near_group
