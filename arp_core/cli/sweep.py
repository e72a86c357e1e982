"""The command `sweep`."""

import glob
import os
from argparse import Namespace
from collections.abc import Sequence
from contextlib import AbstractContextManager, closing, nullcontext
from functools import partial
from time import perf_counter

from ..base.files import user_path
from ..base.wording import counted
from ..errors import FleetError, printable
from ..families import DEFAULT_SIGMA, FAMILIES
from ..formats.links.parts import looks_like_link
from ..progress import bar
from ..sweeps.execution import Outcome, run_jobs
from ..sweeps.journal import Journal, StreamJournal, journal_at
from ..sweeps.rows import Job, family_jobs, fleet_job, identified, named_job, parse_sizes
from ..sweeps.run import reusable_row, rounded_counts_note
from .output import BAD_INPUT, StatusLine, complain, is_same_file, tell
from .source import read_given
from .workers import workers

_BAR_WIDTH = 30


def sweep(arguments: Namespace) -> int:
    """Solve the fleets that have no row yet. A file that cannot be read does not stop the rest."""
    jobs = _jobs(arguments)
    with _journal(arguments) as journal, closing(_Progress(len(jobs))) as progress:
        waiting = _still_to_solve(jobs, journal, arguments, progress)

        def take(job: Job, outcome: Outcome) -> None:
            progress.clear()
            if isinstance(outcome, FleetError):
                progress.refuse(outcome)
            else:
                journal.add(outcome)
                progress.advance()

        with workers(min(arguments.jobs, len(waiting))) as executor:
            progress.show()
            run_jobs(waiting, arguments.time_limit, executor, take)
    return BAD_INPUT if progress.has_refused else 0


class _Progress:
    """How many of the fleets are dealt with, as a bar at a terminal."""

    def __init__(self, total: int) -> None:
        self.has_refused = False
        self._total = total
        self._done = 0
        self._start = perf_counter()
        self._line = StatusLine()

    def advance(self, fleets: int = 1) -> None:
        self._done += fleets
        self.show()

    def refuse(self, error: FleetError) -> None:
        complain(error)
        self.has_refused = True
        self._done += 1

    def show(self) -> None:
        done, total, seconds = self._done, self._total, perf_counter() - self._start
        fleets = f"{done:,} of {total:,} fleets in {seconds:.0f} s"
        self._line.show(f"{bar(done / total, _BAR_WIDTH)} {fleets}")

    def clear(self) -> None:
        self._line.clear()

    close = clear


def _journal(arguments: Namespace) -> AbstractContextManager[Journal]:
    if arguments.out not in (None, "-"):
        return journal_at(arguments.out)
    if arguments.retry:
        raise FleetError("--retry solves rows of an earlier sweep again; name its file with --out")
    return nullcontext(StreamJournal(partial(print, flush=True)))


def _still_to_solve(
    jobs: Sequence[Job], journal: Journal, arguments: Namespace, progress: _Progress
) -> list[Job]:
    """Only a fleet that may have a row is read here. The others are left to the workers."""
    waiting, reused, changed = [], [], 0
    for job in jobs:
        if not journal.has_label(job):
            waiting.append(job)
            continue
        try:
            job = identified(job)
        except FleetError as error:
            progress.refuse(error)
            continue
        if row := reusable_row(journal, job, retry=arguments.retry):
            reused.append(row)
        else:
            waiting.append(job)
            changed += journal.row_for(job) is None
    name = printable(arguments.out or "")
    if reused:
        tell(f"note: {name} already has {len(reused):,} of the {len(jobs):,} rows.")
    if changed:
        tell(
            f"note: {name} has {counted(changed, 'name')} whose row is not known to be for the"
            " same numbers. The old rows stay, and new ones are added."
        )
    if note := rounded_counts_note(reused, "--retry"):
        tell(f"note: {note}")
    progress.advance(len(reused))
    return waiting


def _jobs(arguments: Namespace) -> list[Job]:
    first, *others = arguments.sources
    if arguments.sizes is not None:
        if others:
            raise FleetError("--sizes goes with one family, and not with files")
        seeds = 1 if arguments.seeds is None else arguments.seeds
        sigma = DEFAULT_SIGMA if arguments.sigma is None else arguments.sigma
        return family_jobs(first, parse_sizes(arguments.sizes), seeds, sigma)
    is_family = first in FAMILIES and not os.path.isfile(first)  # noqa: PTH113
    if is_family or arguments.seeds is not None or arguments.sigma is not None:
        raise FleetError("a sweep over a family needs its sizes, such as --sizes 10,20,40")
    return _file_jobs(arguments)


def _file_jobs(arguments: Namespace) -> list[Job]:
    names = dict.fromkeys(name for source in arguments.sources for name in _expanded(source))
    # When a sweep over *.csv goes on, its own table is among the files.
    files = [name for name in names if not is_same_file(name, arguments.out or "")]
    if not files:
        raise FleetError("--out is the fleet's own file; choose another for the rows")
    flags = Namespace(**{**vars(arguments), "sources": None})  # each job carries a copy
    return [_file_job(name, flags) for name in files]


def _expanded(source: str) -> list[str]:
    """Expand a pattern such as *.csv, which the shells of Windows leave to the program."""
    path = user_path(source)
    if looks_like_link(source) or os.path.lexists(path):
        return [source]
    return sorted(glob.glob(os.path.expanduser(source))) or [source]  # noqa: PTH111, PTH207


def _file_job(name: str, flags: Namespace) -> Job:
    if name == "-":
        return fleet_job(read_given(name, flags))  # a worker has no standard input
    return named_job(name, partial(read_given, name, flags, printable(name)))
