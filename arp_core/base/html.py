"""Tables for a notebook. Every cell is escaped, so a plane's name stays text.

The page leaves this module out, so import it inside the `_repr_html_` that needs it.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from html import escape

from .exact import to_text
from .wording import counted

_ROWS_AT_EACH_END = 5
_DOUBTS = 3
# Notebooks typeset what stands between dollar signs, except inside these classes.
_TABLE = '<table class="tex2jax_ignore mathjax_ignore">'
_LEFT = 'style="text-align: left"'


def facts_html(facts: Iterable[tuple[str, object]]) -> str:
    """Return a table with a row for each label and its value."""
    rows = [
        f'<tr><th scope="row" {_LEFT}>{_text(label)}</th><td {_LEFT}>{_text(value)}</td></tr>'
        for label, value in facts
    ]
    return f"{_TABLE}{''.join(rows)}</table>"


def fleet_html(planes: Iterable[tuple[str, Fraction, Fraction]], doubts: Sequence[str]) -> str:
    """Return a table of the first and the last planes, with the reader's doubts under it."""
    numbered = list(enumerate(planes))
    is_short = len(numbered) <= 2 * _ROWS_AT_EACH_END
    shown = numbered if is_short else numbered[:_ROWS_AT_EACH_END] + numbered[-_ROWS_AT_EACH_END:]
    rows: list[Sequence[object]] = [
        (row, name, to_text(fuel), to_text(rate)) for row, (name, fuel, rate) in shown
    ]
    if not is_short:
        rows.insert(_ROWS_AT_EACH_END, ["…"] * 4)
    foot = [counted(len(numbered), "plane"), *(f"Doubt: {doubt}" for doubt in doubts[:_DOUBTS])]
    if len(doubts) > _DOUBTS:
        foot.append(f"{counted(len(doubts) - _DOUBTS, 'more doubt')} in .doubts")
    return _table_html(["row", "name", "fuel", "rate"], rows, foot)


def _table_html(header: Sequence[str], rows: Iterable[Sequence[object]], foot: list[str]) -> str:
    head = "".join(f'<th scope="col">{_text(heading)}</th>' for heading in header)
    body = "".join(f"<tr>{_cells(row)}</tr>" for row in rows)
    lines = "".join(
        f'<tr><td colspan="{len(header)}" {_LEFT}>{_text(line)}</td></tr>' for line in foot
    )
    return (
        f"{_TABLE}<thead><tr>{head}</tr></thead><tbody>{body}</tbody><tfoot>{lines}</tfoot></table>"
    )


def _cells(row: Sequence[object]) -> str:
    return "".join(f"<td>{_text(cell)}</td>" for cell in row)


def _text(value: object) -> str:
    # Not every notebook heeds the classes, but none pairs dollar signs across elements.
    return escape(str(value)).replace("$", "<span>$</span>")
