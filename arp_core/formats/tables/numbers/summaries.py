"""Telling a row that sums up the others from a plane.

A row is skipped only if a label and its numbers both say that it is a summary. Labels come in
every language, so the numbers alone are enough for a doubt, unless they may agree by chance.
"""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from ....fleet import default_name
from .figures import Columns, Figure
from .suspects import suspects

_TOTAL = (
    r"(?:(?:grand|sub|fleet)[ -]?)?(?:total[es]?|sums?|summ[ea]|somm[ea]|suma|gesamt\w*"
    r"|totaal|razem|итого|всего|合计|总计|合計|σ|∑)"
)
# Saved files guard the names that match these two, so they must not match more.
_SURE_LABELS = {
    "sum": re.compile(rf"{_TOTAL}(?:\W.*)?", re.I),
    "average": re.compile(r"(?:average|avg|mean|mittelwert|durchschnitt|moyenne)\W*", re.I),
}
_LIKELY_LABELS = {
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


class _Label(NamedTuple):
    kind: str
    # "Total" is sure, and "North Total" and "Max" are not.
    is_sure: bool
    is_name: bool


def summary_kind(label: str) -> str | None:
    """Return what a cell calls its row, if it is a sure label."""
    return next((kind for kind, words in _SURE_LABELS.items() if words.fullmatch(label)), None)


def find_summaries(table: Columns) -> list[Summary]:
    labels = _labels_of(table)
    if table.faulty_rows - labels.keys():
        # A plane's cell is faulty, and that is the error to report.
        return [Summary(row, x.kind, Verdict.SKIP) for row, x in labels.items() if x.is_sure]
    found = {summary.row: summary for summary in _judged(table, labels)}
    if found.keys() != labels.keys():
        # The other labelled rows are planes, and so count towards the totals.
        labels = {row: labels[row] for row in labels if row in found or row in table.faulty_rows}
        found |= {summary.row: summary for summary in _judged(table, labels)}
    left_out = {row for row in found if found[row].verdict != Verdict.KEEP} | table.faulty_rows
    planes = [row for row in range(len(table.names)) if row not in left_out]
    for row, kind in suspects(table, planes).items():
        name = table.names[row]
        # An apostrophe or a default name shows that the row was saved as a plane.
        if not name.startswith("'") and name != default_name(row):
            found[row] = Summary(row, kind, Verdict.KEEP_IN_DOUBT)
    return [found[row] for row in sorted(found)]


def _labels_of(table: Columns) -> dict[int, _Label]:
    labels = {}
    # Without a column of names, a label may stand in place of a number.
    in_numbers = [table.fuel, table.rate] if table.faulty_rows else []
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


def _judged(table: Columns, labels: dict[int, _Label]) -> Iterator[Summary]:
    """Hold each label against the figures of all planes, and of the groups beside its row."""
    planes = [row for row in range(len(table.names)) if row not in labels] if labels else []
    if not planes:
        return
    of_all, edges = table.figures(planes), [-1, *sorted(labels), len(table.names)]
    for before, row, after in zip(edges, edges[1:], edges[2:], strict=False):
        label, figures = labels[row], list(of_all)
        if label.kind in ("minimum", "maximum") and planes[0] < row < planes[-1]:
            continue  # a plane called Max
        # One plane is no group for a row with a name of its own, which may be its twin.
        is_named = bool(table.names[row]) and not label.is_name
        for group in (range(before + 1, row), range(row + 1, after)):
            if len(group) > is_named:
                figures += table.figures(group)
        shown = [values for kind, values in figures if kind == label.kind]
        is_exact = any(table.shows(row, values) for values in shown)
        if is_exact and label.is_sure and not (is_named and len(planes) == 1):
            verdict = Verdict.SKIP
        elif is_exact and label.kind == "sum" and not table.names[row]:
            verdict = Verdict.SKIP_IN_DOUBT
        elif any(table.shows(row, values, rounded=True) for values in shown):
            verdict = Verdict.KEEP_IN_DOUBT
        elif label.is_sure and label.is_name:
            verdict = _verdict_on_name(table, row, label.kind, of_all, planes)
        else:
            continue
        yield Summary(row, label.kind, verdict)


def _verdict_on_name(
    table: Columns, row: int, kind: str, of_all: list[Figure], planes: list[int]
) -> Verdict:
    """Judge a row that is called a total or an average, but is none."""
    largest = next(values for other, values in of_all if other == "maximum")
    exceeds = [not x[row] <= most for x, most in zip(table.numbers, largest, strict=True)]
    if len(planes) < 2 or planes[0] < row < planes[-1]:
        return Verdict.KEEP
    if kind == "sum" and all(exceeds) and row == len(table.names) - 1:
        return Verdict.REFUSE
    return Verdict.KEEP_IN_DOUBT if kind == "average" or any(exceeds) else Verdict.KEEP
