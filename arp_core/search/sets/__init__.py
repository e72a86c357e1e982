"""The sets of planes that the recursion meets, and their splits.

    splits.py      the prefix rule: all the ways to split one set
    envelopes.py   blocks of ranks, which it compares with a pivot as a whole
    forced.py      runs of planes that leave no choice, and need no sets
    load_range.py  the loads at which a set can start
    graph.py       every set, split once and shared by all later steps

May import `base`, `precedence`, and the search's `tuning` and `memory`.
"""
