"""An exact solver for the airplane refueling problem.

The names below are the whole public interface; the modules behind them may change.
"""

from .certificates.checking import check_certificate
from .certificates.writing import to_certificate
from .errors import FleetError, FleetWarning
from .estimator.estimate import Estimate, estimate
from .families import generate
from .fleet import Fleet, Plane
from .formats.links.coding import to_link
from .formats.read import read_fleet
from .formats.write import to_csv, to_json
from .order import Leg, distance, legs
from .plot import plot_flight
from .result import Result
from .solver import SearchInterrupted, greedy_order, is_sequential, sequential_orders, solve
from .sweeps.rows import SweepRow
from .sweeps.run import sweep
from .verify import Finding

__version__ = "1.3.0"

__all__ = [
    "Estimate",
    "Finding",
    "Fleet",
    "FleetError",
    "FleetWarning",
    "Leg",
    "Plane",
    "Result",
    "SearchInterrupted",
    "SweepRow",
    "check_certificate",
    "distance",
    "estimate",
    "generate",
    "greedy_order",
    "is_sequential",
    "legs",
    "plot_flight",
    "read_fleet",
    "sequential_orders",
    "solve",
    "sweep",
    "to_certificate",
    "to_csv",
    "to_json",
    "to_link",
]
