"""Sweeps: many fleets solved into one table, in a file from which a sweep can be resumed.

    run.py         `sweep`, the library's way in
    loop.py        `Sweep`: the loop that the library and the command share
    rows.py        a job (a fleet to solve), and the `SweepRow` that it gives
    sizes.py       sizes as they are typed on the page
    labels.py      what a row is called, in any of its spellings
    table.py       rows as CSV
    execution.py   run jobs here or on an executor, until Ctrl-C
    stopping.py    tell workers that their sweep has been interrupted
    journal.py     where rows are saved, even while their file cannot be written
    file.py        one file of rows, which others may move or save meanwhile
    reading.py     read a table back, also after a spreadsheet or pandas has saved it
    lock.py        one sweep on a file at a time

The page uses only `rows`, `sizes` and `table`. May import all of the core but `cli` and `bridge`.
"""
