"""Q_n, exactly or as an estimate.

    tables.py    a set's count as a step function of its load
    counter.py   the exact count, or a proven lower bound
    sampling.py  an estimate from random orders
    alone.py     counting without a search for the best order

May import `base`, `precedence`, and the search's `sets`, `tuning` and `memory`.
"""
