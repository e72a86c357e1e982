"""Generated fleets, the paper's examples among them.

Links carry a generated fleet as its recipe, so a family's output must never change. Hence
only `Random.random` is drawn from, and whatever passes through `math` is rounded.
"""

import inspect
import math
import numbers
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import partial
from random import Random
from typing import NamedTuple

from .base.limits import MAX_PLANES
from .errors import FleetError, quoted
from .fleet import Fleet, Recipe, annotated
from .puzzles import puzzle

DEFAULT_SIGMA = 0.1
_MAX_SIGMA = 10
_MAX_SEED = 2**64 - 1

_Columns = tuple[Sequence[object], Sequence[int]]


def _integer(random: Random, low: int, high: int) -> int:
    return low + int(random.random() * (high - low + 1))


def _distinct_integers(recipe: Recipe, low: int, high: int) -> list[int]:
    random, drawn = Random(recipe.seed), set[int]()
    while len(drawn) < recipe.n:
        drawn.add(_integer(random, low, high))
    return sorted(drawn)


def _crossing_at(load: int, rates: Iterable[int], divisor: int) -> _Columns:
    """Give the planes tanks with which every pair of them crosses at `load`."""
    rates = list(rates)
    return [Fraction(rate * (rate + load), divisor) for rate in rates], rates


def _crossing_halfway(rates: Sequence[int]) -> _Columns:
    half = sum(rates) // 2
    return _crossing_at(half, rates, half)


def _example_1(recipe: Recipe) -> _Columns:
    return _crossing_at(20, range(2, recipe.n + 2), 11)


def _example_2(recipe: Recipe) -> _Columns:
    return _crossing_at(2000, range(1, 20 * recipe.n, 20), 2001)


def _ladder(recipe: Recipe) -> _Columns:
    return _crossing_halfway(range(1001, 1001 + recipe.n))


def _partition(recipe: Recipe) -> _Columns:
    return _crossing_halfway(_distinct_integers(recipe, 10**6, 2 * 10**6))


def _reverse(recipe: Recipe) -> _Columns:
    rates = _distinct_integers(recipe, 1, 10 * recipe.n)
    load = sum(rates[: min(10, (recipe.n + 1) // 2)])
    return _crossing_at(load, rates, load)


def _fixed_m(recipe: Recipe) -> _Columns:
    """Planes that all cross halfway, and a leader that beats them from the second place on."""
    n = recipe.n
    base = 100 * n * n
    rates = range(base + 1, base + n)
    half = sum(rates) // 2
    fuel = [rate * (rate + half) for rate in rates]
    return [*fuel, 420 * n * n * (base + n + half)], [*rates, 210 * n * n]


def _puzzle(recipe: Recipe) -> _Columns:
    return puzzle(recipe.n, partial(_integer, Random(recipe.seed)))


def _uniform(recipe: Recipe) -> _Columns:
    random = Random(recipe.seed)
    planes = [(_integer(random, 1000, 10_000), _integer(random, 1, 10)) for _ in range(recipe.n)]
    return [fuel for fuel, _ in planes], [rate for _, rate in planes]


def _lognormal(recipe: Recipe) -> _Columns:
    random = Random(recipe.seed)
    fuel, rates = [], []
    for _ in range(recipe.n):
        rates.append(_integer(random, 1, 100))
        radius = math.sqrt(-2 * math.log(1 - random.random()))
        normal = radius * math.cos(math.tau * random.random())
        fuel.append(f"{rates[-1] * 2 ** (recipe.sigma * normal):.6g}")
    return fuel, rates


def _identical(recipe: Recipe) -> _Columns:
    return [1] * recipe.n, [1] * recipe.n


class Family(NamedTuple):
    """All that the library, the command, sweeps and the page know of a family."""

    columns: Callable[[Recipe], _Columns]
    usual_size: int
    label: str
    purpose: str
    has_seed: bool = False
    has_spread: bool = False


# In the order of the page's menu. After adding one, run `python -m tests.freeze NAME`.
FAMILIES = {
    "puzzle": Family(
        _puzzle,
        usual_size=5,
        label="A puzzle to solve by hand",
        purpose="Round numbers. With 3 to 10 planes, no easy rule finds the best order.",
        has_seed=True,
    ),
    "lognormal": Family(
        _lognormal,
        usual_size=100,
        label="Random, similar ranges (lognormal)",
        purpose="The literature’s test fleets: the smaller the spread, the more pairs compete.",
        has_seed=True,
        has_spread=True,
    ),
    "uniform": Family(
        _uniform,
        usual_size=100,
        label="Random, spread out (uniform)",
        purpose="Random fuel and rates. Few pairs compete, so even huge fleets are easy.",
        has_seed=True,
    ),
    "reverse": Family(
        _reverse,
        usual_size=60,
        label="The paper’s hard kind (reverse)",
        purpose="Random rates. Every pair competes, and all cross at one small load.",
        has_seed=True,
    ),
    "partition": Family(
        _partition,
        usual_size=30,
        label="Very hard (partition)",
        purpose="Large random rates. Many orders fly almost equally far, so a proof is slow.",
        has_seed=True,
    ),
    "ladder": Family(
        _ladder,
        usual_size=30,
        label="Nearly equal planes (ladder)",
        purpose="Every pair crosses at half the summed rate, so m grows with the fleet.",
    ),
    "fixed-m": Family(
        _fixed_m,
        usual_size=20,
        label="Past the paper’s figure (fixed-m)",
        purpose="The index number m stays at 2, yet the sequential orders multiply exponentially.",
    ),
    "example-1": Family(
        _example_1,
        usual_size=60,
        label="The paper’s Example 1",
        purpose="The paper’s first example: every pair competes, but not for long.",
    ),
    "example-2": Family(
        _example_2,
        usual_size=1000,
        label="The paper’s Example 2",
        purpose="The paper’s second example, with rates spread more widely.",
    ),
    "identical": Family(
        _identical,
        usual_size=10,
        label="Identical planes",
        purpose="The puzzle of 1958: every order flies equally far.",
    ),
}


def generate(
    family: str, n: int | None = None, *, seed: int = 0, sigma: float = DEFAULT_SIGMA
) -> Fleet:
    """Generate a fleet. The same arguments give the same fleet, in every release.

    The families, each with its usual number of planes:

    {families}

    Args:
        family: One of the names above. docs/formats.md has their formulas.
        n: The number of planes, up to 100,000; the family's usual number if left out.
        seed: Chooses among the fleets of a random family; from 0 to 2^64 - 1.
        sigma: The standard deviation of log2(fuel / rate) in a family with a spread; from 0 to 10.

    Returns:
        The fleet, with planes named A1, A2, …

    Raises:
        FleetError: There is no such family, or an argument is out of its range.

    >>> generate("example-1", 2)
    Fleet.of(fuel=['4', '69/11'], rate=['2', '3'], names=['A1', 'A2'])
    """
    if not isinstance(family, str) or family not in FAMILIES:
        raise FleetError(f"there is no family {quoted(str(family))}; try {', '.join(FAMILIES)}")
    n = FAMILIES[family].usual_size if n is None else n
    if not isinstance(n, numbers.Integral) or not 1 <= n <= MAX_PLANES:
        raise FleetError(
            f"the number of planes must be a whole number from 1 to the limit of {MAX_PLANES:,}"
        )
    if not isinstance(seed, numbers.Integral) or not 0 <= seed <= _MAX_SEED:
        raise FleetError("the seed must be a whole number from 0 to 2^64 - 1")
    if not isinstance(sigma, numbers.Real) or not 0 <= sigma <= _MAX_SIGMA:
        raise FleetError(f"sigma must be a number from 0 to {_MAX_SIGMA}")
    recipe = Recipe(family, int(n), int(seed), abs(float(sigma)))
    return annotated(Fleet.of(*FAMILIES[family].columns(recipe)), _recipe=recipe)


# So that help(generate) lists the families. The page's Python has no docstrings.
generate.__doc__ = inspect.cleandoc(generate.__doc__ or "").format(
    families="\n".join(
        f"    {name:<10}{family.usual_size:>5}  {family.purpose}"
        for name, family in FAMILIES.items()
    )
)


def recipe_of(fleet: Fleet, *, is_unedited: bool = False) -> Recipe | None:
    """Return the arguments with which `generate` makes this very fleet, if it made it.

    An edited copy, as `dataclasses.replace` makes one, still remembers the original's recipe.
    So the fleet is generated again and compared, unless the caller knows that it `is_unedited`.

    >>> recipe_of(generate("ladder", 5))
    Recipe(family='ladder', n=5, seed=0, sigma=0.1)
    """
    recipe = fleet._recipe
    if recipe is None or is_unedited:
        return recipe
    original = generate(recipe.family, recipe.n, seed=recipe.seed, sigma=recipe.sigma)
    return recipe if fleet == original else None
