"""One file of a sweep's rows, which others may move, edit or save while the sweep runs."""

import math
import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from ..base.files import replace_file
from .reading import SavedTable, read_table
from .rows import Job, Label, SweepRow, label_of
from .table import HEADER, line_of

# A spreadsheet keeps 15 digits, and pandas may misread the last bit.
_SAME_DISTANCE = 1e-14

_Key = tuple[Label, str | None]


class _Stamp(NamedTuple):
    """What tells that a file has changed."""

    inode: int
    size: int
    modified: int


class RowsFile:
    """Rows, at most one for each label and digest, and the file that `save` brings up to date.

    `refresh` and `save` raise `OSError` or `ForeignTableError`, and can then be tried again.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._rows: dict[_Key, SweepRow] = {}
        self._labels: set[Label] = set()
        self._unsaved: dict[_Key, SweepRow] = {}
        self._has_replaced_a_row = False
        self._table = SavedTable()
        # The file's state when we last read or wrote it.
        self._stamp: _Stamp | None = None

    @property
    def rows(self) -> list[SweepRow]:
        return list(self._rows.values())

    @property
    def unsaved(self) -> list[SweepRow]:
        return list(self._unsaved.values())

    def has_label(self, job: Job) -> bool:
        return label_of(job) in self._labels

    def row_for(
        self, item: Job | SweepRow, greedy_distance: Callable[[], float | None]
    ) -> SweepRow | None:
        """Return the row of the same label and numbers. One without a digest needs other proof."""
        label = label_of(item)
        if row := self._rows.get((label, item.digest)):
            return row
        row = self._rows.get((label, None))
        if row is None or row.seed is not None or row.fleet == item.digest:
            return row
        if row.n != item.n or row.greedy_distance is None:
            return None
        ours = greedy_distance()
        if ours is None or not math.isclose(ours, row.greedy_distance, rel_tol=_SAME_DISTANCE):
            return None
        return row

    def take(self, row: SweepRow) -> SweepRow:
        """Take a row in, unless its fleet has a better one. Return the one that is kept."""
        if old := self.row_for(row, lambda: row.greedy_distance):
            if old == row or _merit(old) > _merit(row):
                return old
            self._has_replaced_a_row = True
            if _key(old) != _key(row):
                del self._rows[_key(old)]
                self._unsaved.pop(_key(old), None)
        self._rows[_key(row)] = self._unsaved[_key(row)] = row
        self._labels.add(label_of(row))
        return row

    def refresh(self) -> None:
        """Read the file if it has changed. The rows that it has lost are then unsaved again."""
        try:
            if _stamp_of(self.path.stat()) == self._stamp:
                return
            with self.path.open("rb") as file:
                stamp = _stamp_of(os.fstat(file.fileno()))
                table = read_table(file)
        except FileNotFoundError:
            stamp, table = None, SavedTable()
        ours = self.rows
        self._rows = {}
        for row in table.rows:
            self.take(row)
        self._unsaved, self._has_replaced_a_row = {}, False
        self._table, self._stamp = table, stamp
        for row in ours:
            self.take(row)

    def save(self) -> None:
        """Append the unsaved rows where that is enough, and otherwise replace the file whole."""
        self.refresh()
        if not self._unsaved and not self._table.is_cut_short:
            return
        if self._stamp is None or self._stamp.size == 0:
            # An empty file stays the same file, for whoever made it and has it open.
            self._append(self._whole())
        elif self._table.is_plain and not self._has_replaced_a_row:
            self._append(self._encoded(map(line_of, self._unsaved.values())))
        else:
            replace_file(self.path, self._whole())
            self._stamp = _stamp_of(self.path.stat())
        self._table.is_plain, self._table.is_cut_short = True, False
        self._unsaved, self._has_replaced_a_row = {}, False

    def remove(self) -> None:
        """Delete the file and forget its rows. One that holds something else is left alone."""
        self.refresh()
        self.path.unlink(missing_ok=True)
        self._rows, self._unsaved = {}, {}

    def _append(self, content: bytes) -> None:
        with self.path.open("ab") as file:
            # Whoever moves the file just now must not be left with rows that have no header.
            if file.tell() != (self._stamp.size if self._stamp else 0):
                raise OSError(0, "it keeps changing")
            file.write(content)
            file.flush()
            self._stamp = _stamp_of(os.fstat(file.fileno()))

    def _whole(self) -> bytes:
        return self._table.mark + self._encoded([HEADER, *map(line_of, self._rows.values())])

    def _encoded(self, lines: Iterable[str]) -> bytes:
        return b"".join(line.encode() + self._table.line_end for line in lines)


def _key(row: SweepRow) -> _Key:
    return label_of(row), row.digest


def _stamp_of(status: os.stat_result) -> _Stamp:
    return _Stamp(status.st_ino, status.st_size, status.st_mtime_ns)


def _merit(row: SweepRow) -> tuple[float, ...]:
    """Rank two rows of one fleet by how much they know."""
    has_estimate = row.log10_count is not None
    if row.status == "optimal":
        return True, row.count is not None, has_estimate
    return False, row.count is not None, row.distance, -row.upper_bound, has_estimate
