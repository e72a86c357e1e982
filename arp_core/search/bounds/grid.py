"""The first knots: evenly spread over log(load + smallest rate), as a distance's curvature is.

A grid of fineness f has about 2^f knots for each doubling of that sum.
"""

import math

from ...base.slices import Steps, batches
from ..sets.graph import Graph

# Steps are rounded down to powers of two, which makes this many knots for each one asked for.
_KNOTS_PER_STEP = 1.2


class KnotGrid:
    """The grid of every set in a graph."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._tuning = graph.tuning.knots
        self._smallest_rate = [graph.ranking.rate_from[0]] * len(graph.pivots)
        self._fineness = 1

    def prepare(self, most_knots: int) -> Steps[None]:
        """Choose the fineness, which is the same for all sets."""
        graph, smallest, tuning = self._graph, self._smallest_rate, self._tuning
        doublings = 1e-200
        for nodes in batches(graph.parents_first[::-1], graph.ranking.batch):
            for node in nodes:
                _, _, far, near, _ = graph.splits[node][0]
                pivot_rate = graph.ranking.rate[graph.pivots[node]]
                smallest[node] = min(pivot_rate, smallest[far], smallest[near])
                if graph.loads[node].listed is None:
                    doublings += self._doublings(node)
            yield
        knots_at_zero = _KNOTS_PER_STEP * doublings
        wanted = round(math.log2(tuning.per_set * len(graph.pivots) / knots_at_zero))
        wanted = min(max(wanted, tuning.least_fineness), tuning.most_fineness)
        fitting = math.floor(math.log2(max(1, most_knots) / knots_at_zero))
        self._fineness = max(1, min(wanted, fitting))

    def knots(self, node: int) -> tuple[int, ...]:
        """Return a set's knots, from its least load to its greatest.

        They are multiples of powers of two, so that a set and its far side share most of them.
        """
        loads, smallest_rate = self._graph.loads[node], self._smallest_rate[node]
        most_bits = self._longest_doubling(node).bit_length()
        knots = [loads.least]
        while knots[-1] < loads.most:
            load = knots[-1]
            bits = (load + smallest_rate).bit_length()
            step = 1 << max(0, min(bits, most_bits) - 1 - self._fineness)
            doubling_end = min((1 << bits) - smallest_rate, loads.most)
            knots += range((load // step + 1) * step, doubling_end + step, step)
        knots[-1] = loads.most
        return tuple(knots)

    def _doublings(self, node: int) -> float:
        """Return the length of a set's range of loads, in doublings."""
        loads = self._graph.loads[node]
        length = loads.most - loads.least
        growth = length / (loads.least + self._smallest_rate[node])
        return max(math.log1p(growth) / math.log(2), length / self._longest_doubling(node))

    def _longest_doubling(self, node: int) -> int:
        """A narrow range of loads needs knots too, so no doubling counts as longer than this."""
        loads = self._graph.loads[node]
        return max(1, self._tuning.least_part_of_doubling * (loads.most - loads.least))
