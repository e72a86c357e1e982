"""Seeded fleets as (fuel, rate) pairs, and the input files."""

from fractions import Fraction
from pathlib import Path
from random import Random

from arp_core import Fleet, read_fleet
from tests import oracles

ROOT = Path(__file__).parent.parent
INPUTS = ROOT / "tests" / "inputs"
# Each lies in the folder that says what must happen to it. `same-` files hold CLEAN, `four-` files
# hold FOUR, and `edge-` files test the search. Other right fleets are in inputs/fleets.json.
INPUT_FILES = [
    path
    for folder in ("read", "doubted", "refused")
    for path in sorted((INPUTS / folder).iterdir())
]

CLEAN = Fleet.of(
    fuel=["1200.5", 2150, "4560.25", 1650, 7900],
    rate=["2.5", 4, "7.5", "3.25", 12],
    names=["Kestrel", "Héron", "Osprey", "Swift", "Condor"],
)
FOUR = Fleet.of([100, 600, 1900, 750], [2, 5, 10, 4])


def input_fleet(name):
    return read_fleet(INPUTS / name)


def fleet_of(planes):
    return Fleet.of(*zip(*planes, strict=True))


def awkward_planes(seed, most):
    """Many ties, identical planes, empty tanks, and differences that no float sees."""
    random = Random(seed)
    n = random.randint(1, most)
    top = random.choice([3, 8, 30, 10**6, 10**25])
    rates = [random.randint(1, top) + random.choice([0, top]) * (seed % 2) for _ in range(n)]
    crossing = random.randint(0, sum(rates))
    tanks = [
        lambda rate: random.randint(0, 6),
        lambda rate: rate * random.randint(8, 11),
        lambda rate: Fraction(rate * (rate + crossing), top),
        lambda rate: Fraction(rate * (rate + crossing + random.randint(0, top // 2)), top),
        lambda rate: (
            Fraction(rate * (rate + crossing), top) + Fraction(random.randint(0, 2), 10**25 // top)
        ),
    ]
    tank = random.choice(tanks)
    planes = [(tank(rate), rate) for rate in rates]
    for _ in range(random.choice([0, 0, 1, 2])):
        planes[random.randrange(n)] = random.choice([*planes, (0, 2)])
    return planes


def planes_that_fool_the_greedy(seed):
    """A few planes with whole numbers, whose greedy order the oracle finds short of the optimum."""
    random = Random(seed)
    while True:
        rates = random.sample(range(1, 20), random.randint(3, 6))
        planes = [(rate * (10 * rate + random.randint(1, 60)), rate) for rate in rates]
        if oracles.distance(planes, oracles.greedy(planes)) < oracles.optimum(planes):
            return planes


def hard_planes(seed, n):
    """Large distinct rates that all cross near half the total: loads are many, and need chords."""
    random = Random(seed)
    rates = [random.randint(10**5, 10**6) for _ in range(n)]
    half, noise = sum(rates) // 2, random.choice([0, 10**3, 10**5])
    return [(Fraction(c * (c + half + random.randint(0, noise)), half), c) for c in rates]


def competing_planes(random, n):
    """Crossings that are equal, rising, falling or scattered, among twins and equal ranges."""
    rates = [random.randint(1, random.choice([6, 50, 10**4])) for _ in range(n)]
    rates = random.choices(rates[: random.choice([4, n, n])], k=n)
    load = random.randint(0, sum(rates) // random.choice([1, 3, 30]))
    solo_range = random.choice(
        [
            lambda rate: rate + load,
            lambda rate: rate + load + random.randint(0, 3),
            lambda rate: rate + random.choice([load, 3 * load]),
            lambda rate: round(1000 * rate**0.2),
            lambda rate: rate * rate + 100 * load,
            lambda rate: random.randint(100, 104),
        ]
    )
    return [(rate * solo_range(rate), rate) for rate in rates]
