"""What each row and column of a grid is.

across.py   turns a table that has a plane in each column
header.py   finds the header
columns.py  finds the names, the fuel, the rates and the quantities
roles.py    runs those two, and tells the planes from the other rows

May import the rest of `formats`, but not `sources`.
"""
