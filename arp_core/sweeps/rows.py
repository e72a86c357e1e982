"""A sweep's jobs, and the row that each of them gives."""

from collections.abc import Callable, Iterable
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ..base.limits import MAX_PLANES
from ..base.slices import Steps
from ..errors import FleetError, printable, quoted
from ..estimator.estimate import estimate_by
from ..families import DEFAULT_SIGMA, generate
from ..fleet import Fleet, Recipe
from ..search import DEFAULT_MEMORY, Search

MAX_JOBS = 100_000


@dataclass(frozen=True)
class SweepRow:
    """A fleet's figures from `estimate` and `solve`. None means not known, or not applicable."""

    fleet: str
    n: int
    seed: int | None
    sigma: float | None
    category: str
    m: int
    heuristic_m: int | None
    status: str
    distance: float
    upper_bound: float
    greedy_distance: float | None
    count: int | None
    log10_count: float | None
    count_error: float | None
    seconds: float


class Job(NamedTuple):
    """A fleet to solve. `load` makes it where it is solved, and so has to pickle."""

    load: Callable[[], Fleet]
    fleet: str
    n: int | None = None
    seed: int | None = None
    sigma: float | None = None


def key_of(item: Job | SweepRow) -> tuple[object, ...]:
    """Return what a job shares with its row alone. A file's size is not known beforehand."""
    return (item.fleet,) if item.seed is None else (item.fleet, item.n, item.seed, item.sigma)


def named_job(name: str, load: Callable[[], Fleet]) -> Job:
    """Escape what cannot stand in a line of text, so that different names stay different."""
    return Job(load, name if printable(name) == name else ascii(name)[1:-1])


def recipe_job(recipe: Recipe) -> Job:
    family, n, seed, sigma = recipe
    load = partial(generate, family, n, seed=seed, sigma=sigma)
    return Job(load, family, n, seed, sigma if family == "lognormal" else None)


def parse_sizes(text: str) -> list[int]:
    """Read a list of sizes.

    >>> parse_sizes("10, 20,40")
    [10, 20, 40]
    """
    cells = text.replace(",", " ").split()
    for cell in cells:
        if not cell.isdecimal() or len(cell) > 9 or cell.startswith("0"):
            raise FleetError(f"the size {quoted(cell)} is no number of planes; write 10,20,1000")
    return list(map(int, cells))


def family_jobs(
    family: str, sizes: Iterable[int], seeds: int = 1, sigma: float = DEFAULT_SIGMA
) -> list[Job]:
    """Return the jobs of seeds 0 to `seeds` − 1 at each size. Raises `FleetError`."""
    generate(family, 1, sigma=sigma)
    sizes = list(dict.fromkeys(sizes))
    if not sizes or not all(1 <= n <= MAX_PLANES for n in sizes):
        raise FleetError(f"give one or more sizes, each from 1 to the limit of {MAX_PLANES:,}")
    if not isinstance(seeds, int) or seeds < 1:
        raise FleetError("the number of seeds must be a whole number, 1 or more")
    if len(sizes) * seeds > MAX_JOBS:
        raise FleetError(f"sizes times seeds pass the limit of {MAX_JOBS:,} fleets")
    spread = abs(float(sigma))
    return [recipe_job(Recipe(family, n, seed, spread)) for n in sizes for seed in range(seeds)]


def row_steps(job: Job, time_limit: float, *, memory: int = DEFAULT_MEMORY) -> Steps[SweepRow]:
    """Estimate and solve a job's fleet. The time limit and `seconds` are the search's."""
    fleet = job.load()
    yield
    with closing(Search(fleet, time_limit=time_limit, memory=memory)) as search:
        figures = yield from estimate_by(search, time_limit)
        yield from search.steps()
        result = search.result
    return SweepRow(
        fleet=job.fleet,
        n=result.n,
        seed=job.seed,
        sigma=job.sigma,
        category=figures.category,
        m=figures.m,
        heuristic_m=figures.heuristic_m,
        status=result.status,
        distance=result.distance,
        upper_bound=result.upper_bound,
        greedy_distance=figures.greedy_distance,
        count=result.count,
        log10_count=result.log10_count,
        count_error=result.count_error,
        seconds=round(result.seconds, 6),
    )
