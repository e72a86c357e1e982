"""What the cells of a table say.

notation.py    decimal marks, thousands and units
quantities.py  how many planes a row stands for
summaries.py   rows that sum up others, by their labels and their numbers
suspects.py    such rows by their numbers alone
figures.py     the sums and averages that both compare with
chance.py      whether such an agreement is more than a coincidence

May import the rest of `formats`, but neither `sources` nor `layout`.
"""
