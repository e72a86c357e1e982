"""Everything that can be said about a fleet before it is solved."""

from dataclasses import dataclass

from ..base.slices import Steps, collector_paused, finish
from ..fleet import Fleet
from ..search.engine import Search
from ..solver import DEFAULT_TIME_LIMIT, checked_seconds
from .advice import Outlook
from .figures import log10_all_orders, log10_index_bound, log10_worst_case, power_text
from .forecast import PROBE_SECONDS, Forecaster
from .heuristic import heuristic_index
from .index_number import Category, by_first_factor, index_number

# Only a huge fleet, or one of very long numbers, is still at its greedy order after this long.
_GREEDY_SECONDS = 4.0

CATEGORY_MEANINGS = {
    "1": "planes with a longer range always fly farther, so sorting solves it",
    "2": "a mixed fleet: only some pairs of planes compete for their places",
    "3-1": "every pair of planes competes, but the contest is settled early",
    "3-2": "every pair of planes competes, well into the fleet: the hardest kind",
    "3-3": "every pair of planes competes, through nearly the whole fleet",
}


@dataclass(frozen=True)
class Estimate:
    """The paper's figures for a fleet, and our forecast. None means left out or out of reach."""

    n: int
    category: Category
    m: int
    inflection_point: int
    m_bar: float | None
    heuristic_m: int | None
    greedy_distance: float | None
    log10_all_orders: float
    log10_worst_case: float
    log10_index_bound: float
    log10_heuristic_bound: float | None
    proof_seconds: float | None
    forecast_seconds: float | None
    outlook: Outlook
    advice: str

    def __str__(self) -> str:
        left_out = "left out: too slow for this fleet"
        lines = {
            "Planes": f"{self.n:,}",
            "Category": f"{self.category} ({CATEGORY_MEANINGS[self.category]})",
            "Index number m": self.m,
            "Inflection point N": self.inflection_point,
            "m-bar": "too large to show" if self.m_bar is None else f"{self.m_bar:.6g}",
            "Heuristic m": left_out if self.heuristic_m is None else self.heuristic_m,
            "Greedy distance": left_out if self.greedy_distance is None else self.greedy_distance,
            "All orders, n!": power_text(self.log10_all_orders),
            "Worst case, 2^(n-2)": power_text(self.log10_worst_case),
            "Paper's figure for m": power_text(self.log10_index_bound),
        }
        if self.log10_heuristic_bound is not None:
            lines["... for heuristic m"] = power_text(self.log10_heuristic_bound)
        lines["Advice"] = self.advice
        return "\n".join(f"{label:<22}{value}" for label, value in lines.items())


def estimate(fleet: Fleet, budget: float | None = DEFAULT_TIME_LIMIT) -> Estimate:
    """Run Algorithms 3 and 4 and a short probe, and advise on a search of `budget` seconds.

    >>> from arp_core import generate
    >>> estimate(generate("example-1", 60)).m
    6
    """
    budget = checked_seconds(budget, "budget")
    with collector_paused():
        search = Search(fleet)
        found = finish(estimate_by(search, budget))
        search.close()
        del search
    return found


def estimate_by(search: Search, budget: float) -> Steps[Estimate]:
    """Estimate with a fresh search as the probe. It can then go on from where that left it."""
    ranking, n = search.ranking, search.ranking.size
    queue = yield from by_first_factor(ranking)
    m, m_bar, category = yield from index_number(ranking, queue)
    give_up_at = search.clock.seconds + _GREEDY_SECONDS
    while search.greedy is None and search.clock.seconds < give_up_at and search.advance():
        yield
    greedy_distance = heuristic_m = None
    if search.greedy is not None:
        greedy_distance = ranking.scale.distance((yield from ranking.ticks_of(search.greedy)))
        heuristic_m = yield from heuristic_index(ranking, queue, search.greedy)
    probe_ends_at = search.clock.seconds + PROBE_SECONDS
    while search.clock.seconds < probe_ends_at and search.advance():
        yield
    times = yield from Forecaster(search).forecast()
    return Estimate(
        n=n,
        category=category,
        m=m,
        inflection_point=2 * m,
        m_bar=m_bar,
        heuristic_m=heuristic_m,
        greedy_distance=greedy_distance,
        log10_all_orders=log10_all_orders(n),
        log10_worst_case=log10_worst_case(n),
        log10_index_bound=log10_index_bound(n, m),
        log10_heuristic_bound=log10_index_bound(n, heuristic_m) if heuristic_m else None,
        proof_seconds=times.proof_seconds,
        forecast_seconds=times.total_seconds,
        outlook=times.outlook(budget),
        advice=times.advice(budget),
    )
