"""Rounds of the bound that needs no graph, each finer than the last and with a better order."""

import math
from bisect import bisect_left
from collections import Counter
from heapq import merge
from itertools import accumulate, islice
from operator import truediv

from ...base.slices import BATCH, Steps, batches
from ...precedence.ranking import Ranking
from .dual_bound import DualBound
from .prices import Kinds, prices_from

# Each round's spacing of knots, and the share of the load up to which a rate is small. After the
# last, nearly all of the gap is due to the prices and the order.
ROUNDS = ((0.07, 0.25), (0.025, 0.15), (0.008, 0.08))
# The knots alone leave about this much gap.
_GAP_PER_SPACING = 0.05
# Prices are tried at loads this many times farther apart than the knots.
_PRICE_SPACINGS = 4
# The far end is chosen anew with this many tests for each plane, in units of 1 / spacing.
_TESTS_PER_PLANE = 1.5
_TESTS_PER_PLACE = 10
# The farthest places stay as they are while they add up to this share of the distance.
_NEGLIGIBLE = 1e-4


class Relaxation:
    def __init__(self, ranking: Ranking, greedy: list[int]) -> None:
        self._ranking = ranking
        self._greedy = greedy
        self._kinds = Kinds()
        self._rounds = list(ROUNDS)
        self._latest: tuple[DualBound, list[int], float] | None = None

    def can_improve(self, gap: float) -> bool:
        """Return whether a round is left that is likely to end below this gap."""
        return bool(self._rounds) and gap > _GAP_PER_SPACING * self._rounds[-1][0]

    def bound(self, gap: float = math.inf) -> Steps[float]:
        """Run the next round that can improve on `gap`. Some plane must have fuel."""
        kinds = self._kinds
        if not kinds.of_rank:
            yield from kinds.read(self._ranking)
        spacing, smallness = self._rounds.pop(0)
        while self._rounds and gap <= _GAP_PER_SPACING * spacing:
            spacing, smallness = self._rounds.pop(0)
        greedy = list(map(kinds.of_rank.__getitem__, self._greedy))
        prices = yield from prices_from(kinds, greedy, _PRICE_SPACINGS * spacing)
        dual_bound = DualBound(kinds, prices)
        self._latest = dual_bound, greedy, spacing
        return (yield from dual_bound.build(spacing, smallness))

    def order(self) -> Steps[list[int]]:
        """Return the order that the last round suggests, as ranks from the far end."""
        if self._latest is None:
            return self._greedy
        kinds, (dual_bound, greedy, spacing) = self._kinds, self._latest
        self._latest = None
        tests = _TESTS_PER_PLANE / spacing * len(greedy)
        far_end = yield from self._far_end(dual_bound, greedy, tests)
        best, most = greedy, sum(kinds.legs(greedy))
        # The choices go wrong once the planes that suit are used up, so try stopping sooner.
        for places in {min(len(far_end), 2 << bits) for bits in range(len(far_end).bit_length())}:
            order = yield from self._completed(far_end[:places], greedy)
            if (distance := sum(kinds.legs(order))) > most:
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
        placed = greedy[: bisect_left(flown, _NEGLIGIBLE * flown[-1])]
        left = list(map(len, kinds.ranks))
        for kind in placed:
            left[kind] -= 1
        load, smallest_rate = sum(map(rate.__getitem__, placed)), min(rate)
        octaves = dual_bound.octaves.copy()
        while tests > 0 and len(placed) < len(greedy):
            while len(octaves) > 1 and octaves[-1][0] <= load:
                octaves.pop()
            # A plane that slept through this octave is far from the best here.
            candidates = [kind for kind in octaves[-1][1] if left[kind]] or [
                kind for kind in greedy if left[kind]
            ]
            tests -= len(candidates) + len(octaves[-1][1]) // 16 + _TESTS_PER_PLACE
            least = math.inf, candidates[0]
            for batch in batches(candidates):
                regrets = dual_bound.regrets(batch, load)
                progress = [math.log1p(rate[kind] / (load + smallest_rate)) for kind in batch]
                least = min(least, *zip(map(truediv, regrets, progress), batch, strict=True))
                yield
            placed.append(least[1])
            left[least[1]] -= 1
            load += rate[least[1]]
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
                else:
                    (missed if start < load else ahead).append(kind)
                start += rate[kind]
            yield
        order, rest = far_end.copy(), merge(ahead, sorted(missed, reverse=True), reverse=True)
        while len(order) < len(greedy):
            order += islice(rest, BATCH)
            yield
        return order
