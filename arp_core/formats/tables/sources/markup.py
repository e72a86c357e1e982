"""Rows of cells from a table in HTML, LaTeX or Markdown, or drawn with bars."""

import html
import re
from collections.abc import Iterator

from ....errors import FleetError
from ..grid import MOST_ROWS, Grid, Row, gathered, is_rule, lines_of, too_many

_SAMPLE = 20_000
# Longer cells are refused later anyway; not cleaning them keeps the patterns below linear.
_LONGEST_CELL = 1000

_HTML_START = re.compile(r"\s*+<(?:[!?]|html|head|body|meta|table|thead|tbody|tr|div|p|h\d)", re.I)
_HTML_ROW = re.compile(r"<tr\b", re.I)
_HTML_TAG = re.compile(r"<(/?)([a-z][a-z0-9]*+)([^<>]*+)>|<!--", re.I)
_HTML_SPAN = re.compile(r"(?:col|row)span\s*=\s*[\"']?(?!1\b)\d", re.I)
_MOST_TAGS = 12 * MOST_ROWS

_LATEX_SIGN = re.compile(
    r"\\begin\{(?:tabular|array|longtable)|&[^\n&]*\\\\[ \t]*(?:\\\w+)?$", re.M
)
_LATEX_BEGIN = re.compile(r"\\begin\{(tabular[*x]?|array|longtable)\}[^\n]{0,500}")
_LATEX_ARGUMENTS = re.compile(r"\\begin(?:\s*(?:\[[^\]]*\]|\{(?:[^{}]|\{[^{}]*\})*\}))+")
_LATEX_COMMENT = re.compile(r"(?<!\\)%.*")
_LATEX_AMPERSAND = re.compile(r"(?<!\\)&")
_LATEX_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"^\[[^\]]*\]|\\(?:hline|[a-z]+rule|cline)(?:\([a-z]+\))?(?:\{[\d-]+\})?", ""),
        (r"\\end[a-z]*(?:head|foot)", ""),
        (r"\\[dt]?frac\{(\d+)\}\{(\d+)\}", r" \1/\2"),
        (r"\\multicolumn\{1\}\{[^{}]*\}", ""),
        (r"\\(?:text[a-z]{0,2}|math[a-z]{2,4}|emph|num|bf(?:series)?|it)\b|(?<!\\)\$", ""),
        (r"\\times|\\cdot\b", "×"),
        (r"\\[,;: ]|~", " "),
        (r"(?<=[A-Za-z])_|(?<!\\)[{}]", ""),
        (r"\\([&%_#$}{])", r"\1"),
    ]
]

_BAR = re.compile(r"(?<!\\)[|│┃║┆]")
_DOUBLE_BARS = re.compile(r"(?:\|\|[^|]++)++\|\|")
_EMPHASIS = re.compile(r"(\*\*|__|[*_`$])(.+)\1")
_MARKDOWN_ESCAPE = re.compile(r"\\([|*_`\\<>#\[\]])")


def markup_grid(text: str) -> Grid | None:
    """Return the grid if the text is in one of these forms."""
    sample = text[:_SAMPLE]
    if _HTML_START.match(sample) and _HTML_ROW.search(text):
        return Grid(gathered(_html_rows(text)), unit="table row")
    if _LATEX_SIGN.search(sample):
        return Grid(gathered(_latex_rows(text)))
    lines = [line.strip() for line in sample.split("\n")]
    barred = [line for line in lines if _BAR.search(line)]
    written = [line for line in lines if line and not is_rule(line)]
    if any(map(is_rule, barred)) or 2 * sum(bool(_BAR.match(x)) for x in written) > len(written):
        return Grid(gathered(_barred_rows(text)))
    return None


def _html_rows(text: str) -> Iterator[Row]:
    """Read the cells' text. `html.parser` would take many seconds to refuse a huge table."""
    cells: list[list[str]] = []
    is_in_cell = is_merged = False
    number = position = 0

    def finished_row() -> Iterator[Row]:
        row = [" ".join(html.unescape("".join(pieces)[:_LONGEST_CELL]).split()) for pieces in cells]
        if is_merged and sum(cell[:1].isdigit() for cell in row) > 1:
            raise FleetError(f"table row {number}: merged cells shift the columns; unmerge them")
        if any(row):
            yield Row(number, row)
        cells.clear()

    for _ in range(_MOST_TAGS):
        tag = _HTML_TAG.search(text, position)
        if tag is None:
            yield from finished_row()
            return
        if is_in_cell:
            cells[-1].append(text[position : tag.start()])
        position = tag.end()
        name, opens = (tag[2] or "!--").lower(), not tag[1]
        if name in ("td", "th"):
            is_in_cell = opens
            if opens:
                cells.append([])
                is_merged = is_merged or bool(tag[3] and _HTML_SPAN.search(tag[3]))
        elif name in ("tr", "table"):
            if cells:
                yield from finished_row()
            is_in_cell = is_merged = False
            number += name == "tr" and opens
        elif name == "!--" or (opens and name in ("script", "style")):
            end = re.compile("-->" if name == "!--" else f"</{name}", re.I).search(text, position)
            position = end.end() if end else len(text)
        elif is_in_cell and opens:
            # These marks keep 10<sup>3</sup> from reading as 103, and 1<br>2 as 12.
            cells[-1].append({"sup": "^", "br": " ", "p": " ", "div": " "}.get(name, ""))
    raise too_many("HTML tags")


def _latex_rows(text: str) -> Iterator[Row]:
    begin = _LATEX_BEGIN.search(text)
    first_line = 1
    if begin:
        if _LATEX_BEGIN.search(text, begin.end()):
            raise FleetError("there is more than one LaTeX table; keep only the fleet's")
        first_line += text.count("\n", 0, begin.start())
        arguments = _LATEX_ARGUMENTS.match(begin[0])
        text = text[begin.start() + (arguments.end() if arguments else 0) :]
        text = text.partition(f"\\end{{{begin[1]}}}")[0]
    if text.count("\\\\") > MOST_ROWS or text.count("&") > 10 * MOST_ROWS:
        raise too_many("cells")
    text = "\n".join(
        _LATEX_COMMENT.sub("", line) if "%" in line else line for line in lines_of(text)
    )
    for row in text.split("\\\\"):
        cells = [_latex_text(cell) for cell in _LATEX_AMPERSAND.split(row, MOST_ROWS)]
        if any(cells):
            yield Row(first_line + row.count("\n", 0, max(0, row.find("&"))), cells)
        first_line += row.count("\n")


def _latex_text(cell: str) -> str:
    cell = cell.strip()
    if len(cell) <= _LONGEST_CELL and not cell.strip("$").replace(".", "").isalnum():
        for pattern, replacement in _LATEX_REWRITES:
            cell = pattern.sub(replacement, cell)
        return " ".join(cell.split())
    return cell.strip("$")


def _barred_rows(text: str) -> Iterator[Row]:
    lines = lines_of(text)
    barred = [line for line in lines[:_SAMPLE] if _BAR.search(line) and not is_rule(line)]
    is_boxed = all(_BAR.match(line.lstrip()) for line in barred)
    for at, line in enumerate(lines):
        if not line.strip() or is_rule(line):
            continue
        if _DOUBLE_BARS.fullmatch(line.strip()):
            line = line.replace("||", "|")  # a wiki's header
        cells = [_markdown_text(cell.strip()) for cell in _BAR.split(line, MOST_ROWS)]
        # Outer bars are optional, row by row. Without them, spaces before a bar are a blank cell.
        has_outer_bar = _BAR.match(line.lstrip() if is_boxed else line)
        cells = cells[1 if has_outer_bar else 0 : -1 if has_outer_bar and not cells[-1] else None]
        if any(cells):
            yield Row(at + 1, cells)


def _markdown_text(cell: str) -> str:
    if len(cell) <= _LONGEST_CELL and (match := _EMPHASIS.fullmatch(cell)):
        cell = match[2]
    return _MARKDOWN_ESCAPE.sub(r"\1", cell) if "\\" in cell else cell
