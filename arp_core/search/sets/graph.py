"""The graph of the sets that the recursion meets, each split once and shared.

The bound, the proof, the count and the best orders all run on it. A set's number is called its
node. Sets refer to each other by node: freeing a long chain of objects would overflow the stack
of a browser's worker.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from copy import copy

from ...base.slices import Steps
from ...precedence.ranking import Ranking
from ..memory import MemoryBudget, MemoryBudgetError
from ..tuning import DEFAULT_TUNING, Tuning
from .forced import forced_runs
from .load_range import LoadRange
from .splits import RankSet, Splitter

# A `RankSplit` whose sides are nodes: first, end, far, near, shift. It is a plain tuple because
# the garbage collector skips those, which keeps its pauses short.
Split = tuple[int, int, int, int, int]

# The nodes of no planes, and of the whole fleet.
EMPTY, ROOT = 0, 1

_SET_BYTES, _SPLIT_BYTES = 466, 130


class Graph:
    """By node: each set's pivot, its splits, and the loads at which it can start.

    `parents_first` lists the nodes that are split so far, each before its sides.

    A split adds `fuel_ticks[node] // (load + shift)` to the distances of its sides, which is the
    pivot's leg. For a node in `runs` it is the legs of a whole forced run, which stands in for the
    pivot. Each of those `legs[node]` legs is rounded down, so a bound adds a tick for each.
    """

    def __init__(
        self, ranking: Ranking, budget: MemoryBudget, tuning: Tuning = DEFAULT_TUNING
    ) -> None:
        self.ranking = ranking
        self.budget = budget
        self.tuning = tuning
        self.pivots = [ranking.size, 0]
        self.fuel_ticks = [0, ranking.fuel_ticks[0]]
        self.legs = [0, 1]
        self.runs: dict[int, Sequence[int]] = {}
        self.splits: list[tuple[Split, ...]] = [(), ()]
        self.loads = [LoadRange(), LoadRange.only(0)]
        self.parents_first: list[int] = []
        # By pivot: the sets that have been met and not yet split.
        self._waiting: defaultdict[int, dict[RankSet, int]] = defaultdict(dict)
        self._turns, self._turns_begun = ranking.size, 0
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
    def spare_bytes(self) -> int:
        """What the sets leave of their share of the memory."""
        return max(0, self.budget.graph - self._bytes)

    @property
    def fraction(self) -> float:
        """The share of the pivots that have had their turn. A forced run takes a single turn."""
        return self._turns_begun / self._turns

    def build(self, greedy: Sequence[int] = ()) -> Steps[None]:
        """Split the sets by ascending pivot, so that a set's loads are known before its turn.

        Given the greedy order, each forced run becomes one node.
        """
        size, tuning = self.ranking.size, self.tuning.splitting
        runs = yield from forced_runs(self.ranking, greedy, tuning.longest_near_side)
        run_from = {min(run): run for run in runs}
        self._turns = size - sum(len(run) - 1 for run in runs)
        splitter = Splitter(self.ranking, tuning)
        self._waiting[0][0, size] = ROOT
        for turn, pivot in enumerate(_pivots(size, run_from), 1):
            sets = self._waiting.pop(pivot)
            while sets:
                planes, node = sets.popitem()
                if pivot in run_from:
                    yield from self._pass_run(node, run_from[pivot])
                else:
                    yield from self._split(splitter, node, planes)
                self._turns_begun = turn
                self._bytes -= self.budget.per_load * len(planes)
                if self._bytes > self.budget.graph:
                    raise MemoryBudgetError
                yield

    def _pass_run(self, node: int, run: Sequence[int]) -> Steps[None]:
        """Give the set that holds a run and all higher ranks its one split, at load 0."""
        ranking, low = self.ranking, self.pivots[node]
        high, shift = low + len(run), ranking.rate_from[low]
        ticks = yield from ranking.ticks_of(run, ranking.rate_from[high])
        self.runs[node] = run
        # The run acts as one plane with its summed rate, whose tank gives just this distance.
        self.fuel_ticks[node] = ticks * shift
        self.legs[node] = len(run)
        far = self._node_of((high, ranking.size) if high < ranking.size else ())
        self.loads[node].close(self.tuning.splitting.listed_loads)
        self._record(node, [(0, 1, far, EMPTY, shift)])

    def _split(self, splitter: Splitter, node: int, planes: RankSet) -> Steps[None]:
        loads = self.loads[node]
        loads.close(self.tuning.splitting.listed_loads)
        found = yield from splitter.splits(planes, loads.least, loads.most)
        splits = [
            (first, end, self._node_of(far), self._node_of(near), shift)
            for first, end, far, near, shift in found
            if loads.within(first, end)
        ]
        self._record(node, splits)

    def _record(self, node: int, splits: list[Split]) -> None:
        self.splits[node] = tuple(splits)
        for split in splits:
            pass_loads(self.loads, node, split)
        self.parents_first.append(node)
        loads_held = 2 * len(splits) + len(self.loads[node].listed or ())
        self._bytes += _SPLIT_BYTES * len(splits) + self.budget.per_load * loads_held

    def _node_of(self, planes: RankSet) -> int:
        """Return a set's node, which is made when the set is first met."""
        if not planes:
            return EMPTY
        pivot, new_node = planes[0], len(self.pivots)
        node = self._waiting[pivot].setdefault(planes, new_node)
        if node == new_node:
            self.pivots.append(pivot)
            self.fuel_ticks.append(self.ranking.fuel_ticks[pivot])
            self.legs.append(1)
            self.splits.append(())
            self.loads.append(LoadRange())
            self._bytes += _SET_BYTES + self.budget.per_load * (2 + len(planes))
        return node

    def splits_at(self, node: int, load: int) -> list[Split]:
        """Return the splits that this load allows: those with first ≤ load < end."""
        return [split for split in self.splits[node] if split[0] <= load < split[1]]

    def walk(self, choose: Callable[[int, int], Split]) -> Steps[list[int]]:
        """Follow the split that `choose` gives for each set and load; return the order's ranks."""
        far_first: list[int] = []
        # A set to split at a load, or, with no load, a set whose pivot comes next.
        stack: list[tuple[int, int | None]] = [(ROOT, 0)]
        while stack:
            node, load = stack.pop()
            if load is None:
                far_first += self.runs.get(node) or [self.pivots[node]]
            elif node != EMPTY:
                _, _, far, near, shift = choose(node, load)
                stack += (near, load + shift), (node, None), (far, load)
                yield
        return far_first


def _pivots(size: int, run_from: dict[int, Sequence[int]]) -> Iterator[int]:
    """Yield the ranks in ascending order, but of each run only the lowest."""
    pivot = 0
    while pivot < size:
        yield pivot
        pivot += len(run_from[pivot]) if pivot in run_from else 1


def pass_loads(ranges: list[LoadRange], node: int, split: Split) -> None:
    """Hand a set's loads on to the two sides of one of its splits."""
    first, end, far, near, shift = split
    if loads := ranges[node].within(first, end):
        are_listed = ranges[node].listed is not None
        if far != EMPTY:
            ranges[far].add(loads, 0, are_listed=are_listed)
        if near != EMPTY:
            ranges[near].add(loads, shift, are_listed=are_listed)
