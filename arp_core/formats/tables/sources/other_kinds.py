"""Naming a text that holds a fleet, perhaps, but not as a table."""

import re

from ....errors import FleetError

_SAMPLE = 4000
_RETYPE = "write one plane a line, such as A,40,2 for its name, fuel and rate"
# What the text is, the lines that show it, how many it takes, and how to get a table.
_KINDS = [
    (
        "SQL",
        r"(?i:insert\s+into|create\s+table)\s",
        1,
        "export the table from the database as CSV",
    ),
    (
        "YAML",
        r"- [\w\"]++: .*+\n +[\w\"]++: |\w++:\n +[\w-]++:?[ \n]",
        1,
        f"make it JSON, or {_RETYPE}",
    ),
    ("a list in prose", r"(?:[-*•–]|\d++[.)]) .*?[^\W\d]:? =? ?\d[\d.]*+\D{2,40}\d", 2, _RETYPE),
    ("XML", r"\A\s*+<(?:\?xml|\w++>\s*+<)(?!(?s:.*)<tr\b)", 1, f"export it as CSV, or {_RETYPE}"),
    ("TOML or INI", r"\[\[?[A-Za-z][\w .-]*+\]\]?\n\w++ ?=", 1, f"make it JSON, or {_RETYPE}"),
]


def refusal_of_other_kind(text: str) -> FleetError | None:
    """Return the refusal for a text that was not read because it is no table at all."""
    for kind, line, least, way_out in _KINDS:
        if len(re.findall(rf"^ {{0,20}}(?:{line})", text[:_SAMPLE], re.M)) >= least:
            return FleetError(f"this is {kind}, not a table; {way_out}")
    return None
