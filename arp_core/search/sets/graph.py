"""The graph of the sets that the recursion meets, each split once and shared.

The bound, the proof, the count and the best orders all run on it. A set's number is called its
node. Sets refer to each other by node: freeing a long chain of objects would overflow the stack
of a browser's worker.
"""

from collections import defaultdict
from collections.abc import Callable
from copy import copy

from ...base.slices import Steps
from ...precedence.ranking import Ranking
from ..memory import MemoryBudget, MemoryBudgetError
from ..tuning import DEFAULT_TUNING, Tuning
from .load_range import LoadRange
from .splits import RankSet, Splitter

# A `RankSplit` whose sides are nodes: first, end, far, near, shift. It is a plain tuple because
# the garbage collector skips those, which keeps its pauses short.
Split = tuple[int, int, int, int, int]

# The nodes of no planes, and of the whole fleet.
EMPTY, ROOT = 0, 1

_SET_BYTES, _SPLIT_BYTES = 450, 130


class Graph:
    """By node: each set's pivot, its splits, and the loads at which it can start.

    `parents_first` lists the nodes that are split so far, each before its sides.
    """

    def __init__(
        self, ranking: Ranking, budget: MemoryBudget, tuning: Tuning = DEFAULT_TUNING
    ) -> None:
        self.ranking = ranking
        self.budget = budget
        self.tuning = tuning
        self.pivots = [ranking.size, 0]
        self.splits: list[tuple[Split, ...]] = [(), ()]
        self.loads = [LoadRange(), LoadRange.only(0)]
        self.parents_first: list[int] = []
        # By pivot: the sets that have been met and not yet split.
        self._waiting: defaultdict[int, dict[RankSet, int]] = defaultdict(dict)
        self._bytes = 0

    def with_budget(self, budget: MemoryBudget) -> "Graph":
        """Return a built graph for another search. The sets are shared, as they never change."""
        shared = copy(self)
        shared.budget = budget
        return shared

    @property
    def is_built(self) -> bool:
        return len(self.parents_first) == len(self.pivots) - 1

    @property
    def fraction(self) -> float:
        """The share of the planes that have had their turn as pivot."""
        done = self.pivots[self.parents_first[-1]] + 1 if self.parents_first else 0
        return done / self.ranking.size

    def build(self) -> Steps[None]:
        """Split the sets by ascending pivot, so that a set's loads are known before its turn."""
        splitter = Splitter(self.ranking, self.tuning.splitting)
        self._waiting[0][0, self.ranking.size] = ROOT
        for pivot in range(self.ranking.size):
            sets = self._waiting.pop(pivot)
            while sets:
                planes, node = sets.popitem()
                yield from self._split(splitter, node, planes)
                self._bytes -= self.budget.per_load * len(planes)
                if self._bytes > self.budget.graph:
                    raise MemoryBudgetError
                yield

    def _split(self, splitter: Splitter, node: int, planes: RankSet) -> Steps[None]:
        loads = self.loads[node]
        loads.close(self.tuning.splitting.listed_loads)
        found = yield from splitter.splits(planes, loads.least, loads.most)
        splits = [
            (first, end, self._node_of(far), self._node_of(near), shift)
            for first, end, far, near, shift in found
            if loads.within(first, end)
        ]
        self.splits[node] = tuple(splits)
        for split in splits:
            pass_loads(self.loads, node, split)
        self.parents_first.append(node)
        loads_held = 2 * len(splits) + len(loads.listed or ())
        self._bytes += _SPLIT_BYTES * len(splits) + self.budget.per_load * loads_held

    def _node_of(self, planes: RankSet) -> int:
        """Return a set's node, which is made when the set is first met."""
        if not planes:
            return EMPTY
        pivot, new_node = planes[0], len(self.pivots)
        node = self._waiting[pivot].setdefault(planes, new_node)
        if node == new_node:
            self.pivots.append(pivot)
            self.splits.append(())
            self.loads.append(LoadRange())
            self._bytes += _SET_BYTES + self.budget.per_load * (2 + len(planes))
        return node

    def splits_at(self, node: int, load: int) -> list[Split]:
        """Return the splits that this load allows: those with first ≤ load < end."""
        return [split for split in self.splits[node] if split[0] <= load < split[1]]

    def walk(self, choose: Callable[[int, int], Split]) -> Steps[list[int]]:
        """Follow the split that `choose` gives for each set and load; return the order's ranks."""
        far_first = []
        # A set to split at a load, or, with no load, a set whose pivot comes next.
        stack: list[tuple[int, int | None]] = [(ROOT, 0)]
        while stack:
            node, load = stack.pop()
            if load is None:
                far_first.append(self.pivots[node])
            elif node != EMPTY:
                _, _, far, near, shift = choose(node, load)
                stack += (near, load + shift), (node, None), (far, load)
                yield
        return far_first


def pass_loads(ranges: list[LoadRange], node: int, split: Split) -> None:
    """Hand a set's loads on to the two sides of one of its splits."""
    first, end, far, near, shift = split
    if loads := ranges[node].within(first, end):
        are_listed = ranges[node].listed is not None
        if far != EMPTY:
            ranges[far].add(loads, 0, are_listed=are_listed)
        if near != EMPTY:
            ranges[near].add(loads, shift, are_listed=are_listed)
