"""The first sequential orders come without splitting the whole fleet."""

from itertools import islice

from arp_core import generate, greedy_order, is_sequential, sequential_orders
from arp_core.search.sets.splits import Splitter


def test_a_set_is_split_only_when_an_order_needs_it(monkeypatch):
    pivots, splits = [], Splitter.splits

    def noted(self, planes, least, most):
        pivots.append(planes[0])
        return splits(self, planes, least, most)

    monkeypatch.setattr(Splitter, "splits", noted)
    fleet = generate("partition", 200)
    orders = sequential_orders(fleet)
    assert next(orders) == greedy_order(fleet)
    assert pivots == []

    later = list(islice(orders, 9))
    # The low ranks have the large sets, whose splits took time that grows with n².
    assert min(pivots) > 80
    assert len({greedy_order(fleet), *later}) == 10
    assert all(is_sequential(fleet, order) for order in later)
