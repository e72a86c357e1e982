"""Operations for researchers: the paper's tables, experiments and certificates."""

from contextlib import closing
from typing import NotRequired, TypedDict

from ..certificates.writing import certificate_steps
from ..errors import FleetError
from ..estimator.figures import log10_index_bound
from ..estimator.index_number import is_claimed
from ..paper.tables.rows import WHY, Entry, paper_rows
from ..sweeps.rows import family_jobs, row_steps
from ..sweeps.sizes import typed_sizes
from ..sweeps.table import rows_csv
from ..verify import Finding, checking
from .saving import Shown
from .session import SIDE_MEMORY, Replies, Session
from .shapes import Count, Figure, Recipe, count_of, figure, result_of
from .solving import side_search

_PROGRESS_STEP = 0.01


class SweptFleet(TypedDict):
    """One fleet of a sweep. The rows' `csv` parts, joined, are the sweep's file.

    A row that a browser has kept from an earlier release lacks the paper's figure.
    """

    recipe: Recipe
    is_proven: bool
    distance: float
    greedy_loss: float | None
    count: Count | None
    seconds: float
    csv: str
    total: int
    index_bound: NotRequired[Figure]
    is_claimed: NotRequired[bool]


class Checking(TypedDict):
    share: float
    finding: Finding | None


class PaperRow(TypedDict):
    table: int
    n: int
    entries: list[Entry]
    why: str


def paper(session: Session) -> Replies[PaperRow]:
    for row in paper_rows(SIDE_MEMORY):
        if row is None:
            yield None
        else:
            yield {"table": row.table, "n": row.n, "entries": row.entries, "why": WHY[row.table]}


def experiment(
    session: Session, *, family: str, sizes: str, seeds: int, sigma: float, time_limit: float
) -> Replies[SweptFleet]:
    jobs = family_jobs(family, typed_sizes(sizes), seeds, sigma)
    header = rows_csv([])
    for job in jobs:
        row = yield from row_steps(job, time_limit, memory=SIDE_MEMORY)
        count = None
        if row.log10_count is not None:
            is_exact = row.count is not None
            count = count_of(row.count or 1, row.log10_count, row.count_error, is_exact=is_exact)
        greedy = row.greedy_distance
        yield {
            "recipe": {"family": family, "n": row.n, "seed": row.seed or 0, "sigma": sigma},
            "is_proven": row.status == "optimal",
            "distance": row.distance,
            "greedy_loss": None if greedy is None else 1 - greedy / row.distance,
            "count": count,
            "seconds": row.seconds,
            "csv": rows_csv([row]).removeprefix("" if job is jobs[0] else header),
            "total": len(jobs),
            "index_bound": figure(log10_index_bound(row.n, row.m)),
            "is_claimed": is_claimed(row.category, row.n, row.m),
        }


def certificate(session: Session, *, fleet: str, shown: Shown) -> Replies[str]:
    planes = session.held(fleet).fleet
    search = session.search(fleet)
    result = result_of(planes, **shown)
    if search is None or (result.status == "optimal" and not search.is_proven):
        if result.status != "optimal":
            raise FleetError(
                "the solver was restarted. Solve this fleet again, then save the certificate"
            )
        # The opening fleet's answer comes with the page, and an answer outlives a crash.
        with closing(side_search(session, fleet, shown["order"])) as search:
            yield from search.steps()
    text = yield from certificate_steps(search, planes, result, memory=SIDE_MEMORY)
    yield text


def verify(session: Session, *, content: str | bytes = "") -> Replies[Checking]:
    steps = checking(content, tolerance_in_words="more than one part in 10⁴⁰")
    told = 0.0
    try:
        while True:
            share = next(steps)
            if share >= told + _PROGRESS_STEP:
                told = share
                yield {"share": share, "finding": None}
            yield None
    except StopIteration as end:
        yield {"share": 1, "finding": end.value}
    except ValueError as error:
        raise FleetError(str(error)) from None
