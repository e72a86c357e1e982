"""What every layer shares.

    exact.py       exact numbers, to and from their written forms
    columns.py     the numbers in a column of numpy, pandas or polars
    scale.py       a fleet in whole numbers, and the tick in which distances are summed
    limits.py      how large the input may be
    slices.py      computations that pause, and their clock
    interrupts.py  putting off Ctrl-C
    rescue.py      keeping finished work on an exception
    digests.py     short names for a fleet's numbers
    files.py       telling files apart, and replacing one whole or not at all
    wording.py     counts, durations and lists of names in words
    fonts.py       the fonts that a plot's names need
    html.py        tables for a notebook

May import `errors`. Only `scale.py` may also import `fleet`.
"""
