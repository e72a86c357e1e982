"""Rows of cells from a table in LaTeX or Markdown, or drawn with bars."""

import re
from collections.abc import Iterator

from ....errors import FleetError
from ..grid import MOST_ROWS, Grid, Row, flawed, gathered, is_rule, lines_of, too_many
from .web_page import html_grid, is_html

_SAMPLE = 20_000
# Longer cells are refused later anyway; not cleaning them keeps the patterns below linear.
_LONGEST_CELL = 1000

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
        (r"\\(?:(?:row|cell)color(?:\[\w*\])?\{[^{}]*\}|addlinespace(?:\[[^\]]*\])?)", ""),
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


def is_markup(text: str) -> bool:
    return is_html(text) or _is_latex(text) or _is_barred(text)


def markup_grid(text: str) -> Grid:
    if is_html(text):
        return html_grid(text)
    if _is_latex(text):
        return Grid(gathered(_latex_rows(text)))
    return Grid(gathered(_barred_rows(text)), has_flaws="~~" in text)


def _is_latex(text: str) -> bool:
    return bool(_LATEX_SIGN.search(text[:_SAMPLE]))


def _is_barred(text: str) -> bool:
    lines = [line.strip() for line in text[:_SAMPLE].split("\n")]
    barred = [line for line in lines if _BAR.search(line)]
    written = [line for line in lines if line and not is_rule(line)]
    return any(map(is_rule, barred)) or 2 * sum(bool(_BAR.match(x)) for x in written) > len(written)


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
    if cell.startswith("~~") and cell.endswith("~~"):
        return flawed(cell, "is struck out")
    if len(cell) <= _LONGEST_CELL and (match := _EMPHASIS.fullmatch(cell)):
        cell = match[2]
    return _MARKDOWN_ESCAPE.sub(r"\1", cell) if "\\" in cell else cell
