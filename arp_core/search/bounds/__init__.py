"""Upper bounds on the distance. `engine.py` keeps the least of them.

    first_bound.py  at once, from the ranking alone
    relaxation.py   without the graph, from `prices.py` and `dual_bound.py`
    chords.py       for every set of the graph at every load; the proof rests on this one
    grid.py         evenly spread knots for the chords
    focus.py        where that grid should be finer

May import `base`, `precedence`, and the search's `sets` and `tuning`.
"""
