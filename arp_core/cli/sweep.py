"""The command `sweep`."""

import glob
import os
from argparse import Namespace
from contextlib import AbstractContextManager, nullcontext
from functools import partial

from ..base.files import is_same_file, user_path
from ..base.wording import counted
from ..errors import FleetError, printable
from ..families import DEFAULT_SIGMA, FAMILIES
from ..formats.links.parts import looks_like_link
from ..sweeps.execution import Outcome
from ..sweeps.journal import Journal, StreamJournal, journal_at
from ..sweeps.loop import Sweep
from ..sweeps.rows import Job, family_jobs, fleet_job, named_job, parse_sizes
from .output import BAD_INPUT, StatusLine, complain, tell
from .source import read_given
from .workers import workers


def sweep(arguments: Namespace) -> int:
    """Solve the fleets that have no row yet. A file that cannot be read does not stop the rest."""
    run, line, status = Sweep(_jobs(arguments)), StatusLine(), 0

    def report(outcome: Outcome) -> None:
        nonlocal status
        if isinstance(outcome, FleetError):
            line.clear()
            complain(outcome)
            status = BAD_INPUT
        line.show(run.bar)

    with _journal(arguments, line) as journal:
        run.resume(journal, retry=arguments.retry)
        _tell_resumed(run, printable(arguments.out or ""))
        try:
            line.show(run.bar)
            with workers(min(arguments.jobs, len(run.waiting))) as executor:
                run.solve(journal, arguments.time_limit, executor, report)
        finally:
            line.clear()
    return status


def _journal(arguments: Namespace, line: StatusLine) -> AbstractContextManager[Journal]:
    if arguments.out not in (None, "-"):
        return journal_at(arguments.out)
    if arguments.retry:
        raise FleetError("--retry solves rows of an earlier sweep again; name its file with --out")

    def print_row(text: str) -> None:
        line.clear()
        print(text, flush=True)

    return nullcontext(StreamJournal(print_row))


def _tell_resumed(run: Sweep, name: str) -> None:
    if run.done:
        tell(f"note: {name} already has {run.done:,} of the {run.total:,} rows.")
    if run.changed:
        tell(
            f"note: The numbers of {counted(run.changed, 'fleet')} may have changed since {name}"
            " was saved. The old rows stay, and new ones are added."
        )
    if note := run.rounded_counts_note("--retry"):
        tell(f"note: {note}")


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
    # When a sweep over *.csv is resumed, its own table is among the files.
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
    job = named_job(name, partial(read_given, name, flags, printable(name)))
    return job._replace(is_file=not looks_like_link(name))
