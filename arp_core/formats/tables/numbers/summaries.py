"""Telling a row of totals from a plane that happens to be called Total."""

import math
import re
from collections.abc import Sequence
from itertools import accumulate
from typing import Literal

from ....errors import CellError, quoted

_LABELS: dict[Literal["total", "average"], re.Pattern[str]] = {
    "total": re.compile(
        r"(?:(?:grand|sub|fleet)[ -]?)?(?:total[es]?|sums?|summ[ea]|somm[ea]|suma|gesamt\w*"
        r"|totaal|razem|итого|всего|合计|总计|合計|σ|∑)(?:\W.*)?",
        re.IGNORECASE,
    ),
    "average": re.compile(
        r"(?:average|avg|mean|mittelwert|durchschnitt|moyenne)\W*", re.IGNORECASE
    ),
}
# A sum that was worked out before its terms were rounded for display is this close.
_TOLERANCE = 1e-3


def summary_kind(label: str) -> str | None:
    return next((kind for kind, words in _LABELS.items() if words.fullmatch(label)), None)


def summary_rows(
    names: Sequence[str], fuel: Sequence[str], rate: Sequence[str], notes: list[str]
) -> list[int]:
    """Return the rows that sum up the others: those whose label and numbers both say so."""
    last = len(names) - 1
    # Without a column of names, the label of a total may stand in place of one of its numbers.
    kinds = {
        row: kind
        for row, name in enumerate(names)
        if (kind := summary_kind(name or (fuel[row] if fuel[row][:1].isalpha() else rate[row])))
    }
    is_unlabelled = last >= 2 and not names[last] and last not in kinds
    if is_unlabelled:
        kinds[last] = "total"
    if not kinds:
        return []
    columns = [list(map(_value, cells)) for cells in (fuel, rate)]
    if any(
        None in (columns[0][row], columns[1][row]) for row in range(last + 1) if row not in kinds
    ):
        return list(kinds)  # a plane's cell is faulty, and that is the error to report
    plain = [
        [0.0 if row in kinds else v or 0.0 for row, v in enumerate(values)] for values in columns
    ]
    sums = [list(accumulate(values, initial=0.0)) for values in plain]
    largest = [max(values) for values in plain]
    planes = len(names) - len(kinds)
    found, block_start = [], 0
    for row, kind in kinds.items():
        given = [(at, value) for at in (0, 1) if (value := columns[at][row]) is not None]
        divisor = max(1, planes) if kind == "average" else 1
        matches = planes and any(
            all(
                math.isclose(value, (sums[at][end] - sums[at][start]) / divisor, rel_tol=_TOLERANCE)
                for at, value in given
            )
            for start, end in ((0, len(names)), (block_start, row))
        )
        block_start = row + 1
        if row == last and is_unlabelled:
            if matches and given and all(names[:last]):
                found.append(row)
            elif matches and len(given) == 2:
                notes.append(
                    "The last plane equals the sum of the others. If it is a total, delete it."
                )
        elif matches:
            found.append(row)
        elif (
            row == last
            and planes > 1
            and kind == "total"
            and all(v > largest[at] for at, v in given)
        ):
            raise CellError(
                row,
                "name",
                f"{quoted(names[row])} looks like a total, but is not the sum of the planes;"
                " delete the row, or rename it if it is a plane",
            )
        elif row == min(kinds) or row == last:
            notes.append(
                f"Kept {quoted(names[row])} as a plane: it is not the {kind} of the others."
            )
    return found


def _value(cell: str) -> float | None:
    """Return a clean cell roughly, which is enough here and much quicker than exactly."""
    numerator, _, denominator = cell.partition("/")
    try:
        return float(numerator) / float(denominator or 1)
    except (ValueError, ZeroDivisionError):
        return None
