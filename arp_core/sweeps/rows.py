"""A sweep's jobs, and the row that each of them gives."""

from collections.abc import Callable, Iterable
from contextlib import closing
from dataclasses import dataclass, fields
from functools import partial
from typing import NamedTuple

from ..base.digests import sweep_digest
from ..base.exact import digits_of, to_text
from ..base.limits import MAX_PLANES
from ..base.slices import Steps
from ..errors import FleetError, printable, quoted
from ..estimator.estimate import estimate_by
from ..families import DEFAULT_SIGMA, FAMILIES, generate
from ..fleet import Fleet, Recipe
from ..search import DEFAULT_MEMORY, Search

MAX_JOBS = 100_000


@dataclass(frozen=True, repr=False)
class SweepRow:
    """A fleet's figures from `estimate` and `solve`. None means not known, or not applicable.

    `pandas.DataFrame(rows, dtype=object)` makes a table of rows. Without the `dtype`, pandas
    rounds every count to a float as soon as one of them is None.

    Attributes:
        fleet: The fleet's name, or its family.
        n: The number of planes.
        seed: The seed of a generated fleet.
        sigma: The spread of a generated fleet, if its family has one.
        category: As in `Estimate`, like `m`, `heuristic_m` and `greedy_distance`.
        status: As in `Result`, like `distance`, `upper_bound`, `count`, `log10_count` and
            `count_error`.
        seconds: How long the search took.
        digest: Identifies the fleet's numbers; None in a row from a file without that column.

    >>> from arp_core import sweep
    >>> (row,) = sweep([generate("example-1", 12)])
    >>> row.fleet, row.n, row.status, row.count
    ('example-1', 12, 'optimal', 399)
    """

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
    digest: str | None = None

    def __repr__(self) -> str:
        """Write the row as a dataclass does, but with a count of any length."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        shown = [
            f"{name}={digits_of(value) if isinstance(value, int) else repr(value)}"
            for name, value in values.items()
        ]
        return f"SweepRow({', '.join(shown)})"


class Job(NamedTuple):
    """A fleet to solve. `load` makes it where it is solved, and so has to pickle.

    The size of a file's fleet, and any fleet's digest, are None until the fleet has been seen.
    `is_file` tells that `fleet` is a path.
    """

    load: Callable[[], Fleet]
    fleet: str
    n: int | None = None
    seed: int | None = None
    sigma: float | None = None
    digest: str | None = None
    is_file: bool = False


def digest_of(fleet: Fleet) -> str:
    return sweep_digest(map(to_text, fleet.fuel), map(to_text, fleet.rate))


def named_job(name: str, load: Callable[[], Fleet]) -> Job:
    """Escape what cannot stand in a line of text, so that different names stay different."""
    return Job(load, name if printable(name) == name else ascii(name)[1:-1])


def fleet_job(fleet: Fleet, name: str | None = None) -> Job:
    """Return the job of a fleet that is at hand. Without a name, it is called by its digest."""
    digest = digest_of(fleet)
    job = named_job(digest if name is None else name, partial(_given, fleet))
    return job._replace(n=len(fleet), digest=digest)


def identified(job: Job) -> Job:
    """Return the job with its fleet's size and digest. Raises `FleetError` if it cannot be read."""
    if job.digest is not None:
        return job
    fleet = job.load()
    # A file may change, and a pipe can be read only once. A recipe is lighter than its fleet.
    load = partial(_given, fleet) if job.seed is None else job.load
    return job._replace(load=load, n=len(fleet), digest=digest_of(fleet))


def _given(fleet: Fleet) -> Fleet:
    """Load a fleet that is already at hand. Unlike a lambda, this pickles."""
    return fleet


def recipe_job(recipe: Recipe) -> Job:
    family, n, seed, sigma = recipe
    load = partial(generate, family, n, seed=seed, sigma=sigma)
    return Job(load, family, n, seed, sigma if FAMILIES[family].has_spread else None)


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
    digest = job.digest or digest_of(fleet)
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
        digest=digest,
    )
