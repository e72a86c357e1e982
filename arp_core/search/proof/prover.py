"""Branch and bound on the graph: the exactly best split of a set at a load.

Cost: opening a set with s splits and k knots a side takes O(s (log s + log k)) steps and one entry
of memory. A near tie adds an exact comparison of up to n legs. How many pairs of a set and a load
are opened depends on the bound: about n if it is exact and nothing ties, and exponentially many at
worst.
"""

from collections.abc import Generator, Iterator
from heapq import heappop, heappush
from itertools import chain

from ...base.slices import Steps
from ...precedence.compare import exact_lead
from ..bounds.chords import ChordBound
from ..memory import MemoryBudgetError
from ..sets.graph import EMPTY, Graph, Split

# A set, its load, and the least distance that is still of interest.
_Question = tuple[int, int, int]
# Yields a question, which is answered with ticks or None, or yields None just to pause.
_Frame = Generator[_Question | None, int | None, int | None]

_ENTRY_BYTES = 110


class Prover:
    """Answers questions about (set, load) and remembers the answers, as they hold for good.

    Distances are in ticks and rounded down; `slack` ticks cover any order's rounding. Of exactly
    tied splits the first wins, so the answers do not depend on the course of the search.
    """

    def __init__(
        self, graph: Graph, bound: ChordBound, memory: int, *, forgets: bool = True
    ) -> None:
        """Unless it `forgets` ceilings when full, `opened` lists all that its answers rest on."""
        self._forgets = forgets
        self._graph = graph
        self._bound = bound
        self._sets = len(graph.pivots)
        # All keyed by load × sets + node, as one integer takes less time and memory than a pair.
        # A set that was opened has its best distance and split, or else a ceiling on that distance.
        self._best: dict[int, int] = {}
        self._choice: dict[int, Split] = {}
        self._ceiling: dict[int, int] = {}
        entry_bytes = _ENTRY_BYTES + graph.budget.per_load + graph.budget.per_distance
        self._capacity = memory // entry_bytes
        self.slack = graph.ranking.size

    def opened(self) -> Iterator[tuple[int, int]]:
        """Yield the sets that have been opened, each with its load, and some of them twice."""
        for key in chain(self._best, self._ceiling):
            load, node = divmod(key, self._sets)
            yield node, load

    def choice(self, node: int, load: int) -> Split:
        """Return the best split of a set that has been solved at this load."""
        return self._choice[load * self._sets + node]

    def ceiling(self, node: int, load: int) -> int:
        """Return the tightest upper bound known."""
        if node == EMPTY:
            return 0
        key = load * self._sets + node
        if key in self._best:
            return self._best[key] + self.slack
        bound = self._bound.at(node, load)
        return min(bound, self._ceiling[key]) if key in self._ceiling else bound

    def split_ceiling(self, node: int, load: int, split: Split) -> int:
        _, _, far, near, shift = split
        leg = self._graph.fuel_ticks[node] // (load + shift) + self._graph.legs[node]
        return self.ceiling(far, load) + leg + self.ceiling(near, load + shift)

    def best(self, node: int, load: int) -> Steps[int]:
        """Return the set's best distance, whatever it takes."""
        return (yield from self.solve(node, load, need=0)) or 0

    def solve(
        self, node: int, load: int, need: int, patience: int | None = None
    ) -> Steps[int | None]:
        """Return the set's best distance.

        Return None if that is less than `need`, or after opening `patience` sets in vain.
        This is a recursion on `_frame`, with a stack of its own since it goes as deep as the fleet
        is large.
        """
        if node == EMPTY:
            return 0
        answer = self._best.get(load * self._sets + node)
        stack = [self._frame(node, load, need)] if answer is None else []
        opened = 0
        while stack:
            try:
                question = stack[-1].send(answer)
            except StopIteration as finished:
                answer = finished.value
                stack.pop()
                yield
                continue
            answer = None
            if question is not None:
                node, load, need = question
                answer = self._best.get(load * self._sets + node)
                if answer is not None:
                    continue
                opened += 1
                if patience is not None and opened > patience:
                    return None
                if len(self._ceiling) + 2 * len(self._best) > self._capacity:
                    yield from self._forget_ceilings()
                stack.append(self._frame(node, load, need))
            yield
        return answer

    def _frame(self, node: int, load: int, need: int) -> _Frame:
        """Try the splits by descending bound. Return the best distance, or None if below `need`.

        Each `yield` asks the same question of a side. In plain form, without the rounding:

            for split in the splits, by descending bound, while that reaches the target:
                ahead = best of the far side, plus the leg; skip the split if that falls short
                rest = best of the near side; likewise
                if ahead + rest is the best so far, it becomes the target

        `behind` bounds the leg and the near side together. `ceiling` gathers what the skipped
        splits could reach at most, and is remembered if none succeeds.
        """
        graph, ceiling_of = self._graph, self.ceiling
        fuel, legs = graph.fuel_ticks[node], graph.legs[node]
        options = []
        for split in graph.splits_at(node, load):
            _, _, far, near, shift = split
            behind = fuel // (load + shift) + legs + ceiling_of(near, load + shift)
            options.append((ceiling_of(far, load) + behind, behind, split))
        options.sort(reverse=True)
        # Aiming lower by the slack makes both outcomes certain in spite of the rounding.
        target = need - self.slack
        best, choice, ceiling = -1, None, 0
        for bound, behind, split in options:
            _, _, far, near, shift = split
            near_load = load + shift
            if bound < target:
                ceiling = max(ceiling, bound)
                break
            ahead = (yield far, load, target - behind) if far != EMPTY else 0
            if ahead is None:
                ceiling = max(ceiling, ceiling_of(far, load) + behind)
                continue
            ahead += fuel // near_load
            rest = (yield near, near_load, target - ahead - self.slack) if near != EMPTY else 0
            if rest is None:
                ceiling = max(ceiling, ahead + self.slack + ceiling_of(near, near_load))
                continue
            lead = ahead + rest - best
            if choice is not None and abs(lead) <= self.slack:
                lead = yield from self._lead(node, load, split, choice)
            if lead > 0:
                best, choice = ahead + rest, split
                target = max(target, best)
        key = load * self._sets + node
        if choice is None or best < need - self.slack:
            self._ceiling[key] = min(need, max(ceiling, best + self.slack))
            return None
        self._best[key], self._choice[key] = best, choice
        return best

    def _lead(self, node: int, load: int, one: Split, other: Split) -> Generator[None, object, int]:
        """Compare two solved splits exactly, passing over the parts that they share.

        The result is positive if `one` flies farther, or as far with the smaller far side.
        """
        pivots = self._graph.pivots
        # For each of the two orders, a heap of the sets still to compare: (pivot, node, load).
        ones: list[tuple[int, int, int]] = []
        others: list[tuple[int, int, int]] = []

        def take(split: Split, load: int, heap: list[tuple[int, int, int]]) -> int:
            """Queue a split's sides, and return the summed rate that its pivot feeds."""
            _, _, far, near, shift = split
            for side, side_load in ((far, load), (near, load + shift)):
                if side != EMPTY:
                    heappush(heap, (pivots[side], side, side_load))
            return load + shift

        one_feeds, other_feeds = take(one, load, ones), take(other, load, others)
        moves = [(pivots[node], one_feeds, other_feeds)]
        # Both heaps hold the same planes, so their lowest pivots are the same plane.
        while ones:
            pivot, one_node, one_load = heappop(ones)
            _, other_node, other_load = heappop(others)
            if (one_node, one_load) != (other_node, other_load):
                in_one = take(self.choice(one_node, one_load), one_load, ones)
                in_other = take(self.choice(other_node, other_load), other_load, others)
                moves.append((pivot, in_one, in_other))
                yield
        lead = yield from exact_lead(self._graph.ranking, moves)
        return lead or other_feeds - one_feeds

    def _forget_ceilings(self) -> Steps[None]:
        """That costs only time. All at once would be one long pause."""
        if not self._forgets or 4 * len(self._ceiling) < self._capacity:
            raise MemoryBudgetError
        while self._ceiling:
            for _ in range(min(len(self._ceiling), self._graph.ranking.batch)):
                self._ceiling.popitem()
            yield
        self._ceiling.clear()  # popping leaves the table itself allocated
