"""The benchmarks' fleets: the families, and a few more that are given by a formula."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from random import Random

from arp_core import Fleet, generate


def partition(n: int) -> Fleet:
    rates = [10**6 + pow(3, i + 20, 999_983) for i in range(1, n + 1)]
    half = sum(rates) // 2
    return Fleet.of([Fraction(rate * (rate + half), half) for rate in rates], rates)


def spread(n: int) -> Fleet:
    return Fleet.of([1000 + pow(7, i, 9001) for i in range(1, n + 1)], _small_rates(n))


def narrow_band(n: int) -> Fleet:
    rates = _small_rates(n)
    return Fleet.of([c * (50_000 + pow(7, i, 10_007)) for i, c in enumerate(rates, 1)], rates)


def _small_rates(n: int) -> list[int]:
    return [1 + pow(5, i, 97) for i in range(1, n + 1)]


def few_types(n: int) -> Fleet:
    """Seven kinds of plane that all cross half-way, so that ties abound."""
    rates = [10 + row % 7 for row in range(n)]
    half = sum(rates) // 2
    return Fleet.of([rate * (rate + half) for rate in rates], rates)


def floats(n: int) -> Fleet:
    """Numbers of 17 digits, as a program would save them."""
    random = Random(0).random
    rates = [1 + 99 * random() for _ in range(n)]
    return Fleet.of([rate * (1 + random()) for rate in rates], rates)


def long_numbers(n: int) -> Fleet:
    """A hard fleet whose two common denominators each have nearly 1,000 digits."""
    rates = [10**6 + pow(3, row + 20, 999_983) + Fraction(1, 10**24 + row % 40) for row in range(n)]
    half = n * 750_000
    fuel = [int(c) * (int(c) + half) + Fraction(1, 10**24 + i % 40) for i, c in enumerate(rates)]
    return Fleet.of(fuel, rates)


_FORMULAS: dict[str, Callable[[int], Fleet]] = {
    "fixed-partition": partition,
    "spread": spread,
    "narrow-band": narrow_band,
    "few-types": few_types,
    "floats": floats,
    "long-numbers": long_numbers,
    "wide-lognormal": partial(generate, "lognormal", sigma=1),
}


def make(kind: str, n: int) -> Fleet:
    """Return a fleet of one of the kinds above, or of a family with seed 0."""
    return _FORMULAS[kind](n) if kind in _FORMULAS else generate(kind, n)
