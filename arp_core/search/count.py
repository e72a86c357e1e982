"""Q_n without listing the orders.

A set's count is a step function of its load, made from those of its two sides. Near the whole
fleet few loads occur, so there it is evaluated at the listed loads alone; in small sets it has
few steps, so there it is kept whole. The two meet in the middle.
"""

import operator
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from itertools import chain, compress

from ..slices import Clock, Steps
from .graph import EMPTY, LISTED_LOADS, ROOT, Graph, pass_loads
from .memory import listed_bytes
from .reach import Reach

# Ascending loads, and the count from each of them to the next.
_Table = tuple[Sequence[int], Sequence[int]]

_FIRST_WIDTH = 256
# One sort of this many loads is the longest stretch without a pause.
MAX_WIDTH = 1 << 18
_LISTED_PER_WIDTH = 16
# A pace is trusted once it has been kept for this part of the time that is left.
_TRIAL_SHARE = 0.05


class Tally:
    """Counts the sequential orders. `at_least` always holds, and is Q_n once `exact` is set."""

    def __init__(self, graph: Graph, clock: Clock) -> None:
        self._graph = graph
        self._clock = clock
        self._is_hopeless = False
        self.at_least = 1
        self.exact = False
        self.fraction = 0.0

    def begin(self) -> Steps[None]:
        """Find a lower bound quickly, with very narrow tables that round down."""
        yield from self._tabulate(self._graph.reach, LISTED_LOADS, may_round=True)

    def complete(self) -> Steps[None]:
        """Widen the tables until the count is exact, or plainly cannot fit the time or memory."""
        if not self.exact:
            yield from self._tabulate(self._graph.reach, _FIRST_WIDTH, may_round=True)
        width = 4 * _FIRST_WIDTH
        widest = min(MAX_WIDTH, self._graph.room.count // self._graph.room.per_load // 24)
        while width <= widest and not (self.exact or self._is_hopeless):
            reach = yield from self._wider_reach(width)
            yield from self._tabulate(reach, width, may_round=False)
            width *= 4

    def _wider_reach(self, width: int) -> Steps[list[Reach]]:
        graph = self._graph
        reach = [Reach(), Reach.far_end()]
        for _ in range(2, len(graph.pivots)):
            reach.append(Reach())
            yield
        allowance = _LISTED_PER_WIDTH * width
        for node in graph.parents_first:
            # What the graph lists must stay listed: it lacks the splits for other loads.
            reach[node].close(width if allowance > 0 else LISTED_LOADS)
            listed = len(reach[node].loads or ())
            allowance -= listed * len(graph.splits[node]) // 2 if listed > LISTED_LOADS else 0
            for split in graph.splits[node]:
                yield
                pass_loads(reach, node, split)
        return reach

    def _tabulate(self, reach: list[Reach], width: int, *, may_round: bool) -> Steps[None]:
        graph = self._graph
        readers: Counter[int] = Counter()
        total_work = 0
        for node in graph.parents_first:
            for split in graph.splits[node]:
                readers[split[2]] += 1
                readers[split[3]] += 1
            total_work += _most_steps(reach[node], width)
            yield
        tables: dict[int, _Table] = {EMPTY: ((0,), (1,))}
        sizes = {EMPTY: 0}
        held = work = 0
        exact, seconds_at_start = True, self._clock.seconds_left
        for node in reversed(graph.parents_first):
            table = yield from self._table(node, reach[node], tables)
            while len(table[0]) > width:
                if not may_round:
                    return
                table, exact = _rounded_down(table), False
            tables[node] = table
            sizes[node] = len(table[0]) * (graph.room.per_load + listed_bytes(max(table[1])))
            held += sizes[node]
            for split in graph.splits[node]:
                for side in split[2:4]:
                    readers[side] -= 1
                    if not readers[side]:
                        del tables[side]
                        held -= sizes.pop(side)
            work += _most_steps(reach[node], width)
            self.fraction = work / total_work
            if held > graph.room.count // 2 or (not may_round and self._is_late(seconds_at_start)):
                self._is_hopeless = True
                return
        self.at_least, self.exact = max(self.at_least, tables[ROOT][1][0]), exact

    def _is_late(self, seconds_at_start: float) -> bool:
        left = self._clock.seconds_left
        spent = seconds_at_start - left
        return spent > _TRIAL_SHARE * left and spent * (1 - self.fraction) > left * self.fraction

    def _table(self, node: int, reach: Reach, tables: dict[int, _Table]) -> Steps[_Table]:
        if reach.is_empty:
            return tables[EMPTY]
        batch = self._graph.ranking.batch
        loads = reach.loads or (yield from self._step_loads(node, reach, tables))
        counts = [0] * len(loads)
        for first, end, far, near, shift in self._graph.splits[node]:
            stop = bisect_left(loads, end)
            for low in range(bisect_left(loads, first), stop, batch):
                high = min(low + batch, stop)
                part = loads[low:high]
                ways = map(
                    operator.mul, _read(tables[far], part, 0), _read(tables[near], part, shift)
                )
                counts[low:high] = map(operator.add, counts[low:high], ways)
                yield
        if len(loads) == 1:
            return tuple(loads), tuple(counts)
        changes = list(map(operator.ne, counts, chain([0], counts)))
        return tuple(compress(loads, changes)), tuple(compress(counts, changes))

    def _step_loads(self, node: int, reach: Reach, tables: dict[int, _Table]) -> Steps[list[int]]:
        """Return the loads at which the set's count can change."""
        loads = []
        for first, end, far, near, shift in self._graph.splits[node]:
            if span := reach.within(first, end):
                first, last = span
                loads += [first, last + 1] if last < reach.most else [first]
                for side, offset in ((far, 0), (near, shift)):
                    steps = tables[side][0]
                    low, high = (
                        bisect_right(steps, first + offset),
                        bisect_right(steps, last + offset),
                    )
                    loads += [load - offset for load in steps[low:high]]
                    yield
        loads.sort()
        yield
        return list(compress(loads, map(operator.ne, loads, chain([-1], loads))))


def _most_steps(reach: Reach, width: int) -> int:
    return len(reach.loads) if reach.loads else min(width, reach.most - reach.least + 1)


def _read(table: _Table, loads: Sequence[int], shift: int) -> list[int]:
    steps, counts = table
    if len(steps) == 1:
        return [counts[0]] * len(loads)
    low, high = bisect_right(steps, loads[0] + shift), bisect_right(steps, loads[-1] + shift)
    return [counts[bisect_right(steps, load + shift, low, high) - 1] for load in loads]


def _rounded_down(table: _Table) -> _Table:
    """Merge the steps in pairs, keeping the smaller count of each."""
    loads, counts = table
    return loads[::2], tuple(map(min, counts[::2], chain(counts[1::2], counts[-1:])))
