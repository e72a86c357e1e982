"""Fleets in and out: tables, JSON and links. docs/formats.md describes each.

`read` is the one reader: it tells links, JSON, workbooks and text apart and hands them to `links/`
or `tables/`. `notes` holds what it tells the user, and `choices` what the user may tell it.
`editor` and `preview` serve the page, and `write` saves fleets and results.

May import `base` and the values that users hold.
"""
