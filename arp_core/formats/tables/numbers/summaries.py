"""Telling a row that sums up the others from a plane.

A row is skipped only if a label and its numbers both say that it is a summary. Labels come in
every language, so the numbers alone are enough for a doubt.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from ....fleet import default_name
from .figures import Figure, Kind, Numbers
from .suspects import suspects

_TOTAL = (
    r"(?:(?:grand|sub|fleet)[ -]?)?(?:total[es]?|sums?|summ[ea]|somm[ea]|suma|gesamt\w*"
    r"|totaal|razem|итого|всего|合计|总计|合計|σ|∑)"
)
# Saved files guard the names that match these two, so they must not match more.
_SURE_LABELS: dict[Kind, re.Pattern[str]] = {
    "sum": re.compile(rf"{_TOTAL}(?:\W.*)?", re.I),
    "average": re.compile(r"(?:average|avg|mean|mittelwert|durchschnitt|moyenne)\W*", re.I),
}
_LIKELY_LABELS: dict[Kind, re.Pattern[str]] = {
    "sum": re.compile(rf".{{1,200}}\W{_TOTAL}\W*", re.I),
    "median": re.compile(r"median[ae]?\W*", re.I),
    "minimum": re.compile(r"min(?:imum)?\W*", re.I),
    "maximum": re.compile(r"max(?:imum)?\W*", re.I),
}
# Every label holds one of these. Looking for them in a whole column at once is far quicker.
_STEMS = (
    *("tota", "sum", "somm", "gesamt", "razem", "итого", "всего", "合", "总", "σ", "∑"),
    *("aver", "avg", "mean", "mittel", "durch", "moyen", "median", "min", "max"),
)


class Verdict(Enum):
    SKIP = auto()
    SKIP_IN_DOUBT = auto()
    KEEP_IN_DOUBT = auto()
    # Only its name is that of a summary.
    KEEP = auto()
    # A total that is larger than any plane, and yet not their sum.
    REFUSE = auto()


class Summary(NamedTuple):
    row: int
    # What it looks like: "sum", "average", …
    kind: str
    verdict: Verdict


@dataclass
class Columns:
    """The columns of a table, with the fuel and the rates in the clean form."""

    names: Sequence[str]
    fuel: Sequence[str]
    rate: Sequence[str]
    others: Sequence[Sequence[str]] = ()
    quantities: Sequence[int] | None = None
    # In JSON a plane without a name is never skipped.
    is_json: bool = False


class _Label(NamedTuple):
    kind: Kind
    # "Total" is sure, and "North Total" and "Max" are not.
    is_sure: bool
    is_name: bool


def summary_kind(label: str) -> Kind | None:
    """Return what a cell calls its row, if it is a sure label."""
    return next((kind for kind, words in _SURE_LABELS.items() if words.fullmatch(label)), None)


def likeness(kind: str) -> str:
    """Complete "This row looks like …"."""
    return "a subtotal" if kind == "subtotal" else f"the {kind} of the others"


def find_summaries(table: Columns) -> list[Summary]:
    numbers, rows = Numbers(table.fuel, table.rate, table.quantities), range(len(table.names))
    labels = _labels_of(table, numbers)
    if numbers.faulty_rows - labels.keys():
        # A plane's cell is faulty, and that is the error to report.
        return [Summary(row, x.kind, Verdict.SKIP) for row, x in labels.items() if x.is_sure]
    found = {summary.row: summary for summary in _judged(table, numbers, labels)}
    if found.keys() != labels.keys():
        # The other labelled rows are planes, and so count towards the totals.
        labels = {row: labels[row] for row in labels if row in found or row in numbers.faulty_rows}
        found |= {summary.row: summary for summary in _judged(table, numbers, labels)}
    left_out = {row for row in found if found[row].verdict != Verdict.KEEP} | numbers.faulty_rows
    planes = [row for row in rows if row not in left_out]
    for row, kind in suspects(numbers, table.names, planes).items():
        name = table.names[row]
        # An apostrophe or a default name shows that the row was saved as a plane.
        if not name.startswith("'") and name != default_name(row):
            found[row] = Summary(row, kind, Verdict.KEEP_IN_DOUBT)
    return [found[row] for row in sorted(found)]


def _labels_of(table: Columns, numbers: Numbers) -> dict[int, _Label]:
    labels = {}
    # Without a column of names, a label may stand in place of a number.
    in_numbers = [table.fuel, table.rate] if numbers.faulty_rows else []
    for column in [*table.others, *in_numbers, table.names]:
        text = "\n".join(column).lower()
        if not any(stem in text for stem in _STEMS):
            continue
        for row, cell in enumerate(column):
            sure = summary_kind(cell)
            likely = (kind for kind, words in _LIKELY_LABELS.items() if words.fullmatch(cell))
            kind = sure or (None if row in labels else next(likely, None))
            if kind and not table.names[row].startswith("'"):
                labels[row] = _Label(kind, bool(sure), column is table.names)
    # A blank among the names labels a last row as well as "Total" does.
    last = len(table.names) - 1
    is_blank = last > 1 and not table.names[last] and all(table.names[:last])
    has_number = is_blank and (table.fuel[last] + table.rate[last])[:1].isdigit()
    if has_number and not table.is_json:
        labels.setdefault(last, _Label("sum", is_sure=True, is_name=False))
    return labels


def _judged(table: Columns, numbers: Numbers, labels: dict[int, _Label]) -> Iterator[Summary]:
    """Hold each label against the figures of all planes, and of the blocks beside its row."""
    planes = [row for row in range(len(table.names)) if row not in labels] if labels else []
    if not planes:
        return
    of_all, edges = numbers.figures(planes), [-1, *sorted(labels), len(table.names)]
    for before, row, after in zip(edges, edges[1:], edges[2:], strict=False):
        label, figures = labels[row], list(of_all)
        # One plane is no block for a row with a name of its own, which may be its twin.
        is_named = bool(table.names[row]) and not label.is_name
        for block in (range(before + 1, row), range(row + 1, after)):
            if len(block) > is_named:
                figures += numbers.figures(block)
        shown = [values for kind, values in figures if kind == label.kind]
        is_exact = any(numbers.shows(row, values) for values in shown)
        if is_exact and label.is_sure and not (is_named and len(planes) == 1):
            verdict = Verdict.SKIP
        elif is_exact and label.kind == "sum" and not table.names[row]:
            verdict = Verdict.SKIP_IN_DOUBT
        elif any(numbers.shows(row, values, rounded=True) for values in shown):
            verdict = Verdict.KEEP_IN_DOUBT
        elif label.is_sure and label.is_name:
            verdict = _verdict_on_name(numbers, row, label.kind, of_all, planes)
        else:
            continue
        is_of_all = any(numbers.shows(row, values, rounded=True) for _, values in of_all)
        is_subtotal = label.kind == "sum" and is_exact and not is_of_all
        yield Summary(row, "subtotal" if is_subtotal else label.kind, verdict)


def _verdict_on_name(
    numbers: Numbers, row: int, kind: Kind, of_all: list[Figure], planes: list[int]
) -> Verdict:
    """Judge a row that is called a total or an average, but is none."""
    largest = next(values for other, values in of_all if other == "maximum")
    exceeds = [
        not values[row] <= most for values, most in zip(numbers.columns, largest, strict=True)
    ]
    if len(planes) < 2 or planes[0] < row < planes[-1]:
        return Verdict.KEEP
    if kind == "sum" and all(exceeds) and row == len(numbers.columns[0]) - 1:
        return Verdict.REFUSE
    return Verdict.KEEP_IN_DOUBT if kind == "average" or any(exceeds) else Verdict.KEEP
