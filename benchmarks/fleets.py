"""Reference fleets that are given by a formula, not by a family and a seed."""

from fractions import Fraction

from arp_core import Fleet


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
