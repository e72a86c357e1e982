"""The library's `sweep`, and which jobs any sweep still has to solve."""

import os
import warnings
from collections.abc import Iterable, Mapping
from contextlib import nullcontext

from ..base.wording import counted
from ..errors import FleetError, wrong_type
from ..families import recipe_of
from ..fleet import Fleet
from ..inputs import DEFAULT_TIME_LIMIT, checked_seconds
from .execution import Executor, Outcome, run_jobs
from .journal import Journal, journal_at
from .rows import Job, SweepRow, digest_of, fleet_job, label_of, recipe_job

_NO_FLEETS = "a sweep takes several fleets; make each with generate or read_fleet"


def sweep(
    fleets: Iterable[Fleet] | Mapping[str, Fleet],
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    *,
    out: str | os.PathLike[str] | None = None,
    executor: Executor | None = None,
    retry: bool = False,
) -> list[SweepRow]:
    """Estimate and solve many fleets.

    Args:
        fleets: The fleets. A mapping's keys name their rows.
        time_limit: The seconds to search each fleet at most; None for no limit.
        out: A CSV file, to which each row is added as its fleet ends. A fleet that has a row
            there, under the same name and for the same numbers, is not solved again.
        executor: A `concurrent.futures.Executor` to do the work, such as a process pool or
            Dask's. Without one, the fleets are solved here, in turn.
        retry: Whether to solve again the rows of `out` that have no proof or no exact count. A
            row is never replaced by one that knows less.

    Returns:
        A `SweepRow` for each fleet, in the order given.

    Raises:
        FleetError: `fleets` holds something else, or the limit is negative; or `out` is no
            sweep's table, is in use by another sweep, or cannot be written.
        TypeError: `out` is no path, or `executor` is no executor.
        KeyboardInterrupt: Ctrl-C was pressed. The workers' searches are ended, and the finished
            rows are in `out` and in the exception's `rows`.

    >>> from arp_core import generate
    >>> [row.count for row in sweep(generate("example-1", n) for n in (6, 12, 24))]
    [1, 399, 2323]
    """
    seconds = checked_seconds(time_limit, "time limit")
    if not isinstance(out, str | os.PathLike | None):
        raise wrong_type(out, "the path of a CSV file as out")
    if executor is not None and (isinstance(executor, type) or not hasattr(executor, "submit")):
        raise wrong_type(executor, "an executor, such as ProcessPoolExecutor()")
    jobs = _jobs_of(fleets)
    distinct = {_key(job): job for job in jobs}
    rows: dict[object, SweepRow] = {}

    def take(job: Job, outcome: Outcome) -> None:
        if isinstance(outcome, FleetError):
            raise outcome
        rows[_key(job)] = journal.add(outcome)

    with nullcontext(Journal()) if out is None else journal_at(out) as journal:
        for key, job in distinct.items():
            if row := reusable_row(journal, job, retry=retry):
                rows[key] = row
        if note := rounded_counts_note(rows.values(), "retry=True"):
            warnings.warn(note, stacklevel=2)
        try:
            waiting = [job for key, job in distinct.items() if key not in rows]
            run_jobs(waiting, seconds, executor, take)
        except KeyboardInterrupt as interruption:
            finished = [rows[_key(job)] for job in jobs if _key(job) in rows]
            vars(interruption).update(rows=finished)
            interruption.add_note(f"This exception's .rows has {counted(len(finished), 'row')}.")
            raise
    return [rows[_key(job)] for job in jobs]


def reusable_row(journal: Journal, job: Job, *, retry: bool) -> SweepRow | None:
    """Return the row that spares solving an `identified` job."""
    row = journal.row_for(job)
    if row and retry and (row.status != "optimal" or row.count is None):
        return None
    return row


def rounded_counts_note(rows: Iterable[SweepRow], way_to_retry: str) -> str | None:
    """Say if rows that once had an exact count have lost it."""
    rounded = sum(row.count is None and row.count_error == 0 for row in rows)
    if not rounded:
        return None
    return (
        f"The program that saved the table has rounded the count in {counted(rounded, 'row')},"
        f" so it is no longer known exactly; {way_to_retry} counts again."
    )


def _key(job: Job) -> object:
    return label_of(job), job.digest


def _jobs_of(fleets: object) -> list[Job]:
    if isinstance(fleets, Mapping):
        return [fleet_job(_checked(fleet), str(name)) for name, fleet in fleets.items()]
    if not isinstance(fleets, Iterable):
        raise wrong_type(fleets, "several fleets, in a list or a dict")
    return [_unnamed_job(_checked(fleet)) for fleet in fleets]


def _unnamed_job(fleet: Fleet) -> Job:
    if recipe := recipe_of(fleet):
        return recipe_job(recipe)._replace(digest=digest_of(fleet))
    return fleet_job(fleet)


def _checked(fleet: object) -> Fleet:
    if not isinstance(fleet, Fleet):
        raise FleetError(_NO_FLEETS)
    return fleet
