"""Everything that can be said about a fleet before it is solved."""

from dataclasses import dataclass

from ..base.slices import Steps, collector_paused, finish
from ..base.wording import power_text
from ..inputs import DEFAULT_TIME_LIMIT, FleetSource, as_fleet, checked_seconds
from ..search import Search
from .advice import Outlook
from .figures import log10_all_orders, log10_index_bound, log10_proven_bound, log10_worst_case
from .forecast import PROBE_SECONDS, Forecaster
from .heuristic import heuristic_index
from .index_number import Category, all_pairs_index, by_first_factor, index_number

# Only a huge fleet, or one of very long numbers, has not split a set after this long.
_SET_UP_SECONDS = 4.0

CATEGORY_MEANINGS = {
    "1": "planes with a longer range always fly farther, so sorting solves it",
    "2": "a mixed fleet: only some pairs of planes compete for their places",
    "3-1": "every pair of planes competes, but the leader beats the rest early",
    "3-2": "every pair of planes competes, well into the fleet",
    "3-3": "every pair of planes competes, through nearly the whole fleet",
}


@dataclass(frozen=True)
class Estimate:
    """The paper's figures for a fleet, a proven bound, and our forecast. `print` sums them up.

    docs/method.md defines the figures. They count orders, and say little about our running time.

    Attributes:
        n: The number of planes.
        category: "1", "2", "3-1", "3-2" or "3-3": how many pairs compete, and for how long.
        m: The index number, by Algorithm 3.
        inflection_point: 2m.
        m_bar: The leader's largest crossing over the least rate; None if too large for a float.
        heuristic_m: m̃, by one round of Algorithm 4; None if that is too much work.
        greedy_distance: The distance of Algorithm 1's order; None if that takes too long.
        log10_all_orders: The base-10 logarithm of n!.
        log10_worst_case: Likewise of the paper's 2^(n−2), which Q_n can exceed.
        log10_index_bound: Likewise of its (m²/n)·C(n, m), which Q_n can exceed too.
        log10_heuristic_bound: The same with m̃; None if that is 0 or None.
        proof_seconds: The forecast time to the proven optimum; None if out of reach.
        forecast_seconds: Likewise to the proof and the exact count.
        outlook: What to expect within the budget: "proof-and-count", "proof" or "gap".
        advice: The outlook and the forecast in a sentence or two.
        m_all_pairs: M, the place from the far end from which no pair changes its winner; at most n.
        log10_proven_bound: The logarithm of a bound that Q_n never exceeds (docs/claims.md).
            This and M are None only in a pickle from a release that lacked them.

    >>> figures = estimate("#fuel=26,57,84,120&rate=2,3,4,5")
    >>> figures.m, figures.heuristic_m, figures.category
    (3, 1, '3-3')
    """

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
    m_all_pairs: int | None = None
    log10_proven_bound: float | None = None

    def __str__(self) -> str:
        return "\n".join(f"{label:<22}{value}" for label, value in self._facts().items())

    def _repr_html_(self) -> str:
        from ..base.html import facts_html

        return facts_html(self._facts().items())

    def _facts(self) -> dict[str, object]:
        left_out = "left out: too slow for this fleet"
        facts: dict[str, object] = {
            "Planes": f"{self.n:,}",
            "Category": f"{self.category} ({CATEGORY_MEANINGS[self.category]})",
            "Index number m": self.m,
            "Inflection point N": self.inflection_point,
            "m-bar": "too large to show" if self.m_bar is None else f"{self.m_bar:.6g}",
            "Heuristic m": left_out if self.heuristic_m is None else self.heuristic_m,
            "Greedy distance": left_out if self.greedy_distance is None else self.greedy_distance,
            "All orders, n!": power_text(self.log10_all_orders),
            "Paper's 2^(n-2)": power_text(self.log10_worst_case),
            "Paper's figure for m": power_text(self.log10_index_bound),
        }
        if self.log10_heuristic_bound is not None:
            facts["... for heuristic m"] = power_text(self.log10_heuristic_bound)
        if self.log10_proven_bound is not None:
            facts["M, for all pairs"] = self.m_all_pairs
            facts["Proven bound on Q_n"] = power_text(self.log10_proven_bound)
        facts["Advice"] = self.advice
        return facts


def estimate(fleet: FleetSource, budget: float | None = DEFAULT_TIME_LIMIT) -> Estimate:
    """Say how hard a fleet is, by Algorithms 3 and 4 and a short probe of the search.

    Args:
        fleet: A `Fleet`, or whatever `read_fleet` takes, such as a path or a DataFrame.
        budget: The seconds of search that the advice assumes; None for no limit.

    Returns:
        The paper's figures, and a forecast that aims to be right within a factor of ten.

    Raises:
        FleetError: The fleet cannot be read, or the budget is negative.

    >>> from arp_core import generate
    >>> estimate(generate("example-1", 60)).m
    6
    """
    budget = checked_seconds(budget, "budget")
    fleet = as_fleet(fleet)
    with collector_paused():
        search = Search(fleet)
        found = finish(estimate_by(search, budget))
        # Freed here, or the collector would have to sweep it.
        search.close()
        del search
    return found


def estimate_by(search: Search, budget: float) -> Steps[Estimate]:
    """Estimate with a fresh search as the probe. It can then go on from where that left it."""
    ranking, n = search.ranking, search.ranking.size
    queue = yield from by_first_factor(ranking)
    m, m_bar, category = yield from index_number(ranking, queue)
    m_all_pairs = all_pairs_index(ranking)
    yield
    give_up_at = search.clock.seconds + _SET_UP_SECONDS
    while search.greedy is None and search.clock.seconds < give_up_at and search.advance():
        yield
    greedy_distance = None
    heuristic_m = None
    if search.greedy is not None:
        greedy_ticks = yield from ranking.ticks_of(search.greedy)
        greedy_distance = ranking.scale.distance(greedy_ticks)
        heuristic_m = yield from heuristic_index(ranking, queue, search.greedy)
    # The probe needs sets to look at, and a large fleet first spends a while on its forced runs.
    while not search.sets_split and search.clock.seconds < give_up_at and search.advance():
        yield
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
        m_all_pairs=m_all_pairs,
        log10_proven_bound=log10_proven_bound(n, m_all_pairs),
    )
