"""The Python side of the page's build. None of it is sent to the page.

opening.py, lesson.py   the numbers that show before Python has arrived
precompile.py           sorts the page's Python into two packs
shapes.py               derives the page's types from the bridge's
"""
