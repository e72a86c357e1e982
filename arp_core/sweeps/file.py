"""One file of a sweep's rows, which others may move, edit or save while the sweep runs."""

import math
import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..base.files import replace_file
from ..order import distance
from ..solver import greedy_order
from .labels import Label, gist_of, label_of, may_stand_for
from .reading import SavedTable, read_table
from .rows import Job, SweepRow
from .table import HEADER, line_of

# A spreadsheet keeps 15 digits, and pandas may misread the last bit.
_SAME_DISTANCE = 1e-14

_Key = tuple[Label, str | None]


class _Stamp(NamedTuple):
    """What tells that a file has changed. Its id does not, on every drive."""

    size: int
    modified: int


class RowsFile:
    """Rows, at most one for each label and digest, and the file that `save` brings up to date.

    `refresh` and `save` raise `OSError` or `ForeignTableError`, and can then be tried again.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._rows: dict[_Key, SweepRow] = {}
        self._labels: dict[object, list[Label]] = {}  # by their gist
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

    def labels_like(self, item: Job | SweepRow) -> list[Label]:
        """Return the labels in the file that may be the item's, in its own spelling or another."""
        own = label_of(item)
        labels = self._labels.get(gist_of(own), ()) if self._labels else ()
        return [label for label in labels if label == own or may_stand_for(label, item)]

    def row_for(self, item: Job | SweepRow, label: Label | None = None) -> SweepRow | None:
        """Return the row that has the item's numbers, under its own label or under `label`."""
        label = label or label_of(item)
        if row := self._rows.get((label, item.digest)):
            return row
        # Version 1.0 saved no digests, so its rows need other evidence.
        row = self._rows.get((label, None))
        if row is None or row.fleet == item.digest:
            return row
        is_same_recipe = label.seed is not None and label == label_of(item)
        return row if is_same_recipe or _has_same_figures(row, item) else None

    def restore_labels(self, items: Sequence[Job | SweepRow]) -> None:
        """Relabel each row that is one item's under another spelling, and is no other item's."""
        own_rows = [self.row_for(item) for item in items]
        claimed = {_key(row): row for row in own_rows if row}
        for item in (item for item, row in zip(items, own_rows, strict=True) if row is None):
            for label in self.labels_like(item):
                row = self.row_for(item, label)
                if row and _key(row) not in claimed:
                    respelled = replace(row, fleet=item.fleet, seed=item.seed, sigma=item.sigma)
                    claimed[_key(row)] = respelled
                    self._note_label(respelled)
                    break
        self._rows = _by_key(claimed.get(key, row) for key, row in self._rows.items())

    def merge(self, rows: Sequence[SweepRow]) -> None:
        """Take in rows that the file may already have, perhaps respelled by a spreadsheet."""
        self.restore_labels(rows)
        for row in rows:
            self.take(row)

    def take(self, row: SweepRow) -> SweepRow:
        """Take a row in, unless its fleet has a better one. Return the one that is kept."""
        if old := self.row_for(row):
            if old == row or _merit(old) > _merit(row):
                return old
            self._has_replaced_a_row = True
            if _key(old) != _key(row):
                del self._rows[_key(old)]
                self._unsaved.pop(_key(old), None)
        self._rows[_key(row)] = self._unsaved[_key(row)] = row
        self._note_label(row)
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
        self.merge(ours)

    def save(self) -> None:
        """Append the unsaved rows where that is enough, and otherwise replace the file whole."""
        self.refresh()
        if not self._unsaved and not self._table.is_cut_short:
            return
        if self._stamp is None or self._stamp.size == 0:
            # An empty file stays the same file, for whoever made it and has it open.
            self._append(self._whole())
        elif self._table.can_append and not self._has_replaced_a_row:
            self._append(self._encoded(map(line_of, self._unsaved.values())))
        else:
            replace_file(self.path, self._whole())
            self._stamp = _stamp_of(self.path.stat())
        self._table.can_append, self._table.is_cut_short = True, False
        self._unsaved, self._has_replaced_a_row = {}, False

    def remove(self) -> None:
        """Delete the file and forget its rows. One that holds something else is left alone."""
        self.refresh()
        self.path.unlink(missing_ok=True)
        self._rows, self._unsaved = {}, {}

    def _note_label(self, row: SweepRow) -> None:
        label = label_of(row)
        spellings = self._labels.setdefault(gist_of(label), [])
        if label not in spellings:
            spellings.append(label)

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


def _by_key(rows: Iterable[SweepRow]) -> dict[_Key, SweepRow]:
    return {_key(row): row for row in rows}


def _has_same_figures(row: SweepRow, item: Job | SweepRow) -> bool:
    if row.n != item.n or row.greedy_distance is None:
        return False
    if isinstance(item, SweepRow):
        ours = item.greedy_distance
    else:
        fleet = item.load()
        ours = distance(fleet, greedy_order(fleet))
    return ours is not None and math.isclose(ours, row.greedy_distance, rel_tol=_SAME_DISTANCE)


def _stamp_of(status: os.stat_result) -> _Stamp:
    return _Stamp(status.st_size, status.st_mtime_ns)


def _merit(row: SweepRow) -> tuple[float, ...]:
    """Rank two rows of one fleet by how much they know."""
    has_estimate = row.log10_count is not None
    if row.status == "optimal":
        return True, row.count is not None, has_estimate
    return False, row.count is not None, row.distance, -row.upper_bound, has_estimate
