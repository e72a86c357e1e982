"""The graph of the sets that the recursion meets, each split once and shared.

The bound, the proof, the count and the best orders all run on it. Sets refer to each other by
number: freeing a long chain of objects would overflow the stack of a browser's worker.
"""

from collections import defaultdict
from collections.abc import Callable
from copy import copy

from ...base.slices import Steps
from ...precedence.ranking import Ranking
from ..memory import MemoryBudget, MemoryBudgetError
from .load_range import LoadRange
from .splits import RankSet, Splitter

# A `RankSplit` whose sides are set numbers: first, end, far, near, shift. It is a plain tuple
# because the garbage collector skips those, which keeps its pauses short.
Split = tuple[int, int, int, int, int]

EMPTY, ROOT = 0, 1
LISTED_LOADS = 64

_SET_BYTES, _SPLIT_BYTES = 450, 130


class Graph:
    """By set number: each set's pivot, its splits, and the loads at which it can start."""

    def __init__(self, ranking: Ranking, room: MemoryBudget) -> None:
        self.ranking = ranking
        self.budget = room
        self.pivots = [ranking.size, 0]
        self.splits: list[tuple[Split, ...]] = [(), ()]
        self.load_ranges = [LoadRange(), LoadRange.far_end()]
        self.parents_first: list[int] = []
        self._bytes = 0

    def with_budget(self, room: MemoryBudget) -> "Graph":
        """Return a built graph for another search. The sets are shared, as they never change."""
        shared = copy(self)
        shared.budget = room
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
        waiting: defaultdict[int, dict[RankSet, int]] = defaultdict(dict)
        waiting[0][0, self.ranking.size] = ROOT
        splitter = Splitter(self.ranking)

        def number_of(group: RankSet) -> int:
            if not group:
                return EMPTY
            pivot = group[0]
            number = waiting[pivot].setdefault(group, len(self.pivots))
            if number == len(self.pivots):
                self.pivots.append(pivot)
                self.splits.append(())
                self.load_ranges.append(LoadRange())
                self._bytes += _SET_BYTES + self.budget.per_load * (2 + len(group))
            return number

        for pivot in range(self.ranking.size):
            groups = waiting.pop(pivot)
            while groups:
                group, node = groups.popitem()
                yield from self._split(splitter, node, group, number_of)
                self._bytes -= self.budget.per_load * len(group)
                if self._bytes > self.budget.graph:
                    raise MemoryBudgetError
                yield

    def _split(
        self, splitter: Splitter, node: int, group: RankSet, number_of: Callable[[RankSet], int]
    ) -> Steps[None]:
        load_range = self.load_ranges[node]
        load_range.close(LISTED_LOADS)
        cuts = yield from splitter.cuts(group, load_range.least, load_range.most)
        splits = self.splits[node] = tuple(
            [
                (first, end, number_of(far), number_of(near), shift)
                for first, end, far, near, shift in cuts
                if load_range.within(first, end)
            ]
        )
        for split in splits:
            pass_loads(self.load_ranges, node, split)
        self.parents_first.append(node)
        listed = len(load_range.loads or ())
        self._bytes += _SPLIT_BYTES * len(splits) + self.budget.per_load * (
            2 * len(splits) + listed
        )

    def splits_at(self, node: int, load: int) -> list[Split]:
        return [split for split in self.splits[node] if split[0] <= load < split[1]]

    def walk(self, choose: Callable[[int, int], Split]) -> Steps[list[int]]:
        """Follow the split that `choose` gives for each set and load; return the order's ranks."""
        far_first = []
        stack = [(ROOT, 0)]
        while stack:
            node, load = stack.pop()
            if node < 0:
                far_first.append(self.pivots[-node])
            elif node != EMPTY:
                _, _, far, near, shift = choose(node, load)
                stack += (near, load + shift), (-node, 0), (far, load)
                yield
        return far_first


def pass_loads(load_range: list[LoadRange], node: int, split: Split) -> None:
    """Hand a set's loads on to the two sides of one of its splits."""
    first, end, far, near, shift = split
    if loads := load_range[node].within(first, end):
        listed = load_range[node].loads is not None
        if far != EMPTY:
            load_range[far].add(loads, 0, listed=listed)
        if near != EMPTY:
            load_range[near].add(loads, shift, listed=listed)
