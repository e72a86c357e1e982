"""Where a sweep's rows are saved, so that none is lost and a later sweep can reuse them."""

import os
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ..base.files import user_path
from ..base.wording import counted
from ..errors import FleetError, printable
from .file import RowsFile
from .lock import BusyError, locked
from .reading import ForeignTableError
from .rows import SweepRow
from .table import HEADER, line_of

# How long a sweep waits for a file that another program has open, when it has nothing else to do.
PATIENCE_SECONDS = 10.0
_RETRY_SECONDS = 0.1
_FILE_FAULTS = (OSError, ForeignTableError)


class Journal:
    """Where a sweep's rows go. This one has no file, and so none to reuse."""

    saved: RowsFile | None = None

    def add(self, row: SweepRow) -> SweepRow:
        """Record a row. Return it, or its fleet's earlier row if that knows more."""
        return row

    def flush(self, *, may_wait: bool = True) -> None:
        """See to it that every row is recorded."""


class StreamJournal(Journal):
    """Rows go to a terminal, a pipe or a device, which cannot be read back."""

    def __init__(self, write_line: Callable[[str], None]) -> None:
        self._write_line = write_line
        write_line(HEADER)

    def add(self, row: SweepRow) -> SweepRow:
        self._write_line(line_of(row))
        return row


class _FileJournal(Journal):
    """While the file cannot be written, its rows wait in a spare one, which outlasts a kill."""

    def __init__(self, path: Path, name: str, patience: float) -> None:
        self.saved: RowsFile = RowsFile(path)
        self._spare = RowsFile(path.with_name(f"{path.name}.pending"))
        self._name = name
        self._patience = patience
        self._is_behind = False

    def open(self) -> None:
        self._patiently(self.saved.refresh)
        path = self.saved.path
        try:
            path.open("ab").close()
        except PermissionError:
            # A file that another program has open will come free, but a read-only one will not.
            if not os.access(path if path.exists() else path.parent, os.W_OK):
                raise
        with suppress(*_FILE_FAULTS):
            self._spare.refresh()
        self.saved.merge(self._spare.rows)
        self._patiently(self._save)

    def add(self, row: SweepRow) -> SweepRow:
        kept = self.saved.take(row)
        try:
            self._save()
        except _FILE_FAULTS:
            if not self._set_aside([kept] if self._is_behind else self.saved.unsaved):
                self.flush()
        return kept

    def flush(self, *, may_wait: bool = True) -> None:
        """Bring the file up to date, or raise a `FleetError` that says where its rows are."""
        try:
            if may_wait:
                self._patiently(self._save)
            else:
                self._save()
        except _FILE_FAULTS as fault:
            message = _message(self._name, fault)
            unsaved = self.saved.unsaved
            if unsaved and self._set_aside(unsaved):
                message += (
                    f". {printable(self._spare.path.name)} holds {counted(len(unsaved), 'row')}"
                    " for it, which the next sweep on this file will add"
                )
            raise FleetError(message) from None

    def _save(self) -> None:
        self.saved.save()
        self._is_behind = False
        if self._spare.rows:
            with suppress(*_FILE_FAULTS):
                self._spare.remove()

    def _set_aside(self, rows: list[SweepRow]) -> bool:
        self._is_behind = True
        for row in rows:
            self._spare.take(row)
        try:
            self._spare.save()
        except _FILE_FAULTS:
            return False
        return True

    def _patiently(self, action: Callable[[], None]) -> None:
        """Windows denies a file to others for as long as a spreadsheet or a scanner has it open."""
        give_up_at = time.monotonic() + self._patience
        while time.monotonic() < give_up_at:
            with suppress(PermissionError):
                return action()
            time.sleep(_RETRY_SECONDS)
        return action()


@contextmanager
def journal_at(
    out: str | os.PathLike[str], patience: float = PATIENCE_SECONDS
) -> Iterator[Journal]:
    """Hold a file for one sweep. Raises `FleetError`, and leaves a file of another kind alone."""
    name = printable(os.fspath(out))
    with ExitStack() as held:
        with _faults_named(name):
            journal = _opened(user_path(out), name, patience, held)
        try:
            yield journal
        except FleetError:
            raise  # most likely the file's own fault, which has just been put into words
        except BaseException as failure:
            try:
                journal.flush(may_wait=False)
            except FleetError as error:
                failure.add_note(str(error))
            raise
        journal.flush()


def _opened(path: Path, name: str, patience: float, held: ExitStack) -> Journal:
    if path.exists() and not path.is_file():
        device = held.enter_context(path.open("ab", buffering=0))

        def write_line(line: str) -> None:
            with _faults_named(name):
                device.write(f"{line}\n".encode())

        return StreamJournal(write_line)
    path = Path(os.path.realpath(path))
    held.enter_context(locked(path))
    journal = _FileJournal(path, name, patience)
    journal.open()
    return journal


@contextmanager
def _faults_named(name: str) -> Iterator[None]:
    try:
        yield
    except FleetError:
        raise  # it has its words already
    except BusyError:
        raise FleetError(
            f"{name}: another sweep is adding to this file; wait for it, or choose another"
        ) from None
    except (OSError, ValueError) as fault:
        raise FleetError(_message(name, fault)) from None


def _message(name: str, fault: Exception) -> str:
    if isinstance(fault, ForeignTableError):
        return f"{name}: {fault}, so the file is left as it is; choose another"
    return f"{name}: cannot be written: {getattr(fault, 'strerror', None) or fault}"
