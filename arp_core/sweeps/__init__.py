"""Sweeps: many fleets solved into one table, in a file that an interrupted sweep goes on from.

    run.py         `sweep`, the library's way in
    rows.py        a job (a fleet to solve), and the `SweepRow` that it gives
    table.py       rows as CSV
    execution.py   run jobs here or on an executor, until Ctrl-C
    stopping.py    tell workers that their sweep has been interrupted
    journal.py     a sweep's hold on its file: which rows to reuse, and losing none
    file.py        one file of rows, which others may move or save meanwhile
    reading.py     read a table back, also after a spreadsheet or pandas has saved it
    lock.py        one sweep on a file at a time

The page uses only `rows` and `table`. May import all of the core but `cli` and `bridge`.
"""
