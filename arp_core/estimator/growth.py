"""How Q grows as planes join: the paper's Table 4, for any fleet."""

from collections.abc import Iterator
from contextlib import closing, suppress
from itertools import chain
from typing import NamedTuple

from ..base.slices import Clock
from ..fleet import Fleet
from ..precedence.ranking import Ranking
from ..search.counting.counter import Tally
from ..search.memory import DEFAULT_MEMORY, OutOfRoomError, Room
from ..search.sets.graph import Graph
from .figures import log10_index_bound, log10_worst_case

_EVERY_SIZE_UP_TO = 60
_LARGER_SIZES = 20
# Past this, a point at the next size says more than a better count at this one.
_SECONDS_PER_SIZE, _SECONDS_PER_PLANE = 5.0, 0.0003


class GrowthPoint(NamedTuple):
    """The first k planes: what is known of Q_k, and the figures with the whole fleet's m."""

    k: int
    at_least: int
    is_exact: bool
    log10_worst_case: float
    log10_index_bound: float | None
    log10_count: float | None
    count_error: float | None


def sample_sizes(n: int, m: int) -> list[int]:
    """Return every small size, then sizes in even ratios up to n, and the inflection point."""
    sizes = set(range(1, min(n, _EVERY_SIZE_UP_TO) + 1)) | {min(n, 2 * m), n}
    if n > _EVERY_SIZE_UP_TO:
        ratio = (n / _EVERY_SIZE_UP_TO) ** (1 / _LARGER_SIZES)
        sizes.update(round(_EVERY_SIZE_UP_TO * ratio**step) for step in range(_LARGER_SIZES))
    return sorted(sizes)


def growth(
    fleet: Fleet, m: int, *, ranking: Ranking | None = None, memory: int = DEFAULT_MEMORY
) -> Iterator[GrowthPoint | None]:
    """Yield a point for each of the `sample_sizes`, and None for each pause in between."""
    widens = True
    for k in sample_sizes(len(fleet), m):
        part = (
            ranking
            if ranking and k == len(fleet)
            else Ranking(Fleet(fleet.names[:k], fleet.fuel[:k], fleet.rate[:k]))
        )
        graph = Graph(part, Room(part, memory))
        clock = Clock(_SECONDS_PER_SIZE + k * _SECONDS_PER_PLANE)
        with closing(Tally(graph, clock)) as tally, suppress(OutOfRoomError):
            counting = tally.complete(widens=widens)
            for _ in chain(clock.timing(graph.build()), clock.timing(counting)):
                if clock.seconds_left < 0:
                    break
                yield None
        # Where wide tables have failed once, they would only fail more slowly at larger sizes.
        widens &= tally.exact
        figure = log10_index_bound(k, m) if k >= m else None
        worst_case = log10_worst_case(k)
        yield GrowthPoint(k, tally.at_least, tally.exact, worst_case, figure, *tally.figures)
