"""Which of two planes should fly farther, decided exactly and quickly.

    ranking.py  the planes by rank, and the crossing of any two
    rule.py     the rule for pairs that makes an order sequential
    greedy.py   Algorithm 1, made fast
    compare.py  which of two orders flies farther, however close they are

May import `base` and `fleet`.
"""
