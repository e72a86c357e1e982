"""The library's `sweep`."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from contextlib import nullcontext
from pathlib import Path

from ..base.rescue import attach
from ..base.wording import counted
from ..errors import FleetError, FleetWarning, wrong_type
from ..families import recipe_of
from ..fleet import Fleet
from ..formats.links.parts import looks_like_link
from ..formats.read import read_source
from ..inputs import DEFAULT_TIME_LIMIT, check_progress, checked_seconds
from ..progress import show_line
from .execution import Executor, Outcome
from .journal import Journal, journal_at
from .loop import Sweep
from .rows import Job, SweepRow, digest_of, fleet_job, recipe_job

FleetOrPath = Fleet | str | os.PathLike[str]

_NO_FLEETS = "a sweep takes several fleets or paths, in a list or a dict"


def sweep(
    fleets: Iterable[FleetOrPath] | Mapping[str, FleetOrPath],
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    *,
    out: str | os.PathLike[str] | None = None,
    executor: Executor | None = None,
    retry: bool = False,
    progress: bool | Callable[[SweepRow], object] | None = None,
) -> list[SweepRow]:
    """Estimate and solve many fleets.

    Args:
        fleets: The fleets, or the paths of their files. A mapping's keys name their rows.
        time_limit: The seconds to search each fleet at most; None for no limit.
        out: A CSV file, to which each row is added as its fleet ends. A fleet that has a row
            there, under the same name and for the same numbers, is not solved again.
        executor: A `concurrent.futures.Executor` to do the work, such as a process pool or
            Dask's. Without one, the fleets are solved here, in turn.
        retry: Whether to solve again the rows of `out` that have no proof or no exact count. A
            row is never replaced by one that knows less.
        progress: True shows a bar on standard error. A function gets each `SweepRow` as its fleet
            is solved, but not those that are reused from `out`.

    Returns:
        A `SweepRow` for each fleet, in the order given.

    Raises:
        FleetError: A fleet cannot be read, or the limit is negative; or `out` is no
            sweep's table, is in use by another sweep, or cannot be written.
        TypeError: `out` is no path, `executor` is no executor, or `progress` is no function.
        KeyboardInterrupt: Ctrl-C was pressed. The workers' searches are ended, and the finished
            rows are in `out` and in the exception's `rows`. Any other exception that ends the
            sweep, such as that of a killed worker, carries those `rows` too.

    >>> from arp_core import generate
    >>> [row.count for row in sweep(generate("example-1", n) for n in (6, 12, 24))]
    [1, 399, 2323]
    """
    seconds = checked_seconds(time_limit, "time limit")
    if not isinstance(out, str | os.PathLike | None):
        raise wrong_type(out, "the path of a CSV file as out")
    if executor is not None and (isinstance(executor, type) or not hasattr(executor, "submit")):
        raise wrong_type(executor, "an executor, such as ProcessPoolExecutor()")
    check_progress(progress, "a SweepRow")
    run = Sweep([])  # has no rows, should reading the fleets fail

    def report(outcome: Outcome) -> None:
        if isinstance(outcome, FleetError):
            raise outcome
        if callable(progress):
            progress(outcome)
        elif progress:
            show_line(run.bar)

    try:
        run = Sweep(_jobs_of(fleets))
        with nullcontext(Journal()) if out is None else journal_at(out) as journal:
            run.resume(journal, retry=retry)
            if note := run.rounded_counts_note("retry=True"):
                warnings.warn(note, stacklevel=2)
            if progress is True and run.total:
                show_line(run.bar)
            run.solve(journal, seconds, executor, report)
    except BaseException as error:
        attach(error, "rows", run.rows, counted(len(run.rows), "finished row"))
        raise
    finally:
        if progress is True and run.total:
            show_line(run.bar, end="\n")
    return run.rows


def _jobs_of(fleets: object) -> list[Job]:
    if isinstance(fleets, str):
        raise FleetError(_NO_FLEETS)
    if not isinstance(fleets, Iterable):
        raise wrong_type(fleets, "several fleets or paths, in a list or a dict")
    jobs = []
    if isinstance(fleets, Mapping):
        for name, given in fleets.items():
            jobs.append(fleet_job(_fleet_of(given), str(name)))
        return jobs
    for given in fleets:
        fleet = _fleet_of(given)
        if fleet is not given:
            jobs.append(fleet_job(fleet, os.fsdecode(given))._replace(is_file=True))
        elif recipe := recipe_of(fleet):
            jobs.append(recipe_job(recipe)._replace(digest=digest_of(fleet)))
        else:
            jobs.append(fleet_job(fleet))
    return jobs


def _fleet_of(given: object) -> Fleet:
    """Read a file here, so that a mistake shows at once and workers need not see the disk."""
    if isinstance(given, Fleet):
        return given
    if not isinstance(given, str | os.PathLike):
        raise FleetError(_NO_FLEETS)
    name = os.fsdecode(given)
    fleet = read_source(name if looks_like_link(name) else Path(name)).fleet("keywords")
    for doubt in fleet.doubts:
        warnings.warn(f"{name}: {doubt}", FleetWarning, stacklevel=4)
    return fleet
