"""How hard a fleet is: the paper's figures, and a forecast from a probe of the search.

    estimate.py      `estimate` and `Estimate`: all of the below, for one fleet
    index_number.py  Algorithm 3 made fast, with m̄, the categories and M
    heuristic.py     Algorithm 4 made fast
    figures.py       n!, the paper's two figures and the proven bound, as logarithms
    growth.py        how Q_k grows as planes join
    forecast.py      how long the proof and the count will take
    advice.py        what that forecast means for a time limit

`paper/` has the two algorithms in plain form, and docs/method.md defines the figures.
May import `search`, `precedence`, `inputs`, `base`, and the values that users hold.
"""
