"""An estimate of Q_n from random orders, for when the exact tables grow too wide.

Narrow tables of logarithms give a rough count of every set. Orders are then drawn, each split in
proportion to its rough count. The mean of 1 / (an order's probability) is Q_n, however rough the
tables are. Their roughness shows in the spread of the draws, which gives the standard error.
"""

import math
from array import array
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate, pairwise
from operator import add, sub
from random import Random
from typing import NamedTuple

from ...base.slices import Steps
from ..memory import MemoryBudgetError
from ..sets.graph import EMPTY, ROOT, Graph, Split
from .tables import Table, read, step_loads, table_of

_FLOAT_BYTES = 8


class CountEstimate(NamedTuple):
    log10: float
    error: float  # the standard error, as a share of the count


def estimates(graph: Graph) -> Iterator[CountEstimate | None]:
    """Yield estimates from ever wider tables until one is close enough, and None for each pause."""
    tuning = graph.tuning.sampling
    width = min(tuning.first_width, tuning.first_steps // len(graph.pivots))
    width = max(width, graph.tuning.splitting.listed_loads)
    with suppress(MemoryBudgetError):
        while width <= tuning.most_width:
            found = yield from Sampler(graph, width).estimate()
            yield found
            if found and found.error <= tuning.close_enough:
                return
            width *= 4


class Sampler:
    """Rough tables of at most `width` steps, and the draws from them."""

    def __init__(self, graph: Graph, width: int) -> None:
        self._graph = graph
        self._width = width
        self._draws = graph.tuning.sampling.draws
        self._tables: dict[int, Table[float]] = {EMPTY: ((0,), (0.0,))}
        # The sets whose table, or one below it, has lost steps. The others need no draws.
        self._rough: set[int] = set()

    def estimate(self, seed: int = 0) -> Steps[CountEstimate | None]:
        """Return None if the tables are too rough to trust. Raises `MemoryBudgetError`."""
        graph, held = self._graph, 0
        for node in reversed(graph.parents_first):
            loads, logs = yield from self._table(node)
            self._tables[node] = loads, array("d", logs)
            held += len(loads) * (graph.budget.per_load + _FLOAT_BYTES)
            if held > graph.budget.estimate:
                raise MemoryBudgetError
        log_weights = yield from self._draw(Random(seed))
        heaviest = max(log_weights)
        weights = [math.exp(log - heaviest) for log in log_weights]
        mean = sum(weights) / self._draws
        if 1 / sum(weights) > graph.tuning.sampling.heaviest_share:
            return None
        squares = sum((weight / mean - 1) ** 2 for weight in weights)
        spread = math.sqrt(squares / (self._draws - 1))
        # Even draws that all agree may have missed a kind of order that turns up once in as many.
        error = math.hypot(spread / math.sqrt(self._draws), 1 / self._draws)
        return CountEstimate((heaviest + math.log(mean)) / math.log(10), error)

    def _table(self, node: int) -> Steps[Table[float]]:
        graph, tables = self._graph, self._tables
        loads = yield from step_loads(graph.splits[node], graph.loads[node], tables)
        logs = [-math.inf] * len(loads)
        for split in graph.splits[node]:
            low, ways = self._ways(split, loads)
            high = low + len(ways)
            is_first = split is graph.splits[node][0]
            logs[low:high] = ways if is_first else map(_log_sum, logs[low:high], ways)
            _, _, far, near, _ = split
            if far in self._rough or near in self._rough:
                self._rough.add(node)
            yield
        table = table_of(loads, logs)
        if len(table[0]) <= self._width:
            return table
        self._rough.add(node)
        return _merged(table, graph.loads[node].most + 1, self._width)

    def _draw(self, random: Random) -> Steps[list[float]]:
        """Take all the draws down the graph together. Return the logarithms of their weights."""
        graph, weights = self._graph, [0.0] * self._draws
        # By set: the draws that have come there, each with its load.
        arrivals: defaultdict[int, dict[int, int]] = defaultdict(dict)
        arrivals[ROOT] = dict.fromkeys(range(self._draws), 0)
        for node in graph.parents_first:
            if arrived := arrivals.pop(node, None):
                draws = sorted(arrived, key=arrived.__getitem__)
                loads = list(map(arrived.__getitem__, draws))
                if node in self._rough:
                    splits, gains = self._choose(node, loads, random)
                    for draw, load, split in zip(draws, loads, splits, strict=True):
                        _, _, far, near, shift = split
                        arrivals[far][draw] = load
                        arrivals[near][draw] = load + shift
                else:
                    gains = read(self._tables[node], loads, 0)
                for draw, gain in zip(draws, gains, strict=True):
                    weights[draw] += gain
            yield
        return weights

    def _choose(
        self, node: int, loads: list[int], random: Random
    ) -> tuple[list[Split], list[float]]:
        """Draw a split for each load. Return them, and the logarithms of 1 / their probability."""
        splits = self._graph.splits[node]
        chosen, gains = [splits[0]] * len(loads), [0.0] * len(loads)
        if len(splits) == 1:
            return chosen, gains
        totals = [-math.inf] * len(loads)
        for split in splits:
            low, logs = self._ways(split, loads)
            # Each split takes over with its share of the total so far, which leaves it its share
            # of the whole in the end.
            for at, log in enumerate(logs, low):
                total = log if totals[at] == -math.inf else _log_sum(totals[at], log)
                totals[at] = total
                if log == total or random.random() < math.exp(log - total):
                    chosen[at], gains[at] = split, log
        return chosen, list(map(sub, totals, gains))

    def _ways(self, split: Split, loads: Sequence[int]) -> tuple[int, list[float]]:
        """Return a split's rough counts at those loads that allow it, and the first one's place."""
        first, end, far, near, shift = split
        low = bisect_left(loads, first)
        part = loads[low : bisect_left(loads, end)]
        if not part:
            return low, []
        sides = read(self._tables[far], part, 0), read(self._tables[near], part, shift)
        return low, list(map(add, *sides))


def _log_sum(one: float, other: float) -> float:
    """Return log(exp(one) + exp(other)), without overflow."""
    if one < other:
        return other + math.log1p(math.exp(one - other))
    return one + math.log1p(math.exp(other - one))


def _merged(table: Table[float], end: int, width: int) -> Table[float]:
    """Join neighbouring steps that differ little, to their geometric mean by length.

    An arithmetic mean would let one tall, narrow step spread from set to set.
    """
    loads, logs = table
    climbed = list(accumulate([abs(one - other) for one, other in pairwise(logs)], initial=0.0))
    tolerance = climbed[-1] / width
    starts = sorted({bisect_left(climbed, part * tolerance) for part in range(width)})
    means = []
    for low, high in pairwise([*starts, len(loads)]):
        mean = logs[low]
        if high - low > 1:
            stop = loads[high] if high < len(loads) else end
            for at in range(low + 1, high):
                mean += (logs[at] - logs[at - 1]) * ((stop - loads[at]) / (stop - loads[low]))
        means.append(mean)
    return tuple(map(loads.__getitem__, starts)), means
