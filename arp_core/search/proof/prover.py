"""Branch and bound on the graph: the exactly best split of a set at a load."""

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
        self, graph: Graph, bounds: ChordBound, room: int | None = None, *, forgets: bool = True
    ) -> None:
        """`room` is the bytes to stay within, if not the search's share.

        Unless it `forgets` ceilings to make room, `opened` lists all that its answers rest on.
        """
        self._forgets = forgets
        self._graph = graph
        self._bounds = bounds
        self._sets = len(graph.pivots)
        self._best: dict[int, int] = {}
        self._choice: dict[int, Split] = {}
        self._ceiling: dict[int, int] = {}
        entry_bytes = _ENTRY_BYTES + graph.budget.per_load + graph.budget.per_distance
        self._capacity = (graph.budget.proof if room is None else room) // entry_bytes
        self.slack = graph.ranking.size

    def opened(self) -> Iterator[tuple[int, int]]:
        """Yield the sets that have been opened, each with its load, and some of them twice."""
        for key in chain(self._best, self._ceiling):
            load, node = divmod(key, self._sets)
            yield node, load

    def choice(self, node: int, load: int) -> Split:
        """Return the best split of a set that has been solved at this load."""
        return self._choice[load * self._sets + node]

    def most_promising(self, node: int, load: int) -> Split:
        """Return the split with the best bound. Following these gives a good order."""
        splits = self._graph.splits_at(node, load)
        if len(splits) == 1:
            return splits[0]
        return max(splits, key=lambda split: self.split_ceiling(node, load, split))

    def ceiling(self, node: int, load: int) -> int:
        """Return the tightest upper bound known."""
        if node == EMPTY:
            return 0
        key = load * self._sets + node
        if key in self._best:
            return self._best[key] + self.slack
        bound = self._bounds.at(node, load)
        return min(bound, self._ceiling[key]) if key in self._ceiling else bound

    def split_ceiling(self, node: int, load: int, split: Split) -> int:
        _, _, far, near, shift = split
        leg = self._graph.ranking.fuel_ticks[self._graph.pivots[node]] // (load + shift) + 1
        return self.ceiling(far, load) + leg + self.ceiling(near, load + shift)

    def best(self, node: int, load: int) -> Steps[int]:
        """Return the set's best distance, whatever it takes."""
        return (yield from self.solve(node, load, need=0)) or 0

    def solve(
        self, node: int, load: int, need: int, patience: int | None = None
    ) -> Steps[int | None]:
        """Return the set's best distance.

        Return None if that is less than `need`, or after opening `patience` sets in vain.
        """
        if node == EMPTY:
            return 0
        answer = self._best.get(load * self._sets + node)
        stack = [self._frame(node, load, need)] if answer is None else []
        opened = 0
        while stack:
            try:
                question = stack[-1].send(answer)
            except StopIteration as end:
                answer = end.value
                stack.pop()
                yield
                continue
            answer = None
            if question is not None:
                answer = self._best.get(question[1] * self._sets + question[0])
                if answer is not None:
                    continue
                opened += 1
                if patience is not None and opened > patience:
                    return None
                if len(self._ceiling) + 2 * len(self._best) > self._capacity:
                    yield from self._make_room()
                stack.append(self._frame(*question))
            yield
        return answer

    def _frame(self, node: int, load: int, need: int) -> _Frame:
        """Return the best distance, or None if it is less than `need`."""
        graph, ceiling_of = self._graph, self.ceiling
        fuel = graph.ranking.fuel_ticks[graph.pivots[node]]
        options = []
        for split in graph.splits_at(node, load):
            _, _, far, near, shift = split
            behind = fuel // (load + shift) + 1 + ceiling_of(near, load + shift)
            options.append((ceiling_of(far, load) + behind, behind, split))
        options.sort(reverse=True)
        # Aiming lower by the slack makes both outcomes certain in spite of the rounding.
        target = need - self.slack
        best, choice, ceiling = -1, None, 0
        for bound, behind, split in options:
            _, _, far, near, shift = split
            end = load + shift
            if bound < target:
                ceiling = max(ceiling, bound)
                break
            ahead = (yield far, load, target - behind) if far != EMPTY else 0
            if ahead is None:
                ceiling = max(ceiling, ceiling_of(far, load) + behind)
                continue
            ahead += fuel // end
            rest = (yield near, end, target - ahead - self.slack) if near != EMPTY else 0
            if rest is None:
                ceiling = max(ceiling, ahead + self.slack + ceiling_of(near, end))
                continue
            lead = ahead + rest - best
            if choice is not None and abs(lead) <= self.slack:
                lead = (yield from self._lead(node, load, split, choice)) or choice[4] - shift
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
        """Compare two solved splits exactly, passing over the parts that they share."""
        pivots = self._graph.pivots
        queues: tuple[list[tuple[int, int, int]], ...] = ([], [])
        moves = []

        def expand(pivot: int, loads: tuple[int, int], splits: tuple[Split, Split]) -> None:
            for queue, start, (_, _, far, near, shift) in zip(queues, loads, splits, strict=True):
                for side, side_load in ((far, start), (near, start + shift)):
                    if side != EMPTY:
                        heappush(queue, (pivots[side], side, side_load))
            moves.append((pivot, loads[0] + splits[0][4], loads[1] + splits[1][4]))

        expand(pivots[node], (load, load), (one, other))
        # Both queues hold the same planes, so their lowest pivots are the same plane.
        while queues[0]:
            left, right = heappop(queues[0]), heappop(queues[1])
            if left != right:
                choices = self.choice(*left[1:]), self.choice(*right[1:])
                expand(left[0], (left[2], right[2]), choices)
                yield
        return (yield from exact_lead(self._graph.ranking, moves))

    def _make_room(self) -> Steps[None]:
        """Forget the ceilings, which costs only time. All at once would be one long pause."""
        if not self._forgets or 4 * len(self._ceiling) < self._capacity:
            raise MemoryBudgetError
        while self._ceiling:
            for _ in range(min(len(self._ceiling), self._graph.ranking.batch)):
                self._ceiling.popitem()
            yield
        self._ceiling.clear()  # popping leaves the table itself allocated
