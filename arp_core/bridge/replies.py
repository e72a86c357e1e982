"""The core's values in the shapes that web/src/types.js describes."""

import dataclasses
import math
from typing import Any

from ..estimator.estimate import CATEGORY_MEANINGS, Estimate
from ..estimator.figures import power_text
from ..estimator.growth import GrowthPoint
from ..exact import digits_of, readable_count
from ..result import Result
from ..search.engine import Search
from ..search.rule import Violation
from ..search.walkthrough import Trial

Reply = dict[str, Any]


def progress(search: Search, result: Result, *, has_new_order: bool) -> Reply:
    """The order is long and seldom changes, so it is sent only when it does."""
    return {
        "order": result.order if has_new_order else None,
        "progress": {
            "stage": search.stage,
            "fraction": search.fraction,
            "isProven": search.is_proven,
            "isOutOfMemory": search.is_out_of_memory,
            "distance": result.distance,
            "upperBound": result.upper_bound,
            "gap": result.gap,
            "count": None if result.count is None else digits_of(result.count),
            "atLeast": _count(result.count_at_least),
            "seconds": result.seconds,
        },
    }


def estimate(found: Estimate) -> Reply:
    return {
        **dataclasses.asdict(found),
        "meaning": CATEGORY_MEANINGS[found.category],
        "allOrders": _figure(found.log10_all_orders),
        "worstCase": _figure(found.log10_worst_case),
        "indexBound": _figure(found.log10_index_bound),
        "heuristicBound": _figure(found.log10_heuristic_bound),
    }


def growth_point(point: GrowthPoint) -> Reply:
    return {
        "k": point.k,
        "count": _count(point.at_least),
        "isExact": point.is_exact,
        "worstCase": _figure(point.log10_worst_case),
        "indexBound": _figure(point.log10_index_bound),
    }


def trial(found: Trial) -> Reply:
    return {"rows": found.rows, "violation": violation(found.violation), "distance": found.distance}


def violation(found: Violation | None) -> Reply | None:
    if found is None:
        return None
    return {"farther": found.farther, "nearer": found.nearer, "duels": found[2:]}


def _count(count: int) -> Reply:
    return {"log10": math.log10(count), "text": readable_count(count)}


def _figure(log10: float | None) -> Reply | None:
    return None if log10 is None else {"log10": log10, "text": power_text(log10)}
