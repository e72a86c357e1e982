"""Q_n without listing the orders.

A set's count is a step function of its load, made from those of its two sides. Near the whole
fleet few loads occur, so there it is evaluated at the listed loads alone; in small sets it has
few steps, so there it is kept whole. The two meet in the middle.
"""

import math
import operator
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from itertools import chain, takewhile

from ...base.slices import Clock, Steps
from ..memory import listed_bytes
from ..sets.graph import EMPTY, LISTED_LOADS, ROOT, Graph, pass_loads
from ..sets.load_range import LoadRange
from .sampling import CountEstimate, estimates
from .tables import Table, read, step_loads, table_of

_FIRST_WIDTH = 256
# One sort of this many loads is the longest stretch without a pause.
MAX_WIDTH = 1 << 18
_LISTED_PER_WIDTH = 16
# A pace is trusted once it has been kept for this part of the time that is left.
_TRIAL_SHARE = 0.05
# Most exact counts end within this time, and need no estimate.
_HEAD_START_PER_SET, _LEAST_HEAD_START = 0.0003, 0.5


class OrderCounter:
    """Counts the sequential orders. `at_least` always holds, and is Q_n once `exact` is set.

    Until then `estimate` is the closest estimate so far. `sketching` makes it, and may be run
    beside other work.
    """

    def __init__(self, graph: Graph, clock: Clock) -> None:
        self._graph = graph
        self._clock = clock
        self.at_least = 1
        self.exact = False
        self.estimate: CountEstimate | None = None
        self.fraction = 0.0
        self._waited = 0.0
        self.has_given_up = False
        self.sketching: Iterator[None] = self._sketch()

    @property
    def seconds(self) -> float:
        """The clock's time, less what the exact count has waited for the estimate."""
        return self._clock.seconds - self._waited

    @property
    def figures(self) -> tuple[float | None, float | None]:
        """The count's logarithm and its relative standard error, as `Result` has them."""
        proven = math.log10(self.at_least)
        if self.exact:
            return proven, 0.0
        if self.estimate is None:
            return None, None
        return max(proven, self.estimate.log10), self.estimate.error

    def complete(self, *, widens: bool = True) -> Steps[None]:
        """Count exactly if the time and the memory allow it, and estimate otherwise."""
        clock, counting = self._clock, self._count(widens)
        head_start = max(_LEAST_HEAD_START, _HEAD_START_PER_SET * len(self._graph.pivots))
        estimates_at = clock.seconds + min(head_start, clock.seconds_left / 4)
        for _ in counting:
            yield
            if clock.seconds > estimates_at:
                break
        # An estimate is nearly sure to arrive and the exact count is not, so that now waits.
        began = clock.seconds
        for _ in takewhile(lambda _: self.estimate is None, self.sketching):
            yield
        self._waited = clock.seconds - began
        yield from counting
        yield from self.sketching

    def close(self) -> None:
        self.sketching = iter(())

    def _sketch(self) -> Steps[None]:
        if self.at_least == 1 and not self.exact:
            yield from self._tabulate(self._graph.load_ranges, LISTED_LOADS, may_round=True)
        for found in estimates(self._graph):
            if self.exact:
                return
            if found and (self.estimate is None or found.error < self.estimate.error):
                self.estimate = found
            yield

    def _count(self, widens: bool) -> Steps[None]:
        """Widen the tables until the count is exact, or plainly cannot fit the time or memory."""
        if not self.exact:
            yield from self._tabulate(self._graph.load_ranges, _FIRST_WIDTH, may_round=True)
        room = self._graph.budget
        widest = min(MAX_WIDTH, room.count // room.per_load // 24)
        width = _FIRST_WIDTH
        while widens and not (self.exact or self.has_given_up) and (width := 4 * width) <= widest:
            load_range = yield from self._wider_reach(width)
            yield from self._tabulate(load_range, width, may_round=False)
        self.has_given_up = not self.exact

    def _wider_reach(self, width: int) -> Steps[list[LoadRange]]:
        graph = self._graph
        load_range = [LoadRange(), LoadRange.far_end()]
        for _ in range(2, len(graph.pivots)):
            load_range.append(LoadRange())
            yield
        allowance = _LISTED_PER_WIDTH * width
        for node in graph.parents_first:
            # What the graph lists must stay listed: it lacks the splits for other loads.
            load_range[node].close(width if allowance > 0 else LISTED_LOADS)
            listed = len(load_range[node].loads or ())
            allowance -= listed * len(graph.splits[node]) // 2 if listed > LISTED_LOADS else 0
            for split in graph.splits[node]:
                yield
                pass_loads(load_range, node, split)
        return load_range

    def _tabulate(self, load_range: list[LoadRange], width: int, *, may_round: bool) -> Steps[None]:
        graph = self._graph
        readers: Counter[int] = Counter()
        total_work = 0
        for node in graph.parents_first:
            for split in graph.splits[node]:
                readers[split[2]] += 1
                readers[split[3]] += 1
            total_work += _most_steps(load_range[node], width)
            yield
        tables: dict[int, Table[int]] = {EMPTY: ((0,), (1,))}
        sizes = {EMPTY: 0}
        held = work = 0
        exact, began = True, self.seconds
        for node in reversed(graph.parents_first):
            if self.exact:
                return
            table = yield from self._table(node, load_range[node], tables)
            while len(table[0]) > width:
                if not may_round:
                    return
                table, exact = _rounded_down(table), False
            tables[node] = table
            sizes[node] = len(table[0]) * (graph.budget.per_load + listed_bytes(max(table[1])))
            held += sizes[node]
            for split in graph.splits[node]:
                for side in split[2:4]:
                    readers[side] -= 1
                    if not readers[side]:
                        del tables[side]
                        held -= sizes.pop(side)
            work += _most_steps(load_range[node], width)
            self.fraction = work / total_work
            if held > graph.budget.count // 2 or (not may_round and self._is_late(began)):
                self.has_given_up = True
                return
        self.at_least = max(self.at_least, tables[ROOT][1][0])
        self.exact |= exact

    def _is_late(self, began: float) -> bool:
        spent, left = self.seconds - began, self._clock.seconds_left
        return spent > _TRIAL_SHARE * left and spent * (1 - self.fraction) > left * self.fraction

    def _table(
        self, node: int, load_range: LoadRange, tables: dict[int, Table[int]]
    ) -> Steps[Table[int]]:
        if load_range.is_empty:
            return tables[EMPTY]
        batch = self._graph.ranking.batch
        loads = yield from step_loads(self._graph.splits[node], load_range, tables)
        counts = [0] * len(loads)
        for first, end, far, near, shift in self._graph.splits[node]:
            stop = bisect_left(loads, end)
            for low in range(bisect_left(loads, first), stop, batch):
                high = min(low + batch, stop)
                part = loads[low:high]
                ways = map(
                    operator.mul, read(tables[far], part, 0), read(tables[near], part, shift)
                )
                counts[low:high] = map(operator.add, counts[low:high], ways)
                yield
        return table_of(loads, counts)


def _most_steps(load_range: LoadRange, width: int) -> int:
    return (
        len(load_range.loads)
        if load_range.loads
        else min(width, load_range.most - load_range.least + 1)
    )


def _rounded_down(table: Table[int]) -> Table[int]:
    """Merge the steps in pairs, keeping the smaller count of each."""
    loads, counts = table
    return loads[::2], tuple(map(min, counts[::2], chain(counts[1::2], counts[-1:])))


Tally = OrderCounter
