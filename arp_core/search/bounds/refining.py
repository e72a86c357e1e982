"""Which kind of knots to add after a proof has failed.

A finer grid is cheap for each knot, and right where a set's loads are spread out. With nearly
equal planes they lie in tight clusters, which a grid misses however fine it is. Promising orders
then arrive between only a few of its knots. So whenever those arrivals are few beside the grid,
the knots go to their very loads.
"""

from fractions import Fraction

from ...base.slices import Steps
from ..sets.graph import ROOT, Graph
from .chords import ChordBound
from .focus import promising_loads, promising_spans


class Refiner:
    """Tightens a chord bound that has begun, one round at a time."""

    def __init__(self, graph: Graph, bound: ChordBound) -> None:
        self._graph = graph
        self._bound = bound
        self._tuning = graph.tuning.knots
        # How many knots the latest round evaluated.
        self.latest_knots = bound.knots_held
        # Those of the latest grid, less the arrivals since, so that the grid's turn comes again.
        self._credit = 0

    def refine(self, ticks: int) -> Steps[bool]:
        """Add knots wherever an order might reach `ticks`. Return whether that was possible."""
        graph, bound = self._graph, self._bound
        if bound.is_tight:
            return False
        margin = bound.at(ROOT, 0) - ticks
        is_close = Fraction(margin, ticks or 1) < self._tuning.gap_for_arrivals
        few = int(self._tuning.arrivals_per_knot * self._credit) if is_close else 0
        loads = yield from promising_loads(graph, bound, margin, few)
        knots = yield from bound.add_knots(loads)
        if knots:
            self._credit -= sum(map(len, loads.values()))
        else:
            spans = yield from promising_spans(graph, bound, self._tuning.leeway * margin)
            knots = yield from bound.refine_grid(spans)
            self._credit = knots
        self.latest_knots = knots
        return knots > 0
