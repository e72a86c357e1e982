"""Knots that are evenly spread over log(load + smallest rate), as a distance's curvature is.

A grid of fineness f has about 2^f knots for each doubling of that sum.
"""

import math

from ...base.slices import Steps, batches
from ..sets.graph import Graph

# Steps are rounded down to powers of two, which makes this many knots for each one asked for.
_KNOTS_PER_STEP = 1.2


class KnotGrid:
    """The grid of every set in a graph, at one `fineness` for all."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._tuning = graph.tuning.knots
        self._smallest_rate = [graph.ranking.rate_from[0]] * len(graph.pivots)
        self.fineness = self._tuning.first_fineness

    def prepare(self) -> Steps[None]:
        graph, smallest = self._graph, self._smallest_rate
        for nodes in batches(graph.parents_first[::-1], graph.ranking.batch):
            for node in nodes:
                _, _, far, near, _ = graph.splits[node][0]
                pivot_rate = graph.ranking.rate[graph.pivots[node]]
                smallest[node] = min(pivot_rate, smallest[far], smallest[near])
            yield

    def doublings(self, node: int, least: int, most: int) -> float:
        """Return the length of a span of a set's loads, in doublings."""
        growth = (most - least) / (least + self._smallest_rate[node])
        return max(math.log1p(growth) / math.log(2), (most - least) / self._longest_doubling(node))

    def next_fineness(self, doublings: float, wanted: int, spare: int) -> int:
        """Return a finer one for spans of this total length, to give about `wanted` knots.

        It is no finer, and may be coarser, if that would give more than `spare` knots.
        """
        knots_at_zero = _KNOTS_PER_STEP * max(doublings, 1e-200)
        rise = round(math.log2(wanted / knots_at_zero)) - self.fineness
        rise = min(max(rise, 1), self._tuning.most_rise)
        finest = math.floor(math.log2(max(1, spare) / knots_at_zero))
        return min(self.fineness + rise, finest)

    @property
    def holds_every_load(self) -> bool:
        return self.fineness > self._graph.ranking.number_bits + self._tuning.most_rise

    def knots(self, node: int, least: int, most: int) -> tuple[int, ...]:
        """Return a set's knots from `least` to `most`, both included.

        They are multiples of powers of two, so that a set and its far side share most of them,
        and a finer grid keeps those of a coarser one.
        """
        smallest_rate = self._smallest_rate[node]
        most_bits = self._longest_doubling(node).bit_length()
        knots = [least]
        while knots[-1] < most:
            load = knots[-1]
            bits = (load + smallest_rate).bit_length()
            step = 1 << max(0, min(bits, most_bits) - 1 - self.fineness)
            doubling_end = min((1 << bits) - smallest_rate, most)
            knots += range((load // step + 1) * step, doubling_end + step, step)
        knots[-1] = most
        return tuple(knots)

    def _longest_doubling(self, node: int) -> int:
        """A narrow range of loads needs knots too, so no doubling counts as longer than this."""
        loads = self._graph.loads[node]
        return max(1, self._tuning.least_part_of_doubling * (loads.most - loads.least))
