"""The library's `sweep`."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from contextlib import nullcontext

from ..base.rescue import attach
from ..base.wording import counted
from ..errors import FleetError, FleetWarning, in_source, wrong_type
from ..families import recipe_of
from ..fleet import Fleet, Plane
from ..formats.links.parts import looks_like_link
from ..formats.read import is_content, read_source
from ..formats.tables.sources.frames import is_frame
from ..inputs import DEFAULT_TIME_LIMIT, FleetSource, check_progress, checked_seconds
from ..progress import show_line
from .execution import Executor, Outcome
from .journal import Journal, journal_at
from .loop import Sweep
from .rows import Job, SweepRow, digest_of, fleet_job, recipe_job

_NO_FLEETS = "a sweep takes several fleets or paths, in a list or a dict"


def sweep(
    fleets: Iterable[FleetSource] | Mapping[str, FleetSource],
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    *,
    out: str | os.PathLike[str] | None = None,
    executor: Executor | None = None,
    retry: bool = False,
    progress: bool | Callable[[SweepRow], object] | None = None,
) -> list[SweepRow]:
    """Estimate and solve many fleets.

    Args:
        fleets: Each is a `Fleet`, or whatever `read_fleet` takes, such as a path or a table's
            text. A mapping's keys name their rows.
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
    if isinstance(fleets, str | bytes) or is_frame(fleets):
        raise FleetError(_NO_FLEETS)
    if not isinstance(fleets, Iterable):
        raise wrong_type(fleets, "several fleets or paths, in a list or a dict")
    jobs = []
    if isinstance(fleets, Mapping):
        for name, given in fleets.items():
            jobs.append(fleet_job(_fleet_of(given, _name_of(given) or str(name)), str(name)))
        return jobs
    for place, given in enumerate(fleets, 1):
        name = _name_of(given)
        fleet = _fleet_of(given, name or f"fleet {place}")
        if name:
            jobs.append(fleet_job(fleet, name)._replace(is_file=True))
        elif recipe := recipe_of(fleet):
            jobs.append(recipe_job(recipe)._replace(digest=digest_of(fleet)))
        else:
            jobs.append(fleet_job(fleet))
    return jobs


def _name_of(given: object) -> str:
    """A path or a link names its row. A table's text, or a DataFrame, has no name."""
    if isinstance(given, str) and (looks_like_link(given) or not is_content(given)):
        return given
    return os.fsdecode(given) if isinstance(given, os.PathLike) else ""


def _fleet_of(given: FleetSource, name: str) -> Fleet:
    """Read a fleet here, so that a mistake shows at once and workers need not see the disk."""
    if isinstance(given, Fleet):
        return given
    if isinstance(given, Plane):  # one fleet was given, in place of several
        raise FleetError(_NO_FLEETS)
    try:
        fleet = read_source(given).fleet("keywords")
    except FleetError as error:
        if _name_of(given):
            raise
        raise in_source(name, error) from error.__cause__
    for doubt in fleet.doubts:
        warnings.warn(f"{name}: {doubt}", FleetWarning, stacklevel=4)
    return fleet
