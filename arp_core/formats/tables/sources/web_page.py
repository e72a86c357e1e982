"""A grid from a table in HTML. `html.parser` would take many seconds to refuse a huge one."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass

from ....errors import FleetError
from ..grid import MOST_ROWS, Cell, Grid, Row, flawed, gathered, too_many
from ..numbers.notation import has_two_numbers

_SAMPLE, _LONGEST_CELL, _DEEPEST = 20_000, 1000, 20
_MOST_TAGS = 12 * MOST_ROWS
_START = re.compile(r"\s*+<(?:[!?]|html|head|body|meta|table|thead|tbody|tr|div|p|h\d)", re.I)
_ROW = re.compile(r"<tr\b", re.I)
# A cell with only text in it, which nearly all are, is taken in one step.
_TAG = re.compile(r"<td>([^<]++)</td>|<(/?)([a-z][a-z0-9]*+)([^<>]*+)>|<!--", re.I)
_SPAN = re.compile(r"(?:col|row)span\s*=\s*[\"']?(?!1\b)\d", re.I)
_HIDDEN = re.compile(
    r"display\s*+:\s*+none|visibility\s*+:\s*+hidden|\shidden(?![\w;-])|sortkey", re.I
)
_STRUCK = re.compile(r"line-through", re.I)
# These marks keep 10<sup>3</sup> from reading as 103, and 1<br>2 as 12.
_MARKS = {"sup": "^", "br": " ", "p": " ", "div": " "}
_WITHOUT_END = {"br", "img", "input", "hr", "wbr"}


@dataclass(slots=True)
class _Cell:
    # Why all of it may not count: "hidden", "struck out", or nothing.
    state: str
    shown: list[str]
    # Text within it that is hidden or struck out, why, and the tags that are open around that.
    aside: str = ""
    aside_state: str = ""
    open_tags: tuple[str, ...] = ()

    def add(self, text: str) -> None:
        if self.open_tags:
            self.aside = (self.aside + text)[:_LONGEST_CELL]
        elif text:
            self.shown.append(text)

    def pass_tag(self, name: str, attributes: str, *, opens: bool) -> None:
        is_innermost = self.open_tags[-1:] == (name,)
        if not opens:
            self.open_tags = self.open_tags[:-1] if is_innermost else self.open_tags
            return
        state = _state_of(name, attributes)
        if (state or is_innermost) and name not in _WITHOUT_END:
            self.open_tags = (*self.open_tags[-_DEEPEST:], name)
            self.aside_state = self.aside_state or state
        self.add(_MARKS.get(name, ""))

    def text(self) -> str:
        shown, aside = _cleaned("".join(self.shown)), self.aside and _cleaned(self.aside)
        if self.state or (aside and not shown):
            return flawed(shown or aside, f"is {self.state or self.aside_state}")
        if aside:
            return flawed(shown, f"also holds {self.aside_state} text, which was left out")
        if len(self.shown) > 1 and any(map(_digits_meet, self.shown, self.shown[1:])):
            return flawed(shown, "is pieced together from digits in separate tags")
        return shown


def _digits_meet(left: str, right: str) -> bool:
    return left[-1].isdigit() and right[0].isdigit()


def _cleaned(text: str) -> str:
    text = text[:_LONGEST_CELL]
    return " ".join((html.unescape(text) if "&" in text else text).split())


def _state_of(name: str, attributes: str) -> str:
    if attributes and _HIDDEN.search(attributes):
        return "hidden"
    is_struck = name in ("s", "del", "strike") or (attributes and _STRUCK.search(attributes))
    return "struck out" if is_struck else ""


def is_html(text: str) -> bool:
    return bool(_START.match(text[:_SAMPLE]) and _ROW.search(text))


def html_grid(text: str) -> Grid:
    rows = gathered(_marked_by_table(_rows(text)))
    has_flaws = Cell in {type(cell) for row in rows for cell in row.cells}
    return Grid(rows, unit="table row", has_flaws=has_flaws)


def _marked_by_table(rows: Iterator[tuple[int, Row]]) -> Iterator[Row]:
    """The fleet is in the first table that has planes. Rows of any later one are in doubt."""
    first = None
    for table, row in rows:
        if first is None and has_two_numbers(row.cells):
            first = table
        if first in (None, table):
            yield row
        else:
            yield Row(row.line, [flawed(cell, "is in another table") for cell in row.cells])


def _rows(text: str) -> Iterator[tuple[int, Row]]:
    """Yield each row with the number of its table."""
    cells: list[_Cell] = []
    is_in_cell = is_merged = False
    table = number = position = 0
    row_state = ""

    def finished_row() -> Iterator[tuple[int, Row]]:
        row = [cell.text() for cell in cells]
        if is_merged and sum(cell[:1].isdigit() for cell in row) > 1:
            raise FleetError(
                "merged cells shift the columns; unmerge them", place=f"table row {number}"
            )
        if any(row):
            yield table, Row(number, row)
        cells.clear()

    for _ in range(_MOST_TAGS):
        tag = _TAG.search(text, position)
        if tag is None:
            yield from finished_row()
            return
        if is_in_cell:
            cells[-1].add(text[position : tag.start()])
        position = tag.end()
        plain, slash, name, attributes = tag.groups("")
        if plain:
            cells.append(_Cell(row_state, [plain]))
            is_in_cell = False
            continue
        name, opens = name.lower() or "!--", not slash
        if name in ("td", "th"):
            is_in_cell = opens
            if opens:
                cells.append(_Cell(row_state or (attributes and _state_of(name, attributes)), []))
                is_merged = is_merged or bool(attributes and _SPAN.search(attributes))
        elif name in ("tr", "table"):
            if cells:
                yield from finished_row()
            is_in_cell = is_merged = False
            row_state = _state_of(name, attributes) if attributes and name == "tr" else ""
            number += name == "tr" and opens
            table += name == "table" and opens
        elif name == "!--" or (opens and name in ("script", "style")):
            end = re.compile("-->" if name == "!--" else f"</{name}", re.I).search(text, position)
            position = end.end() if end else len(text)
        elif is_in_cell:
            cells[-1].pass_tag(name, attributes, opens=opens)
    raise too_many("HTML tags")
