"""One step of the split recursion: which planes may fly farther than a set's lowest rank."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

from ..slices import Steps
from .ranking import Ranking

# A set of planes: a few ascending ranks, and all ranks from a start on. The start is as low
# as it can be, so that equal sets are equal tuples.
Group = tuple[tuple[int, ...], int]

_FIRST_CHUNK = 4


class Cut(NamedTuple):
    """For a set's loads from `first` to before `end`: `far`, then the pivot, then `near`.

    `shift` is the summed rate of `far` and the pivot.
    """

    first: int
    end: int
    far: Group
    near: Group
    shift: int


def whole_fleet() -> Group:
    return (), 0


def pivot_of(group: Group) -> int:
    """Return the set's lowest rank, or the fleet's size for the empty set."""
    few, start = group
    return few[0] if few else start


def cuts_of(ranking: Ranking, group: Group, least: int, most: int) -> Steps[list[Cut]]:
    """Return the ways to split a set around its pivot at loads from `least` to `most`."""
    pivot = pivot_of(group)
    rest = (group[0][1:], group[1]) if group[0] else ((), pivot + 1)
    crossings, pivot_load = yield from _rivals(ranking, pivot, rest, least)
    rivals = sorted(crossings, key=crossings.__getitem__)
    nobody: Group = (), ranking.size
    rates, cuts = ranking.rate, []
    far_rate = pivot_load - least
    release = 0  # the pivot's least load with the rivals passed so far on its far side
    for index, rival in enumerate(rivals):
        crossing, rate = crossings[rival], rates[rival]
        if release < crossing:
            first, end = max(release - far_rate, least), min(crossing - far_rate, most + 1)
            if first < end:
                far, near = (
                    _divide(rest, rivals[index:], ranking.size) if far_rate else (nobody, rest)
                )
                cuts.append(Cut(first, end, far, near, far_rate + rates[pivot]))
                yield
        far_rate += rate
        if crossing + rate > release:
            release = crossing + rate
    first = max(release - far_rate, least)
    if first <= most:
        cuts.append(Cut(first, most + 1, rest, nobody, far_rate + rates[pivot]))
    return cuts


def _rivals(
    ranking: Ranking, pivot: int, rest: Group, load: int
) -> Steps[tuple[dict[int, int], int]]:
    """Return the planes that might drop out before the pivot, and the pivot's least load.

    Planes that are sure to fly farther raise that load, which makes more of them sure. In a
    spread-out fleet a few jumps down the ranks leave only the pivot's neighbours to compare.
    """
    few, start = rest
    stop = max(start, ranking.longer_ranges_from(pivot))
    load += ranking.rate_from[start] - ranking.rate_from[stop]
    crossings: dict[int, int] = {}
    end, chunk = ranking.size, _FIRST_CHUNK
    while end > stop:
        sure_from = max(stop, ranking.winners_from(pivot, load))
        if sure_from == stop or end - sure_from >= _FIRST_CHUNK:
            load += ranking.rate_from[sure_from] - ranking.rate_from[end]
            end = sure_from
            continue
        below = max(stop, end - chunk)
        undecided, load = ranking.rivals(pivot, range(end - 1, below - 1, -1), load)
        crossings.update(undecided)
        end, chunk = below, min(2 * chunk, ranking.batch)
        if chunk == ranking.batch:
            yield
    for end in range(len(few), 0, -ranking.batch):
        if end < len(few):
            yield
        undecided, load = ranking.rivals(pivot, few[max(0, end - ranking.batch) : end][::-1], load)
        crossings.update(undecided)
    return crossings, load


def _divide(group: Group, near: Sequence[int], fleet_size: int) -> tuple[Group, Group]:
    """Return `group` without the planes `near`, and those planes as a set of their own."""
    few, start = group
    near, leaving = sorted(near), set(near)
    far_start = max(start, near[-1] + 1)
    far = tuple([plane for plane in chain(few, range(start, far_start)) if plane not in leaving])
    # In a run of ranks up to the top, and only there, rank − index is at its greatest.
    run = bisect_left(range(len(near)), fleet_size - len(near), key=lambda at: near[at] - at)
    return (far, far_start), (tuple(near[:run]), fleet_size - (len(near) - run))
