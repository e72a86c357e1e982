"""The paper's figures for the number of orders, as base-10 logarithms: they reach 10^30000."""

import math


def log10_all_orders(n: int) -> float:
    """n!"""
    return math.lgamma(n + 1) / math.log(10)


def log10_worst_case(n: int) -> float:
    """2^(n−2), and 1 for a single plane."""
    return max(0, n - 2) * math.log10(2)


def log10_index_bound(n: int, m: int) -> float:
    """(m²/n)·C(n, m), for 1 ≤ m ≤ n. It is the paper's forecast of Q_n, and can be exceeded."""
    choices = log10_all_orders(n) - log10_all_orders(m) - log10_all_orders(n - m)
    return math.log10(m * m / n) + choices
