"""The one error that bad input raises, and how messages quote that input."""

import re

# Control codes, lone surrogates and direction overrides: what a terminal or an XML file obeys.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069\ufffe\uffff]")
_LINE_BREAKS = re.compile("\r\n|[\t-\r\x85\u2028\u2029]")


class FleetError(ValueError):
    """Input that cannot be used. The message names the place and the cause."""


class CellError(FleetError):
    """A fault in one cell. Readers catch it to name the place in their own terms."""

    def __init__(self, row: int, column: str, cause: str) -> None:
        super().__init__(row, column, cause)
        self.row = row
        self.column = column
        self.cause = cause

    def __str__(self) -> str:
        return f"row {self.row + 1}: {self.cause}"


class AmbiguousNumberError(FleetError):
    """A number that only the choice of a decimal mark can settle."""


def printable(text: str) -> str:
    """Return `text` on one line, with nothing in it that acts instead of showing."""
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub("\ufffd", _LINE_BREAKS.sub(" ", text))


def quoted(text: str, width: int = 40) -> str:
    """Quote the user's text in a message, cut to a readable length."""
    return f'"{printable(text[:width])}{"…" if len(text) > width else ""}"'
