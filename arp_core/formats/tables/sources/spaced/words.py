"""Cells from lines in which one space parts both the cells and the words of a cell.

A line is seen as its shape, a letter a word: N for a number, M for a mark that one is missing,
and T for text. "Tanker 2 600 5" is TNNN. It is read only if it fits the header in just one way.
"""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, product

from .....errors import quoted
from ....choices import NO_CHOICES, NUMBERS, Choices, Role
from ...grid import MOST_ROWS
from ...numbers.notation import counts_rows, is_number
from ...vocabulary import (
    headings_in,
    heads_numbers,
    heads_remarks,
    heads_row_labels,
    is_header,
    roles_of,
)

# The layout is told from this many lines.
HEAD_LINES = 600
UNCLEAR_HEADER = "it is not clear which words of the header make one heading"
NO_FIT = "the words do not fit the columns of the header"

_MOST_WORDS, _MOST_UNKNOWN, _SHAPES_TRIED = 40, 5, 60
_SPACES = re.compile(r"[ \t]+")
_QUOTED_OR_WORD = re.compile(r'"((?:[^"]|""){0,500}+)"(?![^ \t])|([^ \t]+)')
_MISSING = {"", "-", "–", "—", "?", "na", "n/a", "nan", "<na>", "none", "null"}
_NUMBER, _OTHER_NUMBER, _NAME, _TEXT = "(N)", "([NM])", "(.+)", "(.*)"


@dataclass
class Cut:
    """The header and the lines with numbers as cells, and how to cut the other lines."""

    headings: list[str]
    rows: list[list[str]]
    other: Callable[[str], list[str]] | None = None
    # Which of the rows could be cut otherwise, and why.
    misgiving: tuple[int, str] | None = None
    notes: list[str] = field(default_factory=list)

    def cells(self, choices: Choices, *wanted: Role) -> list[list[str]]:
        roles = roles_of(self.headings, choices)
        return [
            [cell for cell, role in zip(row, roles, strict=False) if role in wanted]
            for row in self.rows
        ]

    def has_numbers_for_names(self, choices: Choices) -> bool:
        return all(cells and is_number(cells[0]) for cells in self.cells(choices, "name"))


def words_of(line: str) -> list[str]:
    if '"' not in line or line.count(" ") > MOST_ROWS:
        return _SPACES.split(line.strip(), MOST_ROWS)
    return [word or text.replace('""', '"').strip() for text, word in _QUOTED_OR_WORD.findall(line)]


def is_missing(word: str) -> bool:
    return word.lower() in _MISSING


def _shape(words: Sequence[str]) -> str:
    return "".join(["N" if is_number(w) else "M" if is_missing(w) else "T" for w in words])


def runs_across(rows: list[list[str]], choices: Choices) -> bool:
    return {"fuel", "rate"} <= set(roles_of([cells[0] for cells in rows], choices))


def stands_under(headings: list[str], rows: list[list[str]], choices: Choices) -> bool:
    """Return whether each cell suits the heading above it, with no sign of a shift."""
    shapes, roles = set(map(_shape, rows)), roles_of(headings, choices)
    if not rows or max(map(len, shapes)) > len(roles):
        return not rows
    for at, (heading, role) in enumerate(zip(headings, roles, strict=False)):
        kinds = {shape[at : at + 1] for shape in shapes}
        if role in ("fuel", "rate"):
            if "N" not in kinds or kinds - {"N", "M"}:
                return False
        elif role == "name":
            if "" in kinds:
                return False
        elif "N" in kinds and (kinds - {"N", "M"} or heads_remarks(heading)):
            return False
    # Labels of rows would fill a column that is blank. Those of pandas begin at 0.
    if len(rows) < 2 or not counts_rows([cells[0] for cells in rows]):
        return True
    is_from_zero = rows[0][0] == "0"
    if roles[0] == "name" or heads_row_labels(headings[0]):
        return not (is_from_zero and heads_remarks(headings[1]))
    is_filled = bool(roles[-1] or heads_numbers(headings[-1]))
    return is_filled and not (is_from_zero and None in roles[1:-1])


def cut_as_csv(header: str, lines: list[str], choices: Choices) -> Cut | None:
    """A program that writes with single spaces quotes what has one, and leaves blanks empty."""
    if not any("  " in f" {line} " or '"' in line for line in [header, *lines]):
        return None
    try:
        headings, *rows = (next(csv.reader([x], delimiter=" ")) for x in [header, *lines])
    except csv.Error:
        return None
    is_even = all(headings[1:]) and all(len(row) == len(headings) for row in rows)
    if not is_even or headings_in(header, choices) != [*filter(None, headings)]:
        return None
    if not stands_under(headings, rows, choices):
        return None
    cut = Cut(headings, rows)
    return cut if any('"' in line for line in lines) else _checked(cut, choices)


def cut_words(header: str, rows: list[list[str]], choices: Choices) -> Cut:
    headings = headings_in(header, choices)
    cut = _fitted(headings, rows, choices)
    by_capitals = _joined_by_capitals(headings)
    loses_chosen = {*choices.columns.values()} & {*headings} - {*by_capitals}
    if by_capitals == headings or loses_chosen or not is_header(by_capitals, choices):
        return cut
    other = _fitted(by_capitals, rows, choices)
    if other.misgiving:
        return other if cut.has_numbers_for_names(choices) else cut
    if not cut.misgiving and cut.cells(choices, *NUMBERS) != other.cells(choices, *NUMBERS):
        other.misgiving = 0, UNCLEAR_HEADER
    return cut if cut.rows == rows and not (cut.misgiving or other.misgiving) else other


def _joined_by_capitals(headings: list[str]) -> list[str]:
    """Where headings begin with capitals, a word without one belongs to the heading before."""
    joined = headings[:1]
    for at, heading in enumerate(headings[1:], 2):
        role_before, role = roles_of([joined[-1], heading], NO_CHOICES)
        if (
            joined[0][:1].isupper()
            and joined[-1][:1].isupper()
            and not heads_remarks(f"{joined[-1]} {heading}")
            and "_" not in heading
            and not (role and role_before)
            and heading[:1].islower()
            and role != "name"
            and (at < len(headings) or "(" in heading)
        ):
            joined[-1] += f" {heading}"
        else:
            joined.append(heading)
    return joined


def _fitted(headings: list[str], rows: list[list[str]], choices: Choices) -> Cut:
    """Share out each row's words among the headings."""
    if all(len(row) == len(headings) for row in rows) and stands_under(headings, rows, choices):
        return _checked(Cut(headings, rows), choices)
    shapes = list(map(_shape, rows))
    distinct = list(dict.fromkeys(shapes))
    layouts = [
        (score, labelled, parts)
        for score, labelled, parts in _layouts(headings, rows, choices)
        if all(_spans(parts, shape) for shape in distinct[:_SHAPES_TRIED])
    ]
    if not layouts:
        odd = next((at for at, row in enumerate(rows) if len(row) != len(headings)), 0)
        return Cut(headings, rows, misgiving=(odd, NO_FIT))
    best = max(score for score, _, _ in layouts)
    layouts = [layout for layout in layouts if layout[0] == best]
    _, labelled, parts = layouts[0]
    cut = Cut(labelled, [])
    fitted: dict[str, list[tuple[int, int]] | None] = {}
    for at, (row, shape) in enumerate(zip(rows, shapes, strict=True)):
        if shape not in fitted and not (cut.misgiving and len(fitted) > _SHAPES_TRIED):
            # The longest names and the shortest are the two extremes of all ways to fit.
            ways = {
                _used(_spans(other, shape, lazy), roles_of(above, choices), other)
                for _, above, other in layouts
                for lazy in ("", "?")
            }
            if len(ways) > 1 or None in ways:
                cause = f"the words of {quoted(' '.join(row))} fit the columns in more than one way"
                cut.misgiving = cut.misgiving or (at, cause if any(ways) else NO_FIT)
            fitted[shape] = _spans(parts, shape)
        spans = fitted.get(shape)
        cut.rows.append([" ".join(row[slice(*span)]) for span in spans] if spans else row)
    if cut.misgiving and not _has_likely_names(cut, choices):
        # With each number in a cell of its own, any of them can be chosen.
        cut.rows = list(map(_runs, rows))
        cut.headings = labelled + [""] * (max(map(len, cut.rows)) - len(labelled))
    return _checked(cut, choices)


def _has_likely_names(cut: Cut, choices: Choices) -> bool:
    """Return whether only some names end in a number, and in one whole number at that."""
    names = ["".join(cells[:1]).split(" ") for cells in cut.cells(choices, "name")]
    numbered = [words for words in names if len(words) > 1 and is_number(words[-1])]
    return (
        0 < len(numbered) < len(names)
        and len({words[0] for words in names}) > 1
        and all(words[-1].isdecimal() and not is_number(words[-2]) for words in numbered)
    )


def _runs(words: list[str]) -> list[str]:
    """Make a cell of each number, and one of each run of text."""
    runs = groupby(words, lambda word: is_number(word) or is_missing(word))
    return [cell for is_apart, run in runs for cell in (run if is_apart else [" ".join(run)])]


def _layouts(
    headings: list[str], rows: list[list[str]], choices: Choices
) -> Iterator[tuple[int, list[str], list[str]]]:
    """Yield what the columns might hold, scored by how many of the numbers that explains."""
    roles = roles_of(headings, choices)
    name = roles.index("name") if "name" in roles else None
    options: list[list[tuple[str, int]]] = []
    for at, (heading, role) in enumerate(zip(headings, roles, strict=False)):
        if role in ("fuel", "rate"):
            options.append([(_NUMBER, 0)])
        elif at == name and roles.count("name") == 1:
            options.append([(_NAME, 0)])
        elif heads_remarks(heading):
            options.append([(_TEXT, 0)])
        else:
            score = (len(rows) > 1) + heads_numbers(heading)  # one row shows no column
            options.append([(_OTHER_NUMBER, score), (_TEXT, 0)])
    if sum(len(option) > 1 for option in options) > _MOST_UNKNOWN or len(roles) > _MOST_WORDS:
        return
    labels: list[tuple[str, int]] = [("", 0)]
    could_group = all(is_number(" ".join(row[:2])) for row in rows)  # 1 200, 2 400, …
    if counts_rows([row[0] for row in rows]) and not could_group:
        if not (heads_row_labels(headings[0]) or (name == 0 and roles.count("name") > 1)):
            labels.append((_NUMBER, 1))
    elif name is None and options[0][0][0] != _TEXT and not any(is_number(r[0]) for r in rows):
        labels.append((_NAME, -1 if roles[0] is None else 0))
    for layout in product(labels, *options):
        parts = [part for part, _ in layout if part]
        yield sum(score for _, score in layout), [""] * bool(layout[0][0]) + headings, parts


def _spans(parts: list[str], shape: str, lazy: str = "") -> list[tuple[int, int]] | None:
    # Text after text could begin anywhere. That matters to no number, and would take long.
    parts = [
        "()" if parts[max(0, at - 2) : at + 1].count(_TEXT) == 3 else part
        for at, part in enumerate(parts)
    ]
    pattern = "".join(parts).replace("+", f"+{lazy}").replace("*", f"*{lazy}")
    match = re.fullmatch(pattern, shape) if len(shape) <= _MOST_WORDS else None
    return [match.span(at + 1) for at in range(len(parts))] if match else None


def _used(
    spans: list[tuple[int, int]] | None, roles: list[Role | None], parts: list[str]
) -> tuple[tuple[int, int], ...] | None:
    if spans is None:
        return None
    used = zip(spans, roles, parts, strict=True)
    return tuple(span for span, role, part in used if role or part == _NAME)


def _checked(cut: Cut, choices: Choices) -> Cut:
    """Look for signs that a number was put on the wrong side of a cell's end."""
    if cut.misgiving or not cut.rows:
        return cut
    roles = roles_of(cut.headings, choices)
    columns = [["".join(cells[at : at + 1]) for cells in cut.rows] for at in range(len(roles) + 1)]
    following = max((at + 1 for at, role in enumerate(roles) if role), default=0)
    heading = cut.headings[following] if following < len(roles) else ""
    if heads_remarks(heading) and all(is_number(c.partition(" ")[0]) for c in columns[following]):
        cut.misgiving = 0, f"every cell under {quoted(heading)} begins with a number"
    texts = (at for at in range(len(roles)) if not is_number(columns[at][0]))
    name = roles.index("name") if "name" in roles else next(texts, None)
    if name is None:
        return cut
    names, after = columns[name], columns[name + 1]
    if name and heads_remarks(cut.headings[name - 1]) and all(map(is_number, names)):
        cut.misgiving = 0, f"{quoted(columns[name - 1][0])} may be part of the name"
    spare = [
        at for at in range(name + 1, len(roles)) if not roles[at] and is_number(columns[at][0])
    ]
    if spare and _have_lost_numbers(names, after, cut.headings[spare[-1]]):
        cut.misgiving = 0, f"{after[0]} may be part of the name {quoted(names[0])}"
    _check_numbered_names(cut, names, after, is_first=name == 0)
    return cut


def _have_lost_numbers(names: list[str], after: list[str], spare_heading: str) -> bool:
    """Beside a blank column, "Boeing 737" and "Boeing 747" look like two planes called Boeing."""
    numbers_tell_apart = len(set(names)) < len(names) == len(set(zip(names, after, strict=True)))
    may_be_blank = len(set(names)) == 1 or not heads_numbers(spare_heading)
    return numbers_tell_apart and may_be_blank and all(map(str.isdecimal, after))


def _check_numbered_names(cut: Cut, names: list[str], after: list[str], *, is_first: bool) -> None:
    numbered = {
        at: words
        for at, words in enumerate(text.split(" ") for text in names)
        if len(words) > 1 and (is_number(words[0]) or is_number(words[-1]))
    }
    if numbered:
        first = quoted(names[next(iter(numbered))])
        cut.notes.append(f"Read {first} as one name. If it is not, put commas between the cells.")
        if (odd := _odd_name(names, numbered, after, is_first)) is not None:
            cause = f"the number in {quoted(names[odd])} may not be part of the name"
            cut.misgiving = cut.misgiving or (odd, cause)


def _odd_name(
    names: list[str], numbered: dict[int, list[str]], after: list[str], is_first: bool
) -> int | None:
    """Find a name whose number is more likely a cell of its own, or the thousands of the next."""
    for at, words in numbered.items():
        if is_number(words[-1]) and (is_number(words[-2]) or not words[-1].isdecimal()):
            return at
        if is_number(words[0]) and (not is_first or len(numbered) == len(after)):
            return at
    # "Tanker" beside "Tanker 2" has lost its number to the next column.
    stems = {" ".join(words[:-1]) for words in numbered.values()}
    for at, name in enumerate(names):
        if name in stems and after[at].isdecimal():
            return at
    # Tanker 2 and Tanker 5 show that names have numbers. Ant 100 and Bee 600 do not.
    if len({words[0] for words in numbered.values()}) < len(numbered):
        return None
    could_group = all(
        after[at] and is_number(f"{words[-1]} {after[at]}") for at, words in numbered.items()
    ) and not any(cell[:4].isdecimal() and len(cell) > 3 for cell in after)
    could_be_column = len(numbered) == len(after) > 1
    return next(iter(numbered)) if could_group or could_be_column else None


def cut_bare_words(rows: list[list[str]], choices: Choices) -> Cut:
    """With no header, a run of text is one cell, and all rows must hold equally many numbers."""
    cut = Cut([], list(map(_runs, rows)))
    shapes = list(map(_shape, cut.rows))
    named = [shape for shape in shapes if "TN" in shape]
    if not named or runs_across(cut.rows, choices):
        return cut
    least = min(shape.count("N") for shape in named)
    is_numbered = False
    if least == 3 and len(rows) > 1 and len({cells[0] for cells in cut.rows}) == 1:
        least, is_numbered = 2, counts_rows([cells[1] for cells in cut.rows])  # Tanker 1, 2, …
    for at, (cells, shape) in enumerate(zip(cut.rows, shapes, strict=True)):
        if shape.count("N") > least and (name := shape.find("TN")) >= 0:
            if not (cut.misgiving or is_numbered):
                cut.misgiving = at, f"{cells[name + 1]} may be part of the name before it"
            cells[name : name + 2] = [" ".join(cells[name : name + 2])]
    width = max(map(len, cut.rows))
    for cells, shape in zip(cut.rows, shapes, strict=True):
        if len(cells) == width - 1 and any(len(x) == width and x[-1] == "T" for x in shapes[:60]):
            cells += [""] * (shape[-1] != "T")  # a blank remark
    return cut
