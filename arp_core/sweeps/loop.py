"""The loop of every sweep: reuse the saved rows, solve the other fleets, and save their rows."""

from collections.abc import Callable, Sequence
from time import perf_counter

from ..base.wording import counted
from ..errors import FleetError
from ..progress import sweep_line
from .execution import Executor, Outcome, run_jobs
from .journal import Journal
from .labels import full_path, label_of
from .rows import Job, SweepRow, identified


class Sweep:
    """Call `resume` and then `solve`. Whatever ends them, `rows` has all that was finished.

    Attributes:
        waiting: The jobs that have no row yet. A fleet that is given twice is here once.
        changed: How many of them have a saved row of their name, but for other numbers.
    """

    def __init__(self, jobs: Sequence[Job]) -> None:
        self._keys = list(map(_key, jobs))
        self.waiting: dict[object, Job] = {}
        for key, job in zip(self._keys, jobs, strict=True):
            self.waiting.setdefault(key, job)
        self.changed = 0
        self.total = len(self.waiting)
        self._rows: dict[object, SweepRow] = {}
        self._unreadable: dict[object, FleetError] = {}
        self._began = perf_counter()

    @property
    def rows(self) -> list[SweepRow]:
        """The finished rows, in the order of the jobs."""
        return [self._rows[key] for key in self._keys if key in self._rows]

    @property
    def done(self) -> int:
        return self.total - len(self.waiting)

    @property
    def bar(self) -> str:
        return sweep_line(self.done, self.total, perf_counter() - self._began)

    def resume(self, journal: Journal, *, retry: bool) -> None:
        """Reuse saved rows. Only a fleet that may have one is read here, and not by a worker."""
        saved, known = journal.saved, {}
        if saved is None:
            return
        for key, job in self.waiting.items():
            try:
                if saved.labels_like(job):
                    known[key] = identified(job)
            except FleetError as error:
                self._unreadable[key] = error
        self.waiting.update(known)
        saved.restore_labels(list(known.values()))
        for key, job in known.items():
            row = saved.row_for(job)
            if row is None:
                self.changed += label_of(job) in saved.labels_like(job)
            elif not retry or (row.status == "optimal" and row.count is not None):
                self._rows[key] = row
                del self.waiting[key]

    def solve(
        self,
        journal: Journal,
        time_limit: float,
        executor: Executor | None,
        report: Callable[[Outcome], object],
    ) -> None:
        """Solve the waiting jobs, and `report` each outcome once it is saved."""
        may_report = True

        def take(key: object, outcome: Outcome) -> None:
            nonlocal may_report
            del self.waiting[key]
            if isinstance(outcome, SweepRow):
                self._rows[key] = outcome  # kept even if it cannot be saved
                self._rows[key] = outcome = journal.add(outcome)
            # After `report` has raised, the workers' last rows are saved without it.
            if may_report:
                try:
                    report(outcome)
                except BaseException:
                    may_report = False
                    raise

        for key, error in self._unreadable.items():
            take(key, error)
        run_jobs(dict(self.waiting), time_limit, executor, take)

    def rounded_counts_note(self, way_to_retry: str) -> str | None:
        """Say if reused rows have lost their exact count."""
        rounded = sum(row.count is None and row.count_error == 0 for row in self._rows.values())
        if not rounded:
            return None
        return (
            f"The program that saved the table has rounded the count in {counted(rounded, 'row')},"
            f" so it is no longer known exactly; {way_to_retry} counts again."
        )


def _key(job: Job) -> object:
    return full_path(job.fleet) if job.is_file else label_of(job), job.digest
