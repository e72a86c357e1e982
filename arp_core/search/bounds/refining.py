"""Which kind of knots to add after a proof has failed.

A finer grid is cheap for each knot, and right where a set's loads are spread out. With nearly
equal planes they lie in tight clusters, which a grid misses however fine it is. That shows: the
grid's spans stop narrowing, so that each round doubles the last. Knots then go to the very loads
at which promising orders arrive.
"""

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
        # How many knots the latest round evaluated, and the latest round on the grid.
        self.latest_knots = self._grid_knots = bound.knots_held
        # How many may still be evaluated at arrivals before the grid has its next turn.
        self._allowance = 0

    def refine(self, ticks: int) -> Steps[bool]:
        """Add knots wherever an order might reach `ticks`. Return whether that was possible."""
        if self._bound.is_tight:
            return False
        margin = self._bound.at(ROOT, 0) - ticks
        is_close = margin * round(1 / self._tuning.gap_for_arrivals) <= ticks
        if is_close and self._allowance > 0 and (yield from self._at_arrivals(margin)):
            return True
        return (yield from self._on_grid(margin))

    def _on_grid(self, margin: int) -> Steps[bool]:
        tuning = self._tuning
        spans = yield from promising_spans(self._graph, self._bound, tuning.leeway * margin)
        knots = yield from self._bound.refine_grid(spans)
        if not knots:
            return False
        has_stalled = knots >= tuning.stalled_growth * self._grid_knots
        self._allowance = tuning.arrivals_per_grid_knot * knots if has_stalled else 0
        self.latest_knots = self._grid_knots = knots
        return True

    def _at_arrivals(self, margin: int) -> Steps[bool]:
        loads = yield from promising_loads(self._graph, self._bound, margin)
        knots = yield from self._bound.add_knots(loads)
        if not knots:
            return False
        self._allowance -= knots
        if knots > self._tuning.clustered_share * self._grid_knots:
            self._allowance = 0
        self.latest_knots = knots
        return True
