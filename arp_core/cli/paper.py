"""The command `paper`: the tables or the claims of Cui and Li, each as soon as it is computed."""

import json
import textwrap
from argparse import Namespace

from ..formats.links.coding import to_link
from ..paper.tables.claims import NOTES, OUTCOME, Claim, claims
from ..paper.tables.rows import WHY, Entry, TableRow, paper_rows

_TITLES = {
    2: "Table 2: the first n planes of Example 1",
    4: "Table 4: the first n planes of Example 2",
    5: "Table 5: the formulas for 500 planes, with a heuristic m of 6",
}
# JSON's `table` is the number in the paper's LaTeX label, and was released as such.
_LATEX_NUMBERS = {2: 4, 4: 7, 5: 8}
_LABELS = {
    "count": "Q_n",
    "heuristic_m": "heuristic m",
    "worst_case": "2^(n-2)",
    "bound": "figure for m",
    "heuristic_bound": "figure for heuristic m",
    "bound_m_16": "figure for m = 16",
    "bound_m_10": "figure for m = 10",
}
_LINE = "{:>5}  {:<22} {:>9} {:>14} {:>11}  {}"
_WIDTH = 79


def paper(arguments: Namespace) -> None:
    if not arguments.claims:
        _print_tables(as_json=arguments.json)
    elif arguments.json:
        for claim in filter(None, claims()):
            for name in claim.statements:
                line = {"claim": name, "verdict": claim.verdict, "evidence": claim.evidence}
                print(json.dumps(line), flush=True)
    else:
        print("The claims of Cui and Li (arXiv:2210.11634). docs/claims.md has the arguments.\n")
        print(textwrap.fill(OUTCOME, _WIDTH))
        for claim in filter(None, claims()):
            print(_claim_text(claim), flush=True)
        for note in NOTES:
            print(f"\n{textwrap.fill(note, _WIDTH)}")


def _claim_text(claim: Claim) -> str:
    lines = [f"\n{' and '.join(claim.statements)}: {claim.verdict}"]
    for label, text in ("  Claim     ", claim.says), ("  Evidence  ", claim.evidence):
        indent = " " * len(label)
        lines += textwrap.wrap(
            text, _WIDTH, initial_indent=label, subsequent_indent=indent, break_on_hyphens=False
        )
    if claim.counterexample:
        lines.append(f"  Fleet     {to_link(claim.counterexample)}")
    return "\n".join(lines)


def _print_tables(*, as_json: bool) -> None:
    table = None
    if not as_json:
        print("The tables of Cui and Li (arXiv:2210.11634), computed afresh.")
        print("The figure for m is (m^2/n) C(n, m). Neither it nor 2^(n-2) bounds Q_n.")
        print("A star marks where ours is not the printed value.")
    for row in filter(None, paper_rows()):
        if row.table != table and not as_json:
            table = row.table
            print(_heading(table))
        for entry in row.entries:
            print(_as_json(row, entry) if as_json else _as_text(row, entry), flush=True)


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
    return json.dumps(
        {"table": _LATEX_NUMBERS[row.table], "n": row.n, **texts, "printed_table": row.table}
    )
