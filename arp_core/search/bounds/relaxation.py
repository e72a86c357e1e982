"""Rounds of the bound that needs no graph, each finer than the last and with a better order."""

import math
from bisect import bisect_left
from collections import Counter
from heapq import merge
from itertools import accumulate, islice
from operator import truediv

from ...base.slices import BATCH, Steps, batches
from ...precedence.ranking import Ranking
from ..tuning import Relaxing
from .dual_bound import DualBound
from .prices import Kinds, prices_from


class Relaxation:
    def __init__(self, ranking: Ranking, greedy: list[int], tuning: Relaxing) -> None:
        self._tuning = tuning
        self._ranking = ranking
        self._greedy = greedy
        self._kinds = Kinds()
        self._rounds = list(tuning.rounds)
        self._latest: tuple[DualBound, list[int], float] | None = None

    def can_improve(self, gap: float) -> bool:
        """Return whether a round is left that is likely to end below this gap."""
        return any(gap > self._tuning.gap_per_spacing * spacing for spacing, _ in self._rounds)

    def bound(self, gap: float = math.inf) -> Steps[float]:
        """Run the next round that can improve on `gap`. Some plane must have fuel."""
        kinds = self._kinds
        if not kinds.of_rank:
            yield from kinds.read(self._ranking)
        spacing, smallness = self._rounds.pop(0)
        while self._rounds and gap <= self._tuning.gap_per_spacing * spacing:
            spacing, smallness = self._rounds.pop(0)
        greedy = list(map(kinds.of_rank.__getitem__, self._greedy))
        prices = yield from prices_from(kinds, greedy, self._tuning.price_spacing * spacing)
        dual_bound = DualBound(kinds, prices, self._tuning.closest_spacing)
        self._latest = dual_bound, greedy, spacing
        return (yield from dual_bound.build(spacing, smallness))

    def order(self) -> Steps[list[int]]:
        """Return the order that the last round suggests, as ranks from the far end."""
        if self._latest is None:
            return self._greedy
        kinds = self._kinds
        dual_bound, greedy, spacing = self._latest
        self._latest = None
        tests = self._tuning.tests_per_plane / spacing * len(greedy)
        far_end = yield from self._far_end(dual_bound, greedy, tests)
        best, most = greedy, sum(kinds.legs(greedy))
        # The choices go wrong once the planes that suit are used up, so try stopping sooner.
        powers_of_two = (2 << bits for bits in range(len(far_end).bit_length()))
        for places in {min(len(far_end), power) for power in powers_of_two}:
            order = yield from self._completed(far_end[:places], greedy)
            distance = sum(kinds.legs(order))
            if distance > most:
                best, most = order, distance
            yield
        twins = list(map(reversed, kinds.ranks))
        yield
        return [next(twins[kind]) for kind in best]

    def _far_end(self, dual_bound: DualBound, greedy: list[int], tests: float) -> Steps[list[int]]:
        """Fill the far places with the planes of least regret for the progress that they make.

        Progress is in the logarithm of the load. Otherwise the smallest planes would always win.
        """
        kinds, rate = self._kinds, self._kinds.rate
        flown = list(accumulate(kinds.legs(greedy)))
        placed = greedy[: bisect_left(flown, self._tuning.negligible * flown[-1])]
        left = list(map(len, kinds.ranks))
        for kind in placed:
            left[kind] -= 1
        load, smallest_rate = sum(map(rate.__getitem__, placed)), min(rate)
        doublings = dual_bound.doublings.copy()
        while tests > 0 and len(placed) < len(greedy):
            while len(doublings) > 1 and doublings[-1].top <= load:
                doublings.pop()
            # A plane that slept through this doubling is far from the best here.
            awake = doublings[-1].awake
            candidates = [kind for kind in awake if left[kind]]
            if not candidates:
                candidates = [kind for kind in greedy if left[kind]]
            tests -= len(candidates) + len(awake) // 16 + self._tuning.tests_per_place
            least = math.inf, candidates[0]
            for batch in batches(candidates):
                regrets = dual_bound.regrets(batch, load)
                progress = [math.log1p(rate[kind] / (load + smallest_rate)) for kind in batch]
                least = min(least, *zip(map(truediv, regrets, progress), batch, strict=True))
                yield
            _, chosen = least
            placed.append(chosen)
            left[chosen] -= 1
            load += rate[chosen]
        return placed

    def _completed(self, far_end: list[int], greedy: list[int]) -> Steps[list[int]]:
        """Go on in the greedy order. Planes that have missed their place in it go by rank."""
        rate, taken = self._kinds.rate, Counter(far_end)
        load, start = sum(map(rate.__getitem__, far_end)), 0.0
        missed: list[int] = []
        ahead: list[int] = []
        for batch in batches(greedy):
            for kind in batch:
                if taken.get(kind):
                    taken[kind] -= 1
                elif start < load:
                    missed.append(kind)
                else:
                    ahead.append(kind)
                start += rate[kind]
            yield
        order = far_end.copy()
        rest = merge(ahead, sorted(missed, reverse=True), reverse=True)
        while len(order) < len(greedy):
            order += islice(rest, BATCH)
            yield
        return order
