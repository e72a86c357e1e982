"""The error and the warning that bad input raises, and how messages quote that input."""

import re

# Control codes, lone surrogates and direction overrides: what a terminal or an XML file obeys.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069\ufffe\uffff]")
_LINE_BREAKS = re.compile("\r\n|[\t-\r\x85\u2028\u2029]")
_WAYS_OUT = {
    "fuel": ("choose the columns by heading or number", "--fuel and --rate", "fuel= and rate="),
    "name": ("choose the column of names", "--name", "name="),
    "quantity": ("choose the column of quantities, or 0 for none,", "--quantity", "quantity="),
    "skip": ("pass over the lines before the table", "--skip", "skip="),
    "sheet": ("choose the sheet", "--sheet", "sheet="),
    "decimal": (
        "give the decimal mark",
        "--decimal point or --decimal comma",
        'decimal="point" or decimal="comma"',
    ),
}


class FleetError(ValueError):
    """Input that cannot be used. The message names the place and the cause.

    >>> from arp_core import Fleet
    >>> try:
    ...     Fleet.of(fuel=[6, 4], rate=[2, 0])
    ... except FleetError as error:
    ...     print(error)
    row 2: the rate is 0; a plane must burn some fuel
    """

    def __init__(self, *args: object, place: str = "") -> None:
        """The message is the first argument, after the `place` if one is given."""
        super().__init__(*((f"{place}: {args[0]}", *args[1:]) if place else args))
        self.place = place


class FleetWarning(UserWarning):
    """A doubt: the fleet was read, but something speaks against the reading.

    `read_fleet` issues one for each of `Fleet.doubts`. To refuse such fleets, make it an error:

    >>> import warnings
    >>> from arp_core import read_fleet
    >>> with warnings.catch_warnings(action="error", category=FleetWarning):
    ...     fleet = read_fleet("fuel,rate\\n6,2\\n4,1")
    """


class CellError(FleetError):
    """A fault in one cell. Readers catch it to name the place in their own terms."""

    def __init__(self, row: int, column: str, cause: str) -> None:
        super().__init__(row, column, cause)
        self.place = f"row {row + 1}"
        self.row = row
        self.column = column
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}"


class TableError(FleetError):
    """A refusal that a choice can settle. `settings` names those choices.

    `seen` is the place and what is wrong there. `cause` adds any advice on changing the table.
    """

    def __init__(self, seen: str, *settings: str, place: str = "", advice: str = "") -> None:
        super().__init__(seen, *settings, place=place)
        self.seen: str = self.args[0]
        self.cause = f"{self.seen}; {advice}" if advice else self.seen
        self.advice = advice
        self.settings = settings

    def __str__(self) -> str:
        return self.worded(as_flags=False)

    def worded(self, *, as_flags: bool) -> str:
        """Return the cause and the way out, in the command's flags or the library's keywords."""
        ways = [_WAYS_OUT[setting] for setting in self.settings if setting in _WAYS_OUT]
        way_out = ", or ".join(
            f"{deed} with {flags if as_flags else keywords}" for deed, flags, keywords in ways
        )
        return f"{self.cause}. To settle it, {way_out}"


class AmbiguousNumberError(TableError):
    """A number that only the choice of a decimal mark can settle."""


def in_source(name: str, error: FleetError) -> FleetError:
    """Return the error with a file's name before its place.

    >>> print(in_source("fleet.csv", FleetError("the rate is 0", place="line 4")))
    fleet.csv, line 4: the rate is 0
    """
    source = f"{printable(name)}{',' if error.place else ':'}"
    if isinstance(error, TableError):
        return type(error)(f"{source} {error.seen}", *error.settings, advice=error.advice)
    return FleetError(f"{source} {error}")


def without_choices(error: TableError) -> FleetError:
    """Return the same refusal for a table that no choice can settle."""
    plain = FleetError(error.cause)
    plain.place = error.place
    return plain


def wrong_type(given: object, expected: str) -> TypeError:
    """Return the error for an argument of the wrong kind.

    >>> wrong_type("fleet.csv", "a Fleet")
    TypeError('got str, but expected a Fleet')
    """
    return TypeError(f"got {type(given).__name__}, but expected {expected}")


def printable(text: str) -> str:
    """Return `text` on one line, with nothing in it that acts instead of showing."""
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub("\ufffd", _LINE_BREAKS.sub(" ", text))


def quoted(text: str, width: int = 40) -> str:
    """Quote the user's text in a message, cut to a readable length."""
    return f'"{printable(text[:width])}{"…" if len(text) > width else ""}"'
