"""Which columns hold the names, the fuel and the rates: as chosen, as headed, or by their cells."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from ....base.limits import MAX_COLUMNS
from ....errors import TableError, quoted
from ...choices import NUMBERS, Choices, Role
from ..grid import Grid, Row, Unusable, column_of, listed
from ..numbers.notation import counts_rows, is_number, looks_like_number
from ..numbers.quantities import quantity_of, split_name
from ..vocabulary import (
    HEADING_ADVICE,
    are_default_headings,
    columns_called,
    heads_quantity,
    heads_remarks,
    is_called,
    is_header,
    roles_of,
)

_RESULT_HEADINGS = {"position", "drop_out_point", "handed_over", "upper_bound", "log10_count"}


def find_columns(
    grid: Grid, header: Row | None, sample: Sequence[Row], width: int, choices: Choices
) -> dict[Role, int]:
    """Return the zero-based column of each role. `sample` holds rows that look like planes."""
    finder = _Finder(grid, header, sample, width, choices)
    finder.find_quantities()
    finder.find_headed_numbers()
    finder.find_other_numbers()
    if "name" not in choices.columns:
        finder.find_names(is_json=grid.is_json)
    return finder.columns


def is_saved_result(header: Row | None) -> bool:
    """Return whether the table is a result as we save it, whose `count` is Q_n."""
    return header is not None and bool(_RESULT_HEADINGS & set(header.cells))


class _Finder:
    """Begins with the columns that the user chose. Each step adds to `columns`."""

    def __init__(
        self, grid: Grid, header: Row | None, sample: Sequence[Row], width: int, choices: Choices
    ) -> None:
        self.header, self.sample, self.width, self.choices = header, sample, width, choices
        self.place = grid.place(header or sample[0])
        self.numeric = _columns_where(is_number, sample)
        self.headings = header.cells if header else []
        if not header and not grid.is_data and is_header(labels := _labels_in(sample), choices):
            self.headings = labels
        self.roles = roles_of(self.headings, choices)
        self.columns: dict[Role, int] = {}
        for role, chosen in choices.columns.items():
            if (role, chosen) != ("name", "0"):
                self._choose(role, chosen)

    def _choose(self, role: Role, chosen: str) -> None:
        exact = [at for at, heading in enumerate(self.headings) if heading == chosen]
        is_place = chosen.isdecimal() and len(chosen) < 9 and 0 < int(chosen) <= self.width
        found = [int(chosen) - 1] if is_place else exact or columns_called(chosen, self.headings)
        settings = NUMBERS if role in NUMBERS else (role,)
        if len(found) != 1:
            fault = "more than one column is" if found else "there is no column"
            known = f"{listed(self.headings)}, or " if self.headings else ""
            cause = (
                f"{fault} {quoted(chosen)} for the {role}; the columns are {known}1 to {self.width}"
            )
            raise TableError(cause, *settings, place=self.place)
        # Quantities may be written into the names.
        for other, at in self.columns.items():
            if at == found[0] and (other, role) != ("name", "quantity"):
                raise TableError(
                    f"one column is chosen as both the {other} and the {role}", *settings
                )
        self.columns[role] = found[0]

    def _free(self, columns: Iterable[int]) -> list[int]:
        return [at for at in columns if at not in self.columns.values()]

    def _headed(self, role: Role) -> list[int]:
        """Return the free columns with this role: those that are so called, if there are any."""
        found = self._free(at for at, other in enumerate(self.roles) if other == role)
        return [at for at in found if is_called(role, self.headings[at])] or found

    def find_quantities(self) -> None:
        if self.choices.quantity is not None:
            if (chosen := str(self.choices.quantity).strip()) != "0":
                self._choose("quantity", chosen)
            return
        found = self._free(
            at
            for at, heading in enumerate(self.header.cells if self.header else [])
            if heads_quantity(heading)
            and not (heading == "count" and is_saved_result(self.header))
            and any(quantity_of(row.cell(at)) is not None for row in self.sample)
        )
        if len(found) == 1:
            self.columns["quantity"] = found[0]

    def find_headed_numbers(self) -> None:
        for role in NUMBERS:
            found = [] if role in self.columns else self._headed(role)
            found = [at for at in found if at in self.numeric] or found
            if len(found) > 1:
                contenders = listed([self.headings[at] for at in found])
                cause = f"the columns {contenders} could each be the {role}"
                raise TableError(cause, *NUMBERS, place=self.place)
            if found and "..." in self.headings and not is_called(role, self.headings[found[0]]):
                cause = (
                    f"columns were left out when the table was printed, and one may be the {role}"
                )
                raise TableError(cause, *NUMBERS, place=self.place)
            if found:
                self.columns[role] = found[0]

    def find_other_numbers(self) -> None:
        """Give the missing roles to the columns of numbers that are left, in their order."""
        missing = [role for role in NUMBERS if role not in self.columns]
        spare = self._free(self.numeric)
        if not missing:
            return
        is_last_one = len(missing) == len(spare) == 1 and {*NUMBERS} & {*self.choices.columns}
        if self.header and not (is_last_one or are_default_headings(self.headings)):
            cause = f"found the columns {listed(self.headings)}; {HEADING_ADVICE}"
            raise TableError(cause, *NUMBERS, "skip", place=self.place)
        if len(self.numeric) < 2 and len(missing) == 2:
            # Most likely a typo, which the cell's own error will point at.
            mistyped = _columns_where(looks_like_number, self.sample)
            spare = mistyped if len(mistyped) == 2 else list(range(self.width))[-2:]
        if len(spare) == len(missing) + 1 and _holds_row_labels(self.sample, spare[0]):
            del spare[0]
        if len(spare) != len(missing) or spare != self._free(spare):
            what = (
                f"{len(self.numeric)} columns of numbers" if self.numeric[1:] else "only one number"
            )
            cause = f"found {what}, but a plane has two; write its fuel and its rate on one line"
            raise TableError(cause, *NUMBERS, "skip", place=self.place)
        self.columns.update(zip(missing, spare, strict=True))

    def find_names(self, *, is_json: bool) -> None:
        quantities = column_of(self.sample, self.columns.get("quantity"))
        if any(split_name(cell)[0] != cell for cell in quantities):
            self.columns["name"] = self.columns["quantity"]
            return
        # A call sign tells planes apart better than their type does.
        names = sorted(self._headed("name"), key=lambda at: "type" in self.headings[at].lower())
        texts = self._free(
            at for at in _columns_where(_is_text, self.sample) if at not in self.numeric
        )
        if self.header and not are_default_headings(self.headings):
            texts = [at for at in texts if not (is_json or heads_remarks(self.header.cell(at)))]
        if names or texts:
            self.columns["name"] = (names or texts)[0]


def _labels_in(rows: Sequence[Row]) -> list[str]:
    """Return the word that each row has before each number, as in "rate 2 fuel 100"."""
    labels = [""]
    for at in range(len(rows[0].cells) - 1):
        words = {row.cell(at).rpartition(" ")[2] for row in rows}
        labels.append(words.pop() if len(words) == 1 and is_number(rows[0].cell(at + 1)) else "")
    return labels


def _columns_where(test: Callable[[str], bool], rows: Sequence[Row]) -> list[int]:
    """Return the columns in which at least half of the rows pass the test."""
    passes = Counter(
        at for row in rows for at, cell in enumerate(row.cells[:MAX_COLUMNS]) if test(cell)
    )
    return sorted(at for at, count in passes.items() if 2 * count >= len(rows))


def _is_text(cell: str) -> bool:
    return cell not in ("", "...") and not isinstance(cell, Unusable)


def _holds_row_labels(rows: Sequence[Row], column: int) -> bool:
    cells = [row.cell(column) for row in rows]
    return (len(cells) > 2 or cells == ["0", "1"]) and counts_rows(cells)
