"""Telling workers that their sweep has been interrupted.

An executor cannot stop a job that has begun, so each job keeps asking whether it is still wanted.
"""

import os
import sys
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class StopSignal:
    """A file that comes into being when the sweep stops. Workers on this machine can see it."""

    path: Path

    @classmethod
    def fresh(cls) -> "StopSignal":
        from tempfile import gettempdir

        return cls(Path(gettempdir(), f"refuel-stop-{os.urandom(16).hex()}"))

    def give(self) -> None:
        with suppress(OSError):
            self.path.touch()

    def withdraw(self) -> None:
        with suppress(OSError):
            self.path.unlink()

    def is_given(self) -> bool:
        # Unlike `Path.exists`, this does not raise where a worker may not look.
        return os.path.exists(self.path) or _is_cancelled_on_dask()  # noqa: PTH110


def _is_cancelled_on_dask() -> bool:
    """Dask only marks a running task as cancelled, on whichever machine its worker is."""
    distributed = sys.modules.get("distributed")
    if distributed is None:
        return False
    try:
        worker = distributed.get_worker()
        return bool(worker.state.tasks[worker.get_current_task()].state == "cancelled")
    except (ValueError, AttributeError, KeyError):
        return False  # this is no Dask worker, or one that keeps its tasks in another way
