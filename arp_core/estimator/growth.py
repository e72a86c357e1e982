"""How Q grows as planes join: the paper's Table 2, for any fleet."""

from collections.abc import Iterator
from typing import NamedTuple

from ..fleet import Fleet
from ..precedence.ranking import Ranking
from ..search import DEFAULT_MEMORY, count_orders
from .figures import log10_index_bound, log10_worst_case

_EVERY_SIZE_UP_TO = 60
_LARGER_SIZES = 20
# Past this, a point at the next size says more than a better count at this one.
_SECONDS_PER_SIZE = 5.0
_SECONDS_PER_PLANE = 0.0003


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
        part = ranking if ranking and k == len(fleet) else Ranking(fleet[:k])
        seconds = _SECONDS_PER_SIZE + k * _SECONDS_PER_PLANE
        count = yield from count_orders(part, seconds, memory, widens=widens)
        # Where wide tables have failed once, they would only fail more slowly at larger sizes.
        widens = widens and count.is_exact
        yield GrowthPoint(
            k=k,
            at_least=count.at_least,
            is_exact=count.is_exact,
            log10_worst_case=log10_worst_case(k),
            log10_index_bound=log10_index_bound(k, m) if k >= m else None,
            log10_count=count.log10,
            count_error=count.error,
        )
