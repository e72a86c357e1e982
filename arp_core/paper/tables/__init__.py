"""The paper's Tables 4, 7 and 8, computed afresh for `refuel paper` and the page.

    rows.py           each row: what is printed, what we get, and the reproduction
    printed.py        the values that the paper prints
    reproductions.py  how those that differ from ours can come about

The tables need large fleets, so they use the fast forms of the algorithms.
May import `estimator`, `search`, `precedence`, `base`, `families` and `fleet`.
"""
