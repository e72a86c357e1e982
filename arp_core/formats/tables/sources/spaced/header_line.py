"""Finding the line that heads spaced text, before it can be cut into cells."""

import re
from itertools import islice

from ....choices import Choices
from ...grid import COMMENT
from ...numbers.notation import counts_rows, has_two_numbers
from ...vocabulary import headings_in, is_header, is_sentence
from .gaps import at_gaps
from .words import HEAD_LINES, words_of

SPACED_COMMENT = re.compile(r"\s*+(?:#+|%+|//)(?:\s|$)")


def header_lines(
    head: list[int], lines: dict[int, str], words: dict[int, list[str]], choices: Choices
) -> list[int]:
    """Return 0, and then each line before the numbers that names the columns better."""
    tops, top_headings = [0], list[str]()
    for at in head:
        top = tops[-1]
        if has_two_numbers(words[at]):
            if top and not SPACED_COMMENT.match(lines[at]):
                break
            continue
        cuts = headings_in(lines[at], choices), at_gaps(lines[at]), words[at]
        headings = next((cut for cut in cuts if is_header(cut, choices)), None)
        if headings is None:
            continue
        # A comment may only speak of the columns. It heads them if it has a word for each,
        # and no better header stands above it.
        below = next((words[n] for n in head if n > at), [])
        is_remark = len(headings) - 1 > len(below) or ":" in lines[at]
        if is_remark and SPACED_COMMENT.match(lines[at]):
            continue
        is_comment = COMMENT.match(lines[at].lstrip())
        if top and is_comment and not _is_better(headings, top_headings, lines[top]):
            continue
        tops.append(at)
        top_headings = headings
    return tops


def _is_better(headings: list[str], above: list[str], line_above: str) -> bool:
    """Return whether a comment's headings should replace those of a line above it."""
    is_fuller = bool(COMMENT.match(line_above.lstrip())) and len(headings) > len(above)
    is_title = is_sentence(above) or ":" in line_above or ";" in line_above
    return not is_sentence(headings) and (is_fuller or is_title)


def is_title(line: str, below: list[list[str]]) -> bool:
    """Above "1 40 2" and "2 60 3", the words "fuel and rate" fit the columns only by chance."""
    labels = [words[0] for words in below if has_two_numbers(words)]
    is_numbered = len(labels) > 2 and counts_rows(labels)
    return is_numbered and is_sentence([line])


def join_index_heading(lines: dict[int, str]) -> None:
    """Lift the heading of a frame's index, which pandas prints a line lower, into the header."""
    for at, line in list(islice(lines.items(), HEAD_LINES)):
        below = lines.get(at + 1, "").rstrip()
        if has_two_numbers(words_of(line)):
            return
        if (
            below[:1].isalpha()
            and line[: len(below) + 1].isspace()
            and len(lines[at + 1]) == len(line)
        ):
            lines[at] = below + line[len(below) :]
            del lines[at + 1]
            if line[len(below) + 1 :][:1] != " ":  # one space would not keep the headings apart
                for n in range(at, max(lines) + 1):
                    if lines.get(n, "")[len(below) :][:1] == " ":
                        lines[n] = f"{lines[n][: len(below)]} {lines[n][len(below) :]}"
            return
