"""The rounds that tighten the chord bound after a proof has failed.

Each puts knots where promising orders arrive, with a smaller tolerance than the last. That cannot
stall: at a tolerance of 0 every promising order is followed, and measured with no chord at all.
"""

from ...base.slices import Steps
from ..sets.graph import ROOT, Graph
from .arrivals import promising_loads
from .chords import ChordBound


class Refiner:
    """Tightens a chord bound that has begun, one round at a time."""

    def __init__(self, graph: Graph, bound: ChordBound) -> None:
        self._graph = graph
        self._bound = bound
        # How many knots the latest round evaluated, and the ticks that it let each set be off by.
        self.latest_knots = bound.knots_held
        self._tolerance = 0 if bound.is_tight else bound.at(ROOT, 0)

    def refine(self, ticks: int) -> Steps[bool]:
        """Add knots wherever an order might reach `ticks`. Return whether that was possible."""
        graph, bound, tuning = self._graph, self._bound, self._graph.tuning.knots
        margin = min(bound.at(ROOT, 0) - ticks, ticks // tuning.parts_of_distance)
        # An order passes through one set for each plane, and their errors add up.
        tolerance = min(margin // graph.ranking.size, self._tolerance // tuning.least_tightening)
        while tolerance < self._tolerance:
            if loads := (yield from promising_loads(graph, bound, ticks, tolerance)):
                for node, its_loads in loads.items():
                    yield from bound.add_knots(node, its_loads)
                self.latest_knots = sum(map(len, loads.values()))
                self._tolerance = tolerance
                return True
            # A smaller step may still fit in the memory.
            tolerance = 3 * tolerance + 1
        return False
