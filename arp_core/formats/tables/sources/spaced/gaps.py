"""Cutting lines at their wide gaps: two spaces or more, or a tab."""

import re

from ....choices import Choices
from ...grid import MOST_ROWS
from ...numbers.notation import is_number
from ...vocabulary import heads_numbers, heads_remarks, is_header, roles_of
from .words import Cut, stands_under

GAP = re.compile(r"[ \t]{2,}|\t")
_SPACED_NUMBER = re.compile(r" \d")


def at_gaps(line: str) -> list[str]:
    cells = GAP.split(line.strip(), MOST_ROWS)
    return list(map(unquoted, cells)) if '"' in line else cells


def unquoted(cell: str) -> str:
    return cell[1:-1] if cell.count('"') == 2 and cell[0] == cell[-1] == '"' else cell


def cut_at_one_gap(header: str, lines: list[str], choices: Choices) -> Cut | None:
    """Where the same wide gap parts all cells, two of them in a row hold a blank cell."""
    gaps, headings = set(GAP.findall(header.rstrip())), at_gaps(header)
    if len(gaps) != 1 or header[0] == " " or not is_header(headings, choices):
        return None
    gap, rows = gaps.pop(), []
    for line in lines:
        cells = line.rstrip().split(gap, len(headings))
        if len(cells) != len(headings) or [*filter(None, cells)] != at_gaps(line):
            return None
        rows.append(cells)
    return Cut(headings, rows, at_gaps) if stands_under(headings, rows, choices) else None


def cut_at_gaps(header: str, lines: list[str], choices: Choices) -> Cut | None:
    headings = at_gaps(header)
    if len(headings) < 2 or not is_header(headings, choices):
        return None
    rows = list(map(at_gaps, lines))
    roles = roles_of(headings, choices)
    short = [row for row in rows if len(row) < len(headings)]
    # A short row lacks a text. It has lost a gap instead if "Owl 6" or "8 433" may be two cells.
    lacks_text = heads_remarks(headings[-1]) or any(
        len(row) == len(headings) and not is_number(row[-1]) for row in rows
    )
    if not lacks_text and any(_SPACED_NUMBER.search(cell) for row in short for cell in row):
        return None
    # Gaps keep a name whole, so nothing after the last column of use can shift it.
    used = max((at + 1 for at, role in enumerate(roles) if role), default=0)
    if all(roles[:used]) and header[0] != " " and all(len(row) <= len(roles) for row in rows):
        fits = stands_under(headings[:used], [row[:used] for row in rows], choices)
    else:
        is_shifted = short and heads_numbers(headings[-1])  # by a blank cell further left
        fits = not is_shifted and stands_under(headings, rows, choices)
    cut = Cut(headings, rows, at_gaps)
    return cut if fits and not (short and cut.has_numbers_for_names(choices)) else None
