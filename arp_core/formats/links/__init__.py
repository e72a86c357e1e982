"""Fleets in links. docs/formats.md has the format.

    coding.py   writing and reading the fleet
    options.py  what a link may carry for the page
    parts.py    splitting a link, and its checksums

May import the rest of `formats`, `base` and the values that users hold.
"""
