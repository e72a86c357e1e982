"""The rows and columns that a sheet hides, read from its XML."""

import re
from typing import NamedTuple

from ....base.limits import MAX_COLUMNS
from ..grid import Row, flawed

_HIDDEN_TAG = re.compile(rb'<(?:\w++:)?(row|col)\b([^<>]*?\bhidden="(?:1|true)"[^<>]*+)>')
_NUMBER = re.compile(rb'\b(r|min|max)="(\d{1,9})"')


class Hidden(NamedTuple):
    """Both count from 1."""

    rows: set[int]
    columns: set[int]

    def marked(self, row: Row) -> Row:
        if row.line in self.rows:
            return Row(row.line, [flawed(cell, "is hidden") for cell in row.cells])
        for column in self.columns:
            if column <= len(row.cells):
                row.cells[column - 1] = flawed(row.cells[column - 1], "is in a hidden column")
        return row


def hidden_in(xml: bytes) -> Hidden:
    hidden = Hidden(set(), set())
    for tag, attributes in _HIDDEN_TAG.findall(xml) if b" hidden=" in xml else ():
        numbers = {name: int(number) for name, number in _NUMBER.findall(attributes)}
        if tag == b"row":
            hidden.rows.add(numbers.get(b"r", 0))
        else:
            first, last = max(1, numbers.get(b"min", 1)), numbers.get(b"max", 0)
            hidden.columns.update(range(first, min(last, MAX_COLUMNS) + 1))
    return hidden
