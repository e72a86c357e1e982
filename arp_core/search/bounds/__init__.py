"""Upper bounds on the distance. `engine.py` keeps the least of them.

    first_bound.py  at once, from the ranking alone
    relaxation.py   without the graph, from `prices.py` and `dual_bound.py`
    chords.py       for every set of the graph at every load; the proof rests on this one
    grid.py         the first knots for the chords, evenly spread
    arrivals.py     the loads at which more knots would help
    refining.py     the rounds that add those
    hulls.py        lower convex hulls, of knots and of arrivals

A new bound is a file here, which `engine.py` gives a turn as it does the relaxation.

May import `base`, `precedence`, and the search's `sets` and `tuning`.
"""
