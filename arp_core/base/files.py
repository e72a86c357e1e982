"""Files that the user names, and replacing one without ever leaving half of it."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


def user_path(name: str | os.PathLike[str]) -> Path:
    """Return a path with its `~` expanded, as not every shell does."""
    return Path(os.path.expanduser(name))  # noqa: PTH111 (Path raises on an unknown user)


def is_same_file(one: str, other: str) -> bool:
    """Tell whether two names lead to one existing file.

    Some network drives give all files the id 0, and others a new id each time. So the paths
    decide, and an id only adds hard links.
    """
    try:
        paths = [os.path.realpath(user_path(name)) for name in (one, other)]
        first, second = map(os.stat, paths)
    except (OSError, ValueError):
        return False
    if paths[0] == paths[1]:
        return True
    if (first.st_size, first.st_mtime_ns) != (second.st_size, second.st_mtime_ns):
        return False
    is_linked = first.st_ino != 0 and os.path.samestat(first, second)
    return is_linked or paths[0].casefold() == paths[1].casefold()  # the drive may ignore case


def check_replaceable(path: Path) -> None:
    """Raise the `OSError` that would stop `replace_file`, and change nothing."""
    if path.is_file() or not path.exists():
        with _draft_for(Path(os.path.realpath(path))):
            pass


def replace_file(target: str | os.PathLike[str], content: bytes) -> None:
    """Give a file this content whole, or raise `OSError` and leave it as it was.

    The file keeps its permissions, and a link to it stays a link.
    """
    path = user_path(target)
    if path.exists() and not path.is_file():
        path.write_bytes(content)  # a device or a pipe has no content to lose
        return
    path = Path(os.path.realpath(path))
    with _draft_for(path) as draft:
        with draft.open("wb") as file:
            if path.exists():
                _copy_permissions(path, draft)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)


@contextmanager
def _draft_for(path: Path) -> Iterator[Path]:
    """Make an empty file beside one that may be written. Only trying tells what a drive allows."""
    with suppress(FileNotFoundError):
        os.close(os.open(path, os.O_WRONLY))
    draft = path.with_name(f".refuel-{os.urandom(8).hex()}.tmp")
    draft.touch(exist_ok=False)
    try:
        yield draft
    finally:
        draft.unlink(missing_ok=True)


def _copy_permissions(original: Path, copy: Path) -> None:
    mode = stat.S_IMODE(original.stat().st_mode)
    # Some drives give all files one mode, and refuse to set it.
    if mode != stat.S_IMODE(copy.stat().st_mode):
        copy.chmod(mode)
