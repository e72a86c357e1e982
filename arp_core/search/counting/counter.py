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
from typing import Literal

from ...base.slices import Clock, Steps
from ..memory import listed_bytes
from ..sets.graph import EMPTY, ROOT, Graph, pass_loads
from ..sets.load_range import LoadRange
from .sampling import CountEstimate, estimates
from .tables import Table, read, step_loads, table_of


class OrderCounter:
    """Counts the sequential orders. `at_least` always holds, and is Q_n once `is_exact` is set.

    Until then `estimate` is the closest estimate so far. `estimating` makes it, and may be run
    beside other work. If the exact count is given up, `lacks` says what for.
    """

    def __init__(self, graph: Graph, clock: Clock) -> None:
        self._graph = graph
        self._tuning = graph.tuning.counting
        self._clock = clock
        self.at_least = 1
        self.is_exact = False
        self.estimate: CountEstimate | None = None
        self.fraction = 0.0
        self._waited = 0.0
        self.lacks: Literal["time", "memory"] | None = None
        self.estimating: Iterator[None] = self._estimate()

    @property
    def seconds(self) -> float:
        """The clock's time, less what the exact count has waited for the estimate."""
        return self._clock.seconds - self._waited

    @property
    def figures(self) -> tuple[float | None, float | None]:
        """The count's logarithm and its relative standard error, as `Result` has them."""
        proven = math.log10(self.at_least)
        if self.is_exact:
            return proven, 0.0
        if self.estimate is None:
            return None, None
        return max(proven, self.estimate.log10), self.estimate.error

    def complete(self, *, widens: bool = True) -> Steps[None]:
        """Count exactly if the time and the memory allow it, and estimate otherwise."""
        clock, counting = self._clock, self._count(widens)
        head_start = self._tuning.head_start_per_set * len(self._graph.pivots)
        head_start = max(head_start, self._tuning.least_head_start)
        estimates_at = clock.seconds + min(head_start, clock.seconds_left / 4)
        for _ in counting:
            yield
            if clock.seconds > estimates_at:
                break
        # An estimate is nearly sure to arrive and the exact count is not, so that now waits.
        began = clock.seconds
        for _ in takewhile(lambda _: self.estimate is None, self.estimating):
            yield
        self._waited = clock.seconds - began
        yield from counting
        yield from self.estimating

    def close(self) -> None:
        self.estimating = iter(())

    def _estimate(self) -> Steps[None]:
        if self.at_least == 1 and not self.is_exact:
            narrow = self._graph.tuning.splitting.listed_loads
            yield from self._tabulate(self._graph.loads, narrow, may_round=True)
        for found in estimates(self._graph):
            if self.is_exact:
                return
            if found and (self.estimate is None or found.error < self.estimate.error):
                self.estimate = found
            yield

    def _count(self, widens: bool) -> Steps[None]:
        """Widen the tables until the count is exact, or plainly cannot fit the time or memory."""
        budget, width = self._graph.budget, self._tuning.first_width
        if not self.is_exact:
            yield from self._tabulate(self._graph.loads, width, may_round=True)
        # The widened lists and the tables in the making hold about 24 times the width in loads.
        widest = min(self._tuning.most_width, budget.count // budget.per_load // 24)
        while widens and 4 * width <= widest and not (self.is_exact or self.lacks):
            width *= 4
            ranges = yield from self._listed_up_to(width)
            yield from self._tabulate(ranges, width, may_round=False)
        self.lacks = None if self.is_exact else self.lacks or "memory"

    def _listed_up_to(self, width: int) -> Steps[list[LoadRange]]:
        """Return each set's loads as the graph has them, but with longer lists."""
        graph = self._graph
        usual_width = graph.tuning.splitting.listed_loads
        ranges = [LoadRange(), LoadRange.only(0)]
        for _ in range(2, len(graph.pivots)):
            ranges.append(LoadRange())
            yield
        allowance = self._tuning.listed_per_width * width
        for node in graph.parents_first:
            # What the graph lists must stay listed: it lacks the splits for other loads.
            ranges[node].close(max(width, usual_width) if allowance > 0 else usual_width)
            listed = len(ranges[node].listed or ())
            if listed > usual_width:
                allowance -= listed * len(graph.splits[node]) // 2
            for split in graph.splits[node]:
                yield
                pass_loads(ranges, node, split)
        return ranges

    def _tabulate(self, ranges: list[LoadRange], width: int, *, may_round: bool) -> Steps[None]:
        """Make every set's table from those of its sides, and learn what the last one tells.

        A table wider than `width` is rounded down if it `may_round`, and else ends the attempt.
        """
        graph = self._graph
        shelf, total_work = _Shelf(graph), 0
        for node in graph.parents_first:
            shelf.expect(node)
            total_work += _most_steps(ranges[node], width)
            yield
        work, began = 0, self.seconds
        is_rounded = False
        for node in reversed(graph.parents_first):
            if self.is_exact:  # the estimate's narrow tables have sufficed meanwhile
                return
            table = yield from self._table(node, ranges[node], shelf.tables)
            while len(table[0]) > width:
                if not may_round:
                    return
                table, is_rounded = _rounded_down(table), True
            shelf.put(node, table)
            work += _most_steps(ranges[node], width)
            self.fraction = work / total_work
            if shelf.bytes_held > graph.budget.count // 2:
                self.lacks = "memory"
                return
            if not may_round and self._is_late(began):
                self.lacks = "time"
                return
        _, counts = shelf.tables[ROOT]
        self.at_least = max(self.at_least, counts[0])
        if not is_rounded:
            self.is_exact = True

    def _is_late(self, began: float) -> bool:
        """Return whether the tables, at their pace since `began`, would overrun the time."""
        spent, left = self.seconds - began, self._clock.seconds_left
        is_pace_known = spent > self._tuning.trusted_share * left
        return is_pace_known and spent * (1 - self.fraction) > left * self.fraction

    def _table(
        self, node: int, possible: LoadRange, tables: dict[int, Table[int]]
    ) -> Steps[Table[int]]:
        if possible.is_empty:
            return tables[EMPTY]
        batch = self._graph.ranking.batch
        loads = yield from step_loads(self._graph.splits[node], possible, tables)
        counts = [0] * len(loads)
        for first, end, far, near, shift in self._graph.splits[node]:
            stop = bisect_left(loads, end)
            for low in range(bisect_left(loads, first), stop, batch):
                high = min(low + batch, stop)
                part = loads[low:high]
                far_ways, near_ways = read(tables[far], part, 0), read(tables[near], part, shift)
                ways = map(operator.mul, far_ways, near_ways)
                counts[low:high] = map(operator.add, counts[low:high], ways)
                yield
        return table_of(loads, counts)


class _Shelf:
    """The tables by node. Each is dropped once the last set that needs it has its own."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._readers: Counter[int] = Counter()
        self._bytes = {EMPTY: 0}
        self.tables: dict[int, Table[int]] = {EMPTY: ((0,), (1,))}
        self.bytes_held = 0

    def expect(self, node: int) -> None:
        for _, _, far, near, _ in self._graph.splits[node]:
            self._readers[far] += 1
            self._readers[near] += 1

    def put(self, node: int, table: Table[int]) -> None:
        loads, counts = table
        self.tables[node] = table
        self._bytes[node] = len(loads) * (self._graph.budget.per_load + listed_bytes(max(counts)))
        self.bytes_held += self._bytes[node]
        for _, _, far, near, _ in self._graph.splits[node]:
            for side in (far, near):
                self._readers[side] -= 1
                if not self._readers[side]:
                    del self.tables[side]
                    self.bytes_held -= self._bytes.pop(side)


def _most_steps(possible: LoadRange, width: int) -> int:
    return (
        len(possible.listed) if possible.listed else min(width, possible.most - possible.least + 1)
    )


def _rounded_down(table: Table[int]) -> Table[int]:
    """Merge the steps in pairs, keeping the smaller count of each."""
    loads, counts = table
    return loads[::2], tuple(map(min, counts[::2], chain(counts[1::2], counts[-1:])))
