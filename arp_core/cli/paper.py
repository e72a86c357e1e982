"""The command `paper`: Tables 4, 7 and 8 of Cui and Li, each row as soon as it is computed."""

import json
import textwrap
from argparse import Namespace

from ..paper.tables.rows import WHY, Entry, TableRow, paper_rows

_TITLES = {
    4: "Table 4: the first n planes of Example 1",
    7: "Table 7: the first n planes of Example 2",
    8: "Table 8: the formulas for 500 planes, with a heuristic m of 6",
}
_LABELS = {
    "count": "Q_n",
    "heuristic_m": "heuristic m",
    "worst_case": "2^(n-2)",
    "bound": "bound for m",
    "heuristic_bound": "bound for heuristic m",
    "bound_m_16": "bound for m = 16",
    "bound_m_10": "bound for m = 10",
}
_LINE = "{:>5}  {:<21} {:>9} {:>14} {:>11}  {}"
_WIDTH = 79


def paper(arguments: Namespace) -> None:
    table = None
    if not arguments.json:
        print("The tables of Cui and Li (arXiv:2210.11634), computed afresh.")
        print("A bound is (m^2/n) C(n, m). A star marks where ours is not the printed value.")
    for row in filter(None, paper_rows()):
        if row.table != table and not arguments.json:
            table = row.table
            print(_heading(table))
        for entry in row.entries:
            print(_as_json(row, entry) if arguments.json else _as_text(row, entry), flush=True)


def _heading(table: int) -> str:
    columns = _LINE.format("n", "figure", "paper", "ours", "reproduced", "").rstrip()
    return f"\n{_TITLES[table]}\n{textwrap.fill(WHY[table], _WIDTH)}\n\n{columns}"


def _as_text(row: TableRow, entry: Entry) -> str:
    n = f"{row.n:,}" if entry is row.entries[0] else ""
    values = entry.paper or "-", entry.ours, entry.reproduced or "-"
    star = "" if entry.paper in (None, entry.ours) else "*"
    return _LINE.format(n, _LABELS[entry.figure], *values, star).rstrip()


def _as_json(row: TableRow, entry: Entry) -> str:
    texts = {key: text and text.replace(",", "") for key, text in entry._asdict().items()}
    return json.dumps({"table": row.table, "n": row.n, **texts})
