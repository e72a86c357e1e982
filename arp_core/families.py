"""Generated fleets, the paper's examples among them.

Links carry a generated fleet as its recipe, so a family's output must never change. Hence
only `Random.random` is drawn from, and whatever passes through `math` is rounded.
"""

import math
import numbers
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from random import Random
from typing import NamedTuple

from .base.limits import MAX_PLANES
from .errors import FleetError, quoted
from .fleet import Fleet, Recipe, annotated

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


class _Family(NamedTuple):
    columns: Callable[[Recipe], _Columns]
    usual_size: int


FAMILIES = {
    "example-1": _Family(_example_1, 60),
    "example-2": _Family(_example_2, 1000),
    "ladder": _Family(_ladder, 30),
    "partition": _Family(_partition, 30),
    "reverse": _Family(_reverse, 60),
    "uniform": _Family(_uniform, 100),
    "lognormal": _Family(_lognormal, 100),
    "identical": _Family(_identical, 10),
}


def generate(
    family: str, n: int | None = None, *, seed: int = 0, sigma: float = DEFAULT_SIGMA
) -> Fleet:
    """Generate a fleet. The same arguments give the same fleet, in every release.

    The families, each with its usual number of planes:

        example-1    60  the paper's first example: every pair competes, but not for long
        example-2  1000  the paper's second example, with rates spread more widely
        ladder       30  nearly equal rates; every pair crosses at half the summed rate
        partition    30  large random rates that cross likewise; hard to prove
        reverse      60  random rates; every pair crosses at one small load
        uniform     100  random fuel and random rates
        lognormal   100  random rates, and ranges that are spread by `sigma`
        identical    10  equal planes

    Args:
        family: One of the names above. docs/formats.md has their formulas.
        n: The number of planes, up to 100,000; the family's usual number if left out.
        seed: Chooses among the fleets of a random family; from 0 to 2^64 - 1.
        sigma: The standard deviation of log2(fuel / rate) in `lognormal`; from 0 to 10.

    Returns:
        The fleet, with planes named A1, A2, …

    Raises:
        FleetError: There is no such family, or an argument is out of its range.

    >>> generate("example-1", 2)
    Fleet.of(fuel=['4', '69/11'], rate=['2', '3'], names=['A1', 'A2'])
    """
    if not isinstance(family, str) or family not in FAMILIES:
        raise FleetError(f"there is no family {quoted(str(family))}; try {', '.join(FAMILIES)}")
    columns, usual_size = FAMILIES[family]
    n = usual_size if n is None else n
    if not isinstance(n, numbers.Integral) or not 1 <= n <= MAX_PLANES:
        raise FleetError(
            f"the number of planes must be a whole number from 1 to the limit of {MAX_PLANES:,}"
        )
    if not isinstance(seed, numbers.Integral) or not 0 <= seed <= _MAX_SEED:
        raise FleetError("the seed must be a whole number from 0 to 2^64 - 1")
    if not isinstance(sigma, numbers.Real) or not 0 <= sigma <= _MAX_SIGMA:
        raise FleetError(f"sigma must be a number from 0 to {_MAX_SIGMA}")
    recipe = Recipe(family, int(n), int(seed), abs(float(sigma)))
    return annotated(Fleet.of(*columns(recipe)), _recipe=recipe)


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
