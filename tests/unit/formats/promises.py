"""What the releases have promised about tables, and what breaks such a promise."""

import json
import re
from pathlib import Path
from typing import NamedTuple

from tests.unit.formats.readings import exact_pairs

# Their commits, oldest first. The first two had no warnings, and so no --strict.
RELEASES = ["d5b29ae", "3428031", "53e7b6e", "22432db"]
_COULD_WARN = RELEASES[2:]
# 1.2.0 began to doubt these tables, which can fairly mean two fleets. docs/releasing.md lists them.
_TWO_MEANINGS = re.compile(
    r"may say how many there are|may only count the rows|could be the (?:fuel|rate) too"
    r"|looks like the (?:count|standard deviation|minimum|maximum) of other rows"
)
RECORD = Path(__file__).with_name("released_readings.jsonl")


class Table(NamedTuple):
    text: str
    # The pairs of fuel and rate that its writer meant.
    planes: list
    # The releases that read those planes, and the ones among them that also warned.
    read_by: tuple = ()
    doubted_by: tuple = ()

    @property
    def has_passed_strict(self):
        return any(x in _COULD_WARN and x not in self.doubted_by for x in self.read_by)


def broken_promise(table, planes, warnings):
    """Say what is worse about this reading than about any release's, or else return None."""
    if table.read_by and planes != table.planes:
        return "refused" if planes is None else "read as another fleet"
    is_excepted = "22432db" in table.doubted_by and any(map(_TWO_MEANINGS.search, warnings))
    if warnings and table.has_passed_strict and not is_excepted:
        return f"newly doubted: {warnings[0]}"
    return None


def recorded_tables():
    entries = map(json.loads, RECORD.read_text(encoding="utf-8").splitlines())
    return [Table(**entry | {"planes": exact_pairs(entry["planes"])}) for entry in entries]


def record(tables):
    lines = (json.dumps(table._asdict(), default=str, ensure_ascii=False) for table in tables)
    RECORD.write_bytes("".join(f"{line}\n" for line in lines).encode())
