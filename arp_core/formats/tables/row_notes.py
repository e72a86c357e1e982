"""What is said about a table's rows: which were skipped, and which may be wrongly in or out."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...errors import quoted
from ..choices import NO_CHOICES, NUMBERS
from ..notes import Notes, Remedy, capitalised
from .grid import Cell, Grid, Row
from .layout.roles import CHOSEN, FOOTER, HEADER_AGAIN, TITLE, Roles
from .numbers.notation import YEAR, is_number, is_unit
from .numbers.summaries import Summary, Verdict
from .vocabulary import roles_of

_PLACES_TOLD, _SKIPS_TOLD, _SKIPS_CHECKED = 3, 5, 100
_WORD = re.compile(r"\w(?:[^\s,;|]*\w)?")
# What programs print above a table: its size, as 4 × 3 or shape: (4, 3), and R's [,1] [,2].
_BANNER = re.compile(r"\d+ ?[×x] ?\d+(?![\d.,/])|shape\W{0,3}\([\d_]+\W+\d+\)|\[[, ]\d+\]", re.I)
# Python's (4, 3) and R's [1] 4 3 could be a plane, unless the first is the number of rows.
_BARE_SIZE = re.compile(r"(?:\(|\[1\]\W+)(\d+)\W+\d{1,2}\)?")
# A sign right before a digit may begin a name, as in #7.
_COMMENT = re.compile(r"(?:#++|%++|//)(?!\d)")
_WAS_KEPT = "It was read as a plane. If it is not one, remove the row."
_WAS_SKIPPED = "It was skipped. If it is a plane, type it as the other planes are typed."


class RowDoubt(NamedTuple):
    rows: list[Row]
    # Completes "Line 5 …".
    seen: str
    # What was done, and what to do if that is wrong.
    sequel: str = _WAS_KEPT


def summary_doubts(planes: Sequence[Row], summaries: list[Summary]) -> list[RowDoubt]:
    sequels = {Verdict.KEEP_IN_DOUBT: _WAS_KEPT, Verdict.SKIP_IN_DOUBT: _WAS_SKIPPED}
    alike = defaultdict(list)
    for row, kind, verdict in summaries:
        if verdict in sequels:
            alike[f"looks like the {kind} of other rows", sequels[verdict]].append(planes[row])
    return [RowDoubt(rows, *words) for words, rows in alike.items()]


def tell_rows(
    grid: Grid, roles: Roles, doubts: list[RowDoubt], sources: list[Row], notes: Notes
) -> None:
    """Add to the `doubts` found so far, and tell them. `sources` has each plane's row."""
    doubts = [*doubts, *_flawed_rows(grid, roles), *_skipped_planes(roles), *_second_table(roles)]
    for doubt in doubts:
        first, *others = (_described(grid, row) for row in doubt.rows[: _PLACES_TOLD + 1])
        text = f"{capitalised(first)} {doubt.seen}. {doubt.sequel}"
        if others:
            more = len(doubt.rows) - 1 - len(others)
            text += f" The same goes for {', '.join(others)}{f' and {more:,} more' * bool(more)}."
        notes.doubt(text, *_leaving_out(doubt.rows, sources))
    doubted = {row.line for doubt in doubts for row in doubt.rows}
    skipped = sorted(x for x in roles.skipped if x[1] != CHOSEN and x[0].line not in doubted)
    for row, kind in skipped[:_SKIPS_TOLD]:
        notes.tell(f"Skipped {grid.place(row)}, {kind}: {quoted(row.text)}.")
    if len(skipped) > _SKIPS_TOLD:
        notes.tell(f"Skipped {len(skipped) - _SKIPS_TOLD:,} more rows that are not planes.")


def _described(grid: Grid, row: Row) -> str:
    label = next((cell for cell in row.cells if cell and not is_number(cell)), "")
    place = f"column {row.line}" if grid.turned_from else grid.place(row)
    return f"{place} ({quoted(label or row.text)})"


def _leaving_out(rows: list[Row], sources: list[Row]) -> list[Remedy]:
    """Offer to leave out the planes that the rows became, unless those are none or all."""
    lines = {row.line for row in rows}
    planes = [plane for plane, row in enumerate(sources) if row.line in lines]
    label = "Leave out this row" if len(rows) == 1 else f"Leave out these {len(rows):,} rows"
    return [Remedy(label, without=planes)] if 0 < len(planes) < len(sources) else []


def _flawed_rows(grid: Grid, roles: Roles) -> list[RowDoubt]:
    """Doubt the rows with a cell that its source has marked: hidden, struck out, and so on."""
    alike = defaultdict(list)
    for row in roles.planes if grid.has_flaws else ():
        cells = ((role, row.cell(column)) for role, column in roles.columns.items())
        flaws = {role: cell.flaw for role, cell in cells if isinstance(cell, Cell) and cell.flaw}
        if "fuel" in flaws and flaws["fuel"] == flaws.get("rate"):
            alike[flaws["fuel"], _WAS_KEPT].append(row)
        elif role := next(iter(flaws), None):
            sequel = "It was read all the same; please check that cell."
            alike[f"has a {role} that {flaws[role]}", sequel].append(row)
    return [RowDoubt(rows, *words) for words, rows in alike.items()]


def _skipped_planes(roles: Roles) -> Iterator[RowDoubt]:
    """A plane that is typed with another delimiter than the table's passes for a line of text."""
    texts = [row for row, kind in roles.skipped if kind in (TITLE, FOOTER)]
    unexplained = (row for row in texts[:_SKIPS_CHECKED] if not _is_remark(row.text, roles))
    if rows := [row for row in unexplained if _holds_plane(row.text)]:
        yield RowDoubt(rows, "has two numbers, but not in the table's columns", _WAS_SKIPPED)


def _is_remark(text: str, roles: Roles) -> bool:
    """Return whether the line is a comment, or the table's size with no word to say so."""
    size = _BARE_SIZE.fullmatch(text[:400])
    return bool(_COMMENT.match(text) or (size and int(size[1]) == len(roles.planes)))


def _holds_plane(text: str) -> bool:
    """Return whether two numbers have nothing between them but marks, units and headings.

    >>> [_holds_plane(x) for x in ["Skua: fuel 2650 kg, rate 12", "Page 1 of 1", "May 3, 2024"]]
    [True, False, False]
    """
    words = _WORD.findall(_BANNER.sub(" size ", text[:400]))
    roles = roles_of(words, NO_CHOICES)
    kept = [x for x, role in zip(words, roles, strict=True) if not (role in NUMBERS or is_unit(x))]
    return any(is_number(a) and is_number(b) and not YEAR.fullmatch(b) for a, b in pairwise(kept))


def _second_table(roles: Roles) -> Iterator[RowDoubt]:
    """A header comes again on each printed page. It begins a new table if the names do so too."""
    line = next((row.line for row, kind in roles.skipped if kind == HEADER_AGAIN), None)
    if line is None:
        return
    above = [row for row in roles.planes if row.line < line]
    below = roles.planes[len(above) :]
    if "name" in roles.columns:
        names = roles.cells("name")
        begins_anew = any({*names[: len(above)]} & {*names[len(above) :]})
    else:
        begins_anew = bool(above) and above[-1].line + 1 < line
    if begins_anew and below:
        sequel = "Both tables were read as one fleet. If they are two, remove one."
        yield RowDoubt(below, "seems to be in a second table, as the header comes again", sequel)
