"""The best order, proven, and the next best.

    prover.py       branch and bound under the chord bound
    best_orders.py  the sequential orders from the best down

May import `base`, `precedence`, and the search's `sets`, `bounds` and `memory`.
"""
