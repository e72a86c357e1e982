"""A clock for the search, with which no test depends on the machine's speed."""

from itertools import count


def stepping_clock(step):
    """Return a `now` that moves on by `step` seconds at each look, and so measures work."""
    looks = count()
    return lambda: next(looks) * step
