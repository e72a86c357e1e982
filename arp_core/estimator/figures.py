"""Figures for the number of orders, as base-10 logarithms: they reach 10^30000."""

import math


def log10_all_orders(n: int) -> float:
    """n!"""
    return math.lgamma(n + 1) / math.log(10)


def log10_worst_case(n: int) -> float:
    """The paper's 2^(n−2), and 1 for a single plane. Q_n can exceed it."""
    return max(0, n - 2) * math.log10(2)


def log10_index_bound(n: int, m: int) -> float:
    """(m²/n)·C(n, m), for 1 ≤ m ≤ n. It is the paper's forecast of Q_n, and can be exceeded."""
    choices = log10_all_orders(n) - log10_all_orders(m) - log10_all_orders(n - m)
    return math.log10(m * m / n) + choices


def log10_proven_bound(n: int, m_all_pairs: int) -> float:
    """The less of n! / (n − M + 1)! and the nth Catalan number. docs/claims.md proves both."""
    far_ends = log10_all_orders(n) - log10_all_orders(n - m_all_pairs + 1)
    catalan = log10_all_orders(2 * n) - log10_all_orders(n) - log10_all_orders(n + 1)
    return min(far_ends, catalan)
