"""Upper bounds on the distance. `engine.py` keeps the least of them.

    first_bound.py  at once, from the ranking alone
    relaxation.py   without the graph, from `prices.py` and `dual_bound.py`
    chords.py       for every set of the graph at every load; the proof rests on this one
    grid.py         evenly spread knots for the chords
    focus.py        the loads at which more knots would help
    refining.py     whether those go on a finer grid, or where orders arrive

A new bound is a file here, which `engine.py` gives a turn as it does the relaxation.

May import `base`, `precedence`, and the search's `sets` and `tuning`.
"""
