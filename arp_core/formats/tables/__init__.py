"""The one way from any table to a fleet.

1. `sources/` cut text, workbooks and data into a `Grid` of cells, in one way or several.
2. `layout/` says what each row and column of a grid is.
3. `numbers/` reads the cells: decimal marks, rows that sum up others, quantities.
4. `planes` makes the fleet of one grid, and `doubts` finds what speaks against it.
5. `choosing` picks among the grids. No other module weighs one reading against another.

`vocabulary` and `units` say what a heading means. This folder imports `base` and the values
that users hold.
"""
