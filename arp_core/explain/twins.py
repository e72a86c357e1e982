"""How identical planes are listed."""

from collections import defaultdict
from collections.abc import Sequence

from ..base.scale import Scale


def in_row_order(scale: Scale, order: Sequence[int]) -> tuple[int, ...]:
    """Return the same flight with identical planes leaving as the table lists them.

    The search settles a tie the other way round, which reads as #3, #2, #1.
    """
    kinds = list(zip(scale.fuel, scale.rate, strict=True))
    rows_of: defaultdict[tuple[int, int], list[int]] = defaultdict(list)
    for row in reversed(range(len(kinds))):
        rows_of[kinds[row]].append(row)
    return tuple(rows_of[kinds[row]].pop() for row in order)
