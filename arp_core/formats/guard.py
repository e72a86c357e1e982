"""Keeping a name plain text in a CSV file, by the apostrophe that spreadsheets use for that."""

from .tables.numbers.summaries import summary_kind

# A formula to a spreadsheet, a comment to the reader, or the guard itself.
_SPECIAL_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠", "#", "%", "//", "'")


def guarded(name: str) -> str:
    """Return the name as it is written to a CSV file.

    >>> guarded("=1+1"), guarded("Total"), guarded("Swift")
    ("'=1+1", "'Total", 'Swift')
    """
    return f"'{name}" if name.startswith(_SPECIAL_STARTS) or summary_kind(name) else name


def unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and guarded(cell[1:]) == cell else cell
