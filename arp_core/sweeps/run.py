"""Running a sweep's jobs, in this process or on an executor."""

import os
from collections.abc import Generator, Iterable, Mapping, Sequence
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING

from ..base.exact import to_text
from ..base.slices import collector_paused, finish
from ..errors import FleetError
from ..families import recipe_of
from ..fleet import Fleet
from ..inputs import DEFAULT_TIME_LIMIT, checked_seconds
from .journal import Journal
from .rows import Job, SweepRow, key_of, named_job, recipe_job, row_steps

if TYPE_CHECKING:
    from concurrent.futures import Executor


def sweep(
    fleets: Iterable[Fleet] | Mapping[str, Fleet],
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    *,
    out: str | os.PathLike[str] | None = None,
    executor: "Executor | None" = None,
) -> list[SweepRow]:
    """Estimate and solve each fleet, within `time_limit` seconds each, and return a row for each.

    A mapping's keys name the rows. Each row is added to the CSV file `out` as its fleet ends, and
    those already there are not solved again. Any `concurrent.futures.Executor` can do the work.

    >>> from arp_core import generate
    >>> [row.count for row in sweep(generate("example-1", n) for n in (6, 12, 24))]
    [1, 399, 2323]
    """
    seconds = checked_seconds(time_limit, "time limit")
    pairs = fleets.items() if isinstance(fleets, Mapping) else ((None, fleet) for fleet in fleets)
    jobs = [_job_of(fleet, name) for name, fleet in pairs]
    journal = None if out is None else Journal(out)
    rows = dict(journal.rows) if journal else {}
    with closing(outcomes(pending(jobs, rows), seconds, executor)) as ended:
        for outcome in ended:
            if isinstance(outcome, FleetError):
                raise outcome
            rows[key_of(outcome)] = outcome
            if journal:
                journal.add(outcome)
    return [rows[key_of(job)] for job in jobs]


def pending(jobs: Iterable[Job], done: Mapping[tuple[object, ...], SweepRow]) -> list[Job]:
    """Return the jobs that have no row yet, each once."""
    return list({key_of(job): job for job in jobs if key_of(job) not in done}.values())


def outcomes(
    jobs: Sequence[Job], time_limit: float, executor: "Executor | None"
) -> Generator[SweepRow | FleetError, None, None]:
    """Yield each job's row as it ends, or the reason why its fleet cannot be read."""
    if executor is None:
        yield from (_outcome(job, time_limit) for job in jobs)
        return
    # Imported late: the page has no use for it, and would have to download it.
    from concurrent.futures import as_completed

    futures, failed = [], []
    try:
        for job in jobs:
            futures.append(executor.submit(_outcome, job, time_limit))
        for future in as_completed(futures):
            if future.cancelled() or future.exception():
                failed.append(future)
            else:
                yield future.result()
        if failed:
            failed[0].result()  # raises only now, so that no finished row is lost to it
    finally:
        for future in futures:
            future.cancel()


def _outcome(job: Job, time_limit: float) -> SweepRow | FleetError:
    try:
        with collector_paused():
            return finish(row_steps(job, time_limit))
    except FleetError as error:
        return error


def given(fleet: Fleet) -> Fleet:
    """Load a fleet that is already at hand. Unlike a lambda, this pickles."""
    return fleet


def _job_of(fleet: Fleet, name: object) -> Job:
    if not isinstance(fleet, Fleet):
        raise FleetError("a sweep takes several fleets; make each with generate or read_fleet")
    if name is None and (recipe := recipe_of(fleet)):
        return recipe_job(recipe)
    return named_job(digest_of(fleet) if name is None else str(name), partial(given, fleet))


def digest_of(fleet: Fleet) -> str:
    """Name a fleet by its numbers, so that a sweep that goes on knows it again."""
    from hashlib import sha256

    numbers = " ".join(map(to_text, fleet.fuel + fleet.rate))
    return f"fleet-{sha256(numbers.encode()).hexdigest()[:16]}"
