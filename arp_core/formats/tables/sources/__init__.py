"""Each kind of source, cut into a `Grid` of cells. formats/read.py says which are offered.

delimited.py    text with commas, semicolons, tabs or bars
spaced/         text with only spaces
plain.py        the plainest cut of either, offered last
lists.py        lists as Python, R and MATLAB write them
markup.py       LaTeX, Markdown and drawn boxes
web_page.py     HTML
data.py         parsed JSON
frames.py       DataFrames
workbook.py     .xlsx, with hidden.py for what a sheet hides
wrappers.py     takes off code fences and quotes around whole lines
other_kinds.py  names a text that is no table

May import the rest of `formats`, but not `layout`.
"""
