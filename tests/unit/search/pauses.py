"""What must be true of a search wherever it is stopped."""

from fractions import Fraction

import pytest

from tests import oracles


def every_pause(search):
    yield search.result
    while search.advance(0):
        yield search.result
    yield search.result


def assert_true_at_every_pause(search, planes, optimum, count):
    for result in dict.fromkeys(map(_facts, every_pause(search))):
        status, order, distance, upper_bound, at_least, exact_count = result
        reached = oracles.distance(planes, order)
        assert distance == pytest.approx(float(reached), rel=1e-15)
        assert reached == optimum if status == "optimal" else Fraction(upper_bound) >= optimum
        assert at_least <= count
        assert exact_count in (None, count)
    assert (status, exact_count) == ("optimal", count)


def _facts(result):
    order, counts = result.order, (result.count_at_least, result.count)
    return result.status, order, result.distance, result.upper_bound, *counts
