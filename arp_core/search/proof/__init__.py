"""The best order, proven.

    prover.py  branch and bound under the chord bound

May import `base`, `precedence`, and the search's `sets`, `bounds` and `memory`.
"""
