"""The Sequential Search Algorithm, made fast. Code outside this folder imports only from here.

`paper/` has the algorithm in plain form, and docs/search.md goes through the steps below.

    engine.py       `Search`: runs the steps in turn, and can be stopped between slices
    sets/           split the fleet into the sets of planes that the prefix rule allows
    bounds/         bound each set's distance from above
    proof/          find the best order under those bounds
    counting/       count the sequential orders, or estimate their number
    listing.py      list the sequential orders
    best_first.py   list them from the best down
    hints.py        find a certificate's hints
    survey.py       guess the work that is left, for the forecast
    tuning.py       `Tuning`: every choice that sets the pace
    pacing.py       when the engine gives a turn to the slower ways
    memory.py       share the memory among the steps

May import `base`, `precedence`, and the values that users hold (`fleet`, `order`, `result`,
`errors`).
"""

from .best_first import best_orders
from .bounds.first_bound import first_bound
from .counting.alone import KnownCount, count_orders
from .engine import Search, Stage
from .hints import Hints
from .listing import all_orders
from .memory import DEFAULT_MEMORY, MemoryBudgetError
from .survey import Workload, workload
from .tuning import Tuning

__all__ = [
    "DEFAULT_MEMORY",
    "Hints",
    "KnownCount",
    "MemoryBudgetError",
    "Search",
    "Stage",
    "Tuning",
    "Workload",
    "all_orders",
    "best_orders",
    "count_orders",
    "first_bound",
    "workload",
]
