"""Running a sweep's jobs, in this process or on an executor, until Ctrl-C."""

import time
from collections.abc import Callable, Mapping
from contextlib import closing, suppress
from typing import Any, Protocol

from ..base.interrupts import Interruption, interrupts_deferred
from ..base.slices import collector_paused
from ..errors import FleetError
from .rows import Job, SweepRow, row_steps
from .stopping import StopSignal

# On Windows before Python 3.14, Ctrl-C is noticed only when a wait has ended.
_WAIT_SECONDS = 0.1
_LOOK_SECONDS = 0.05
# How long an interrupted sweep waits for rows that its workers were just finishing.
_GRACE_SECONDS = 2.0

# A job's row, or the reason why its fleet cannot be read.
Outcome = SweepRow | FleetError
# Jobs come under keys, and each outcome is handed back with its job's key.
Jobs = Mapping[object, Job]
Taker = Callable[[object, Outcome], None]


class Executor(Protocol):
    """A `concurrent.futures.Executor`. Importing that would slow the start of every command."""

    def submit(self, work: Callable[..., Any], /, *arguments: Any) -> Any: ...


def run_jobs(jobs: Jobs, time_limit: float, executor: Executor | None, take: Taker) -> None:
    """Hand each job's outcome to `take` as it ends.

    Ctrl-C ends the searches, which then give no row. It raises `KeyboardInterrupt` only once the
    finished rows are taken, and so never in the middle of `take`.
    """
    with interrupts_deferred() as interruption:
        if executor is None:
            _run_here(jobs, time_limit, take, interruption)
        else:
            _Batch(take).run(jobs, time_limit, executor, interruption)
    if interruption.has_come:
        raise KeyboardInterrupt


def _run_here(jobs: Jobs, time_limit: float, take: Taker, interruption: Interruption) -> None:
    for key, job in jobs.items():
        outcome = _outcome(job, time_limit, lambda: interruption.has_come)
        if outcome is None:
            return
        take(key, outcome)


def _outcome(job: Job, time_limit: float, is_stopped: Callable[[], bool]) -> Outcome | None:
    """Solve a job's fleet, wherever this runs. Return None if the sweep was stopped first."""
    look_at = 0.0
    with collector_paused(), closing(row_steps(job, time_limit)) as steps:
        while True:
            if time.monotonic() >= look_at:
                if is_stopped():
                    return None
                look_at = time.monotonic() + _LOOK_SECONDS
            try:
                next(steps)
            except StopIteration as end:
                row: SweepRow = end.value
                return row
            except FleetError as error:
                return error


class _Batch:
    """The jobs of one sweep on an executor, each with the future of its outcome."""

    def __init__(self, take: Taker) -> None:
        from queue import SimpleQueue

        self._take = take
        self._stop = StopSignal.fresh()
        self._jobs_out: dict[Any, object] = {}
        self._ended: SimpleQueue[Any] = SimpleQueue()
        self._failed: list[Any] = []

    def run(
        self, jobs: Jobs, time_limit: float, executor: Executor, interruption: Interruption
    ) -> None:
        try:
            for key, job in jobs.items():
                if interruption.has_come:
                    break
                future = executor.submit(_outcome, job, time_limit, self._stop.is_given)
                self._jobs_out[future] = key
                future.add_done_callback(self._ended.put)
                self._take_ended(wait=0)
            while self._jobs_out and not interruption.has_come:
                self._take_ended(wait=_WAIT_SECONDS)
        except BaseException:
            # Saving the last rows may fail too, but the first error is the one to report.
            with suppress(Exception):
                self._call_off()
            raise
        self._call_off()
        if self._failed and not interruption.has_come:
            self._failed[0].result()  # raises only now, so that no finished row is lost to it

    def _take_ended(self, wait: float) -> None:
        from queue import Empty

        while True:
            try:
                future = self._ended.get(timeout=wait)
            except Empty:
                return
            wait = 0
            key = self._jobs_out.pop(future)
            if future.cancelled() or future.exception():
                self._failed.append(future)
            elif future.result() is not None:
                self._take(key, future.result())

    def _call_off(self) -> None:
        """End the jobs that are still out, and take the rows of those that had finished."""
        if not self._jobs_out:
            return
        self._stop.give()
        begun = [future for future in self._jobs_out if not future.cancel()]

        def withdraw_after_the_last(_: object = None) -> None:
            if all(future.done() for future in begun):
                self._stop.withdraw()

        withdraw_after_the_last()
        for future in begun:
            future.add_done_callback(withdraw_after_the_last)
        give_up_at = time.monotonic() + _GRACE_SECONDS
        while self._jobs_out and time.monotonic() < give_up_at:
            self._take_ended(wait=_WAIT_SECONDS)
