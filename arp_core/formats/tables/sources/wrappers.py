"""Taking off what other programs wrap around a table. Every line keeps its number."""

import re

from ...choices import NO_CHOICES
from ...notes import Notes
from ..numbers.notation import has_two_numbers
from ..vocabulary import is_header

_SAMPLE = 4000
_OUTER_FENCE = re.compile(r"\A\s{0,20}```\w*+|```\s*+\Z")
_FENCE_LINE = re.compile(r"^ {0,8}```\w*+[ \t]*+\r?$", re.M)
_DIGIT = re.compile(r"\d")
_QUOTED_LINE = re.compile(r'^"((?:[^"\n]|"")*+)"[,;]*+$', re.M)
_SEPARATOR = re.compile(r"[,;\t]")


def without_fences(text: str, notes: Notes) -> str:
    """Return the code block that holds the numbers, as a chat or a Markdown file sets it off."""
    if "```" not in text:
        return text
    parts = _FENCE_LINE.split(text)
    blocks = [at for at in range(1, len(parts) - 1, 2) if _DIGIT.search(parts[at])]
    if not blocks:
        return _OUTER_FENCE.sub("", text)
    lines_before = sum(part.count("\n") for part in parts[: blocks[0]])
    if len(blocks) > 1:
        notes.doubt(
            f"Read only the code block that begins in line {lines_before + 1},"
            " though another holds numbers too. If the fleet is in another, paste only that one."
        )
    elif any(part.strip() for at, part in enumerate(parts) if at != blocks[0]):
        notes.tell("Skipped the text around the code block.")
    return "\n" * lines_before + parts[blocks[0]]


def without_line_quotes(text: str) -> str:
    """Unquote whole lines, as a spreadsheet saves a CSV file that it opened in one column."""
    if '"' not in text[:_SAMPLE]:
        return text
    lines = text[:_SAMPLE].strip().split("\n")
    quoted = [_SEPARATOR.split(found[1]) for found in map(_QUOTED_LINE.fullmatch, lines) if found]
    # Two cells alone may be one number with a decimal comma.
    is_table = any(
        is_header(cells, NO_CHOICES) or (len(cells) > 2 and has_two_numbers(cells))
        for cells in quoted
    )
    if not is_table or 2 * len(quoted) <= len(lines):
        return text
    return _QUOTED_LINE.sub(lambda line: line[1].replace('""', '"'), text)
