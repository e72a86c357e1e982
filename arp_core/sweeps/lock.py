"""One sweep on a file at a time.

The lock is the operating system's, so it ends with its process, however that ends. It is held on
a hidden file beside the table, since the table itself gets replaced and opened by others.
"""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_TRIES = 3
# The system's lock does not tell one thread of a process from another.
_holders: dict[Path, object] = {}


class BusyError(Exception):
    """Another sweep has the file."""


@contextmanager
def locked(table: Path) -> Iterator[None]:
    """Hold a table's lock, or raise `BusyError`. Where there can be no lock, go on without."""
    holder = object()
    if _holders.setdefault(table, holder) is not holder:
        raise BusyError
    path = table.with_name(f".{table.name}.lock")
    descriptor = None
    try:
        with suppress(OSError):
            descriptor = _acquire(path)
        yield
    finally:
        if descriptor is not None:
            _release(path, descriptor)
        del _holders[table]


def _acquire(path: Path) -> int:
    """The sweep before may remove the file between our opening and our locking it."""
    for _ in range(_TRIES):
        descriptor = _open_and_lock(path)
        with suppress(FileNotFoundError):
            if os.path.samestat(os.fstat(descriptor), path.stat()):
                return descriptor
        os.close(descriptor)
    # This drive gives a file a new id at each look, so the ids tell nothing.
    return _open_and_lock(path)


def _open_and_lock(path: Path) -> int:
    descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
    try:
        _lock(descriptor)
    except OSError as error:
        if error.errno in (errno.EACCES, errno.EAGAIN):
            os.close(descriptor)
            raise BusyError from None
    return descriptor


if sys.platform == "win32":

    def _lock(descriptor: int) -> None:
        import msvcrt

        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)

    def _release(path: Path, descriptor: int) -> None:
        os.close(descriptor)
        with suppress(OSError):  # the next sweep has it open already
            path.unlink()

else:

    def _lock(descriptor: int) -> None:
        import fcntl

        # Unlike `flock`, this is not inherited by workers, which may outlive a killed sweep.
        fcntl.lockf(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)

    def _release(path: Path, descriptor: int) -> None:
        with suppress(OSError):
            path.unlink()
        os.close(descriptor)
