"""The paper's claims and its Tables 2, 4 and 5, computed afresh for `refuel paper` and the page.

    claims.py         each claim, our verdict and the evidence
    rows.py           each row: what is printed, what we get, and the reproduction
    printed.py        the values that the paper prints
    reproductions.py  how those that differ from ours can come about

The tables need large fleets, so they use the fast forms of the algorithms.
May import `estimator`, `search`, `precedence`, `base`, `paper`, `families` and `fleet`.
"""
