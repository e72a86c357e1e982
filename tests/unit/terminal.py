"""A pseudo-terminal, at which a command shows its progress."""

import os
import threading
from contextlib import contextmanager, suppress


@contextmanager
def terminal():
    """Give a descriptor for a child's stderr, and the bytes that it has shown so far.

    They are read all along, since on macOS unread output can keep a child from ending.
    """
    screen, descriptor = os.openpty()
    shown = bytearray()

    def watch():
        with suppress(OSError):  # how Linux tells that the last writer has gone
            while data := os.read(screen, 4096):
                shown.extend(data)
        os.close(screen)

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield descriptor, shown
    finally:
        os.close(descriptor)
