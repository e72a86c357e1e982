"""Fleets for the tests and the benchmarks: the families, and more by formula."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from random import Random

from arp_core import Fleet, generate

_HALF = Fraction(1, 2)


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


def _x(n: int) -> list[int]:
    return [1 + pow(7, i, 997) for i in range(1, n + 1)]


def inverse(n: int) -> Fleet:
    return Fleet.of(_x(n), [x + 100 for x in _x(n)])


def power(n: int) -> Fleet:
    rates = [1 + pow(5, i + 20, 999_983) for i in range(1, n + 1)]
    return Fleet.of([math.isqrt(rate**3) for rate in rates], rates)


def weak_power(n: int) -> Fleet:
    return Fleet.of([round(1000 * x**1.1) for x in _x(n)], _x(n))


def one_range(n: int) -> Fleet:
    return Fleet.of([x * (10**6 + pow(11, i, 10_007)) for i, x in enumerate(_x(n), 1)], _x(n))


def like_example_2(n: int) -> Fleet:
    """Uneven rates in place of Example 2's even steps, and another common crossing."""
    rates = Random(0).sample(range(1, 30 * n), n)
    return Fleet.of([rate * (rate + 3000) for rate in rates], rates)


def decades(n: int) -> Fleet:
    """Rates spread evenly over six powers of ten, with ranges that grow slowly with them."""
    random = Random(0).random
    rates = [round(10 ** (2 + 6 * random())) for _ in range(n)]
    return Fleet.of([round(rate**1.2) for rate in rates], rates)


def noisy(n: int) -> Fleet:
    """Each plane has a load of its own near which it crosses the others."""
    random = Random(0).randint
    rates = [random(100, 100_000) for _ in range(n)]
    return Fleet.of([rate * (rate + random(10**6, 11 * 10**5)) for rate in rates], rates)


def two_sizes(n: int) -> Fleet:
    """Many small planes, and a few that are a hundred times as large and have more range."""
    random = Random(0).randint
    rates = [random(500, 1000) * (1 if row % 10 else 100) for row in range(n)]
    return Fleet.of([round(1000 * rate**1.3) for rate in rates], rates)


def heavy_tail(n: int) -> Fleet:
    """Rates and ranges each follow a Pareto law."""
    random = Random(0).paretovariate
    rates = [round(100 * random(1.1)) for _ in range(n)]
    return Fleet.of([round(100 * rate * random(8)) for rate in rates], rates)


def squadrons(n: int) -> Fleet:
    """Five models, each plane within 2% of its model's figures."""
    random = Random(0).uniform
    models = [(900, 30), (2500, 70), (6400, 160), (13_000, 300), (41_000, 850)]
    planes = [[round(100 * x * random(0.98, 1.02)) for x in models[row % 5]] for row in range(n)]
    return Fleet.of([fuel for fuel, _ in planes], [rate for _, rate in planes])


def airliners(n: int) -> Fleet:
    """A larger tank burns less for its size, give or take 3%."""
    random = Random(0).lognormvariate
    fuel = [round(random(11, 0.8)) for _ in range(n)]
    return Fleet.of(fuel, [round(tank**0.8 * random(0, 0.03)) for tank in fuel])


def sawtooth(n: int) -> Fleet:
    """The range climbs with the rate, and falls back three times."""
    rates = Random(0).sample(range(4000, 20_000), n)
    return Fleet.of([rate * (20_000 + rate % 4000) for rate in rates], rates)


def pairs(n: int) -> Fleet:
    """Every plane has a twin, and the range grows with the logarithm of the rate."""
    rates = Random(0).sample(range(10, 50 * n), n // 2) * 2
    return Fleet.of([round(1000 * rate * math.log(rate)) for rate in rates], rates)


def two_crossings(n: int) -> Fleet:
    """Half of the planes cross at a tenth of the total load, and half at a third."""
    rates = Random(0).sample(range(100, 100_000), n)
    loads = sum(rates) // 10, sum(rates) // 3
    fuel = [c * (c + loads[row % 2]) * loads[1 - row % 2] for row, c in enumerate(rates)]
    return Fleet.of(fuel, rates)


def crossing_at(share: Fraction, rates: list[int]) -> Fleet:
    """Every pair crosses at this share of the total rate."""
    load = int(sum(rates) * share)
    return Fleet.of([rate * (rate + load) for rate in rates], rates)


def powers(n: int, share: Fraction = _HALF) -> Fleet:
    """Nearly equal planes, no two sets of which have the same summed rate."""
    return crossing_at(share, [10**20 + 2**j for j in range(n)])


def long_powers(n: int) -> Fleet:
    """`powers` with rates so long that a hundred planes are still nearly equal."""
    rates = [10**32 + 2**j for j in range(n)]
    half = sum(rates) // 2
    return Fleet.of([Fraction(rate * (rate + half), 10**20) for rate in rates], rates)


def steps(n: int, share: Fraction = _HALF) -> Fleet:
    """Nearly equal planes, whose rates rise in even steps."""
    return crossing_at(share, [10**9 + j for j in range(n)])


def steps_in_sizes(sizes: tuple[int, ...], n: int) -> Fleet:
    return crossing_at(_HALF, [sizes[j % len(sizes)] * 10**9 + j for j in range(n)])


def powers_in_sizes(sizes: tuple[int, ...], n: int) -> Fleet:
    return crossing_at(_HALF, [sizes[j % len(sizes)] * 10**20 + 2**j for j in range(n)])


def hunted(seed: int, n: int) -> Fleet:
    """A seeded mix of what makes a proof hard: sizes, near twins, and where the pairs cross."""
    random = Random(seed)
    unit = 10 ** random.choice([1, 3, 6, 9, 14, 20, 28])
    sizes = [random.randint(unit, random.choice([2, 10, 1000]) * unit) for _ in range(n)]
    sizes = sizes[: random.choice([1, 1, 2, 3, 5, n // 2, n])]
    blur = random.choice([3, 1000, math.isqrt(unit), unit // 100 + 1])
    offsets = random.choice(
        [
            list(range(n)),
            [2**j for j in range(n)],
            [j * j for j in range(n)],
            [j // 2 for j in range(n)],
            [random.randrange(blur) for _ in range(n)],
            [round(unit ** random.random()) for _ in range(n)],
        ]
    )
    rates = [sizes[j % len(sizes)] + offset for j, offset in enumerate(offsets)]
    # The even rows cross each other at one percentage of the total rate, and the odd rows at one.
    percent = random.choice([50, random.randint(15, 85)])
    percents = percent, random.choice([percent, percent, random.randint(15, 85)])
    noise = random.choice([0, 0, 1, blur])
    fuel = []
    for row, rate in enumerate(rates):
        load = sum(rates) * percents[row % 2] // 100 + random.randint(0, noise)
        fuel.append(Fraction(rate * (rate + load) * percents[1 - row % 2], unit))
    return Fleet.of(fuel, rates)


def mixed(seed: int, n: int) -> Fleet:
    """One of seven kinds of rates, with one of six kinds of ranges that make a proof hard."""
    random = Random(seed)
    models = [random.randint(100, 100_000) for _ in range(random.randint(2, 12))]
    kinds_of_rate: list[Callable[[int], int]] = [
        lambda _: random.randint(1000, 100_000),
        lambda _: round(10 ** random.uniform(1, 7)),
        lambda _: 10**6 + random.randint(0, 10**4),
        lambda _: random.randint(1000, 2000) * random.choice([1, 1, 1, 50]),
        lambda row: round(1000 * 1000 ** (row / n)),
        lambda _: random.randint(1, 60),
        lambda _: random.choice(models) + random.randint(0, 9),
    ]
    rates = list(map(random.choice(kinds_of_rate), range(n)))
    # Planes with the range 1 + rate / load all cross at that load.
    load, other_load = (sum(rates) * random.uniform(0.05, 0.8) for _ in range(2))
    noise, exponent = 10 ** random.uniform(-6, -1), random.uniform(0.02, 0.7)
    kinds_of_range: list[Callable[[int], float]] = [
        lambda rate: 1 + rate / load,
        lambda rate: 1 + rate / (load * random.lognormvariate(0, noise)),
        lambda rate: 1 + rate / random.choice([load, other_load]),
        lambda rate: rate**exponent,
        lambda rate: 1 + rate / load * (1 + 0.2 * math.sin(5 * math.log(rate))),
        lambda _: random.lognormvariate(0, noise),
    ]
    range_of = random.choice(kinds_of_range)
    fuel = [Fraction(round(rate * range_of(rate) * 10**9), 10**9) for rate in rates]
    return Fleet.of(fuel, rates)


NEARLY_EQUAL: dict[str, Callable[[int], Fleet]] = {
    "powers": powers,
    "long-powers": long_powers,
    "steps": steps,
    "early-powers": partial(powers, share=Fraction(1, 3)),
    "late-steps": partial(steps, share=Fraction(7, 10)),
    "two-size-powers": partial(powers_in_sizes, (1, 2)),
    "two-size-steps": partial(steps_in_sizes, (2, 3)),
    "three-size-powers": partial(powers_in_sizes, (2, 3, 7)),
    "three-size-steps": partial(steps_in_sizes, (1, 2, 3)),
}
# By the number of planes: the seeds of `hunted` that the benchmarks' hunt found slowest.
SLOWEST_HUNTED = {19: (225, 689, 586), 24: (487, 912, 77)}
_FORMULAS: dict[str, Callable[[int], Fleet]] = {
    "fixed-partition": partition,
    "spread": spread,
    "narrow-band": narrow_band,
    "few-types": few_types,
    "floats": floats,
    "long-numbers": long_numbers,
    "wide-lognormal": partial(generate, "lognormal", sigma=1),
    "inverse": inverse,
    "power": power,
    "weak-power": weak_power,
    "one-range": one_range,
    "like-example-2": like_example_2,
    "decades": decades,
    "noisy": noisy,
    "two-sizes": two_sizes,
    "heavy-tail": heavy_tail,
    "squadrons": squadrons,
    "airliners": airliners,
    "sawtooth": sawtooth,
    "pairs": pairs,
    "two-crossings": two_crossings,
    **NEARLY_EQUAL,
}
_SEEDED = {"hunted": hunted, "mixed": mixed}


def make(kind: str, n: int) -> Fleet:
    """Return a fleet of one of the kinds above, such as `mixed-12`, or of a family with seed 0."""
    name, _, seed = kind.rpartition("-")
    if name in _SEEDED:
        return _SEEDED[name](int(seed), n)
    return _FORMULAS[kind](n) if kind in _FORMULAS else generate(kind, n)
