"""Operations that search: the answer, the next best orders, and the count for each size."""

import math
from collections.abc import Iterable
from contextlib import closing, suppress
from typing import NotRequired, TypedDict

from ..errors import FleetError
from ..estimator import growth as sizes
from ..estimator.estimate import CATEGORY_MEANINGS, Estimate, estimate_by
from ..estimator.forecast import Forecaster
from ..estimator.index_number import Category, is_claimed
from ..explain.twins import in_row_order
from ..order import checked_order, distance_on
from ..search import Search, Stage, best_orders
from .session import SIDE_MEMORY, Replies, Session
from .shapes import Answer, Count, Figure, answer_of, count_of, figure


class Figures(TypedDict):
    """The paper's figures for the fleet, whether it claims them for such a one, and our bound."""

    category: Category
    meaning: str
    leader: int
    m: int
    inflection_point: int
    m_bar: float | None
    heuristic_m: int | None
    all_orders: Figure
    worst_case: Figure
    index_bound: Figure
    heuristic_bound: Figure | None
    is_claimed: bool
    m_all_pairs: int
    proven_bound: Figure


class Forecast(TypedDict):
    """Seconds from the search's start. None is out of reach."""

    proof_seconds: float | None
    total_seconds: float | None


class Report(TypedDict):
    """The order is long and seldom changes, so it is sent only when it does.

    `listed` comes with it where identical planes would otherwise be shown out of their rows' order.
    """

    answer: Answer
    stage: Stage
    fraction: float | None
    order: NotRequired[tuple[int, ...]]
    listed: NotRequired[tuple[int, ...]]
    figures: NotRequired[Figures]
    forecast: NotRequired[Forecast]


class RankedOrder(TypedDict):
    order: tuple[int, ...]
    distance: float
    loss: float


class GrowthPoint(TypedDict):
    k: int
    count: Count
    worst_case: Figure
    index_bound: Figure | None
    total: int


def solve(session: Session, *, fleet: str, starts: list[object]) -> Replies[Report]:
    """Estimate, then search. `starts` are stored orders; whatever else they hold is ignored."""
    with closing(session.new_search(fleet, _best_start(session, fleet, starts))) as search:
        sent = None
        scale = search.ranking.scale
        has_twins = len(set(zip(scale.fuel, scale.rate, strict=True))) < len(scale.fuel)

        def report() -> Report:
            nonlocal sent
            result = search.result
            now: Report = {
                "answer": answer_of(result),
                "stage": search.stage,
                "fraction": search.fraction,
            }
            if result.order is not sent:
                now["order"] = result.order
                sent = result.order
                if has_twins:
                    now["listed"] = in_row_order(scale, result.order)
            return now

        yield report()
        estimate = yield from estimate_by(search, math.inf)
        first = report()
        first["figures"] = _figures(estimate, search.ranking.rows[-1])
        first["forecast"] = {
            "proof_seconds": estimate.proof_seconds,
            "total_seconds": estimate.forecast_seconds,
        }
        yield first
        forecaster = Forecaster(search)
        while search.stage != "done":
            search.advance()
            times = yield from forecaster.forecast()
            later = report()
            later["forecast"] = {
                "proof_seconds": times.proof_seconds,
                "total_seconds": times.total_seconds,
            }
            yield later


def _best_start(session: Session, fleet: str, starts: Iterable[object]) -> tuple[int, ...] | None:
    orders = []
    for start in starts:
        with suppress(FleetError):
            if isinstance(start, list):
                orders.append(checked_order(session.held(fleet).fleet, start))
    scale = session.ranking(fleet).scale
    return max(orders, key=lambda order: distance_on(scale, order), default=None)


def _figures(found: Estimate, leader: int) -> Figures:
    heuristic = found.log10_heuristic_bound
    assert found.m_all_pairs is not None
    assert found.log10_proven_bound is not None
    return {
        "category": found.category,
        "meaning": CATEGORY_MEANINGS[found.category],
        "leader": leader,
        "m": found.m,
        "inflection_point": found.inflection_point,
        "m_bar": found.m_bar,
        "heuristic_m": found.heuristic_m,
        "all_orders": figure(found.log10_all_orders),
        "worst_case": figure(found.log10_worst_case),
        "index_bound": figure(found.log10_index_bound),
        "heuristic_bound": None if heuristic is None else figure(heuristic),
        "is_claimed": is_claimed(found.category, found.n, found.m),
        "m_all_pairs": found.m_all_pairs,
        "proven_bound": figure(found.log10_proven_bound),
    }


def side_search(session: Session, fleet: str, start: list[int]) -> Search:
    """Return a proof of its own for a heavy job; the main search frees its proof to count."""
    return Search(
        session.held(fleet).fleet,
        count=False,
        ranking=session.ranking(fleet),
        sets_from=session.search(fleet),
        start=start,
        memory=SIDE_MEMORY,
    )


def best(session: Session, *, fleet: str, optimum: list[int], limit: int) -> Replies[RankedOrder]:
    with closing(side_search(session, fleet, optimum)) as search:
        ranking = search.ranking
        found = 0
        best_ticks = None
        for far_first in best_orders(search):
            if far_first is None:
                yield None
                continue
            ticks = yield from ranking.ticks_of(far_first)
            best_ticks = best_ticks or ticks
            # Within the rounding of the ticks, no loss can be told.
            loss = best_ticks - ticks if best_ticks - ticks > ranking.size else 0
            yield {
                "order": in_row_order(ranking.scale, ranking.order_of(far_first)),
                "distance": ranking.scale.distance(ticks),
                "loss": ranking.scale.distance(loss),
            }
            found += 1
            if found == limit:
                return


def growth(session: Session, *, fleet: str, m: int) -> Replies[GrowthPoint]:
    planes = session.held(fleet).fleet
    total = len(sizes.sample_sizes(len(planes), m))
    for point in sizes.growth(planes, m, ranking=session.ranking(fleet), memory=SIDE_MEMORY):
        if point is None:
            yield None
            continue
        bound = point.log10_index_bound
        yield {
            "k": point.k,
            "count": count_of(
                point.at_least, point.log10_count, point.count_error, is_exact=point.is_exact
            ),
            "worst_case": figure(point.log10_worst_case),
            "index_bound": None if bound is None else figure(bound),
            "total": total,
        }
