"""The one way from any table to a fleet.

1. `sources/` cut text, workbooks and data into a `Grid` of cells. They choose the delimiter and
   the sheet, and may offer a second, simpler grid.
2. `layout/` chooses the grid's orientation, its header, its columns and the rows that are planes.
3. `numbers/` reads the cells: decimal marks, rows that sum up others, quantities.
4. `planes` makes the fleet of one grid. `row_notes` and `column_notes` say what was guessed and
   left out, and doubt it. A doubt that only an earlier step can see is raised in that step.
5. `choosing` takes the second grid if the first cannot be read. `inverse_rate` explains one
   refusal that several steps can end in.

`vocabulary` and `units` say what a heading means. This folder imports `base` and the values
that users hold.
"""
