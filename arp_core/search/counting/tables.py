"""Step functions of the load, in which a set's count is kept."""

import operator
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, compress
from typing import TypeVar

from ...base.slices import Steps
from ..sets.graph import Split
from ..sets.load_range import LoadRange

Value = TypeVar("Value", int, float)

# Ascending loads, and the value from each of them to the next.
Table = tuple[Sequence[int], Sequence[Value]]


def read(table: Table[Value], loads: Sequence[int], shift: int) -> list[Value]:
    """Return the values at ascending loads, each moved by `shift`."""
    steps, values = table
    if len(steps) == 1:
        return [values[0]] * len(loads)
    low, high = bisect_right(steps, loads[0] + shift), bisect_right(steps, loads[-1] + shift)
    return [values[bisect_right(steps, load + shift, low, high) - 1] for load in loads]


def step_loads(
    splits: Sequence[Split], possible: LoadRange, tables: Mapping[int, Table[Value]]
) -> Steps[Sequence[int]]:
    """Return the loads at which a set's count can change."""
    if possible.listed:
        return possible.listed
    loads = []
    for first, end, far, near, shift in splits:
        if span := possible.within(first, end):
            first, last = span
            loads += [first, last + 1] if last < possible.most else [first]
            for side, offset in ((far, 0), (near, shift)):
                steps = tables[side][0]
                low, high = bisect_right(steps, first + offset), bisect_right(steps, last + offset)
                loads += [load - offset for load in steps[low:high]] if offset else steps[low:high]
                yield
    loads.sort()
    yield
    return list(compress(loads, _changes(loads)))


def table_of(loads: Sequence[int], values: Sequence[Value]) -> Table[Value]:
    """Keep only the loads at which the value changes."""
    if len(loads) == 1:
        return tuple(loads), tuple(values)
    changes = list(_changes(values))
    return tuple(compress(loads, changes)), tuple(compress(values, changes))


def _changes(values: Sequence[Value]) -> Iterator[bool]:
    """Tell for each value whether it differs from the one before. The first always does."""
    return map(operator.ne, values, chain([None], values))
