"""The subset programme: the best distance of each of the 2^n sets that can fly farthest."""

from collections.abc import Sequence

import numpy as np


def best_distance(planes: Sequence[tuple[float, float]]) -> float:
    """Return the optimum for (fuel, rate) pairs. It knows nothing of sequential orders."""
    loads, sizes = np.zeros(1), np.zeros(1, dtype=np.int8)
    for _, rate in planes:
        loads = np.concatenate([loads, loads + rate])
        sizes = np.concatenate([sizes, sizes + 1])
    best = np.zeros(len(loads))
    for size in range(1, len(planes) + 1):
        layer = np.flatnonzero(sizes == size)
        for bit, (fuel, _) in enumerate(planes):
            sets = layer[(layer >> bit) & 1 == 1]
            best[sets] = np.maximum(best[sets], best[sets ^ (1 << bit)] + fuel / loads[sets])
    return float(best[-1])
