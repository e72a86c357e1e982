"""Files that the user names, and replacing one without ever leaving half of it."""

import errno
import os
import stat
from pathlib import Path


def user_path(name: str | os.PathLike[str]) -> Path:
    """Return a path with its `~` expanded, as not every shell does."""
    return Path(os.path.expanduser(name))  # noqa: PTH111 (Path raises on an unknown user)


def can_replace(path: Path) -> bool:
    """Tell whether permissions allow `replace_file`, which needs the folder as well as the file."""
    exists = os.access(path, os.F_OK)
    if exists and not os.access(path, os.W_OK):
        return False
    if exists and not path.is_file():
        return True
    return os.access(Path(os.path.realpath(path)).parent, os.W_OK)


def replace_file(target: str | os.PathLike[str], content: bytes) -> None:
    """Give a file this content whole, or raise `OSError` and leave it as it was.

    The file keeps its permissions, and a link to it stays a link.
    """
    path = user_path(target)
    if path.exists() and not path.is_file():
        path.write_bytes(content)  # a device or a pipe has no content to lose
        return
    path = Path(os.path.realpath(path))
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    draft = path.with_name(f".refuel-{os.urandom(8).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            if path.exists():
                _copy_permissions(path, draft)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _copy_permissions(original: Path, copy: Path) -> None:
    mode = stat.S_IMODE(original.stat().st_mode)
    # Some drives give all files one mode, and refuse to set it.
    if mode != stat.S_IMODE(copy.stat().st_mode):
        copy.chmod(mode)
