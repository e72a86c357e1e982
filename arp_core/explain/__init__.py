"""The mathematics behind the page's explanations. No search depends on it.

    crossings.py  which plane has the greatest factor at each load
    verdict.py    how an order fares against the best one
    parting.py    where an order first parts from a better one, and the greedy's reason for it
    twins.py      how identical planes are listed
    tree.py       the trials of Algorithm 2 on a small fleet, as a tree

It may import `paper`, `precedence`, `base` and the values that users hold.
"""
